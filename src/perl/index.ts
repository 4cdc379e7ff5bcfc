/**
 * What a script needs after `perltk port`, where JavaScript's own operators and functions mean something
 * else than Perl's. New programs have no use for it.
 *
 * @module perltk-ts/perl
 */
export { bits, divide, log, mod, rand, sqrt, srand } from './arithmetic.js';
export * from './errors.js';
export * from './files.js';
export * from './getopt.js';
export * from './glob.js';
export * from './handles.js';
export * from './list-util.js';
export * from './lists.js';
export * from './matching.js';
export * from './objects.js';
export { pack, unpack } from './pack.js';
export * from './paths.js';
export * from './results.js';
export { cmp, increment, looksLikeNumber, negate, num, qq, refaddr, reftype, str, truth } from './scalars.js';
export { ARGV, ENV, type Hash, type Scalar, special } from './special.js';
export * from './sprintf.js';
export * from './strings.js';
export * from './structures.js';
export { hostname, shell, shellLines, sleep, system } from './system.js';
export * from './time.js';
export * from './widgets.js';
