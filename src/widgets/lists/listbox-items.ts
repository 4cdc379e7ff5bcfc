import type { Face } from '../../paint/face.js';
import type { Configuration } from '../../values/configuration.js';
import { joinList } from '../../values/list.js';
import { option, OptionTable, REDRAW } from '../../values/option-table.js';
import { color, optional } from '../../values/option-types.js';
import { textOf } from '../../values/scalar.js';

export const listboxItemOptions = {
  /** The item's background. If empty, it is the listbox's. Short form: `bg`. */
  background: option(optional(color), undefined, 'background Background', REDRAW),
  /** The colour of its text. If empty, it is the listbox's. Short form: `fg`. */
  foreground: option(optional(color), undefined, 'foreground Foreground', REDRAW),
  /** Its background while it is selected. If empty, it is the listbox's. */
  selectbackground: option(optional(color), undefined, 'selectBackground Foreground', REDRAW),
  /** The colour of its text while it is selected. If empty, it is the listbox's. */
  selectforeground: option(optional(color), undefined, 'selectForeground Background', REDRAW),
};

export const itemTable = new OptionTable(listboxItemOptions);

export type ItemColors = Configuration<typeof listboxItemOptions>;

export function itemText(item: unknown): string {
  return Array.isArray(item) ? joinList(item) : textOf(item);
}

/** More arguments than this may overflow the stack. */
const MOST_ARGUMENTS = 10_000;

/** `Array.splice` for any number of items. */
export function spliceAll<Item>(array: Item[], start: number, removed: number, added: readonly Item[]): void {
  if (start === array.length) for (const item of added) array.push(item);
  else if (added.length <= MOST_ARGUMENTS) array.splice(start, removed, ...added);
  else spliceAll(array, start, 0, added.concat(array.splice(start).slice(removed)));
}

/** The texts of a listbox, their colours, and the width of the widest. */
export class ListboxItems {
  texts: string[] = [];
  /** It reaches only as far as the last item that has colours. */
  readonly colors: (ItemColors | undefined)[] = [];
  /** Missing until someone asks, and again once the last of the widest items has gone. */
  #widest?: { readonly face: Face; width: number; count: number };

  widest(face: Face): number {
    if (this.#widest?.face !== face) {
      this.#widest = { face, width: 0, count: 0 };
      this.#count(this.texts, 1);
    }
    return this.#widest.width;
  }

  #count(texts: readonly string[], change: 1 | -1): void {
    const widest = this.#widest;
    if (!widest) return;
    for (const text of texts) {
      const width = widest.face.measure(text);
      if (width > widest.width) [widest.width, widest.count] = [width, 0];
      if (width === widest.width) widest.count += change;
    }
    if (change < 0 && widest.count <= 0) this.#widest = undefined;
  }

  splice(start: number, removed: number, added: readonly string[]): void {
    if (removed === this.texts.length) this.#widest = undefined;
    if (removed && this.#widest) this.#count(this.texts.slice(start, start + removed), -1);
    this.#count(added, 1);
    spliceAll(this.texts, start, removed, added);
    if (start < this.colors.length)
      spliceAll(
        this.colors,
        start,
        removed,
        added.map(() => undefined),
      );
  }

  /** Colours stay with their places. */
  replace(texts: string[]): void {
    this.texts = texts;
    this.colors.splice(texts.length);
    this.#widest = undefined;
  }

  setColors(index: number, colors: ItemColors): ItemColors {
    while (this.colors.length < index) this.colors.push(undefined);
    return (this.colors[index] = colors);
  }
}
