// Files, handles and other programs.
export * from './files.js';
export * from './glob.js';
export * from './handles.js';
export { shell, shellLines, sleep, system } from './system.js';
export * from './planned.js';
