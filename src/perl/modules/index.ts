// The standard modules that need no Perl.
export * from './getopt.js';
export * from './list-util.js';
export * from './paths.js';
export * from './structures.js';
export * from './time.js';
