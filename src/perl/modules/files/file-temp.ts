// File::Temp.
import * as fs from 'node:fs';
import { declare, declareClass, declareConstants, declareModule } from '../../declarations.js';
import { FileHandle, fileTest, IOSeekable } from '../../io/index.js';
import { HANDLE_FACTS } from '../../io/modules/io-handle.js';
import { systemPath } from '../../io/system-path.js';
import { WORD } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { toHash } from '../../language/hashes.js';
import { type Hash, integer, refaddr, type Scalar, str } from '../../language/scalars.js';
import { ERRNO, special, succeeds } from '../../language/special.js';
import { overload } from '../../packages/methods.js';
import { afterExit } from '../after-exit.js';
import { isTrue } from '../callbacks.js';
import { basename, dirname } from './file-basename.js';
import { catfile, rel2abs, tmpdir } from './file-spec.js';
import { variablesOf } from '../package-variables.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_';
const PLAIN_TEMPLATE = 'XXXXXXXXXX';
const MOST_TRIES = 1000;

/** The absolute paths of what is to go when the program ends. */
const doomed = new Set<string>();
let isWatching = false;

function setDoomed(path: string, isDoomed: boolean): void {
  if (!isDoomed) return void doomed.delete(path);
  doomed.add(path);
  if (!isWatching) afterExit(cleanupTemp);
  isWatching = true;
}

/**
 * `File::Temp::cleanup`: removes now what would be removed when the program ends.
 *
 * @category Files
 */
export function cleanupTemp(): void {
  if (isTrue(settings.KEEP_ALL)) return;
  for (const path of doomed) succeeds(() => fs.rmSync(systemPath(path), { recursive: true, force: true }));
  doomed.clear();
}

/** Options may be in either case, and a template may come before them. */
function optionsIn(args: Scalar[]): Hash {
  const pairs = args.length % 2 ? ['TEMPLATE', ...args] : args;
  return toHash(pairs.map((each, at) => (at % 2 ? each : str(each).toUpperCase())));
}

function templateIn({ TEMPLATE, DIR, TMPDIR }: Hash, nameOf: (template: Scalar) => string): string {
  const folder = isTrue(DIR) ? DIR : TEMPLATE === undefined || isTrue(TMPDIR) ? tmpdir() : undefined;
  return folder === undefined ? str(TEMPLATE) : catfile(folder, nameOf(TEMPLATE ?? PLAIN_TEMPLATE));
}

/** Fills in the template until `create` succeeds. */
function created(
  what: string,
  template: string,
  suffix: string,
  create: (path: string | Buffer) => unknown,
): string {
  const refuse = (reason: string): never =>
    die(
      `Error in ${what === 'file' ? 'tempfile() using template' : 'tempdir() using'} ${template}${suffix}: ${reason}`,
    );
  if (!template.endsWith('XXXX')) refuse("The template must end with at least 4 'X' characters");
  const parent = dirname(template) + (what === 'file' ? '/' : '');
  if (!fileTest.exists(parent)) refuse(`Parent directory (${parent}) does not exist`);
  for (let tries = 1; ; tries++) {
    const path =
      template.replace(/X(?=X*$)/g, () => LETTERS[Math.floor(Math.random() * LETTERS.length)]) + suffix;
    if (succeeds(() => create(systemPath(path)))) return path;
    if (!ERRNO.EEXIST || tries === MOST_TRIES)
      refuse(`Could not create ${what === 'file' ? 'temp file' : what} ${path}: ${str(special.osError)}`);
  }
}

/** Makes the file, opens it with `opened` if that is given, and returns its path. */
function createFile(options: Hash, opened?: FileHandle): string {
  const path = created('file', templateIn(options, str), str(options.SUFFIX), (name) =>
    fs.closeSync(fs.openSync(name, 'wx', 0o600)),
  );
  if (!opened) fs.unlinkSync(systemPath(path));
  else {
    opened.open('+<:raw', path);
    if (options.PERMS !== undefined) fs.chmodSync(systemPath(path), integer(options.PERMS));
  }
  setDoomed(rel2abs(path), isTrue(options.UNLINK));
  return path;
}

/**
 * `File::Temp::tempfile`: a handle of a new file, and its path.
 *
 * @category Files
 */
export function tempfile(...args: Scalar[]): Scalar[] {
  const options = optionsIn(args);
  const opened = isTrue(options.OPEN ?? 1) ? new FileHandle() : undefined;
  return [opened, createFile(options, opened)];
}

/**
 * {@link tempfile} in scalar context: only the handle, of a file that has no name any more.
 *
 * @category Files
 */
export function tmpfile(...args: Scalar[]): Scalar {
  const [opened, path] = tempfile(...args);
  if (opened) fs.unlinkSync(systemPath(path));
  return opened;
}

/**
 * `File::Temp::tempdir`: the path of a new folder.
 *
 * @category Files
 */
export function tempdir(...args: Scalar[]): string {
  const options = optionsIn(args);
  const path = created('directory', templateIn(options, basename), '', (name) => fs.mkdirSync(name, 0o700));
  setDoomed(rel2abs(path), isTrue(options.CLEANUP));
  return path;
}

/**
 * `File::Temp::mktemp`, and `tmpnam` in scalar context: a path that is not in use.
 *
 * @category Files
 */
export function mktemp(template?: Scalar): string {
  return createFile({ TEMPLATE: template });
}

/**
 * `File::Temp::mkstemps`: {@link tempfile}, with a template and a suffix.
 *
 * @category Files
 */
export function mkstemps(template?: Scalar, suffix?: Scalar): Scalar[] {
  return tempfile(template, 'SUFFIX', suffix);
}

/** What `File::Temp->newdir` gives. */
class TempFolder {
  readonly #path: string;
  readonly #absolute: string;

  constructor(path: string) {
    this.#path = path;
    this.#absolute = rel2abs(path);
  }

  dirname(): string {
    return this.#path;
  }

  unlink_on_destroy(...flag: Scalar[]): number {
    return unlinksAtEnd(this.#absolute, flag);
  }
}

function unlinksAtEnd(path: string, flag: Scalar[]): number {
  if (flag.length) setDoomed(path, isTrue(flag[0]));
  return Number(doomed.has(path));
}

/**
 * `File::Temp`: the handle of a new file, which as text is its path. The file is removed when the program
 * ends.
 *
 * @category Files
 */
export class FileTemp extends IOSeekable {
  #path = '';
  #absolute = '';

  /** Takes the arguments of {@link tempfile}. */
  static override new(...args: Scalar[]): FileTemp {
    const made = new this();
    made.#path = createFile({ UNLINK: 1, ...optionsIn(args) }, made);
    made.#absolute = rel2abs(made.#path);
    return made;
  }

  /**
   * An object that stands for a new folder, with the method `dirname`. Takes the arguments of {@link
   * tempdir}.
   */
  static newdir(...args: Scalar[]): Scalar {
    return new TempFolder(tempdir(...Object.entries({ CLEANUP: 1, ...optionsIn(args) }).flat()));
  }

  /** Its path. */
  filename(): string {
    return this.#path;
  }

  /** Tells or sets whether the file is to be removed. */
  unlink_on_destroy(...flag: Scalar[]): number {
    return unlinksAtEnd(this.#absolute, flag);
  }
}

declareClass('File::Temp', FileTemp, HANDLE_FACTS);
declareClass('File::Temp::Dir', TempFolder);
declareModule('File::Temp', { version: '0.2311' });
const settings = variablesOf('File::Temp', { KEEP_ALL: 0 });
overload(FileTemp, { '""': 'filename', '0+': refaddr, fallback: 1 });
overload(TempFolder, { '""': 'dirname', '0+': refaddr, fallback: 1 });

const IN_POSIX = { isExported: true, tags: ['POSIX'] };
const IN_MKTEMP = { isExported: true, tags: ['mktemp'] };
declare('File::Temp::tempfile', tempfile, { inScalar: tmpfile });
declare('File::Temp::tempdir', tempdir, { gives: WORD });
declare('File::Temp::cleanup', cleanupTemp);
declare('File::Temp::tmpnam', tempfile, { ...IN_POSIX, inScalar: mktemp });
declare('File::Temp::tmpfile', tmpfile, IN_POSIX);
declare('File::Temp::mktemp', mktemp, { ...IN_MKTEMP, gives: WORD });
declare('File::Temp::mkdtemp', tempdir, { ...IN_MKTEMP, gives: WORD });
declare('File::Temp::mkstemp File::Temp::mkstemps', mkstemps, { ...IN_MKTEMP, inScalar: 'first' });
declareConstants(
  'File::Temp',
  { SEEK_SET: 0, SEEK_CUR: 1, SEEK_END: 2 },
  { isExported: true, tags: ['seekable'] },
);
