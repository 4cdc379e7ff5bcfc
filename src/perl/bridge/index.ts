// The modules that stay in Perl.
export { offerToPerl } from './mirrors.js';
export { perlFunction, perlModule, perlVariable } from './foreign-modules.js';
export { contentsOf } from './proxies.js';
