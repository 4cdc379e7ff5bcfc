// Encode
import type { Ref } from '../../../values/ref.js';
import { declare, declareClass, declareConstants, declareModule } from '../../declarations.js';
import { NATURAL, STRING, UNDEFINED, WORD } from '../../value-kinds.js';
import { die, warn } from '../../language/errors.js';
import { argumentList } from '../../language/references.js';
import { inScalar } from '../../language/results.js';
import { integer, type Scalar, str } from '../../language/scalars.js';
import { ord } from '../../language/strings.js';
import { isBytes } from '../../language/text-mode.js';
import {
  BYTE_ORDER_MARK,
  decodeWith,
  encodeWith,
  type Encoding,
  ENCODING_NAMES,
  encodingNamed,
  escapedBytes,
  escapedCharacter,
  hexOf,
  markedOrder,
  type Mend,
  toLaxUtf8,
} from '../text/encodings.js';

const CHECKS = {
  DIE_ON_ERR: 1,
  WARN_ON_ERR: 2,
  RETURN_ON_ERR: 4,
  LEAVE_SRC: 8,
  PERLQQ: 256,
  HTMLCREF: 512,
  XMLCREF: 1024,
  STOP_AT_PARTIAL: 2048,
};
const FALLBACKS = {
  FB_DEFAULT: 0,
  FB_CROAK: 1,
  FB_QUIET: 4,
  FB_WARN: 6,
  FB_PERLQQ: 264,
  FB_HTMLCREF: 520,
  FB_XMLCREF: 1032,
};
declareModule('Encode', { version: '3.17' });
declareConstants('Encode', CHECKS, { tags: ['fallback_all'] });
declareConstants('Encode', FALLBACKS, { tags: ['fallbacks', 'fallback_all'] });

function flagsOf(check: Scalar): number {
  return typeof check === 'function' ? CHECKS.LEAVE_SRC : integer(check);
}

/** Dies or warns as `check` says, and returns whether to stop. */
function stopsAt(complaint: string, flags: number): boolean {
  if (flags & CHECKS.DIE_ON_ERR) die(complaint);
  if (flags & CHECKS.WARN_ON_ERR) warn(complaint);
  return Boolean(flags & CHECKS.RETURN_ON_ERR);
}

function mendingBytes({ name, mimeName }: Encoding, check: Scalar): Mend {
  const [flags, isUtf8] = [flagsOf(check), mimeName === 'UTF-8'];
  return (bad, isStump) => {
    if (isStump && (flags & CHECKS.STOP_AT_PARTIAL || !isUtf8)) {
      const isFatal = flags & CHECKS.DIE_ON_ERR && !(flags & CHECKS.STOP_AT_PARTIAL) && name.startsWith('U');
      return isFatal ? die(`${name}:Partial character`) : undefined;
    }
    if (typeof check === 'function') return str(inScalar(check(...Array.from(bad, ord))));
    const complaint = `${isUtf8 ? 'utf8' : name} "${escapedBytes(bad)}" does not map to Unicode`;
    if (stopsAt(complaint, flags)) return undefined;
    if (isUtf8 && flags & CHECKS.HTMLCREF) return bad.replace(/./gs, (byte) => `&#${ord(byte)};`);
    if (isUtf8 && flags & CHECKS.XMLCREF) return escapedBytes(bad).replace(/\\(x..)/g, '&#$1;');
    return flags & (CHECKS.PERLQQ | CHECKS.HTMLCREF | CHECKS.XMLCREF) ? escapedBytes(bad) : '\ufffd';
  };
}

function mendingText({ name }: Encoding, check: Scalar): Mend {
  const flags = flagsOf(check);
  return (bad) => {
    if (typeof check === 'function') return str(inScalar(check(ord(bad))));
    if (stopsAt(`"${escapedCharacter(bad)}" does not map to ${name}`, flags)) return undefined;
    if (flags & CHECKS.PERLQQ) return escapedCharacter(bad);
    if (flags & CHECKS.HTMLCREF) return `&#${ord(bad)};`;
    return flags & CHECKS.XMLCREF ? `&#x${hexOf(bad, 1)};` : '\ufffd';
  };
}

/** @param args The text and the check. With a check, the text is left with what was not converted. */
function converting(args: Scalar[], convert: (text: string, check: Scalar) => [string, string]): Scalar {
  const [given, check] = args;
  const variables = args.length > 1 ? argumentList(args) : args;
  if (given === undefined) return undefined;
  const [done, rest] = convert(str(given), check);
  if (flagsOf(check) && !(flagsOf(check) & CHECKS.LEAVE_SRC)) variables[0] = rest;
  return done;
}

/**
 * What `Encode::find_encoding` gives.
 *
 * @category Text
 */
export class EncodeEncoding {
  readonly #encoding: Encoding;

  /** @hidden */
  constructor(encoding: Encoding) {
    this.#encoding = encoding;
  }

  /** Its name in Encode. */
  name(): string {
    return this.#encoding.name;
  }

  /** Its name in mail and on the web. */
  mime_name(): Scalar {
    return this.#encoding.mimeName;
  }

  /** As {@link encode}. */
  encode(...args: Scalar[]): Scalar {
    const encoding = this.#encoding;
    return converting(args, (text, check) =>
      encoding.name === 'utf8'
        ? [toLaxUtf8(text), '']
        : encodeWith(encoding, (encoding.orders ? BYTE_ORDER_MARK : '') + text, mendingText(encoding, check)),
    );
  }

  /** As {@link decode}. */
  decode(...args: Scalar[]): Scalar {
    const encoding = this.#encoding;
    return converting(args, (bytes, check) => {
      const marked = markedOrder(encoding, isBytes(bytes) ? bytes : die('Wide character'));
      const [text, rest] = decodeWith(marked ?? encoding, bytes, mendingBytes(encoding, check));
      return [marked ? text.slice(1) : text, rest];
    });
  }
}
declareClass('Encode::Encoding', EncodeEncoding, { writers: ['encode', 'decode'] });

/**
 * `Encode::find_encoding`
 *
 * @category Text
 */
export function findEncoding(name: Scalar): Scalar {
  if (name instanceof EncodeEncoding) return name;
  const encoding = encodingNamed(str(name));
  return encoding && new EncodeEncoding(encoding);
}
declare('Encode::find_encoding Encode::find_mime_encoding', findEncoding, { takes: '$;$', isExported: true });

function known(name: Scalar): EncodeEncoding {
  if (name === undefined) die('Encoding name should not be undef');
  return findEncoding(name) ?? die(`Unknown encoding '${str(name)}'`);
}

/**
 * `Encode::resolve_alias`
 *
 * @category Text
 */
export function resolveAlias(name: Scalar): Scalar {
  return findEncoding(name)?.name();
}
declare('Encode::resolve_alias', resolveAlias, { takes: '$', gives: WORD | UNDEFINED, mayBeEmpty: true });

/**
 * `Encode::encode`, given the text and perhaps a check. If those two are `aliased`, a check leaves the text with
 * what was not encoded.
 *
 * @category Text
 */
export function encode(encoding: Scalar, ...args: Scalar[]): Scalar {
  return known(encoding).encode(...args);
}

/**
 * `Encode::decode`, whose arguments are like those of {@link encode}.
 *
 * @category Text
 */
export function decode(encoding: Scalar, ...args: Scalar[]): Scalar {
  return known(encoding).decode(...args);
}

/**
 * `Encode::encode_utf8`
 *
 * @category Text
 */
export function encodeUtf8(text: Scalar): Scalar {
  return encode('utf8', text);
}

/**
 * `Encode::decode_utf8`
 *
 * @category Text
 */
export function decodeUtf8(...args: Scalar[]): Scalar {
  return decode('utf8', ...args);
}

const GIVING_TEXT = { gives: STRING | UNDEFINED, isExported: true };
declare('Encode::encode Encode::str2bytes', encode, { ...GIVING_TEXT, takes: '$$;$' });
declare('Encode::decode Encode::bytes2str', decode, { ...GIVING_TEXT, takes: '$$;$' });
declare('Encode::encode_utf8', encodeUtf8, { ...GIVING_TEXT, takes: '$' });
declare('Encode::decode_utf8', decodeUtf8, { ...GIVING_TEXT, takes: '$;$' });

/**
 * `Encode::from_to`. Returns the new length.
 *
 * @category Text
 */
export function fromTo(bytes: Ref<Scalar>, from: Scalar, to: Scalar, check?: Scalar): Scalar {
  return (bytes.value = encode(to, decode(from, bytes.value), check))?.length;
}
declare('Encode::from_to', fromTo, { takes: '\\$$$;$', gives: NATURAL | UNDEFINED });

/**
 * `Encode->encodings`: the names of all that are known.
 *
 * @category Text
 */
export function encodings(..._which: Scalar[]): string[] {
  return ENCODING_NAMES.toSorted((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
}
declare('Encode::encodings', encodings, { gives: WORD, inScalar: 'count', isExported: true });
