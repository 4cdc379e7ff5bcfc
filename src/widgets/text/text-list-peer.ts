import { type Alarm, loop } from '../../core/loop/loop.js';
import { PEER } from '../../core/tree/handle.js';
import { pick, withDefaults } from '../../values/option-table.js';
import { clamp, numberIn } from '../../values/scalar.js';
import { listOptions } from '../lists/list-peer.js';
import { textOptions } from './text-options.js';
import { TextPeer } from './text-peer.js';
import { formatIndex } from './model/indices.js';
import { ReadOnlyReindexedPeer, reindexOptions } from './reindexed.js';
import { Text } from './text.js';

export const textListOptions = withDefaults(
  { ...textOptions, ...reindexOptions, ...pick(listOptions, 'selectmode') },
  { insertwidth: 0, spacing3: 3, takefocus: true },
);

export const ACTIVE_TAG = '_ACTIVE_TAG';

/** An item is a line with its newline. The line after the last item is the widget's own, and empty. */
export class TextListPeer extends ReadOnlyReindexedPeer {
  autoScan?: Alarm;
  /** The selection before a drag, and whether the drag selects or deselects. */
  drag = { before: [] as number[], selects: true };

  /** The widget as a text, whose methods take indices of characters. */
  readonly text = Object.create(Text.prototype, { [PEER]: { value: this } }) as Text;

  get selectMode(): string {
    return (this.values as unknown as { selectmode: string }).selectmode;
  }

  get size(): number {
    return this.#lineAt(this.document.length - 1);
  }

  #lineAt(offset: number): number {
    return parseInt(formatIndex(this.document, offset)) - 1;
  }

  /** The index of the first character of an item. */
  startOf(item: number): string {
    return this.indexOf(TextPeer.prototype.offsetOf.call(this, `${clamp(item, 0, this.size) + 1}.0`));
  }

  /** An item's number, from a number or from any index of a text. Only `end` and numbers can pass the last item. */
  itemOf(index: unknown, end = this.size - 1): number {
    if (index === 'end') return end;
    const number = numberIn(index);
    if (number !== undefined && /^-?\d+$/.test(String(index))) return number;
    if ((index === 'active' || index === 'anchor') && !this.text.markExists(index)) return 0;
    return clamp(this.#lineAt(this.offsetOf(index)), 0, this.size - 1);
  }

  /** The characters of the items between two indices, in either order. */
  rangeOf(from: unknown, to: unknown): [string, string] {
    const [first, last] = [this.itemOf(from), this.itemOf(to)];
    return [this.startOf(Math.min(first, last)), this.startOf(Math.max(first, last) + 1)];
  }

  /** The first and the last item that the characters of a range touch. */
  itemsIn([from, to]: readonly string[]): [first: number, last: number] {
    return [this.#lineAt(this.offsetOf(from)), Math.min(this.size - 1, this.#lineAt(this.offsetOf(to) - 1))];
  }

  stopScan(): void {
    loop.cancelAlarm(this.autoScan);
  }

  override dispose(): void {
    super.dispose();
    this.stopScan();
  }
}
