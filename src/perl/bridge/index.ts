// The modules that stay in Perl.
export { perlFunction, perlModule, perlVariable } from './modules.js';
export { contentsOf } from './proxies.js';
