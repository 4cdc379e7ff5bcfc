import type { Font } from '../../core/fonts/font.js';
import type { Image } from '../../core/image.js';
import type { Widget } from '../../core/widget.js';
import type { Distance } from '../../values/distance.js';
import type { Dashed, SomeFunction } from '../../values/typing.js';
import type { CanvasArcOptions, CanvasShapeOptions } from './items/boxed-items.js';
import type { CanvasGridOptions } from './items/grid-item.js';
import type { CanvasLineOptions, CanvasPolygonOptions } from './items/path-items.js';
import type { CanvasBitmapOptions, CanvasImageOptions } from './items/picture-items.js';
import type { CanvasTextOptions } from './items/text-item.js';
import type { CanvasWindowOptions } from './items/window-item.js';

/**
 * Names items of a canvas: an id, a tag, or an expression of tags with `&&`, `||`, `^`, `!` and brackets.
 * Every item has the tag `all`, and the one under the pointer has `current`. An array of ids, as `find`
 * gives, will do too.
 *
 * @category Canvas
 */
export type TagOrId = number | string | readonly number[];

/**
 * One coordinate, or an array of them.
 *
 * @category Canvas
 */
export type Coordinates = Distance | readonly Distance[];

/**
 * A place in an item. In a text it is the number of a character from 0, `end`, `insert`, `sel.first` or
 * `sel.last`. In a line or polygon it is the even number of a coordinate, or `end`. In both, `'@x,y'` and
 * `[x, y]` are the place at that point of the canvas.
 *
 * @category Canvas
 */
export type CanvasIndex = number | string | readonly [x: number, y: number];

/**
 * The options of each type of canvas item.
 *
 * @category Canvas
 */
export interface CanvasItemTypes {
  /** Part of an oval. */
  arc: CanvasArcOptions;
  /** A two-colour picture. */
  bitmap: CanvasBitmapOptions;
  /** Endless dots or lines. */
  grid: CanvasGridOptions;
  /** An image. */
  image: CanvasImageOptions;
  /** Joined segments, or a curve. */
  line: CanvasLineOptions;
  /** A circle or an ellipse. */
  oval: CanvasShapeOptions;
  /** A closed shape. */
  polygon: CanvasPolygonOptions;
  /** A rectangle. */
  rectangle: CanvasShapeOptions;
  /** Lines of text. */
  text: CanvasTextOptions;
  /** A widget. */
  window: CanvasWindowOptions;
}

/**
 * The options of all types of canvas item. Which of them an item has is checked when the program runs.
 *
 * @category Canvas
 */
export interface CanvasItemOptions
  extends
    CanvasArcOptions,
    CanvasBitmapOptions,
    CanvasGridOptions,
    CanvasImageOptions,
    CanvasLineOptions,
    CanvasTextOptions,
    CanvasWindowOptions {}

/**
 * The coordinates of a new canvas item, and then its options as one object or as Perl's flat list.
 *
 * @category Canvas
 */
export type ItemArguments<Options> =
  | [...coordinates: Coordinates[], options: Dashed<Options>]
  | (string | number | boolean | undefined | readonly unknown[] | Widget | Image | Font | SomeFunction)[];

/**
 * What `find` and `addtag` look for.
 *
 * | search | finds |
 * | --- | --- |
 * | `'all'` | every item |
 * | `'withtag', tagOrId` | the items that it names |
 * | `'above', tagOrId` | the item just above the topmost of those |
 * | `'below', tagOrId` | the item just below the lowest of those |
 * | `'closest', x, y, halo?, start?` | the nearest item. Those within `halo` are equally near, and among equals it is the topmost below `start`, or else the topmost |
 * | `'enclosed', x1, y1, x2, y2` | the items that lie wholly in the rectangle |
 * | `'overlapping', x1, y1, x2, y2` | the items that touch the rectangle |
 *
 * @category Canvas
 */
export type CanvasSearch =
  | ['all']
  | ['withtag' | 'above' | 'below', tagOrId: TagOrId]
  | ['closest', x: Distance, y: Distance, halo?: Distance, start?: TagOrId]
  | ['enclosed' | 'overlapping', ...corners: Coordinates[]];
