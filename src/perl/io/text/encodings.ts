// Character encodings, for Encode and for layers.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { isAscii, isBytes, utf8 } from '../../language/text-mode.js';

/** Each conversion gives `undefined` unless all of its input is valid. */
export interface Encoding {
  name: string;
  mimeName?: string;
  decode(bytes: string): string | undefined;
  encode(text: string): string | undefined;
  /** Matches what is bad at the start of some bytes, where that may be more than one byte. */
  fault?: RegExp;
  /** Matches the bytes of a character whose end is missing. */
  stump?: RegExp;
  /** For an encoding whose text starts with a mark of its byte order: the two that it may be, the usual first. */
  orders?: Encoding[];
}

const bufferOf = (bytes: string): Buffer => Buffer.from(bytes, 'latin1');
const LONE_SURROGATE = /[\ud800-\udfff]/u;

export const UTF8: Encoding = {
  name: 'utf-8-strict',
  mimeName: 'UTF-8',
  decode(bytes) {
    if (isAscii(bytes)) return bytes;
    const buffer = bufferOf(bytes);
    return isUtf8(buffer) ? buffer.toString() : undefined;
  },
  encode: (text) => (LONE_SURROGATE.test(text) ? undefined : utf8(text)),
  fault: /^([\xc0-\xdf][\x80-\xbf]?|[\xe0-\xef][\x80-\xbf]{0,2}|[\xf0-\xf7][\x80-\xbf]{0,3})/,
  stump: /^([\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/,
};

function upTo(name: string, mimeName: string, fits: (text: string) => boolean): Encoding {
  const same = (text: string): string | undefined => (fits(text) ? text : undefined);
  return { name, mimeName, decode: same, encode: same };
}

/** UTF-16, UCS-2 and UTF-32. */
function inUnits(name: string, size: 2 | 4): Encoding {
  const isBigEndian = name.endsWith('BE');
  const refused = name.startsWith('UCS') ? /[\ud800-\udfff]/ : LONE_SURROGATE;
  const ordered = (buffer: Buffer): Buffer =>
    isBigEndian ? buffer[size === 2 ? 'swap16' : 'swap32']() : buffer;
  const charOf = (code: number): string => String.fromCodePoint(code > 0x10ffff ? 0xd800 : code);
  return {
    name,
    mimeName: name.startsWith('UTF') ? name : undefined,
    decode(bytes) {
      if (bytes.length % size) return undefined;
      const units = ordered(bufferOf(bytes));
      const text =
        size === 2
          ? units.toString('utf16le')
          : Array.from({ length: units.length / 4 }, (_, at) => charOf(units.readUInt32LE(4 * at))).join('');
      return refused.test(text) ? undefined : text;
    },
    encode(text) {
      if (refused.test(text)) return undefined;
      const codes = (): Uint32Array => Uint32Array.from(text, (char) => char.codePointAt(0)!);
      return ordered(size === 2 ? Buffer.from(text, 'utf16le') : Buffer.from(codes().buffer)).toString(
        'latin1',
      );
    },
    fault: new RegExp(`^.{${size}}`, 's'),
    stump: /^.{1,3}$/s,
  };
}

function withOrders(name: string, size: 2 | 4): Encoding[] {
  const orders = [inUnits(`${name}BE`, size), inUnits(`${name}LE`, size)];
  return name === 'UCS-2' ? orders : [...orders, { ...orders[0], name, mimeName: name, orders }];
}

const OWN = [
  UTF8,
  { ...UTF8, name: 'utf8' },
  upTo('ascii', 'US-ASCII', isAscii),
  upTo('iso-8859-1', 'ISO-8859-1', isBytes),
  ...withOrders('UCS-2', 2),
  ...withOrders('UTF-16', 2),
  ...withOrders('UTF-32', 4),
];

const numbered = (prefix: string, numbers: string): string[] =>
  numbers.split(' ').map((each) => prefix + each);
const MULTIBYTE = 'shiftjis cp932 euc-jp euc-cn cp936 euc-kr cp949 big5-eten big5-hkscs cp950'.split(' ');
const BORROWED = [
  ...numbered('iso-8859-', '2 3 4 5 6 7 8 9 10 11 13 14 15 16'),
  ...numbered('cp', '437 737 775 850 852 855 856 857 858 860 861 862 863 864 865 866 869 874'),
  ...numbered('cp125', '0 1 2 3 4 5 6 7 8'),
  ...'koi8-r koi8-u viscii MacRoman'.split(' '),
  ...MULTIBYTE,
];

/** Where the table of `iconv-lite` is older than Perl's: its character, and then Perl's. */
const RENEWED: Record<string, string[]> = { MacRoman: ['\xa4\u20ac', '\u2126\u03a9'] };

function borrowed(name: string): Encoding {
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');
  const theirs = name.replace('-eten', '');
  const swapped = (text: string, from: number): string =>
    (RENEWED[name] ?? []).reduce((sofar, pair) => sofar.replaceAll(pair[from], pair[1 - from]), text);
  const decode = (bytes: string): string | undefined => {
    const text = swapped(iconv.decode(bufferOf(bytes), theirs), 0);
    return text.includes('\ufffd') ? undefined : text;
  };
  const encode = (text: string): string | undefined => {
    const bytes = iconv.encode(swapped(text, 1), theirs).toString('latin1');
    return decode(bytes) === text ? bytes : undefined;
  };
  const mimeName = /^(iso|koi|euc)/.test(name)
    ? name.toUpperCase()
    : /^cp125/.test(name)
      ? name.replace('cp', 'windows-')
      : undefined;
  return {
    name,
    mimeName,
    decode,
    encode,
    stump: MULTIBYTE.includes(name) ? /^[\x81-\xfe]{1,2}$/ : undefined,
  };
}

const plain = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, '');

const LATIN_PARTS = [0, 1, 2, 3, 4, 9, 10, 13, 14, 15, 16];
const ALIASES: [RegExp, string | ((all: string, number: string) => string)][] = [
  [/^(usascii|iso646us|ansix3\.41968|646|c)$/, 'ascii'],
  [/^(?:iso)?(?:latin|l)(\d+)$/, (_, number) => `iso8859${LATIN_PARTS[Number(number)]}`],
  [/^(?:windows|win|ms|ibm)(\d+)$/, 'cp$1'],
  [/^(ucs2|iso106461)$/, 'ucs2be'],
  [/^ucs4/, 'utf32'],
  [/^sjis$/, 'shiftjis'],
  [/^gbk$/, 'cp936'],
  [/^gb2312$/, 'euccn'],
  [/^big5$/, 'big5eten'],
  [/^macintosh$/, 'macroman'],
  [/^cyrillic$/, 'iso88595'],
  [/^greek$/, 'iso88597'],
  [/^tis620$/, 'iso885911'],
];

export const ENCODING_NAMES = [...OWN.map(({ name }) => name), ...BORROWED];

const found = new Map<string, Encoding | undefined>();

function lookUp(given: string): Encoding | undefined {
  if (/^\s*utf[-_ ]8\s*$/i.test(given)) return UTF8;
  const key = ALIASES.reduce((name, [alias, to]) => name.replace(alias, to as string), plain(given));
  const name = BORROWED.find((each) => plain(each) === key);
  return name ? borrowed(name) : OWN.find((each) => plain(each.name) === key);
}

export function encodingNamed(name: string): Encoding | undefined {
  if (!found.has(name)) found.set(name, lookUp(name));
  return found.get(name);
}

/** Gives what takes the place of something that cannot be converted, or `undefined` to stop there. */
export type Mend = (bad: string, isStump: boolean) => string | undefined;

const LONGEST_CHARACTER = 4;

/** Converts as far as `mend` lets it, and gives the rest too. */
export function decodeWith(encoding: Encoding, bytes: string, mend: Mend): [text: string, rest: string] {
  const whole = encoding.decode(bytes);
  if (whole !== undefined) return [whole, ''];
  let text = '';
  for (let at = 0; at < bytes.length;) {
    const ahead = bytes.slice(at, at + LONGEST_CHARACTER);
    let [char, size]: [string | undefined, number] = [undefined, 0];
    while (char === undefined && size < ahead.length) char = encoding.decode(ahead.slice(0, ++size));
    if (char === undefined) {
      const isStump = at + ahead.length === bytes.length && Boolean(encoding.stump?.test(ahead));
      size = isStump ? ahead.length : (encoding.fault?.exec(ahead)?.[0].length ?? 1);
      char = mend(ahead.slice(0, size), isStump);
      if (char === undefined) return [text, bytes.slice(at)];
    }
    text += char;
    at += size;
  }
  return [text, ''];
}

/** As `decodeWith`. What `mend` gives is text, which is encoded in its turn. */
export function encodeWith(encoding: Encoding, text: string, mend: Mend): [bytes: string, rest: string] {
  const whole = encoding.encode(text);
  if (whole !== undefined) return [whole, ''];
  let [bytes, at] = ['', 0];
  for (const char of text) {
    let piece = encoding.encode(char);
    if (piece === undefined) {
      const mended = mend(char, false);
      if (mended === undefined) return [bytes, text.slice(at)];
      piece = encoding.encode(mended) ?? encoding.encode('?');
    }
    bytes += piece;
    at += char.length;
  }
  return [bytes, ''];
}

export const BYTE_ORDER_MARK = '\ufeff';

/** The order that some bytes say they are in, if they start with a mark. */
export function markedOrder({ orders }: Encoding, bytes: string): Encoding | undefined {
  return orders?.find((order) => bytes.startsWith(order.encode(BYTE_ORDER_MARK)!));
}

export function hexOf(char: string, digits: number): string {
  return char.codePointAt(0)!.toString(16).padStart(digits, '0');
}

export function escapedBytes(bytes: string): string {
  return bytes.replace(/./gs, (byte) => `\\x${hexOf(byte, 2).toUpperCase()}`);
}

export function escapedCharacter(char: string): string {
  return `\\x{${hexOf(char, 4)}}`;
}

const STRAY_BASE = 0xdc00;

/** Perl keeps bytes that are not UTF-8 and writes them back as they were. Here they are lone surrogates. */
export function keepingStrays(bytes: string): string {
  return bytes.replace(/./gs, (byte) => String.fromCharCode(STRAY_BASE + byte.charCodeAt(0)));
}

export function fromLaxUtf8(bytes: string): string {
  return decodeWith(UTF8, bytes, keepingStrays)[0];
}

export function toLaxUtf8(text: string): string {
  return (
    UTF8.encode(text) ??
    text.replace(/([\udc80-\udcff])|[^\udc80-\udcff]+/gu, (run, stray) =>
      stray ? String.fromCharCode(run.charCodeAt(0) - STRAY_BASE) : utf8(run),
    )
  );
}
