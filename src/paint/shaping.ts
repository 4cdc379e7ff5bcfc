// Joins, reorders and combines characters through CanvasKit's Paragraph.
import type { Paragraph } from 'canvaskit-wasm';
import { BLACK, type Color } from '../values/color.js';
import { Skia } from './canvaskit.js';
import type { Face } from './face.js';
import type { Stretch } from './stretches.js';
import type { Typeface } from './typeface.js';

const MOST_PARAGRAPHS = 256;
const UNLIMITED_WIDTH = 1e7;
const IS_INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

/** Least recently used first. */
const paragraphs = new Map<string, Paragraph>();
let provider: ReturnType<typeof Skia.TypefaceFontProvider.Make> | undefined;
const familyNames = new Map<Typeface, string>();

/** Paragraph finds fonts only by name, so each typeface gets one of its own. */
function familyNameOf(typeface: Typeface): string {
  let name = familyNames.get(typeface);
  if (!name) {
    familyNames.set(typeface, (name = `typeface ${familyNames.size}`));
    (provider ??= Skia.TypefaceFontProvider.Make()).registerFont(typeface.readFile(), name);
  }
  return name;
}

/** The first font that has a character gets it, so an emoji's font must come before one with plain shapes. */
function typefacesFor(face: Face, text: string): Typeface[] {
  const visible = [...text].filter((character) => !IS_INVISIBLE.test(character));
  const used = visible.map((character) => face.glyph(character.codePointAt(0) as number).typeface);
  const emoji = /\p{Emoji_Presentation}|\ufe0f/u.test(text) ? [face.glyph(0x1f600).typeface] : [];
  // Emoji fonts have wide digits and spaces too, which the face's own must win.
  const own = /\ufe0f/.test(text) && !/[ \d](?!\ufe0f)/.test(text) ? [] : [face.glyph(0x20).typeface];
  return [...new Set([...own, ...emoji, ...used])];
}

function shape(face: Face, { text, isRightToLeft }: Stretch, color: Color): Paragraph {
  const fontFamilies = typefacesFor(face, text).map(familyNameOf);
  const style = new Skia.ParagraphStyle({
    textStyle: { color: Skia.Color(...color.channels), fontFamilies, fontSize: face.size },
    textDirection: isRightToLeft ? Skia.TextDirection.RTL : Skia.TextDirection.LTR,
    textAlign: Skia.TextAlign.Left,
    applyRoundingHack: false,
  });
  const builder = Skia.ParagraphBuilder.MakeFromFontProvider(style, provider as NonNullable<typeof provider>);
  builder.addText(text.replace(/\p{Cs}/gu, '\ufffd').replace(/[\p{Cc}\u2028\u2029]/gu, ' '));
  const paragraph = builder.build();
  builder.delete();
  paragraph.layout(UNLIMITED_WIDTH);
  return paragraph;
}

/**
 * Valid until the next call.
 *
 * @internal
 */
export function paragraphOf(face: Face, stretch: Stretch, color: Color): Paragraph {
  const key = `${face.id} ${color.pixel} ${stretch.isRightToLeft} ${stretch.text}`;
  const paragraph = paragraphs.get(key) ?? shape(face, stretch, color);
  paragraphs.delete(key);
  for (const [oldKey, old] of paragraphs) {
    if (paragraphs.size < MOST_PARAGRAPHS) break;
    old.delete();
    paragraphs.delete(oldKey);
  }
  paragraphs.set(key, paragraph);
  return paragraph;
}

export function shapedWidth(face: Face, stretch: Stretch): number {
  return Math.round(paragraphOf(face, stretch, BLACK).getMaxIntrinsicWidth());
}

/** Where the character at `index` starts and ends, from the stretch's left end. */
export function shapedEdges(
  face: Face,
  stretch: Stretch,
  index: number,
): { leading: number; trailing: number } {
  const glyph = paragraphOf(face, stretch, BLACK).getGlyphInfoAt(index);
  const [left, , right] = Array.from(glyph?.graphemeLayoutBounds ?? [0, 0, 0], Math.round);
  const isRightToLeft = glyph?.dir.value === Skia.TextDirection.RTL.value;
  return isRightToLeft ? { leading: right, trailing: left } : { leading: left, trailing: right };
}

export function shapedSpan(face: Face, stretch: Stretch, index: number): { x: number; width: number } {
  const { leading, trailing } = shapedEdges(face, stretch, index);
  return { x: Math.min(leading, trailing), width: Math.abs(trailing - leading) };
}

/** The index of the character that is nearest to `x`. */
export function shapedIndexAt(face: Face, stretch: Stretch, x: number): number {
  const glyph = paragraphOf(face, stretch, BLACK).getClosestGlyphInfoAtCoordinate(x + 0.5, face.ascent / 2);
  return glyph?.graphemeClusterTextRange.start ?? 0;
}
