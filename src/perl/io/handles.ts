import { spawnSync } from 'node:child_process';
import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync, writeSync } from 'node:fs';
import { Ref } from '../../values/ref.js';
import { decode } from '../../values/text-file.js';
import { num, str } from '../language/scalars.js';
import { ARGV, special, succeeds, trySystem } from '../language/special.js';
import type { Scalar } from '../language/scalars.js';
import { sprintf } from '../language/sprintf.js';
import { join } from '../language/strings.js';
import { noteStatus, runForOutput, sleep } from '../io/system.js';

const FLAGS: Record<string, string> = { '<': 'r', '>': 'w', '>>': 'a', '+<': 'r+', '+>': 'w+', '+>>': 'a+' };
const CHUNK = 65536;
const NEWLINE = 10;
/** The shell's exit status. */
const COMMAND_NOT_FOUND = 127;

/** Waits for a terminal or a pipe that is not ready. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      sleep(0.005);
    }
  }
}

/** `'> out.txt'` and `'ls |'` as a mode and a target. */
function splitSpecification(text: string): [string, string] {
  if (text.startsWith('|')) return ['|-', text.slice(1)];
  if (text.endsWith('|')) return ['-|', text.slice(0, -1)];
  const [, mode = '<', path] = /^(\+?(?:>>|[<>]))?\s*(.*)/s.exec(text)!;
  return [mode, path];
}

/**
 * A Perl file handle: of a file, a command, a variable or a directory. Text is written as UTF-8 unless a
 * layer says otherwise, and is read as UTF-8 where it is valid and else as Windows-1252.
 *
 * @category Files
 */
export class FileHandle {
  tie(_object: Scalar): void {}

  #descriptor?: number;
  /** Where a file is read or written next. Other streams have no position. */
  #position: number | null = null;
  #unread: Buffer = Buffer.alloc(0);
  #isBinary = false;
  #appends = false;
  #isOpen = false;
  #lineCount = 0;
  #entries: string[] = [];
  #sink?: (text: string) => void;
  #onClose?: () => boolean;

  /** @param source The descriptor of a stream that is open already, or text to read. */
  constructor(source?: number | string) {
    this.#isOpen = source !== undefined;
    if (typeof source === 'string') this.#unread = Buffer.from(source);
    else this.#descriptor = source;
  }

  /** `open`, with a mode and a target, or with both in one text. */
  open(specification: Scalar, ...targets: Scalar[]): boolean {
    this.close();
    const given = str(specification).trim();
    const [layered, target] = targets.length ? [given, targets[0]] : splitSpecification(given);
    const mode = layered.replace(/\s*:.*/, '');
    const isDuplicate = !targets.length && target.startsWith('&');
    this.#isBinary = false;
    if (layered.includes(':')) this.binmode(layered);
    if (mode.includes('|')) this.#isOpen = this.#openCommand(mode, str(target), targets.slice(1).map(str));
    else if (target instanceof Ref) this.#isOpen = this.#openVariable(mode, target);
    else if (mode in FLAGS && !isDuplicate) {
      this.#descriptor = trySystem(() => openSync(str(target), FLAGS[mode]));
      this.#isOpen = this.#descriptor !== undefined;
      this.#appends = mode.endsWith('>>');
      const stats = this.#isOpen ? fstatSync(this.#descriptor!) : undefined;
      if (stats?.isFile()) this.#position = this.#appends ? stats.size : 0;
    } else throw new Error(`open with "${given}" is not supported`);
    return this.#isOpen;
  }

  #openCommand(mode: string, command: string, args: string[]): boolean {
    if (mode === '-|') {
      const result = runForOutput(command, args);
      this.#unread = result.stdout ?? this.#unread;
      this.#onClose = () => noteStatus(result) === 0;
      return !result.error && result.status !== COMMAND_NOT_FOUND;
    }
    const shell = !args.length;
    let input = '';
    this.#sink = (text) => (input += text);
    this.#onClose = () =>
      noteStatus(spawnSync(command, args, { shell, input, stdio: ['pipe', 'inherit', 'inherit'] })) === 0;
    return true;
  }

  #openVariable(mode: string, variable: Ref): boolean {
    if (mode === '>') variable.value = '';
    if (mode === '<') this.#unread = Buffer.from(str(variable.value));
    else this.#sink = (text) => (variable.value = str(variable.value) + text);
    return true;
  }

  /** `close` and `closedir` */
  close(): boolean {
    const descriptor = this.#descriptor;
    if (descriptor !== undefined && descriptor > 2) closeSync(descriptor);
    const result = this.#onClose?.() ?? this.#isOpen;
    this.#descriptor = this.#sink = this.#onClose = undefined;
    this.#isOpen = false;
    this.#position = null;
    this.#unread = Buffer.alloc(0);
    this.#lineCount = 0;
    return result;
  }

  /** `binmode`. With no layer, or with Latin-1, a character is one byte. */
  binmode(layer: Scalar = ':raw'): boolean {
    this.#isBinary = /raw|bytes|latin-?1|8859/i.test(layer) && !/utf-?8/i.test(layer);
    return true;
  }

  /** Does nothing, since output is never held back. */
  autoflush(_on?: Scalar): boolean {
    return true;
  }

  /** Does nothing, since output is never held back. */
  flush(): boolean {
    return true;
  }

  /** `fileno` */
  fileno(): Scalar {
    return this.#descriptor;
  }

  /** `syswrite` */
  write(text: Scalar): boolean {
    const descriptor = this.#descriptor;
    this.#sink?.(str(text));
    if (descriptor === undefined) return this.#sink !== undefined;
    // Reading runs ahead of where the script has got to.
    this.seek(0, 1);
    const bytes = Buffer.from(str(text), this.#isBinary ? 'latin1' : 'utf8');
    return succeeds(() => {
      for (let done = 0; done < bytes.length;) {
        // Only Linux appends when it is given a position.
        const position = this.#appends ? null : this.#position;
        const count = patiently(() => writeSync(descriptor, bytes, done, bytes.length - done, position));
        done += count;
        if (this.#position !== null) this.#position += count;
      }
      if (this.#appends) this.seek(0, 2);
    });
  }

  /** `print` */
  print(...items: Scalar[]): boolean {
    return this.write(join(special.fieldSeparator, items) + str(special.outputSeparator));
  }

  /** `say` */
  say(...items: Scalar[]): boolean {
    return this.write(`${join(special.fieldSeparator, items)}\n`);
  }

  /** `printf` */
  printf(...items: Scalar[]): boolean {
    return this.write(sprintf(...items));
  }

  /** Reads on, and returns whether there was more. */
  #fill(): boolean {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) return false;
    const chunk = Buffer.allocUnsafe(Math.max(CHUNK, this.#unread.length));
    const count =
      trySystem(() => patiently(() => readSync(descriptor, chunk, 0, chunk.length, this.#position))) ?? 0;
    if (this.#position !== null) this.#position += count;
    this.#unread = Buffer.concat([this.#unread, chunk.subarray(0, count)]);
    return count > 0;
  }

  #consume(count: number): string {
    const bytes = this.#unread.subarray(0, count);
    this.#unread = this.#unread.subarray(count);
    return this.#isBinary || bytes.includes(0) ? bytes.toString('latin1') : decode(bytes).text;
  }

  #skipBlankLines(): void {
    while (!this.eof() && this.#unread[0] === NEWLINE) this.#consume(1);
  }

  /** `<FH>`: the next line with its ending, or `undefined` at the end. */
  getline(): Scalar {
    const isParagraph = special.inputSeparator === '';
    const ending = isParagraph ? '\n\n' : str(special.inputSeparator);
    if (isParagraph) this.#skipBlankLines();
    const find = (): number => (ending ? this.#unread.indexOf(ending) : -1);
    while (find() < 0 && this.#fill());
    if (!this.#unread.length) return undefined;
    special.lineNumber = ++this.#lineCount;
    return this.#consume(find() < 0 ? Infinity : find() + Buffer.byteLength(ending));
  }

  /** `<FH>` in list context. */
  getlines(): string[] {
    return [...this];
  }

  /** The lines that are left, one at a time. */
  *[Symbol.iterator](): Iterator<string> {
    for (let line; (line = this.getline()) !== undefined;) yield line;
  }

  /** Up to `count` bytes, as text. */
  read(count: Scalar): string {
    while (this.#unread.length < num(count) && this.#fill());
    return this.#consume(num(count));
  }

  /** `getc` */
  getc(): Scalar {
    return this.read(1) || undefined;
  }

  /** `eof` */
  eof(): boolean {
    return !this.#unread.length && !this.#fill();
  }

  /** `tell` */
  tell(): number {
    return this.#position === null ? -1 : this.#position - this.#unread.length;
  }

  /** `seek`: from the start (0), from here (1) or from the end (2). */
  seek(offset: Scalar, whence: Scalar): boolean {
    if (this.#position === null) return false;
    const origin =
      num(whence) === 2 ? fstatSync(this.#descriptor!).size : num(whence) === 1 ? this.tell() : 0;
    this.#position = origin + num(offset);
    this.#unread = Buffer.alloc(0);
    return true;
  }

  /** `opendir` */
  opendir(path: Scalar): boolean {
    this.#entries = [];
    return (this.#isOpen = succeeds(() => (this.#entries = ['.', '..', ...readdirSync(str(path))])));
  }

  /** `readdir`: the next name, or `undefined` at the end. */
  readdir(): Scalar {
    return this.#entries.shift();
  }

  /** `readdir` in list context. */
  readdirAll(): string[] {
    return this.#entries.splice(0);
  }
}

/**
 * Standard input.
 *
 * @category Files
 */
export const STDIN = new FileHandle(0);
/**
 * Standard output.
 *
 * @category Files
 */
export const STDOUT = new FileHandle(1);
/**
 * Standard error.
 *
 * @category Files
 */
export const STDERR = new FileHandle(2);

let selected = STDOUT;

/**
 * `select`: makes `handle` the one that {@link print} writes to, and returns the one that was.
 *
 * @category Files
 */
export function select(handle: FileHandle = selected): FileHandle {
  const previous = selected;
  selected = handle;
  return previous;
}

/**
 * `print`
 *
 * @category Files
 */
export function print(...items: Scalar[]): boolean {
  return selected.print(...items);
}

/**
 * `say`
 *
 * @category Files
 */
export function say(...items: Scalar[]): boolean {
  return selected.say(...items);
}

/**
 * `printf`
 *
 * @category Files
 */
export function printf(...items: Scalar[]): boolean {
  return selected.printf(...items);
}

/**
 * `IO::File->new`: an open handle, or else `undefined`.
 *
 * @category Files
 */
export function openFile(path?: Scalar, mode?: Scalar): Scalar {
  const handle = new FileHandle();
  const symbols = Object.keys(FLAGS).find((key) => FLAGS[key] === mode) ?? mode;
  if (path === undefined) return handle;
  const isOpen = mode ? handle.open(symbols, path) : handle.open(path);
  return isOpen ? handle : undefined;
}

let named: FileHandle | undefined;

/**
 * `<>`: the files that {@link ARGV} names, one after another, or else standard input.
 *
 * @category Files
 */
export function argumentFiles(): FileHandle {
  const texts = ARGV.splice(0).map((path) => trySystem(() => decode(readFileSync(path)).text));
  if (texts.length) named = new FileHandle(texts.join(''));
  return named ?? STDIN;
}

export const AS_HANDLE = Symbol('handle');
export function handleNamed(name: string): FileHandle {
  return { STDOUT, STDERR, STDIN }[name.replace('main::', '')] ?? new FileHandle();
}
export function handle(value: Scalar): FileHandle {
  return value;
}
