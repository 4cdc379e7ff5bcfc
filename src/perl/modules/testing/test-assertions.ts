// The functions of Test::More that make one test.
import { declare, type Sub } from '../../declarations.js';
import { NATURAL } from '../../value-kinds.js';
import { attempt } from '../../language/errors.js';
import { operate } from '../../language/operators.js';
import { inScalar } from '../../language/results.js';
import { blessed, cmp, isReference, refName, type Scalar, str } from '../../language/scalars.js';
import { special } from '../../language/special.js';
import { fileOfModule, requireFile, useModule } from '../../packages/loading.js';
import { callMethod, can, isa } from '../../packages/methods.js';
import { regex } from '../../patterns/compiled-pattern.js';
import { isTrue } from '../callbacks.js';
import { TestBuilder } from './test-builder.js';
import { ABSENT, comparable, differenceOf } from './test-deeply.js';

function shown(value: Scalar): string {
  return value === undefined ? 'undef' : `'${str(value)}'`;
}

/** Reports a test, and says more if it has failed. */
function judged(test: Scalar, name: Scalar, details: () => string): number {
  return TestBuilder.new().ok(test, name) || TestBuilder.new().diag(details());
}

function gotAndExpected(got: string, expected: string): string {
  return `         got: ${got}\n    expected: ${expected}`;
}

/** The error that `run` dies with, if it does. `$@` stays as it is. */
function failureOf(run: () => unknown): string | undefined {
  const { evalError } = special;
  const failure = attempt(() => (run(), true)) ? undefined : str(special.evalError);
  special.evalError = evalError;
  return failure;
}

/**
 * `Test::More::ok`
 *
 * @category Tests
 */
export function ok(test: Scalar, name?: Scalar): number {
  return TestBuilder.new().ok(test, name);
}

/**
 * `Test::More::pass`
 *
 * @category Tests
 */
export function pass(name?: Scalar): number {
  return ok(1, name);
}

/**
 * `Test::More::fail`
 *
 * @category Tests
 */
export function fail(name?: Scalar): number {
  return ok(0, name);
}

function isEqual(got: Scalar, expected: Scalar): boolean {
  return got === undefined || expected === undefined
    ? got === expected
    : isTrue(operate(got, 'eq', expected));
}

/**
 * `Test::More::is`, which compares as text.
 *
 * @category Tests
 */
export function is(got: Scalar, expected: Scalar, name?: Scalar): number {
  return judged(isEqual(got, expected), name, () => gotAndExpected(shown(got), shown(expected)));
}

/**
 * `Test::More::isnt`
 *
 * @category Tests
 */
export function isnt(got: Scalar, other: Scalar, name?: Scalar): number {
  return judged(!isEqual(got, other), name, () => gotAndExpected(shown(got), 'anything else'));
}

function judgedMatch(got: Scalar, given: Scalar, name: Scalar, shouldMatch: boolean): number {
  const [, source, flags] = /^\/(.*)\/(\w*)$/s.exec(str(given)) ?? [];
  if (!(given instanceof RegExp) && source === undefined)
    return judged(false, name, () => `    '${str(given)}' doesn't look much like a regex to me.`);
  const matches = str(got).search(given instanceof RegExp ? given : regex(source, flags)) >= 0;
  const verb = shouldMatch ? "doesn't match" : 'matches';
  return judged(
    matches === shouldMatch,
    name,
    () => `${' '.repeat(18)}${shown(got)}\n${verb.padStart(17)} '${str(given)}'`,
  );
}

/**
 * `Test::More::like`
 *
 * @category Tests
 */
export function like(got: Scalar, pattern: Scalar, name?: Scalar): number {
  return judgedMatch(got, pattern, name, true);
}

/**
 * `Test::More::unlike`
 *
 * @category Tests
 */
export function unlike(got: Scalar, pattern: Scalar, name?: Scalar): number {
  return judgedMatch(got, pattern, name, false);
}

const LOGICAL: Record<string, Sub> = {
  '&&': (a, b) => isTrue(a) && b,
  '||': (a, b) => isTrue(a) || b,
  '=~': (a, b) => str(a).search(regex(b)) >= 0,
  '!~': (a, b) => str(a).search(regex(b)) < 0,
};

/**
 * `Test::More::cmp_ok`
 *
 * @category Tests
 */
export function cmpOk(got: Scalar, op: Scalar, expected: Scalar, name?: Scalar): number {
  const [left, right] = [got, expected].map((each) =>
    /^[=!]=$/.test(op) ? str(each ?? 'undef') : shown(each),
  );
  return judged(op in LOGICAL ? LOGICAL[op](got, expected) : operate(got, op, expected), name, () =>
    /^(eq|ne|[=!]=)$/.test(op)
      ? gotAndExpected(left, /^(eq|==)$/.test(op) ? right : 'anything else')
      : `    ${left}\n        ${op}\n    ${right}`,
  );
}

/**
 * `Test::More::is_deeply`
 *
 * @category Tests
 */
export function isDeeply(got?: Scalar, expected?: Scalar, name?: Scalar): number {
  if (![got, expected].map(comparable).some(isReference))
    return is(comparable(got), comparable(expected), name);
  const difference = differenceOf(got, expected);
  return judged(!difference, name, () => {
    const lines = ['$got', '$expected'].map((root, at) => {
      const value = difference!.values[at];
      const firstMember = difference!.steps.findIndex((step) => step !== '$');
      const path = difference!.steps.reduce(
        (before, step, depth) =>
          step === '$' ? `\${${before}}` : `${before}${depth === firstMember ? '->' : ''}${step}`,
        root,
      );
      const text = value === ABSENT ? 'Does not exist' : isReference(value) ? str(value) : shown(value);
      return `${' '.repeat(13 - root.length)}${path} = ${text}`;
    });
    return ['    Structures begin differing at:', ...lines].join('\n');
  });
}

/**
 * `Test::More::eq_array` and `eq_hash`: whether two structures are alike. It is no test.
 *
 * @category Tests
 */
export function eqDeeply(got?: Scalar, expected?: Scalar): number {
  return Number(!differenceOf(got, expected));
}

/**
 * `Test::More::eq_set`: whether two arrays have the same items, in any order. It is no test.
 *
 * @category Tests
 */
export function eqSet(...arrays: Scalar[]): number {
  const ordered = (items: Scalar[]): Scalar[] => [
    ...items.filter(isReference),
    ...items.filter((item) => !isReference(item)).sort(cmp),
  ];
  return eqDeeply(...arrays.map(ordered));
}

/**
 * `Test::More::isa_ok`
 *
 * @category Tests
 */
export function isaOk(thing: Scalar, owner: Scalar, name?: Scalar): number {
  const kind = blessed(thing)
    ? 'An object of class'
    : isReference(thing)
      ? 'A reference of type'
      : 'The class (or class-like)';
  const subject =
    name !== undefined
      ? shown(name)
      : thing === undefined
        ? 'undef'
        : `${kind} ${shown(refName(thing) || thing)}`;
  const fault = thing === undefined ? "isn't defined" : `isn't a ${shown(owner)}`;
  return judged(isa(thing, owner), `${subject} isa ${shown(owner)}`, () => `    ${subject} ${fault}`);
}

/**
 * `Test::More::can_ok`
 *
 * @category Tests
 */
export function canOk(thing: Scalar, ...methods: Scalar[]): number {
  const owner = refName(thing) || str(thing);
  const missing = methods.filter((method) => !isTrue(can(thing, method)));
  const name = `${owner}->can(${methods.length === 1 ? shown(methods[0]) : '...'})`;
  return judged(methods.length && !missing.length, name, () =>
    missing.map((method) => `    ${owner}->can(${shown(method)}) failed`).join('\n'),
  );
}

/**
 * `Test::More::new_ok`. It returns the new object.
 *
 * @category Tests
 */
export function newOk(owner?: Scalar, args: Scalar = [], name?: Scalar): Scalar {
  let made;
  const failure = failureOf(() => (made = inScalar(callMethod(owner, 'new', ...args))));
  if (failure === undefined) isaOk(made, owner, name);
  else judged(false, `${str(owner)}->new() died`, () => `    Error was:  ${failure}`);
  return made;
}

function judgedLoading(verb: string, module: string, load: () => unknown): number {
  const failure = failureOf(load);
  return judged(
    failure === undefined,
    `${verb} ${module};`,
    () => `    Tried to ${verb} '${module}'.\n    Error:  ${failure}`,
  );
}

/**
 * `Test::More::use_ok`
 *
 * @category Tests
 */
export function useOk(module: Scalar, ...args: Scalar[]): number {
  const version = args.length === 1 && /^\d+(\.\d+)?$/.test(str(args[0])) ? args.shift() : undefined;
  return judgedLoading('use', str(module), () => useModule('main', str(module), args, version));
}

/**
 * `Test::More::require_ok`, of a module or a file.
 *
 * @category Tests
 */
export function requireOk(name: Scalar): number {
  const isModule = /^[a-z]\w*(::\w+)*$/i.test(str(name));
  const load = (): unknown => requireFile(isModule ? fileOfModule(str(name)) : name);
  return judgedLoading('require', isModule ? str(name) : shown(name), load);
}

for (const [takes, subs] of Object.entries({
  ';$': { pass, fail },
  $: { require_ok: requireOk },
  '$;$': { ok },
  '$;@': { use_ok: useOk, can_ok: canOk },
  '$$;$': { is, isnt, like, unlike, isa_ok: isaOk },
  '$$$;$': { cmp_ok: cmpOk },
  '@': { is_deeply: isDeeply, eq_array: eqDeeply, eq_hash: eqDeeply, eq_set: eqSet },
})) {
  for (const [name, sub] of Object.entries(subs))
    declare(`Test::More::${name}`, sub, { takes, gives: NATURAL, isExported: true });
}
declare('Test::More::new_ok', newOk, { isExported: true });
