// `die`, `warn` and `eval`.
import { userFrames } from '../../values/user-frames.js';
import { declare } from '../declarations.js';
import { BOOLEAN } from '../value-kinds.js';
import { Unwinding } from './jumps.js';
import { located } from './location.js';
import { type Hash, integer, isReference, type Scalar, str } from './scalars.js';
import { special } from './special.js';

/** What `die` throws. `payload` is its complete message, or the reference that it was given. */
export class Death extends Error {
  constructor(readonly payload: Scalar) {
    super(str(payload));
  }
}

export const reporting = {
  /** The values in `%SIG`. */
  handlers: Object.create(null) as Hash,
  /** The sub that a value in `%SIG` stands for, if any. */
  subOf: (handler: Scalar): Scalar => (typeof handler === 'function' ? handler : undefined),
  /** Writes to `STDERR`. */
  write: (text: string): unknown => process.stderr.write(text),
};

/** Calls a hook, which is off while it runs. Returns whether there was one. */
function runHook(name: string, value: Scalar): boolean {
  const { handlers } = reporting;
  const given = handlers[name];
  const hook = reporting.subOf(given);
  if (!hook) return false;
  handlers[name] = undefined;
  try {
    hook(value);
  } finally {
    handlers[name] ??= given;
  }
  return true;
}

/** @param verb What is said of `$@`, which stands in for a missing message. */
function complaint(parts: Scalar[], verb: string, fallback: string): Scalar {
  if (parts.length === 1 && isReference(parts[0])) return parts[0];
  const text = parts.map(str).join('');
  const { evalError } = special;
  if (!text && isReference(evalError)) return evalError;
  return located(text || (str(evalError) ? `${str(evalError)}\t...${verb}` : fallback));
}

/**
 * `die`
 *
 * @category Errors
 */
export function die(...parts: Scalar[]): never {
  const value = complaint(parts, 'propagated', 'Died');
  runHook('__DIE__', value);
  throw new Death(value);
}
declare('die', die);

/**
 * `warn`
 *
 * @category Errors
 */
export function warn(...parts: Scalar[]): boolean {
  const value = complaint(parts, 'caught', "Warning: something's wrong");
  if (!runHook('__WARN__', value)) reporting.write(str(value));
  return true;
}
declare('warn', warn, { gives: BOOLEAN });

/** Perl's words for what JavaScript complains of. */
const WORDINGS: [RegExp, string][] = [
  [
    /^Cannot read properties of undefined \(reading '(.*)'\)$/s,
    `Can't call method "$1" on an undefined value`,
  ],
  [/^.*\.(\w+) is not a function$/s, `Can't locate object method "$1"`],
  [
    /^Maximum call stack.*/,
    'The recursion is too deep, or a list too long for one call (see --stack-size of node)',
  ],
  [/^.* is not a function$/s, 'Not a CODE reference'],
  [/^.* is not iterable.*$/s, 'Not an ARRAY reference'],
  [
    /^Cannot create property '.*' on \w+ '(.*)'$/s,
    `Can't use string ("$1") as a HASH ref while "strict refs" in use`,
  ],
];

/**
 * What `$@` holds after `error` was thrown: its message, or the reference that was given to `die`.
 *
 * @category Errors
 */
export function caught(error: unknown): Scalar {
  if (error instanceof Death) return error.payload;
  if (error instanceof Unwinding) throw error;
  const message = String((error as Error | undefined)?.message ?? error);
  const wording =
    error instanceof TypeError || error instanceof RangeError
      ? WORDINGS.find(([ours]) => ours.test(message))
      : undefined;
  const [frame] = error instanceof Error ? userFrames(error) : [];
  return located(wording ? message.replace(...wording) : message, frame);
}

/**
 * `eval { ... }`: the result of `body`, or else `failure`, with the reason in `special.evalError`.
 *
 * @category Errors
 */
export function attempt(body: () => Scalar, failure?: Scalar): Scalar {
  const { isInEval } = special;
  special.evalError = '';
  special.isInEval = 1;
  try {
    const result = body();
    special.evalError = '';
    return result;
  } catch (error) {
    special.evalError = caught(error);
    return failure;
  } finally {
    special.isInEval = isInEval;
  }
}
declare('Tk::catch', attempt, { takes: '&', mayBeEmpty: true });

/**
 * Stands where `perltk port` left a `TODO(port)`, and throws.
 *
 * @category Errors
 */
export function notPorted(reason: string): Scalar {
  throw new Unwinding(`not ported: ${reason}`);
}

const endings: (() => unknown)[] = [];

/**
 * An `END` block. The last one runs first, and may set `$?`.
 *
 * @category System
 */
export function atExit(block: () => unknown): void {
  if (endings.push(block) > 1) return;
  process.prependListener('exit', (status) => {
    special.childStatus = status;
    while (endings.length) endings.pop()!();
    process.exitCode = integer(special.childStatus);
  });
}
