// Test, the module that came before Test::More.
import { userFrames } from '../../../values/user-frames.js';
import { declare, declareModule } from '../../declarations.js';
import { STDERR, STDOUT } from '../../io/index.js';
import { NATURAL } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { toHash } from '../../language/hashes.js';
import { integer, type Scalar, str } from '../../language/scalars.js';
import { regex } from '../../patterns/compiled-pattern.js';
import { afterExit } from '../after-exit.js';
import { callIn, isTrue } from '../callbacks.js';
import { doubleQuoted } from '../dump-writer.js';
import { variablesOf } from '../package-variables.js';

declareModule('Test', { version: '1.31' });
const state = variablesOf('Test', { ntest: 1 });

let expectedFailures: number[] | undefined;
const failures: Scalar[] = [];

/**
 * `Test::plan`, with `tests`, `todo` and `onfail`.
 *
 * @category Tests
 */
export function testPlan(...args: Scalar[]): void {
  if (expectedFailures) die('Test::plan(): should not be called more than once');
  const { tests, test, todo, failok, onfail } = toHash(args);
  const expected: number[] = (expectedFailures = (todo ?? failok ?? [])
    .map(integer)
    .sort((a: number, b: number) => a - b));
  STDOUT.printf('1..%d%s\n', tests ?? test, expected.length ? ` todo ${expected.join(' ')};` : '');
  if (onfail) afterExit(() => failures.length && onfail(failures));
}
declare('Test::plan', testPlan, { isExported: true });

function valueOf(given: Scalar): Scalar {
  return typeof given === 'function' ? callIn('scalar', given)[0] : given;
}

function agrees(got: Scalar, expected: Scalar): boolean {
  if (got === undefined || expected === undefined) return got === expected;
  const pattern = expected instanceof RegExp ? expected : /^\/(.*)\/$/s.exec(str(expected))?.[1];
  return pattern === undefined ? str(got) === str(expected) : str(got).search(regex(pattern)) >= 0;
}

function shown(value: Scalar): string {
  return value === undefined ? '<UNDEF>' : doubleQuoted(str(value), true);
}

/**
 * `Test::ok`: of one value whether it is true, and of two whether they agree. Each may be a sub that gives
 * it.
 *
 * @category Tests
 */
export function testOk(...args: Scalar[]): number {
  if (!expectedFailures) die('ok: plan before you test!');
  const [result, expected] = args.slice(0, 2).map(valueOf);
  const hasPassed = args.length < 2 ? isTrue(result) : agrees(result, expected);
  const number = integer(state.ntest++);
  const isTodo = expectedFailures.includes(number);
  const { file, line } = userFrames()[0] ?? {};
  const place = `${file} at line ${line}`;
  STDOUT.printf(
    '%sok %d%s\n',
    hasPassed ? '' : 'not ',
    number,
    hasPassed && isTodo ? ` # (${place} TODO?!)` : '',
  );
  if (hasPassed) return 1;
  const diagnostic = valueOf(args[2]);
  const where = place + (isTodo ? ' *TODO*' : '');
  const complaint =
    args.length < 2
      ? `# Failed test ${number} in ${where}\n`
      : `# Test ${number} got: ${shown(result)} (${where})\n#${' '.repeat(String(number).length + 2)}Expected: ${shown(expected)}${diagnostic ? ` (${str(diagnostic)})` : ''}\n`;
  STDERR.printf('%s', complaint);
  if (!isTodo) failures.push({ package: 'main', repetition: 1, result, expected, diagnostic, todo: isTodo });
  return 0;
}
declare('Test::ok', testOk, { takes: '$;$$', gives: NATURAL, isExported: true });

/**
 * `Test::skip`: leaves a test out if there is a reason, and else is {@link testOk}.
 *
 * @category Tests
 */
export function testSkip(reason?: Scalar, ...args: Scalar[]): number {
  const why = valueOf(reason);
  if (args.length && !isTrue(why)) return testOk(...args);
  const words = /^\d+$/.test(str(why)) ? '' : str(why).replace(/^skip\s*/i, '');
  STDOUT.printf('ok %d # skip%s\n', state.ntest++, words && ` ${words}`);
  return 1;
}
declare('Test::skip', testSkip, { gives: NATURAL, isExported: true });
