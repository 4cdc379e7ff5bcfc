import { writeBytes } from '../../../host/files.js';
import { type GivenOptions, isPlainObject } from '../../../values/arguments.js';
import { Configuration } from '../../../values/configuration.js';
import { type Distance, MILLIMETRES_PER_POINT, toLength } from '../../../values/distance.js';
import { messageOf, TkError } from '../../../values/error.js';
import { toList } from '../../../values/list.js';
import { type Inputs, option, OptionTable, type Parsed } from '../../../values/option-table.js';
import { flag, keyword, optional, type OptionType, pixels, text } from '../../../values/option-types.js';
import { leftShare, type Rect, rect, topShare } from '../../../values/rect.js';
import { isEmpty, textOf, toNumber } from '../../../values/scalar.js';
import type { CanvasPeer } from '../canvas-peer.js';
import { boxOf } from '../drawing/mark-painting.js';
import { anchorOptions } from '../items/item-options.js';
import { checkOptionNames } from '../items/kinds.js';
import { PROLOG } from './prolog.js';
import { numbers } from './syntax.js';
import { PostScript } from './writer.js';

/** A length on paper, where a bare number is in points. */
const points: OptionType<Distance, number> = {
  parse: (value) => toLength(value, { pixelsPerMillimetre: 1 / MILLIMETRES_PER_POINT }),
};

function mapOf<Value>(
  parse: (value: unknown) => Value,
): OptionType<Readonly<Record<string, Value>>, Map<string, Value>> {
  return {
    parse(value) {
      if (!isEmpty(value) && !isPlainObject(value))
        throw new TkError(`expected an object but got "${textOf(value)}"`);
      return new Map(Object.entries(value || {}).map(([key, each]) => [key, parse(each)]));
    },
  };
}

function toPrinterFont(value: unknown): readonly [name: string, size: number] {
  const words = toList(value);
  if (words.length !== 2 || !/^[\w.+-]+$/.test(textOf(words[0])))
    throw new TkError(`bad font map entry "${textOf(value)}"`);
  return [textOf(words[0]), toNumber(words[1])];
}

export const postScriptOptions = {
  /** PostScript code that sets a colour, by the name that items give that colour. */
  colormap: option(mapOf(textOf), undefined),
  /** Whether colours are kept, or turned into greys, or into black and white. */
  colormode: option(keyword('color mode', ['color', 'gray', 'mono']), 'color'),
  /** The file to write to. */
  file: option(optional(text), undefined),
  /** A PostScript font and its size in points, by the font that items name. Others get Helvetica, Times or Courier. */
  fontmap: option(mapOf(toPrinterFont), undefined),
  /** The height of the part to print. The default is the widget's. */
  height: option(optional(pixels), undefined),
  /** The point of the printed part that lies at `pagex` and `pagey`. */
  pageanchor: anchorOptions.anchor,
  /** Scales the printed part to this height on the page, unless `pagewidth` is given. A bare number is in points. */
  pageheight: option(optional(points), undefined),
  /** Scales the printed part to this width on the page. Without either, it is as large as on the screen. */
  pagewidth: option(optional(points), undefined),
  /** The distance of the anchor from the page's left edge. The default is the middle of US Letter paper. */
  pagex: option(points, 306),
  /** The distance of the anchor from the page's bottom edge. */
  pagey: option(points, 396),
  /** Whether it is turned a quarter, for landscape. */
  rotate: option(flag, false),
  /** The width of the part to print. The default is the widget's. */
  width: option(optional(pixels), undefined),
  /** The canvas coordinate of the printed part's left edge. The default is that of the widget's. */
  x: option(optional(pixels), undefined),
  /** The canvas coordinate of the printed part's top edge. The default is that of the widget's. */
  y: option(optional(pixels), undefined),
};

/**
 * The options of {@link Canvas.postscript}.
 *
 * @category Canvas
 */
export interface PostScriptOptions extends Inputs<typeof postScriptOptions> {}

const TABLE = new OptionTable(postScriptOptions);

type PrintOptions = Parsed<typeof postScriptOptions>;

/** Keeps a length that binary arithmetic leaves just short of a whole point from losing that point. */
const SLACK = 1e-9;

function pointsPerPixel(area: Rect, { pagewidth, pageheight }: PrintOptions, pixelsPerPoint: number): number {
  if (pagewidth) return pagewidth / area.width;
  return pageheight ? pageheight / area.height : 1 / pixelsPerPoint;
}

/** The operators that put `area` on the page, and the box in points that it covers there. */
function placement(
  area: Rect,
  options: PrintOptions,
  pixelsPerPoint: number,
): { operators: string[]; bounds: number[] } {
  const { pagex, pagey, pageanchor, rotate } = options;
  const scale = pointsPerPixel(area, options, pixelsPerPoint);
  if (scale < 0) throw new TkError('the size of the page cannot be negative');
  const [left, top] = [leftShare(pageanchor, area.width), topShare(pageanchor, area.height)];
  const [right, bottom] = [area.width - left, area.height - top];
  const [x1, y1, x2, y2] = rotate ? [-top, -left, bottom, right] : [-left, -bottom, right, top];
  const onPage = (anchor: number, reach: number): number => Math.floor(anchor + scale * reach + SLACK);
  return {
    operators: [
      `${numbers(pagex, pagey)} translate ${rotate ? 90 : 0} rotate ${scale.toPrecision(6)} dup neg scale`,
      `${numbers(-area.x - left, -area.y - top)} translate ${numbers(area.x, area.y, area.width, area.height)} rectclip`,
    ],
    bounds: [onPage(pagex, x1), onPage(pagey, y1), onPage(pagex, x2) + 1, onPage(pagey, y2) + 1],
  };
}

function printedArea({ viewOrigin, width, height }: CanvasPeer, options: PrintOptions): Rect {
  const { x = viewOrigin.x, y = viewOrigin.y } = options;
  return rect(x, y, Math.max(1, options.width ?? width), Math.max(1, options.height ?? height));
}

function documentOf(canvas: CanvasPeer, options: PrintOptions): string {
  const area = printedArea(canvas, options);
  const pixelsPerPoint = canvas.app.pixelsPerMillimetre * MILLIMETRES_PER_POINT;
  const { operators, bounds } = placement(area, options, pixelsPerPoint);
  const script = new PostScript({ ...options, pixelsPerPoint, background: canvas.background });
  for (const item of canvas.items.near(boxOf(area))) item.print(script);
  return [
    '%!PS-Adobe-3.0 EPSF-3.0',
    '%%Creator: perltk-ts',
    `%%Title: Window ${canvas.path.replace(/[^ -~]/g, '?')}`,
    `%%BoundingBox: ${bounds.join(' ')}`,
    '%%Pages: 1',
    '%%LanguageLevel: 2',
    `%%Orientation: ${options.rotate ? 'Landscape' : 'Portrait'}`,
    ...[...script.fonts].map((name, at) => `${at ? '%%+' : '%%DocumentNeededResources:'} font ${name}`),
    '%%EndComments',
    '%%BeginProlog',
    PROLOG,
    '%%EndProlog',
    '%%Page: 1 1',
    'save CanvasProcedures begin',
    ...operators,
    ...script.lines,
    'end restore showpage',
    '%%Trailer',
    '%%EOF',
    '',
  ].join('\n');
}

/** Returns the document, unless it is written to a file. */
export function printCanvas(canvas: CanvasPeer, given: GivenOptions): string {
  checkOptionNames(TABLE, given, 'postscript');
  const options = new Configuration(TABLE, canvas.app, { optionsChanged() {} });
  options.apply(given);
  const { file } = options.values;
  const document = documentOf(canvas, options.values);
  if (file === undefined) return document;
  try {
    writeBytes(file, new TextEncoder().encode(document));
  } catch (cause) {
    throw new TkError(`couldn't open "${file}": ${messageOf(cause)}`, { cause });
  }
  return '';
}
