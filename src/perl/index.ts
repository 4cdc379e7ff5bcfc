/**
 * What a script needs after `perltk port`, where JavaScript's own operators and functions mean something
 * else than Perl's. New programs have no use for it.
 *
 * @module perltk-ts/perl
 * @category API
 */
export type { Sub } from './declarations.js';
export {
  compare,
  divide,
  exact,
  hex,
  log,
  mod,
  oct,
  rand,
  sqrt,
  srand,
  wideHex,
  wideOct,
} from './language/arithmetic.js';
export { atExit, attempt, caught, die, notPorted, warn } from './language/errors.js';
export { lowBits } from './language/bits.js';
export {
  arrayAt,
  touched,
  assignSlice,
  countUp,
  pickPairs,
  each,
  eachPair,
  entry,
  exists,
  hash,
  hashAt,
  pick,
  rewound,
  take,
  toHash,
  toPairs,
} from './language/hashes.js';
export { isJump, Jump, jump } from './language/jumps.js';
export {
  element,
  FlipFlop,
  inGroups,
  listSlice,
  range,
  refill,
  repeatList,
  setLastIndex,
  slot,
  sorted,
  splice,
} from './language/lists.js';
export * from './language/operators.js';
export { pack, unpack } from './language/pack-bytes.js';
export {
  aliased,
  argumentList,
  holding,
  holdingEach,
  place,
  placeIn,
  placesFor,
  placesIn,
  referencesIn,
} from './language/references.js';
export * from './language/editing.js';
export {
  callContext,
  type Context,
  inList,
  inScalar,
  nothing,
  optional,
  orNothing,
  results,
  wanting,
} from './language/results.js';
export {
  addressText,
  blessed,
  cmp,
  dualvar,
  type Hash,
  looksLikeNumber,
  num,
  qq,
  refaddr,
  refName,
  reftype,
  type Scalar,
  str,
  truth,
} from './language/scalars.js';
export * from './language/scope.js';
export { ARGV, ENV, ERRNO, special } from './language/special.js';
export * from './language/sprintf.js';
export * from './language/strings.js';
export { usePerlStrings, utf8 } from './language/text-mode.js';
export * from './language/transliteration.js';
export * from './language/versions.js';

export * from './patterns/matching.js';
export { re, regex } from './patterns/compiled-pattern.js';
export * from './patterns/smart-match.js';

export { calledFrom, caller } from './packages/caller.js';
export * from './packages/destruction.js';
export { keepPerlOptions } from './packages/option-methods.js';
export { declareVariables, doFile, type EvalScope, evaluate, loadConverter } from './packages/evaluation.js';
export * from './packages/globs.js';
export { classNamed, defineClass, inherit, LateBase, setMethodOrder } from './packages/inheritance.js';
export {
  completeSearchPath,
  defineFile,
  ownFile,
  useIf,
  useWidgets,
  useParents,
  exporterImport,
  exportNames,
  exportToLevel,
  importEnvironment,
  importInto,
  loadedFiles,
  requireFile,
  searchPath,
  useModule,
} from './packages/loading.js';
export {
  addMethod,
  bless,
  callMethod,
  callNext,
  callSuper,
  can,
  className,
  classOf,
  isa,
  linearIsa,
  overload,
  resolveSuper,
  versionOf,
} from './packages/methods.js';
export { arrayNamed, hashNamed, scalarsOf } from './packages/stash.js';
export * from './packages/tie.js';

export * from './io/index.js';
export * from './modules/index.js';
export {
  answered,
  asNumberIfFlag,
  dashed,
  toList,
  toScalar,
  undashed,
  unsettled,
} from './toolkit/answers.js';
export * from './toolkit/fields.js';
export * from './toolkit/tk-functions.js';
export * from './toolkit/lesser-functions.js';
export * from './toolkit/array-variable.js';
export * from './toolkit/text-layers.js';
export {
  callOnFirst,
  callToolkit,
  defineFactory,
  defineSubmethods,
  originalSub,
} from './toolkit/widget-packages.js';
export * from './released.js';
