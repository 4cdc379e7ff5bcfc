// What a descriptor leads to. Bytes are text here, one character for each, and a failure is thrown.
import * as fs from 'node:fs';
import type { Ref } from '../../../values/ref.js';
import { type Scalar, str } from '../../language/scalars.js';
import { fromUtf8, textMode } from '../../language/text-mode.js';
import { fail, type OnSignal } from '../thread/link.js';
import type { Stdio } from '../thread/thread-messages.js';

export type Direction = 'readable' | 'writable';

export interface Access {
  canRead: boolean;
  canWrite: boolean;
  appends?: boolean;
}

export abstract class Device {
  /** How many descriptors lead here. */
  users = 0;
  isBlocking = true;
  readonly canSeek: boolean = false;

  /** @param descriptor The system's own, if there is one. */
  constructor(
    readonly access: Access,
    public descriptor?: number,
  ) {}

  /** What there is, up to `count` bytes. It is empty at the end. */
  abstract read(count: number, onSignal: OnSignal): string;

  /** Returns how many bytes it took. */
  abstract write(bytes: string): number;

  /** Whether it would not block. If it would, there will be news when that changes. */
  isReady(_direction: Direction): boolean {
    return true;
  }

  /** How many bytes have arrived and wait to be read. */
  get backlog(): number {
    return 0;
  }

  tell(): number {
    return fail('ESPIPE');
  }

  seek(_position: number): void {
    fail('ESPIPE');
  }

  size(): number {
    return this.stats().size;
  }

  stats(): fs.Stats {
    return fs.fstatSync(this.descriptor ?? fail('EBADF'));
  }

  forChild(): Stdio {
    return this.descriptor ?? 'ignore';
  }

  /** A child has been started with this as its descriptor `number`. */
  noteChild(_pid: number, _number: number): void {}

  close(): void {
    // Node and the toolkit go on using the standard three.
    if (this.descriptor !== undefined && this.descriptor > 2) fs.closeSync(this.descriptor);
  }
}

const CHUNK = 65536;
const scratch = Buffer.allocUnsafeSlow(CHUNK);

export function readBytes(descriptor: number, count: number, position: number | null = null): string {
  const buffer = count > CHUNK ? Buffer.allocUnsafe(count) : scratch;
  return buffer.toString('latin1', 0, fs.readSync(descriptor, buffer, 0, count, position));
}

function systemOffset(descriptor: number): number | undefined {
  const path = `/proc/self/fdinfo/${descriptor}`;
  return fs.existsSync(path) ? Number(/\d+/.exec(fs.readFileSync(path, 'latin1'))) : undefined;
}

/**
 * Node cannot move the system's offset, which children share. So that is used until the first `seek`, and a
 * position of our own after it.
 */
export class FileDevice extends Device {
  override readonly canSeek = true;
  /** Is undefined after a write that went to the end, wherever that was. */
  #position: number | undefined = 0;
  #hasOwnPosition = false;
  #isShared: boolean;
  /** It differs from `descriptor`, which holds any lock, once the file has been opened again. */
  #active: number;

  constructor(
    access: Access,
    descriptor: number,
    private readonly path?: fs.PathLike,
  ) {
    super(access, descriptor);
    this.#active = descriptor;
    this.#isShared = descriptor <= 2;
  }

  read(count: number): string {
    const most = count > CHUNK ? Math.min(count, Math.max(this.size(), CHUNK)) : count;
    const bytes = readBytes(this.#active, most, this.#hasOwnPosition ? this.#position : null);
    if (this.#position !== undefined) this.#position += bytes.length;
    return bytes;
  }

  write(bytes: string): number {
    if (this.access.appends) [this.#position, this.#hasOwnPosition] = [undefined, false];
    const count = fs.writeSync(this.#active, bytes, this.#hasOwnPosition ? this.#position : null, 'latin1');
    if (this.#position !== undefined) this.#position += count;
    return count;
  }

  override tell(): number {
    const mayHaveMoved = !this.#hasOwnPosition && (this.#isShared || this.#position === undefined);
    return (mayHaveMoved ? systemOffset(this.#active) : undefined) ?? this.#position ?? this.size();
  }

  override seek(position: number): void {
    if (position !== this.tell()) [this.#position, this.#hasOwnPosition] = [position, true];
  }

  override forChild(): Stdio {
    if (this.#hasOwnPosition && !this.access.appends) this.#openAgain();
    this.#isShared = true;
    return this.#active;
  }

  /** A new descriptor starts at 0, and reading moves it to where we are. */
  #openAgain(): void {
    const path = [`/proc/self/fd/${this.#active}`, this.path].find((each) => each && fs.existsSync(each));
    if (!path) return;
    const fresh = fs.openSync(path, this.access.canWrite ? 'r+' : 'r');
    for (let left = this.#position!; left > 0;)
      left -= fs.readSync(fresh, scratch, 0, Math.min(left, CHUNK), null) || left;
    this.#closeSecond();
    [this.#active, this.#hasOwnPosition] = [fresh, false];
  }

  #closeSecond(): void {
    if (this.#active !== this.descriptor) fs.closeSync(this.#active);
  }

  override close(): void {
    this.#closeSecond();
    super.close();
  }
}

/** A variable that is read and written as a file. */
export class MemoryDevice extends Device {
  override readonly canSeek = true;
  #position = 0;

  constructor(
    access: Access,
    private readonly variable: Ref<Scalar>,
  ) {
    super(access);
  }

  read(count: number): string {
    const bytes = str(this.variable.value).slice(this.#position, this.#position + count);
    this.#position += bytes.length;
    return bytes;
  }

  write(given: string): number {
    const bytes = textMode.isPerls ? given : (fromUtf8(given) ?? given);
    const all = str(this.variable.value);
    const at = this.access.appends ? all.length : this.#position;
    this.#position = at + bytes.length;
    this.variable.value =
      at === all.length ? all + bytes : all.slice(0, at).padEnd(at, '\0') + bytes + all.slice(this.#position);
    return given.length;
  }

  override tell(): number {
    return this.#position;
  }

  override seek(position: number): void {
    this.#position = position;
  }

  override size(): number {
    return str(this.variable.value).length;
  }
}
