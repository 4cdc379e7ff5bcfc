import { constants } from 'node:os';
import { getSystemErrorMap } from 'node:util';

/**
 * Any Perl scalar: text, a number, a reference or `undefined`. Narrow it by hand where you know better.
 *
 * @category Scalars
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Perl's scalars have no static type.
export type Scalar = any;

/**
 * A Perl hash.
 *
 * @category Lists and hashes
 */
export type Hash = Record<string, Scalar>;

/**
 * Perl's punctuation variables, under names like those of the `English` module.
 *
 * @category System
 */
export const special = {
  /** `$@` */
  evalError: '' as Scalar,
  /** `$!`: a message as text, and its code as a number. */
  osError: '' as Scalar,
  /** `$?` */
  childStatus: 0 as Scalar,
  /** `$/` */
  inputSeparator: '\n' as Scalar,
  /** `$\` */
  outputSeparator: undefined as Scalar,
  /** `$,` */
  fieldSeparator: undefined as Scalar,
  /** `$"` */
  listSeparator: ' ' as Scalar,
  /** `$.` */
  lineNumber: undefined as Scalar,
  /** `$|`. It has no effect, since output is never held back. */
  autoflush: 0 as Scalar,
  /** `$^W`. It has no effect, since there are no warnings. */
  warnings: 0 as Scalar,
  /** `$0` */
  programName: process.argv[1] as Scalar,
  /** `$^O` */
  osName: process.platform === 'win32' ? 'MSWin32' : (process.platform as string),
  /** `$^T` */
  startTime: Math.floor(Date.now() / 1000),
};

/**
 * `@ARGV`
 *
 * @category System
 */
export const ARGV: Scalar[] = process.argv.slice(2);

/**
 * `%ENV`
 *
 * @category System
 */
export const ENV: Hash = process.env;

/** Where the C library words a failure differently from Node. */
const MESSAGES: Record<string, string> = { EEXIST: 'File exists', EISDIR: 'Is a directory' };

/** Sets `$!` from an error of Node's. */
export function noteFailure(error: unknown): void {
  const { code = '', errno = 0, message } = error as NodeJS.ErrnoException;
  const text = MESSAGES[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;
  const number = (constants.errno as Record<string, number>)[code] ?? 0;
  special.osError = { toString: () => text[0].toUpperCase() + text.slice(1), valueOf: () => number };
}

/** The result of a system call, or else `undefined`, with the reason in `$!`. */
export function trySystem<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    noteFailure(error);
    return undefined;
  }
}

/** Whether a system call went through. */
export function succeeds(call: () => unknown): boolean {
  return trySystem(() => (call(), true)) ?? false;
}
