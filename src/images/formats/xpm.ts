// X11's text format for pictures in colour: C strings for the size, each colour and each row.
import { checkImageSize, type Raster } from '../../paint/raster.js';
import { toColor } from '../../values/color.js';
import { TkError } from '../../values/error.js';
import { decodeText } from '../../values/text-file.js';
import { alphaOf, hexOf, pixelOf, pixelsOf, rasterOf, TRANSPARENT } from '../pixel-blocks.js';
import { bytesOf, openingText } from './bytes.js';
import type { Format } from './format.js';

/** A colour may be given for several kinds of display. The best comes first. */
const DISPLAY_KEYS = ['c', 'g', 'g4', 'm'];
const SYMBOL_KEY = 's';
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.#';

function formatError(problem: string): TkError {
  return new TkError(`File format error in XPM image: ${problem}`);
}

function pixelIn(definition: string): number {
  const names = new Map<string, string[]>();
  let name: string[] | undefined;
  for (const word of definition.trim().split(/\s+/)) {
    const isKey = (DISPLAY_KEYS.includes(word) || word === SYMBOL_KEY) && name?.length !== 0;
    if (isKey) names.set(word, (name = []));
    else name?.push(word);
  }
  const best = DISPLAY_KEYS.map((key) => names.get(key)?.join(' ')).find(Boolean);
  if (!best) throw formatError(`no color in "${definition}"`);
  return best.toLowerCase() === 'none' ? TRANSPARENT : pixelOf(toColor(best));
}

export function parseXpm(source: string): Raster {
  const tokens = [...source.matchAll(/\/\*[^]*?(?:\*\/|$)|"([^"\n]*)"/g)];
  const [header = '', ...lines] = tokens.map((token) => token[1]).filter((text) => text !== undefined);
  const [width, height, count, keyLength] =
    /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\d+)/.exec(header)?.slice(1).map(Number) ?? [];
  if (!(width && height && count && keyLength)) throw formatError('it does not start with its size');
  checkImageSize(width, height);
  const rows = lines.slice(count, count + height);
  if (rows.length < height || rows.some((row) => row.length < width * keyLength))
    throw formatError('it is cut short');
  const colors = new Map(
    lines.slice(0, count).map((line) => [line.slice(0, keyLength), pixelIn(line.slice(keyLength))]),
  );
  return rasterOf({ width, height }, (at) => {
    const start = (at % width) * keyLength;
    return colors.get(rows[Math.floor(at / width)].slice(start, start + keyLength)) ?? TRANSPARENT;
  });
}

function keyOf(index: number, length: number): string {
  const letter = LETTERS[index % LETTERS.length];
  return length > 1 ? letter + keyOf(Math.floor(index / LETTERS.length), length - 1) : letter;
}

function write(raster: Raster): Uint8Array {
  const { width, height } = raster;
  const names = Array.from(pixelsOf(raster), (pixel) => (alphaOf(pixel) ? hexOf(pixel) : 'None'));
  const colors = [...new Set(names)];
  let keyLength = 1;
  while (LETTERS.length ** keyLength < colors.length) keyLength++;
  const keys = new Map(colors.map((name, index) => [name, keyOf(index, keyLength)]));
  const rowAt = (y: number): string[] => names.slice(y * width, (y + 1) * width);
  const lines = [
    `${width} ${height} ${colors.length} ${keyLength}`,
    ...colors.map((name) => `${keys.get(name)} c ${name}`),
    ...Array.from({ length: height }, (_, y) =>
      rowAt(y)
        .map((name) => keys.get(name))
        .join(''),
    ),
  ];
  return bytesOf(`/* XPM */\nstatic char * image[] = {\n"${lines.join('",\n"')}"};\n`);
}

export const xpm: Format = {
  names: ['xpm'],
  isText: true,
  recognizes: (bytes) => /\/\*\s*XPM\s*\*\//.test(openingText(bytes)),
  read: (bytes) => parseXpm(decodeText(bytes)),
  write,
};
