// The functions of Test::More that plan, skip and comment.
import { declare, declareModule } from '../../declarations.js';
import { jump } from '../../language/jumps.js';
import { placeIn } from '../../language/references.js';
import { integer, isReference, type Scalar } from '../../language/scalars.js';
import { importing } from '../../packages/caller.js';
import { globOf } from '../../packages/globs.js';
import { exportNames } from '../../packages/loading.js';
import { scalarsOf } from '../../packages/stash.js';
import { DataDumper } from '../data-dumper.js';
import { TestBuilder } from './test-builder.js';

/**
 * `Test::More->builder`
 *
 * @category Tests
 */
export function testBuilder(): TestBuilder {
  return TestBuilder.new();
}

/**
 * `Test::More::plan`
 *
 * @category Tests
 */
export function plan(...args: Scalar[]): number {
  return testBuilder().plan(...args);
}

/**
 * `Test::More::done_testing`
 *
 * @category Tests
 */
export function doneTesting(count?: Scalar): number {
  return testBuilder().done_testing(count);
}

/**
 * `Test::More::subtest`
 *
 * @category Tests
 */
export function subtest(...nameAndBody: Scalar[]): number {
  return testBuilder().subtest(...nameAndBody);
}

/**
 * `Test::More::skip`, which leaves the block labelled `SKIP` by a {@link Jump}.
 *
 * @category Tests
 */
export function skip(reason?: Scalar, count: Scalar = 1): Scalar {
  for (let left = integer(count); left > 0; left--) testBuilder().skip(reason);
  return jump('last', 'SKIP');
}

/**
 * `Test::More::todo_skip`, which leaves the block labelled `TODO` by a {@link Jump}.
 *
 * @category Tests
 */
export function todoSkip(reason?: Scalar, count: Scalar = 1): Scalar {
  for (let left = integer(count); left > 0; left--) testBuilder().todo_skip(reason);
  return jump('last', 'TODO');
}

/**
 * `Test::More::BAIL_OUT`
 *
 * @category Tests
 */
export function bailOut(reason?: Scalar): never {
  return testBuilder().BAIL_OUT(reason);
}

/**
 * `Test::More::diag`
 *
 * @category Tests
 */
export function diag(...parts: Scalar[]): number {
  return testBuilder().diag(...parts);
}

/**
 * `Test::More::note`
 *
 * @category Tests
 */
export function note(...parts: Scalar[]): number {
  return testBuilder().note(...parts);
}

/**
 * `Test::More::explain`: each value, with a dump in place of a reference.
 *
 * @category Tests
 */
export function explain(...values: Scalar[]): Scalar[] {
  return values.map((value) =>
    isReference(value) ? new DataDumper([value]).Indent(1).Terse(1).Dump() : value,
  );
}

/**
 * `use Test::More`, whose list is a plan, and perhaps `import` with an array of names.
 *
 * @category Tests
 */
export function useTestMore(...list: Scalar[]): void {
  const [, asked = []] = list.includes('import') ? list.splice(list.indexOf('import'), 2) : [];
  if (importing.into) {
    // Every package's `$TODO` is that of `main`.
    if (importing.into !== 'main') globOf('TODO', importing.into).assign(placeIn(scalarsOf('main'), 'TODO'));
    exportNames('Test::More', importing.into, ...asked.filter((name: Scalar) => name !== '$TODO'));
  }
  plan(...list);
}

declareModule('Test::More', { version: '1.302190', configure: useTestMore });
for (const [name, sub] of Object.entries({
  plan,
  done_testing: doneTesting,
  subtest,
  skip,
  todo_skip: todoSkip,
  BAIL_OUT: bailOut,
  diag,
  note,
}))
  declare(`Test::More::${name}`, sub, { isExported: true });
declare('Test::More::explain', explain, { isExported: true, inScalar: 'count' });
declare('Test::More::builder', testBuilder);
