// Files, handles and other programs.
export * from './files.js';
export * from './glob.js';
export * from './handles.js';
export { hostname, shell, shellLines, sleep, system } from './system.js';
