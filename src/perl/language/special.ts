// Perl's own variables.
import { constants } from 'node:os';
import { getSystemErrorMap } from 'node:util';
import { isWindows } from '../../host/process.js';
import { Dual, type Hash, integer, type Scalar, str } from './scalars.js';
import { fromSystem, textMode, toSystem } from './text-mode.js';

/** Where the C library words a failure differently from Node. */
const MESSAGES: Record<string, string> = {
  EEXIST: 'File exists',
  EISDIR: 'Is a directory',
  ECHILD: 'No child processes',
  ENOEXEC: 'Exec format error',
  EBUSY: 'Device or resource busy',
  EIO: 'Input/output error',
  ESPIPE: 'Illegal seek',
  EXDEV: 'Invalid cross-device link',
  ELOOP: 'Too many levels of symbolic links',
  ENAMETOOLONG: 'File name too long',
  ETIMEDOUT: 'Connection timed out',
  ENOTCONN: 'Transport endpoint is not connected',
  EINPROGRESS: 'Operation now in progress',
  EDOM: 'Numerical argument out of domain',
  ERANGE: 'Numerical result out of range',
};

const ERROR_NUMBERS: Record<string, number> = constants.errno;

function errorText(number: number): string {
  if (!number) return '';
  const code = Object.keys(ERROR_NUMBERS).find((each) => ERROR_NUMBERS[each] === number) ?? '';
  const known = [...getSystemErrorMap().values()].find(([name]) => name === code)?.[1];
  const text = MESSAGES[code] ?? known ?? `Unknown error ${number}`;
  return text[0].toUpperCase() + text.slice(1);
}

let errorNumber = 0;

/**
 * Perl's punctuation variables, under names like those of the `English` module.
 *
 * @category System
 */
export const special = {
  /** `$_`, where one sub sets it and another reads it. */
  topic: undefined as Scalar,
  /** The match that `$1` is read from, where one sub makes it and another reads it. */
  match: undefined as Scalar,
  /** `$@` */
  evalError: '' as Scalar,
  /** `$!`: a message as text, and its code as a number. */
  get osError(): Scalar {
    return new Dual(errorNumber, errorText(errorNumber));
  },
  /** Takes the code. */
  set osError(code: Scalar) {
    errorNumber = integer(code);
  },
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
  /** `$;` */
  subscriptSeparator: '\x1c' as Scalar,
  /** `$.` */
  lineNumber: undefined as Scalar,
  /** `$|` */
  autoflush: 0 as Scalar,
  /** `$^I` */
  inPlaceEdit: undefined as Scalar,
  /** `$ARGV` */
  argumentFile: undefined as Scalar,
  /** `$^A` */
  accumulator: '' as Scalar,
  /** `$~` */
  formatName: undefined as Scalar,
  /** `$^` */
  formatTopName: undefined as Scalar,
  /** `$=` */
  linesPerPage: 60 as Scalar,
  /** `$-` */
  linesLeft: 0 as Scalar,
  /** `$%` */
  pageNumber: 0 as Scalar,
  /** `$:` */
  breakCharacters: ' \n-' as Scalar,
  /** `$^L` */
  formFeed: '\f' as Scalar,
  /** `$^S` */
  isInEval: 0 as Scalar,
  /** `$^W`. It has no effect, since there are no warnings. */
  warnings: 0 as Scalar,
  /** `$0` */
  programName: process.argv[1] as Scalar,
  /** `$^O` */
  osName: process.platform === 'win32' ? 'MSWin32' : (process.platform as string),
  /** `$^V` */
  version: new Dual(5.036, 'v5.36.0') as Scalar,
  /** `$^X` */
  perl: (process.env.PERLTK_PERL ?? 'perl') as Scalar,
  /** `$^T` */
  startTime: Math.floor(Date.now() / 1000),
};

/**
 * `@ARGV`
 *
 * @category System
 */
export const ARGV: Scalar[] = process.argv.slice(2);

textMode.listeners.push(() => {
  for (const [at, word] of ARGV.entries()) ARGV[at] = fromSystem(str(word));
  special.programName = fromSystem(str(special.programName));
});

/**
 * `%ENV`
 *
 * @category System
 */
export const ENV: Hash = new Proxy(process.env, {
  get: (all, name) =>
    typeof name === 'string' && Object.hasOwn(all, name) ? fromSystem(all[name]!) : undefined,
  set: (all, name, value) => Reflect.set(all, name, toSystem(value)),
  // On Windows a name is found in any case, and Perl lists it in capitals.
  ownKeys: (all) => Object.keys(all).map((name) => (isWindows ? name.toUpperCase() : name)),
  getPrototypeOf: () => null,
});

/**
 * `%!`: for the name of each error, its number if `$!` holds it, and else 0.
 *
 * @category System
 */
export const ERRNO: Hash = new Proxy(
  { ...ERROR_NUMBERS },
  { get: (all, name: string) => (all[name] === errorNumber ? errorNumber : 0) },
);

/** Sets `$!` from an error of Node's, or from a name such as `EBADF`. */
export function noteFailure(error: unknown): void {
  const code = typeof error === 'string' ? error : (error as NodeJS.ErrnoException).code;
  errorNumber =
    ERROR_NUMBERS[code ?? ''] ?? ERROR_NUMBERS[code?.startsWith('ERR_INVALID') ? 'ENOENT' : 'EINVAL'];
}

/** The result of a system call, or else `undefined`, with the reason in `$!`. */
export function trySystem<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    // A handler of a signal may die in the middle of a call.
    if (!(error as NodeJS.ErrnoException).code) throw error;
    noteFailure(error);
    return undefined;
  }
}

/** Whether a system call went through. */
export function succeeds(call: () => unknown): boolean {
  return trySystem(() => (call(), true)) ?? false;
}
