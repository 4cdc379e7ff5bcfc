// The text attributes of Ck, the Tk for terminals.
import type { FontEntry } from '../../core/fonts/font-registry.js';
import { loop } from '../../core/loop/loop.js';
import type { Peer } from '../../core/peer.js';
import type { Face } from '../../paint/face.js';
import type { Color } from '../../values/color.js';
import { toKeyword } from '../../values/keyword.js';
import { toList } from '../../values/list.js';
import { extension, option, REDRAW, RESIZE } from '../../values/option-table.js';
import { color, optional, type OptionType } from '../../values/option-types.js';
import type { ReadsAs } from '../../values/typing.js';

/**
 * A way to set text off, as a terminal would. `normal` stands for none.
 *
 * @category Option values
 */
export type TextAttribute = 'blink' | 'bold' | 'dim' | 'normal' | 'reverse' | 'underline';

/**
 * A list of {@link TextAttribute}s, or their names in one string. Reads back as an array.
 *
 * @category Option values
 */
export type TextAttributesSpec = readonly TextAttribute[] | string | ReadsAs<TextAttribute[]>;

const NAMES: TextAttribute[] = ['blink', 'bold', 'dim', 'normal', 'reverse', 'underline'];

const attributeList: OptionType<TextAttributesSpec, readonly TextAttribute[]> = {
  parse: (value) => toList(value).map((word) => toKeyword(word, NAMES, 'attribute')),
  read: (parsed) => [...parsed],
};

export const attributeOptions = {
  /** From Ck: the attributes of the text while the widget is active. If empty, `attributes` holds. */
  activeattributes: extension(option(attributeList, '', 'activeAttributes ActiveAttributes', RESIZE)),
  /** From Ck: the attributes of the text. */
  attributes: extension(option(attributeList, '', 'attributes Attributes', RESIZE)),
  /** From Ck: the attributes of the text while the widget is disabled. If empty, `attributes` holds. */
  disabledattributes: extension(option(attributeList, '', 'disabledAttributes DisabledAttributes', RESIZE)),
  /** From Ck: the attributes of the character that `underline` marks. If empty, it is underlined. */
  underlineattributes: extension(
    option(attributeList, '', 'underlineAttributes UnderlineAttributes', REDRAW),
  ),
  /** From Ck: the colour of the character that `underline` marks. */
  underlineforeground: extension(
    option(optional(color), '', 'underlineForeground UnderlineForeground', REDRAW),
  ),
};

export interface Ink {
  readonly foreground: Color;
  readonly background: Color;
}

export function inkWith(attributes: readonly TextAttribute[], ink: Ink): Ink {
  if (!attributes.length) return ink;
  const [foreground, background] = attributes.includes('reverse')
    ? [ink.background, ink.foreground]
    : [ink.foreground, ink.background];
  const dimmed = (): Color => foreground.derive((channel, index) => (channel + background.wide[index]) / 2);
  return { foreground: attributes.includes('dim') ? dimmed() : foreground, background };
}

export function faceWith(attributes: readonly TextAttribute[], font: FontEntry): Face {
  if (!attributes.includes('bold') && !attributes.includes('underline')) return font.face;
  const { weight, underline } = font.attributes;
  const changed = {
    weight: attributes.includes('bold') ? 'bold' : weight,
    underline: underline || attributes.includes('underline'),
  };
  return font.registry.find({ ...font.attributes, ...changed }).face;
}

const BLINK_PERIOD = 500;
const blinking = new WeakSet<Peer>();

/** Whether text with these attributes shows at this moment. Asks for `peer` to be painted when that changes. */
export function isLit(attributes: readonly TextAttribute[], peer: Peer): boolean {
  if (!attributes.includes('blink')) return true;
  const now = performance.now();
  if (!blinking.has(peer)) {
    blinking.add(peer);
    loop.setAlarm(BLINK_PERIOD - (now % BLINK_PERIOD), () => (blinking.delete(peer), peer.redraw()), true);
  }
  return Math.floor(now / BLINK_PERIOD) % 2 === 0;
}
