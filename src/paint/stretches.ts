// Parts a line into stretches that need shaping and plain ones, which keep Perl/Tk's metrics.
/* eslint-disable no-misleading-character-class -- these classes are about single marks */

export interface Stretch {
  readonly text: string;
  readonly isComplex: boolean;
  readonly isRightToLeft: boolean;
}

const RIGHT_TO_LEFT = String.raw`\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}`;
/** Indic and South-East Asian scripts, Mongolian, and the parts that Korean syllables are built from. */
const JOINING = String.raw`\u0900-\u109f\u1100-\u11ff\u1700-\u18af\u1900-\u1cff\ua800-\uabff\u{11000}-\u{11fff}`;
/** Ideographs and kana stand alone, so they need shaping only with a mark or a variation selector. */
const COMPLEX = String.raw`${RIGHT_TO_LEFT}${JOINING}\p{M}\p{Emoji_Presentation}\u200c-\u200f\u202a-\u202e\u2066-\u2069`;

const IS_COMPLEX = new RegExp(`[${COMPLEX}]`, 'u');
const HAS_RIGHT_TO_LEFT = new RegExp(`[${RIGHT_TO_LEFT}]`, 'u');
const STARTS_RIGHT_TO_LEFT = new RegExp(String.raw`^\P{L}*[${RIGHT_TO_LEFT}]`, 'u');

/** Bounds the work for one stretch; a longer passage is shaped in parts. */
const LONGEST = 1000;

/** From a complex character, or the base of a mark, on over spaces and signs to the last one or a number. */
const COMPLEX_STRETCH = new RegExp(
  String.raw`(?:[^${COMPLEX}](?=\p{M}))?[${COMPLEX}](?:\P{L}{0,20}?(?:[${COMPLEX}]|\d)|(?<=\u200d).){0,${LONGEST / 2}}`,
  'gu',
);

export function hasComplexScript(text: string): boolean {
  return /[\u0300-\uffff]/.test(text) && IS_COMPLEX.test(text);
}

export function hasRightToLeft(text: string): boolean {
  return HAS_RIGHT_TO_LEFT.test(text);
}

/** In the order that they are drawn, from the left. */
export function* stretchesOf(text: string): Generator<Stretch> {
  if (text.length <= LONGEST && STARTS_RIGHT_TO_LEFT.test(text)) {
    yield { text, isComplex: true, isRightToLeft: true };
    return;
  }
  let at = 0;
  for (const { 0: complex, index } of text.matchAll(COMPLEX_STRETCH)) {
    if (index > at) yield { text: text.slice(at, index), isComplex: false, isRightToLeft: false };
    yield { text: complex, isComplex: true, isRightToLeft: false };
    at = index + complex.length;
  }
  if (at < text.length) yield { text: text.slice(at), isComplex: false, isRightToLeft: false };
}
