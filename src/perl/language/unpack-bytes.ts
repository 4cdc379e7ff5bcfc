// `unpack`
import { declare } from '../declarations.js';
import { narrowed } from './arithmetic.js';
import { die } from './errors.js';
import { digitsOf, type Field, fieldsOf, inMode, modeSetBy, sizeOf } from './pack-template.js';
import { hasPairs, integer, type Scalar, str } from './scalars.js';
import { length, ord } from './strings.js';
import { fromUtf8, isBytes } from './text-mode.js';

function unpackNumber({ letter, isNative, isBigEndian }: Field, text: string): Scalar {
  const bytes = Buffer.from(Array.from(text, ord));
  if (isBigEndian) bytes.reverse();
  if ('fdF'.includes(letter)) return letter === 'f' ? bytes.readFloatLE() : bytes.readDoubleLE();
  const isSigned = 'csilqj'.includes(letter) || (isNative && /[nv]/i.test(letter));
  if (bytes.length === 8) return narrowed(isSigned ? bytes.readBigInt64LE() : bytes.readBigUInt64LE());
  return isSigned ? bytes.readIntLE(0, bytes.length) : bytes.readUIntLE(0, bytes.length);
}

function unpackDigits(letter: string, text: string): string {
  const [bits, isHighFirst] = digitsOf(letter);
  return text.replace(/./gsu, (char) => {
    const digits = (ord(char) & 255).toString(2 ** bits).padStart(8 / bits, '0');
    return isHighFirst ? digits : [...digits].reverse().join('');
  });
}

function uudecodeLine(line: string): string {
  const sixBits = (at: number): number => (line.charCodeAt(at) - 32) & 63;
  const size = Math.min(sixBits(0), 3 * Math.ceil((line.length - 1) / 4));
  const bytes = Array.from({ length: size }, (_, at) => {
    const [first, part] = [1 + Math.floor((4 * at) / 3), 2 * (at % 3)];
    return (sixBits(first) << (2 + part)) | (sixBits(first + 1) >> (4 - part));
  });
  return Buffer.from(bytes).toString('latin1');
}

function checksum(values: Scalar[], bits: number, isFloating: boolean): Scalar {
  if (!isFloating && bits <= 64)
    return narrowed(
      BigInt.asUintN(
        bits,
        values.reduce((sum, value) => sum + BigInt(value), 0n),
      ),
    );
  const rest = values.reduce((sum, value) => sum + Number(value), 0) % 2 ** bits;
  return rest < 0 ? rest + 2 ** bits : rest;
}

class Unpacker {
  readonly values: Scalar[] = [];
  #chars: string | string[] = '';
  #at = 0;
  #isOnBytes = false;
  /** Where each of the groups that are under way began. */
  #starts: number[] = [];

  /** @param wanted It stops once it has so many values. */
  constructor(
    text: string,
    private readonly wanted: number,
  ) {
    this.#hold(text);
  }

  #hold(text: string): void {
    this.#chars = hasPairs(text) ? [...text] : text;
  }

  get #left(): number {
    return this.#chars.length - this.#at;
  }

  #slice(start: number, end?: number): string {
    const part = this.#chars.slice(start, end);
    return typeof part === 'string' ? part : part.join('');
  }

  #take(count: number): string {
    return this.#slice(this.#at, (this.#at += Math.min(count, this.#left)));
  }

  #setMode(isOnBytes: boolean): void {
    if (isOnBytes === this.#isOnBytes) return;
    const moved = (position: number): number => length(inMode(this.#slice(0, position), isOnBytes));
    [this.#at, this.#starts, this.#isOnBytes] = [moved(this.#at), this.#starts.map(moved), isOnBytes];
    this.#hold(inMode(this.#slice(0), isOnBytes));
  }

  group(fields: Field[], isOnBytes = this.#isOnBytes): void {
    const modeOutside = this.#isOnBytes;
    const { values } = this;
    const outside = values.length;
    this.#starts.push(this.#at);
    this.#setMode(isOnBytes);
    let [counted, bits]: (number | undefined)[] = [];
    for (const field of fields) {
      if (values.length >= this.wanted) break;
      if (counted !== undefined && Number.isFinite(field.count)) die('Count after length/code in unpack');
      const [before, isAtEnd] = [values.length, !this.#left];
      const mode = counted === undefined ? modeSetBy(field) : undefined;
      if (field.letter === '%') {
        bits = field.count ?? 16;
        continue;
      }
      if (mode === undefined) this.#field(field, counted ?? field.count ?? 1, Boolean(bits));
      else this.#setMode(mode);
      if (bits) values.push(checksum(values.splice(before), bits, 'fdF'.includes(field.letter)));
      if (field.isLength && values.length === outside) break;
      if (field.isLength && isAtEnd) die('length/code after string end in unpack');
      [counted, bits] = [field.isLength ? integer(values.pop()) : undefined, undefined];
      if (counted! < 0) die("Negative '/' count in unpack");
    }
    this.#setMode(modeOutside);
    this.#starts.pop();
  }

  #move({ letter, isNative }: Field, given: number): void {
    const count = given === Infinity ? this.#chars.length : given;
    const over = count ? this.#at % count : 0;
    if (letter === 'x') this.#at += isNative ? over && count - over : count;
    else if (letter === 'X') this.#at -= isNative ? over : count;
    else this.#at = this.#starts.at(-1)! + count;
    if (this.#at < 0 || this.#left < 0) die(`'${letter}' outside of string in unpack`);
  }

  #text(letter: string, count: number): string {
    const zero = letter === 'Z' && count === Infinity ? this.#chars.indexOf('\0', this.#at) : -1;
    const text = this.#take(zero < 0 ? count : zero + 1 - this.#at);
    if (letter === 'Z') return text.split('\0', 1)[0];
    if (letter === 'a') return text;
    const blank = isBytes(text) ? /[\0\t-\r ]/ : /[\0\p{White_Space}]/u;
    let end = text.length;
    while (end && blank.test(text[end - 1])) end--;
    return text.slice(0, end);
  }

  /** `undefined` if there is too little left. */
  #number(field: Field): Scalar {
    const { letter } = field;
    const size = sizeOf(field) ?? 1;
    if (this.#left < size) return undefined;
    if (letter === 'W' || letter === 'C') return ord(this.#take(1)) & (letter === 'C' ? 255 : -1);
    if (letter === 'U') {
      const lead = ord(this.#chars[this.#at]);
      const char = fromUtf8(this.#take(lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4));
      return ord(char ?? die('Malformed UTF-8 string in unpack'));
    }
    if (letter !== 'w') return unpackNumber(field, this.#take(size));
    let whole = 0n;
    for (let byte = 128; byte & 128; whole = (whole << 7n) | BigInt(byte & 127))
      byte = ord(this.#take(1) || die('Unterminated compressed integer in unpack'));
    return whole < 2n ** 64n ? narrowed(whole) : String(whole);
  }

  #field(field: Field, count: number, isSummed: boolean): void {
    const { letter } = field;
    const { values } = this;
    if ('xX@'.includes(letter)) this.#move(field, count);
    else if (letter === '.') values.push(count ? this.#at - (this.#starts.at(-count) ?? 0) : 0);
    else if ('aAZ'.includes(letter) && !isSummed) values.push(this.#text(letter, count));
    else if ('aAZ'.includes(letter)) for (const char of this.#take(count)) values.push(ord(char));
    else if ('bBhH'.includes(letter)) {
      const [bits] = digitsOf(letter);
      const digits = unpackDigits(letter, this.#take(Math.ceil((count * bits) / 8))).slice(0, count);
      values.push(isSummed ? (bits === 1 ? digits.replaceAll('0', '').length : 0) : digits);
    } else if (letter === 'u') {
      const [lines] = /^([!-`][ -`]*(.?\n|$))*/.exec(this.#slice(this.#at))!;
      const text = this.#take(lines.length).split('\n').filter(Boolean).map(uudecodeLine).join('');
      if (!isSummed) values.push(text);
    } else if (letter === '(') {
      for (let left = count === Infinity ? this.#chars.length : count; left > 0; left--) {
        this.group(field.fields);
        if (count === Infinity && !this.#left) break;
      }
    } else
      for (let left = count, value; left-- > 0 && (value = this.#number(field)) !== undefined;)
        values.push(value);
  }
}

function unpackUpTo(wanted: number, template: Scalar, data: Scalar): Scalar[] {
  const fields = fieldsOf(str(template), 'unpack');
  const unpacker = new Unpacker(str(data), wanted);
  unpacker.group(fields, fields[0]?.letter === 'U');
  return unpacker.values;
}

/**
 * `unpack`, with the letters that {@link pack} has.
 *
 * @category Text
 */
export function unpack(template: Scalar, data: Scalar): Scalar[] {
  return unpackUpTo(Infinity, template, data);
}

/**
 * `unpack` in scalar context, which stops at the first value.
 *
 * @category Text
 */
export function unpackFirst(template: Scalar, data: Scalar): Scalar {
  return unpackUpTo(1, template, data)[0];
}
declare('unpack', unpack, { inScalar: unpackFirst, isPure: true });
