export { needsNode as replaceFile } from './files.js';
