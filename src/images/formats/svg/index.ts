import { checkImageSize } from '../../../paint/raster.js';
import { type Art, group } from '../../../paint/vector-art.js';
import { canRender, render } from '../../../paint/vector-painting.js';
import { toColor } from '../../../values/color.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { rect, type Size } from '../../../values/rect.js';
import { toNumber } from '../../../values/scalar.js';
import { decodeText } from '../../../values/text-file.js';
import { openingText } from '../bytes.js';
import type { Format, FormatWords } from '../format.js';
import { Artist } from './artist.js';
import { Cascade } from './cascade.js';
import { brokenSvg, SvgDocument } from './document.js';
import { lengthIn, measure, type Ruler, stretch, USUAL_FONT_SIZE, viewBoxIn } from './measures.js';
import { INITIAL_STYLE } from './properties.js';

const MOST_BYTES = 16 << 20;
const SCALINGS = ['-scale', '-scaletoheight', '-scaletowidth'] as const;
const WORDS = ['-currentcolor', '-dpi', ...SCALINGS] as const;
/** A size in millimetres is seldom quite the whole number of pixels that it was meant to be. */
const ROUNDING_ERROR = 1e-3;

type Settings = { [Word in (typeof WORDS)[number]]?: Word extends '-currentcolor' ? string : number };

function settingsIn(words: FormatWords): Settings {
  const settings: Settings = {};
  for (let at = 0; at < words.length; at += 2) {
    const [word, value] = [toKeyword(words[at], WORDS, 'option'), words[at + 1]];
    if (value === undefined) throw new TkError(`the "${word}" option requires a value`);
    if (word === '-currentcolor') settings[word] = value;
    else if (toNumber(value) > 0) settings[word] = toNumber(value);
    else throw new TkError(`${word} value must be positive`);
  }
  if (SCALINGS.filter((word) => word in settings).length > 1)
    throw new TkError('only one of -scale, -scaletoheight, -scaletowidth may be given');
  return settings;
}

function cascadeOf(file: SvgDocument, currentColor = 'black'): Cascade {
  const [red, green, blue] = toColor(currentColor).channels.map((channel) => channel / 255);
  return new Cascade(file, { ...INITIAL_STYLE, color: [red, green, blue, 1] });
}

/** The size that the file gives. A side that it leaves out follows from the view box, if there is one. */
function statedSize({ root: { attributes } }: SvgDocument, ruler: Ruler): Partial<Size> {
  const [width, height] = (['width', 'height'] as const).map((side) => {
    const length = lengthIn(attributes[side]);
    return length && length.unit !== '%' ? measure(length, side, ruler) : undefined;
  });
  const box = viewBoxIn(attributes.viewBox);
  if (!box) return { width, height };
  const scale = width !== undefined ? width / box.width : height !== undefined ? height / box.height : 1;
  return { width: width ?? scale * box.width, height: height ?? scale * box.height };
}

/** At its own size. With none, it ends where its shapes end. */
function artIn(xml: string, settings: Settings): Size & { art: Art } {
  const file = new SvgDocument(xml);
  const ruler = { dpi: settings['-dpi'] ?? 96, fontSize: USUAL_FONT_SIZE, width: 0, height: 0 };
  const stated = statedSize(file, ruler);
  const port = rect(0, 0, stated.width ?? 0, stated.height ?? 0);
  const art = new Artist(file, cascadeOf(file, settings['-currentcolor'])).picture(port, ruler);
  const { width = art.bounds.x + art.bounds.width, height = art.bounds.y + art.bounds.height } = stated;
  if (!(width > 0 && height > 0)) throw brokenSvg('it has no width or no height');
  return { art, width, height };
}

function scaleFor(settings: Settings, { width, height }: Size): number {
  const { '-scale': scale = 1, '-scaletowidth': wide, '-scaletoheight': high } = settings;
  return wide ? wide / width : high ? high / height : scale;
}

export const svg: Format = {
  names: ['svg'],
  recognizes: (bytes) => /^\s*<(\?xml|!--|!DOCTYPE\s+svg|(\w+:)?svg)/.test(openingText(bytes)),
  read(bytes, words) {
    const settings = settingsIn(words);
    if (bytes.length > MOST_BYTES) throw brokenSvg(`it is longer than ${MOST_BYTES} bytes`);
    const natural = artIn(decodeText(bytes), settings);
    const scale = scaleFor(settings, natural);
    const [width, height] = [natural.width, natural.height].map((side) =>
      Math.max(1, Math.ceil(side * scale - ROUNDING_ERROR)),
    );
    checkImageSize(width, height);
    const art = group([natural.art], { matrix: stretch(scale) });
    if (!canRender(art, width, height))
      throw brokenSvg(`it is too much to draw at ${width} x ${height} pixels`);
    return Object.assign(render(art, width, height), { art });
  },
  write() {
    throw new TkError('an image cannot be written as SVG');
  },
};
