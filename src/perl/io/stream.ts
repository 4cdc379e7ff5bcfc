// An open handle's way to its device: its layers, and what has been read ahead. Writes are not held back.
import { isWindows } from '../../host/process.js';
import { decode } from '../../values/text-file.js';
import { hasPairs, integer, isReference, type Scalar, str } from '../language/scalars.js';
import { noteFailure } from '../language/special.js';
import { textMode, utf8 } from '../language/text-mode.js';
import { closeDescriptor, descriptors, slotAt } from './devices/descriptors.js';
import type { Access, Device } from './devices/device.js';
import { raise } from './processes/signals.js';
import type { Layers } from './text/layers.js';
import { checkSignals, fail } from './thread/link.js';

/** As much as Perl reads ahead, which shows where `sysread` or `select` follows a `readline`. */
const READ_AHEAD = 8192;
/** A character and half of a line's end take no more bytes than this. */
const LONGEST_STUMP = 8;

export class Stream {
  /** What `close` reports: the first write that failed, or a read. */
  error?: unknown;
  /** Tells a read that failed from the end. */
  readFailure?: string;
  /** Whether a record has been read. */
  hasGiven = false;
  /** Of the command at the other end. */
  pid?: number;
  /** Bytes that are not decoded yet. */
  #raw = '';
  /** The bytes that `#text` was made of. */
  #source = '';
  #text = '';
  #at = 0;

  /** @param target A descriptor, or a device that has none. */
  constructor(
    private readonly target: number | Device,
    readonly access: Access,
    public layers: Layers,
  ) {
    if (typeof target === 'number') slotAt(target).users++;
  }

  get descriptor(): number {
    return typeof this.target === 'number' ? this.target : -1;
  }

  get device(): Device {
    return typeof this.target === 'number' ? slotAt(this.target).device : this.target;
  }

  /** How much can be read without asking the device. */
  get buffered(): number {
    return this.#text.length - this.#at + this.#raw.length;
  }

  close(): void {
    const slot = descriptors[this.descriptor];
    if (slot && --slot.users <= 0) closeDescriptor(this.descriptor);
  }

  /** Moves the longest start of `#raw` that can be decoded to `#text`. */
  #decodeSome(isLast: boolean): boolean {
    const raw = this.#raw;
    for (let size = raw.length; size > 0; size--) {
      const text = this.layers.decode(raw.slice(0, size), isLast || raw.length - size >= LONGEST_STUMP);
      if (text === undefined) continue;
      [this.#source, this.#raw, this.#text, this.#at] = [raw.slice(0, size), raw.slice(size), text, 0];
      return text !== '';
    }
    return false;
  }

  /** Whether there is more to read. A failure is the end, with the reason in `$!`. */
  hasMore(): boolean {
    if (this.#at < this.#text.length) return true;
    while (!this.#decodeSome(false)) {
      let bytes: string;
      try {
        bytes = this.access.canRead ? this.device.read(READ_AHEAD, 'resume') : fail('EBADF');
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (!code) throw error;
        noteFailure(code);
        this.readFailure = code;
        if (code !== 'EAGAIN' && code !== 'EBADF') this.error ??= error;
        return false;
      }
      if (!bytes) return this.#decodeSome(true);
      this.#raw += bytes;
    }
    return true;
  }

  #take(end: number): string {
    const text = this.#text.slice(this.#at, end);
    this.#at += text.length;
    return text;
  }

  /** Decodes what is read, in a program that has not called `usePerlStrings`. */
  legible(text: string): string {
    if (!this.layers.isLenient || text.includes('\0')) return text;
    return decode(Buffer.from(text, 'latin1')).text;
  }

  /** Up to `count` characters. */
  read(count: number): string {
    let text = '';
    for (let left = count; left > 0 && this.hasMore();) {
      const piece = this.#take(this.#at + left);
      const isWide = this.layers.isUtf8 && hasPairs(piece);
      const isHalved = isWide && /[\ud800-\udbff]$/.test(piece);
      text += isHalved ? piece + this.#take(this.#at + 1) : piece;
      left -= isWide ? [...piece].length : piece.length;
    }
    return this.legible(text);
  }

  #readThrough(ending: string): string {
    let [record, tail] = ['', ''];
    while (this.hasMore()) {
      // The ending may have begun in the piece before.
      const across = tail ? (tail + this.#text.slice(0, ending.length - 1)).indexOf(ending) : -1;
      const start = across >= 0 ? across - tail.length : this.#text.indexOf(ending, this.#at);
      if (across >= 0 || start >= 0) return record + this.#take(start + ending.length);
      const piece = this.#take(Infinity);
      record += piece;
      if (ending.length > 1) tail = (tail + piece).slice(1 - ending.length);
    }
    return record;
  }

  #skipNewlines(): void {
    while (this.hasMore() && this.#text[this.#at] === '\n') this.#at++;
  }

  /** The next record, or nothing at the end. @param separator `$/` */
  readRecord(separator: Scalar): string {
    if (separator === undefined) return this.read(Infinity);
    if (isReference(separator)) return this.read(integer(separator.value));
    const ending = this.layers.isLenient ? utf8(separator) : str(separator);
    if (ending) return this.legible(this.#readThrough(ending));
    this.#skipNewlines();
    const paragraph = this.#readThrough('\n\n');
    this.#skipNewlines();
    return this.legible(paragraph);
  }

  /** How many bytes of `#source` the text that has been read came from. */
  #bytesUsed(): number {
    if (this.#at === this.#text.length) return this.#source.length;
    if (this.layers.isPlain) return this.#at;
    const lengthAt = (size: number): number => {
      let text: string | undefined;
      while ((text = this.layers.decode(this.#source.slice(0, size), false)) === undefined) size--;
      return text.length;
    };
    let [least, most] = [0, this.#source.length];
    while (least < most) {
      const middle = (least + most) >> 1;
      if (lengthAt(middle) >= this.#at) most = middle;
      else least = middle + 1;
    }
    // A lone carriage return shows as such only with the character after it.
    while (least > 0 && this.layers.decode(this.#source.slice(0, least), true)!.length > this.#at) least--;
    return least;
  }

  /** Turns the text that is not read yet back into bytes. */
  #undecode(): void {
    this.#raw = this.#source.slice(this.#bytesUsed()) + this.#raw;
    [this.#source, this.#text, this.#at] = ['', '', 0];
  }

  setLayers(layers: Layers): void {
    this.#undecode();
    this.layers = layers;
  }

  unread(text: string): void {
    this.#undecode();
    this.#raw = this.layers.encode([text]) + this.#raw;
  }

  tell(): number {
    return this.device.tell() - this.#raw.length - this.#source.length + this.#bytesUsed();
  }

  /** Where `seek` counts from. */
  origin(whence: number): number {
    return whence === 0 ? 0 : whence === 1 ? this.tell() : whence === 2 ? this.device.size() : fail('EINVAL');
  }

  seek(position: number): void {
    this.device.seek(position < 0 && this.device.canSeek ? fail('EINVAL') : position);
    this.discard();
  }

  discard(): void {
    [this.#raw, this.#source, this.#text, this.#at] = ['', '', '', 0];
  }

  /** Gives back to a file what was read ahead. */
  settle(): void {
    if (this.buffered && this.device.canSeek) this.seek(this.tell());
  }

  /** Returns how many bytes went out, which is all of them unless the device must not block. */
  writeBytes(bytes: string): number {
    checkSignals();
    const device = this.access.canWrite ? this.device : fail('EBADF');
    let done = 0;
    try {
      while (done < bytes.length && (!done || device.isBlocking)) done += device.write(bytes.slice(done));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EPIPE' && textMode.isPerls && !isWindows) raise('PIPE');
      throw error;
    }
    return done;
  }

  write(texts: readonly string[]): void {
    const bytes = this.access.canWrite ? this.layers.encode(texts) : fail('EBADF');
    this.settle();
    try {
      for (let done = 0; done < bytes.length;) done += this.writeBytes(bytes.slice(done));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code) this.error ??= error;
      throw error;
    }
  }
}
