import { font } from '../../../core/options/app-option-types.js';
import type { Accessible } from '../../../core/windows/accessible-widget.js';
import type { Painter } from '../../../paint/painter.js';
import { TextBlock } from '../../../paint/text-block.js';
import type { Color } from '../../../values/color.js';
import { TkError } from '../../../values/error.js';
import { type Inputs, option, withDefaults } from '../../../values/option-table.js';
import * as types from '../../../values/option-types.js';
import { type Rect, rect } from '../../../values/rect.js';
import { clamp, half, numberIn, textOf } from '../../../values/scalar.js';
import { type Scene, sceneWithin } from '../drawing/mark-painting.js';
import { box, type Box, distanceToBox, encloses, grown, overlaps } from '../model/plane-geometry.js';
import type { PostScript } from '../postscript/writer.js';
import { anchorOptions, fillOptions, itemOptions } from './item-options.js';
import { anchoredBox, type Indexable, Item, pointInIndex } from './item.js';
import { countOfCharacters, leftOf, offsetAt, offsetOf, rowOf } from './text-places.js';

export const textItemOptions = {
  ...itemOptions,
  ...anchorOptions,
  ...withDefaults(fillOptions, { fill: 'black' }),
  /** The font of the text. */
  font: option(font, 'Helvetica -12'),
  /** How the lines of the text line up with each other. */
  justify: option(types.justify, 'left'),
  /** The text to show. A newline starts another line. */
  text: option(types.text, ''),
  /** Lines longer than this are broken between words. 0 means never. */
  width: option(types.pixels, 0),
};

/**
 * The options of a text item on a {@link Canvas}.
 *
 * @category Canvas
 */
export interface CanvasTextOptions extends Inputs<typeof textItemOptions> {}

export class TextItem extends Item<typeof textItemOptions> implements Indexable {
  /** The index of the character after the insertion cursor. */
  cursor = 0;
  #block?: TextBlock;

  get length(): number {
    return countOfCharacters(this.values.text);
  }

  get block(): TextBlock {
    const { font, text, width, justify } = this.values;
    if (this.#block?.face !== font.face) this.#block = new TextBlock(font.face, text, width, justify);
    return this.#block;
  }

  get #color(): Color | undefined {
    return this.look(this.values.fill, this.values.activefill, this.values.disabledfill);
  }

  /** Where the block lies. */
  get #place(): Box {
    return anchoredBox(this.coords, this.values.anchor, this.block);
  }

  override optionsChanged(names: readonly string[]): void {
    this.#block = undefined;
    if (this.cursor) this.cursor = Math.min(this.cursor, this.length);
    this.host.editing.textReplaced(this);
    super.optionsChanged(names);
  }

  protected measure(): Box | undefined {
    if (!this.#color) return undefined;
    const { x1, y1, x2, y2 } = this.#place;
    const { insertwidth, selectborderwidth } = this.host.editing.looks;
    const margin = Math.max(0, half(insertwidth + 1), selectborderwidth);
    return box(x1 - margin, y1, x2 + margin, y2);
  }

  /** Accents and slanted letters reach out of their boxes. */
  override get extent(): Box | undefined {
    return this.bounds && grown(this.bounds, half(this.block.face.linespace) + 1);
  }

  /** The boxes of the lines that are not empty. */
  #lineBoxes(): Box[] {
    const { block } = this;
    const { linespace } = block.face;
    const { x1, y1 } = this.#place;
    return block.lines.flatMap((line, row) => {
      const [left, top] = [x1 + block.indentOf(line), y1 + row * linespace];
      return line.width && this.#color ? box(left, top, left + line.width, top + linespace) : [];
    });
  }

  /** Text is measured in whole pixels, to the last one that a line covers. */
  override distanceTo(x: number, y: number): number {
    const distance = ({ x1, y1, x2, y2 }: Box): number =>
      distanceToBox(box(x1, y1, x2 - 1, y2 - 1), Math.trunc(x), Math.trunc(y));
    return this.#lineBoxes().reduce((least, line) => Math.min(least, Math.floor(distance(line))), Infinity);
  }

  override touches(area: Box): boolean {
    const { x1, y1, x2, y2 } = inWholePixels(area);
    const reach = box(
      Math.trunc(area.x1 - 1),
      Math.trunc(area.y1 - 1),
      Math.trunc(area.x2 + 1),
      Math.trunc(area.y2 + 1),
    );
    if (!super.touches(reach)) return false;
    return this.#lineBoxes().some((line) => overlaps(line, box(x1, y1, x2 + 1, y2 + 1)));
  }

  override liesIn(area: Box): boolean {
    const lines = this.#lineBoxes();
    const { x1, y1, x2, y2 } = inWholePixels(area);
    return lines.length > 0 && lines.every((line) => encloses(box(x1, y1, x2 - 1, y2 - 1), line));
  }

  draw(scene: Scene): void {
    const { origin } = scene;
    const painter = sceneWithin(scene, this.indexedBox as Box)?.painter;
    if (!painter) return;
    const { block, host } = this;
    const { editing } = host;
    const paper = host.paperUnder(this);
    const [left, top] = [this.#place.x1 - origin.x, this.#place.y1 - origin.y];
    const { selectbackground, selectborderwidth: border, selectforeground } = editing.looks;
    const selected = this.#selectedAreas(left, top);
    for (const { x, y, width, height } of selected)
      host.look.drawSelection(
        painter,
        selectbackground,
        rect(x - border, y, width + 2 * border, height),
        border,
      );
    if (editing.focusItem === this) {
      const offset = offsetOf(block.text, this.cursor);
      const row = rowOf(block, offset);
      const { linespace } = block.face;
      editing.cursor.paint(
        painter,
        left + leftOf(block, block.lines[row], offset),
        top + row * linespace,
        linespace,
        paper,
      );
    }
    const paintText = (part: Painter | undefined, color: Color): void =>
      part && block.draw(part, left, top, color);
    for (const area of selected)
      paintText(painter.clippedTo(area), selectbackground.legible(selectforeground));
    for (const area of around(selected, painter.clip))
      paintText(painter.clippedTo(area), paper.legible(this.#color as Color));
  }

  /** One for each line. Where the selection goes on to the next line, it reaches the block's right edge. */
  #selectedAreas(left: number, top: number): Rect[] {
    const { block } = this;
    const range = this.host.editing.rangeIn(this);
    if (!range || range.first > range.last) return [];
    const [start, last, end] = [range.first, range.last, range.last + 1].map((index) =>
      offsetOf(block.text, index),
    );
    const [firstRow, lastRow] = [rowOf(block, start), rowOf(block, last)];
    return block.lines.slice(firstRow, lastRow + 1).map((line, at) => {
      const row = firstRow + at;
      const from = at ? 0 : leftOf(block, line, start);
      const to = row < lastRow ? block.width : leftOf(block, line, end);
      return rect(
        left + Math.min(from, to),
        top + row * block.face.linespace,
        Math.abs(to - from),
        block.face.linespace,
      );
    });
  }

  print(script: PostScript): void {
    script.text(this.block, this.values.font, this.#place, this.#color as Color);
  }

  override accessible(): Accessible {
    return { role: 'text', name: this.values.text };
  }

  indexOf(index: unknown): number {
    const point = pointInIndex(index);
    if (point) {
      const { x1, y1 } = this.#place;
      const offset = offsetAt(this.block, Math.round(point[0]) - x1, Math.round(point[1]) - y1);
      return countOfCharacters(this.values.text.slice(0, offset));
    }
    const number = numberIn(index);
    if (number !== undefined) return clamp(Math.trunc(number), 0, this.length);
    const word = textOf(index);
    const names = ['end', 'insert', 'sel.first', 'sel.last'].filter((name) => name.startsWith(word));
    if (names.length !== 1) throw new TkError(`bad index "${word}"`);
    if (names[0] === 'end') return this.length;
    if (names[0] === 'insert') return this.cursor;
    const range = this.host.editing.rangeIn(this);
    if (!range) throw new TkError("selection isn't in item");
    return names[0] === 'sel.first' ? range.first : range.last;
  }

  /** The characters from `first` to `last`. */
  slice(first: number, last: number): string {
    const { text } = this.values;
    return text.slice(offsetOf(text, first), offsetOf(text, last + 1));
  }

  #replace(first: number, last: number, added: string): void {
    const { text } = this.values;
    this.setValues({
      text: text.slice(0, offsetOf(text, first)) + added + text.slice(offsetOf(text, last + 1)),
    });
    this.#block = undefined;
    this.changed();
  }

  insertion(before: number, contents: unknown): () => void {
    const added = textOf(contents);
    return () => {
      const count = countOfCharacters(added);
      this.#replace(before, before - 1, added);
      if (this.cursor >= before) this.cursor += count;
      this.host.editing.inserted(this, before, count);
    };
  }

  deleteRange(first: number, last: number): void {
    const count = Math.min(last + 1, this.length) - first;
    if (count <= 0) return;
    this.#replace(first, last, '');
    if (this.cursor > first) this.cursor = Math.max(first, this.cursor - count);
    this.host.editing.deleted(this, first, count);
  }
}

function inWholePixels({ x1, y1, x2, y2 }: Box): Box {
  const [left, top] = [Math.trunc(x1 + 0.5), Math.trunc(y1 + 0.5)];
  return box(left, top, left + Math.trunc(x2 - x1 + 0.5), top + Math.trunc(y2 - y1 + 0.5));
}

/** The parts of `whole` outside `rows`, which lie one below the other. */
function around(rows: readonly Rect[], whole: Rect): Rect[] {
  const last = rows.at(-1);
  if (!last) return [whole];
  const [right, bottom] = [whole.x + whole.width, whole.y + whole.height];
  return [
    rect(whole.x, whole.y, whole.width, rows[0].y - whole.y),
    ...rows.flatMap(({ x, y, width, height }) => [
      rect(whole.x, y, x - whole.x, height),
      rect(x + width, y, right - x - width, height),
    ]),
    rect(whole.x, last.y + last.height, whole.width, bottom - last.y - last.height),
  ];
}
