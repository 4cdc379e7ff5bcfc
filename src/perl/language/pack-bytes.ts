// `pack`, which gives text whose characters stand for bytes.
import { declare } from '../declarations.js';
import { STRING } from '../value-kinds.js';
import { exact, unsigned } from './arithmetic.js';
import { die } from './errors.js';
import { digitsOf, type Field, fieldsOf, inMode, modeSetBy, sizeOf } from './pack-template.js';
import { integer, num, type Scalar, str } from './scalars.js';
import { chr, length, substr } from './strings.js';
import { utf8 } from './text-mode.js';

export { unpack, unpackFirst } from './unpack-bytes.js';

const scratch = Buffer.alloc(8);

function packWhole(value: Scalar): string {
  const number = exact(value);
  if (number < 0) die('Cannot compress negative numbers in pack');
  let whole = /^\d+$/.test(str(value))
    ? BigInt(str(value))
    : BigInt(typeof number === 'bigint' ? number : Math.floor(number));
  let bytes = '';
  do bytes = chr(Number(whole & 127n) | (bytes ? 128 : 0)) + bytes;
  while ((whole >>= 7n));
  return bytes;
}

function packNumber(field: Field, value: Scalar, isOnBytes: boolean): string {
  const { letter, isBigEndian } = field;
  const size = sizeOf(field);
  if (letter === 'f') scratch.writeFloatLE(num(value));
  else if (letter === 'd' || letter === 'F') scratch.writeDoubleLE(num(value));
  else if (!Number.isFinite(num(value)))
    die(
      letter === 'w'
        ? `Cannot compress ${str(num(value))} in pack`
        : `Cannot pack ${str(num(value))} with '${letter}'`,
    );
  else if (letter === 'w') return packWhole(value);
  else if (letter === 'U') return utf8(chr(value));
  else if (letter === 'W') return chr(isOnBytes ? integer(value) & 255 : value);
  else scratch.writeBigUInt64LE(unsigned(value));
  // Perl's NaN has its sign set.
  if (Number.isNaN(num(value))) scratch[size! - 1] |= 0x80;
  if (isBigEndian) scratch.subarray(0, size).reverse();
  return scratch.toString('latin1', 0, size);
}

function packText(letter: string, count: number, text: string): string {
  if (count === Infinity) return letter === 'Z' ? `${text}\0` : text;
  const kept = substr(text, 0, letter === 'Z' ? Math.max(0, count - 1) : count);
  return kept + (letter === 'A' ? ' ' : '\0').repeat(count - length(kept));
}

function packDigits(letter: string, count: number, text: string): string {
  const [bits, isHighFirst] = digitsOf(letter);
  const digits = [...text].slice(0, count);
  const bytes = Buffer.alloc(Math.ceil(((count === Infinity ? digits.length : count) * bits) / 8));
  digits.forEach((char, at) => {
    const digit = (char.codePointAt(0)! + (bits === 4 && /[a-z]/i.test(char) ? 9 : 0)) & (2 ** bits - 1);
    const shift = (at * bits) % 8;
    bytes[(at * bits) >> 3] |= digit << (isHighFirst ? 8 - bits - shift : shift);
  });
  return bytes.toString('latin1');
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function uuencode(count: number, text: string): string {
  const perLine = count <= 2 || count === Infinity ? 45 : Math.min(63, count - (count % 3));
  const sixBits = (value: number): string => (value > 0 ? chr(32 + value) : '`');
  return text.replace(new RegExp(`.{1,${perLine}}`, 'gs'), (line) => {
    const digits = Buffer.from(line, 'latin1').toString('base64');
    return `${sixBits(line.length)}${digits.replace(/./g, (digit) => sixBits(BASE64.indexOf(digit)))}\n`;
  });
}

class Packer {
  text = '';
  #isOnBytes = false;
  #next = 0;
  /** Where each of the groups that are under way began. */
  readonly #starts: number[] = [];

  constructor(private readonly values: Scalar[]) {}

  get #left(): number {
    return Math.max(0, this.values.length - this.#next);
  }

  #setMode(isOnBytes: boolean): void {
    if (isOnBytes === this.#isOnBytes) return;
    this.#starts.forEach(
      (start, at) => (this.#starts[at] = length(inMode(substr(this.text, 0, start), isOnBytes))),
    );
    [this.text, this.#isOnBytes] = [inMode(this.text, isOnBytes), isOnBytes];
  }

  group(fields: Field[], isOnBytes = this.#isOnBytes): void {
    const modeOutside = this.#isOnBytes;
    this.#starts.push(this.text.length);
    this.#setMode(isOnBytes);
    let counted: number | undefined;
    fields.forEach((field, at) => {
      const count = counted ?? field.count;
      counted = field.isLength ? this.#countFor(fields[at + 1]) : undefined;
      if (counted !== undefined) this.values.splice(this.#next, 0, counted);
      const mode = modeSetBy(field);
      if (mode === undefined) this.#field(field, count);
      else this.#setMode(mode);
    });
    this.#setMode(modeOutside);
    this.#starts.pop();
  }

  /** What the length before a `/` is. */
  #countFor({ letter, count = Infinity }: Field): number {
    if (!'aAZ'.includes(letter)) return Math.min(count, this.#left);
    return count === Infinity ? length(this.values[this.#next]) + Number(letter === 'Z') : count;
  }

  #value(): Scalar {
    return this.#left ? this.values[this.#next++] : undefined;
  }

  #moveTo(position: number, letter: string): void {
    if (position < 0) die(`'${letter}' outside of string in pack`);
    this.text = packText('a', position, this.text);
  }

  #move({ letter, isNative }: Field, given: number): void {
    const here = length(this.text);
    const count = given === Infinity ? 0 : given;
    const over = count ? here % count : 0;
    if (letter === 'x') this.text += '\0'.repeat(isNative ? over && count - over : count);
    else if (letter === 'X') this.#moveTo(here - (isNative ? over : count), letter);
    else if (letter === '@') this.#moveTo(this.#starts.at(-1)! + count, letter);
    else this.#moveTo((given ? (this.#starts.at(-given) ?? 0) : here) + integer(this.#value()), letter);
  }

  #field(field: Field, count = 1): void {
    const { letter } = field;
    if (letter === '%') die("'%' may not be used in pack");
    if ('xX@.'.includes(letter)) this.#move(field, count);
    else if ('aAZ'.includes(letter)) this.text += packText(letter, count, str(this.#value()));
    else if ('bBhH'.includes(letter)) this.text += packDigits(letter, count, str(this.#value()));
    else if (letter === 'u') this.text += uuencode(count, str(this.#value()));
    else {
      for (let left = count === Infinity ? this.#left : count; left > 0; left--) {
        if (letter === '(') this.group(field.fields);
        else this.text += packNumber(field, this.#value(), this.#isOnBytes);
        if (count === Infinity && !this.#left) break;
      }
    }
  }
}

/**
 * `pack`, with every letter but `p`, `P` and `D`.
 *
 * @category Text
 */
export function pack(template?: Scalar, ...values: Scalar[]): string {
  const fields = fieldsOf(str(template), 'pack');
  const packer = new Packer(values);
  packer.group(fields, fields[0]?.letter === 'U');
  return packer.text;
}
declare('pack', pack, { gives: STRING, isPure: true });
