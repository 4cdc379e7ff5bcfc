// Test::Builder: the count of tests, and their report in the Test Anything Protocol.
import { userFrames } from '../../../values/user-frames.js';
import { declareClass } from '../../declarations.js';
import { STDERR, STDOUT } from '../../io/index.js';
import { die } from '../../language/errors.js';
import { Unwinding } from '../../language/jumps.js';
import { integer, type Scalar, str } from '../../language/scalars.js';
import { scalarsOf } from '../../packages/stash.js';
import { exit } from '../../toolkit/tk-functions.js';
import { afterExit } from '../after-exit.js';
import { callIn, isTrue } from '../callbacks.js';
import { variablesOf } from '../package-variables.js';

/** The tests of the program, or of one subtest. */
interface Run {
  margin: string;
  count: number;
  failures: number;
  planned?: number | 'no_plan';
  /** Nothing more is to be said of it: it was skipped, or has bailed out. */
  isOver?: boolean;
  isDone?: boolean;
}

/** Ends a subtest that skips all. */
class Skipped extends Unwinding {}

const MOST_FAILURES = 254;

function counted(count: number): string {
  return `${count} test${count === 1 ? '' : 's'}`;
}

let only: TestBuilder | undefined;

/**
 * `Test::Builder`, with the methods that report. There is only one.
 *
 * @category Tests
 */
export class TestBuilder {
  #run: Run = { margin: '', count: 0, failures: 0 };
  readonly #todos: Scalar[] = [];

  /** The one builder. */
  static new(): TestBuilder {
    if (!only) afterExit(() => only!.#endProgram());
    return (only ??= new TestBuilder());
  }

  #print(line: string, to = STDOUT): void {
    to.printf('%s%s\n', this.#run.margin, line);
  }

  #comment(parts: Scalar[], to = STDOUT): number {
    const text = parts.map((part) => str(part ?? 'undef')).join('');
    if (parts.length) for (const line of text.replace(/\n$/, '').split('\n')) this.#print(`# ${line}`, to);
    return 0;
  }

  /** A comment on the standard output. */
  note(...parts: Scalar[]): number {
    return this.#comment(parts);
  }

  /** A comment on the standard error, or for a test that is still to do on the standard output. */
  diag(...parts: Scalar[]): number {
    return this.#comment(parts, this.todo() === undefined ? STDERR : STDOUT);
  }

  /** Why the tests at hand are expected to fail, if they are. */
  todo(): Scalar {
    const reason = this.#todos.at(-1) ?? scalarsOf('main').TODO;
    return this.#todos.length || isTrue(reason) ? reason : undefined;
  }

  /** Expects the tests to fail until {@link todo_end}. */
  todo_start(reason: Scalar = ''): void {
    this.#todos.push(reason);
  }

  /** Ends what {@link todo_start} began. */
  todo_end(): void {
    this.#todos.pop();
  }

  /** Takes `tests` and a count, `no_plan`, or `skip_all` and a reason. */
  plan(kind?: Scalar, detail?: Scalar): number {
    if (kind === undefined) return 1;
    if (this.#run.planned !== undefined) die('You tried to plan twice');
    if (kind === 'no_plan') this.#run.planned = kind;
    else if (kind === 'skip_all') this.skip_all(detail);
    else if (kind !== 'tests') die(`plan() doesn't understand ${str(kind)}`);
    else if (!isTrue(detail))
      die(detail === undefined ? 'Got an undefined number of tests' : 'You said to run 0 tests');
    else this.#print(`1..${(this.#run.planned = integer(detail))}`);
    return 1;
  }

  /** Ends the program or the subtest without any test. */
  skip_all(reason?: Scalar): never {
    this.#print(`1..0 # SKIP${str(reason) && ' '}${str(reason)}`);
    this.#run.isOver = true;
    if (this.#run.margin) throw new Skipped(str(reason));
    return exit(0);
  }

  /** Says that all tests have run, and perhaps how many that should be. */
  done_testing(expected?: Scalar): number {
    const run = this.#run;
    const count = expected === undefined ? run.count : integer(expected);
    if (run.isDone) return this.ok(0, 'done_testing() was already called');
    run.isDone = true;
    if (typeof run.planned !== 'number') this.#print(`1..${(run.planned = count)}`);
    else if (run.planned !== count)
      this.ok(0, `planned to run ${run.planned} but done_testing() expects ${count}`);
    return 1;
  }

  #result(hasPassed: boolean, rest: string): void {
    const [line, ...more] = `${hasPassed ? '' : 'not '}ok ${++this.#run.count}${rest}`.split('\n');
    this.#print(line);
    for (const each of more) this.#print(`# ${each}`);
  }

  /** Reports one test. */
  ok(test?: Scalar, name?: Scalar): number {
    const todo = this.todo();
    const label = name === undefined ? '' : ` - ${str(name).replaceAll('#', '\\#')}`;
    this.#result(isTrue(test), label + (todo === undefined ? '' : ` # TODO ${str(todo)}`));
    if (isTrue(test)) return 1;
    if (todo === undefined) this.#run.failures++;
    const frames = userFrames();
    const { file, line } = frames[integer(settings.Level) - 1] ?? frames.at(-1) ?? {};
    const failed = `  Failed ${todo === undefined ? '' : '(TODO) '}test`;
    return this.diag(`${failed}${name === undefined ? ' ' : ` '${str(name)}'\n  `}at ${file} line ${line}.`);
  }

  /** Reports one test as left out. */
  skip(reason?: Scalar): number {
    this.#result(true, ` # skip${str(reason) && ' '}${str(reason)}`);
    return 1;
  }

  /** Reports one test as left out, since it would fail. */
  todo_skip(reason?: Scalar): number {
    this.#result(false, ` # TODO & SKIP ${str(reason)}`);
    return 1;
  }

  /** Ends all testing. */
  BAIL_OUT(reason?: Scalar): never {
    this.#run = { margin: '', count: 0, failures: 0, isOver: true };
    this.#print(`Bail out!  ${str(reason)}`);
    return exit(255);
  }

  /** How many tests have run. */
  current_test(): number {
    return this.#run.count;
  }

  /** How many tests are planned. */
  expected_tests(): number {
    return integer(this.#run.planned);
  }

  /** Whether all is well so far. */
  is_passing(): number {
    const { count, failures, planned } = this.#run;
    return Number(!failures && !(typeof planned === 'number' && count > planned));
  }

  /** The handle that results go to. */
  output(): Scalar {
    return STDOUT;
  }

  /** The handle that complaints go to. */
  failure_output(): Scalar {
    return STDERR;
  }

  /** The handle that complaints of expected failures go to. */
  todo_output(): Scalar {
    return STDOUT;
  }

  /** Runs `body` with a count of its own, and reports that as one test. */
  subtest(name?: Scalar, body?: Scalar, ...args: Scalar[]): number {
    if (typeof body !== 'function') die("subtest()'s second argument must be a code ref");
    this.note(`Subtest: ${str(name)}`);
    const outer = this.#run;
    const run: Run = (this.#run = { margin: `${outer.margin}    `, count: 0, failures: 0 });
    let status;
    try {
      callIn('void', body, ...args);
      if (typeof run.planned !== 'number') this.done_testing();
      status = this.#summary(0);
    } catch (error) {
      if (!(error instanceof Skipped)) throw error;
      status = error;
    } finally {
      this.#run = outer;
    }
    if (status instanceof Skipped) return this.skip(status.message);
    return this.ok(!status, run.count ? name : `No tests run for subtest "${str(name)}"`);
  }

  /** Says what went wrong in the run, and returns its exit status. */
  #summary(status: number): number {
    const { count, failures, planned } = this.#run;
    if (planned === undefined && count)
      this.diag('Tests were run but no plan was declared and done_testing() was not seen.');
    if (status) {
      this.diag(
        `Looks like your test exited with ${status} ${count ? `just after ${count}` : 'before it could output anything'}.`,
      );
      if (!count) return status;
    }
    if (planned === undefined) return status || Math.min(failures, MOST_FAILURES) || MOST_FAILURES;
    if (!count) return (this.diag('No tests run!'), 255);
    if (planned === 'no_plan') this.#print(`1..${count}`);
    const isMiscounted = planned !== 'no_plan' && planned !== count;
    if (isMiscounted && !status) this.diag(`Looks like you planned ${counted(planned)} but ran ${count}.`);
    if (failures)
      this.diag(`Looks like you failed ${counted(failures)} of ${count}${isMiscounted ? ' run' : ''}.`);
    return status || Math.min(failures, MOST_FAILURES) || (isMiscounted ? 255 : 0);
  }

  #endProgram(): void {
    const { isOver, planned, count } = this.#run;
    if (!isOver && (planned !== undefined || count))
      process.exitCode = this.#summary(integer(process.exitCode));
  }
}
declareClass('Test::Builder', TestBuilder);
const settings = variablesOf('Test::Builder', { Level: 1 });
