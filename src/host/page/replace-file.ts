export { writeBytes as replaceFile } from './files.js';
