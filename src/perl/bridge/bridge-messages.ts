// Values as tokens, and back. `child/messages.pl` is the other half.
//
// | first letter | the rest          | the values that follow                                |
// | ------------ | ----------------- | ----------------------------------------------------- |
// | u, t, f      |                   | (undefined, true, false)                              |
// | i, n         | digits, a double  |                                                       |
// | b, c         | bytes, UTF-8      |                                                       |
// | d, r         |                   | a number and its text; a pattern and its flags        |
// | A, H, S      | the id of a copy  | how many there are, and then the items, pairs or value |
// | =            | the id of a copy  | (it came earlier in this message)                     |
// | L            | the sender's id   | the kind and the class of a thing that it lends       |
// | B            | the receiver's id | (a thing that it lent, coming back)                   |
import { Ref } from '../../values/ref.js';
import { narrowed } from '../language/arithmetic.js';
import { hash } from '../language/hashes.js';
import {
  blessed,
  Dual,
  type Hash,
  isClass,
  isReference,
  reftype,
  type Scalar,
  str,
} from '../language/scalars.js';
import { isBytes, isDecoded, utf8 } from '../language/text-mode.js';
import { regex } from '../patterns/compiled-pattern.js';
import { contentsNow, type Copy, copyOf, copyWithId, mergeInto, newCopyId, noteCrossing } from './copies.js';
import { isLent, lend, lentWithId } from './lent.js';
import { mirroredName } from './mirrors.js';
import { borrow, remoteOf } from './proxies.js';

/** A plain array or hash that is to be lent, not copied, since what holds it is lent. */
export class Live {
  constructor(readonly value: Scalar) {}
}

const double = Buffer.alloc(8);

/** Perl's UTF-8 also has room for half of a pair. */
function encoded(text: string): string {
  const half = (code: number): string =>
    String.fromCharCode(0xed, 0x80 | ((code >> 6) & 63), 0x80 | (code & 63));
  return text
    .split(/(\p{Cs})/u)
    .map((part, at) => (at % 2 ? half(part.charCodeAt(0)) : utf8(part)))
    .join('');
}

function decoded(bytes: string): string {
  const half = (three: string): string =>
    String.fromCharCode(0xd000 | ((three.charCodeAt(1) & 63) << 6) | (three.charCodeAt(2) & 63));
  return bytes
    .split(/(\xed[\xa0-\xbf].)/s)
    .map((part, at) => (at % 2 ? half(part) : Buffer.from(part, 'latin1').toString()))
    .join('');
}

const CONTROL = /(?![\t\n\r])\p{Cc}/u;

/** Whether Perl is to flag it as decoded. Code in C would take binary data with that flag for other bytes. */
function isCharacters(text: string): boolean {
  return isDecoded(text) && !(isBytes(text) && CONTROL.test(text));
}

function plainToken(value: Scalar): string {
  if (value === undefined || value === null) return 'u';
  if (typeof value === 'boolean') return value ? 't' : 'f';
  if (typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0))) return `i${value}`;
  if (typeof value === 'number') return `n${double.toString('latin1', 0, double.writeDoubleLE(value))}`;
  if (isClass(value)) mirroredName(value);
  const text = str(value);
  return isCharacters(text) ? `c${encoded(text)}` : `b${text}`;
}

export class Writer {
  readonly tokens: string[];
  readonly #written = new Map<object, number>();

  /** @param request Takes the copies, if this is a request. */
  constructor(
    verb: string,
    private readonly request?: Copy[],
  ) {
    this.tokens = [verb];
  }

  list(values: readonly Scalar[]): void {
    this.tokens.push(`i${values.length}`);
    for (const value of values) this.#value(value);
  }

  #tagged(tag: string, ...values: Scalar[]): void {
    this.tokens.push(tag);
    for (const value of values) this.#value(value);
  }

  #value(value: Scalar, isLive = false): void {
    const remote = remoteOf(value);
    if (remote) return this.#tagged(`B${remote.id}`);
    if (value instanceof Live) return this.#value(value.value, true);
    if (value instanceof Dual) return this.#tagged('d', value.number, value.text);
    if (!isReference(value)) return void this.tokens.push(plainToken(value));
    if (value instanceof RegExp) {
      const [, flags, source] = /^\(\?\^(\w*):(.*)\)$/s.exec(str(value))!;
      return this.#tagged('r', source, flags);
    }
    const kind = reftype(value).replace('REF', 'SCALAR');
    const isPlain = !blessed(value) && /^(ARRAY|HASH|SCALAR)$/.test(kind);
    if (isPlain && (kind === 'SCALAR' || !(isLive || isLent(value)))) return this.#copy(value, kind[0]);
    this.#tagged(`L${lend(value)}`, kind, blessed(value) && mirroredName(value));
  }

  #copy(thing: object, tag: string): void {
    if (this.#written.has(thing)) return this.#tagged(`=${this.#written.get(thing)}`);
    const id = copyOf(thing)?.id ?? newCopyId();
    const contents = contentsNow(thing);
    this.#written.set(thing, id);
    noteCrossing(id, thing, contents, this.request);
    this.tokens.push(tag + id);
    this.list(tag === 'H' ? Object.entries(contents).flat() : Object.values(contents));
  }
}

/** A pattern that JavaScript has no match for stays text, and fails only if it is used. */
function patternOf(source: string, flags: string): Scalar {
  try {
    return regex(source, flags);
  } catch {
    return `(?^${flags}:${source})`;
  }
}

export class Reader {
  /** After the verb. */
  #at = 1;
  readonly #read = new Map<number, Scalar>();
  /** Takes the copies, if this is a request. */
  request?: Copy[];

  constructor(private readonly tokens: string[]) {}

  list(): Scalar[] {
    const values: Scalar[] = [];
    for (let left = this.#value(); left > 0; left--) values.push(this.#value());
    return values;
  }

  #value(): Scalar {
    const token = this.tokens[this.#at++];
    const rest = token.slice(1);
    switch (token[0]) {
      case 'b':
        return rest;
      case 'i':
        return rest.length < 16 ? Number(rest) : narrowed(BigInt(rest));
      case 'c':
        return decoded(rest);
      case 'n':
        double.write(rest, 'latin1');
        return double.readDoubleLE();
      case 'u':
        return undefined;
      case 't':
      case 'f':
        return token === 't';
      case 'd':
        return new Dual(Number(this.#value()), this.#value());
      case 'r':
        return patternOf(this.#value(), this.#value());
      case '=':
        return this.#read.get(Number(rest));
      case 'B':
        return lentWithId(Number(rest));
      case 'L':
        return borrow(Number(rest), this.#value(), this.#value());
      default:
        return this.#copy(token[0], Number(rest));
    }
  }

  #copy(tag: string, id: number): Scalar {
    const known = copyWithId(id);
    const thing = known?.thing ?? (tag === 'A' ? [] : tag === 'H' ? hash() : new Ref(undefined));
    this.#read.set(id, thing);
    const values = this.list();
    const contents: Hash = !known ? thing : tag === 'A' ? [] : hash();
    if (tag === 'S') contents.value = values[0];
    else if (tag === 'A') values.forEach((value, at) => (contents[at] = value));
    else for (let at = 0; at < values.length; at += 2) contents[values[at]] = values[at + 1];
    if (known) mergeInto(known, contents);
    if (known || this.request) noteCrossing(id, thing, known ? contents : contentsNow(thing), this.request);
    return thing;
  }
}
