import { callSubmethod, type Submethod, type SubmethodResult } from '../../../core/methods/submethods.js';
import { Handle, peerOf } from '../../../core/tree/handle.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { textOf } from '../../../values/scalar.js';
import type { CanvasPeer } from '../canvas-peer.js';
import type { CanvasIndex, Coordinates, TagOrId } from '../canvas-types.js';
import { isIndexable, isText } from '../items/kinds.js';

const SELECT_METHODS = ['adjust', 'clear', 'from', 'item', 'to'] as const;

function select(
  canvas: Handle,
  how: 'selectAdjust' | 'selectFrom' | 'selectTo',
  tagOrId: unknown,
  index: unknown,
): void {
  const { items, editing } = peerOf<CanvasPeer>(canvas);
  const item = items.matching(tagOrId).find(isText);
  if (!item) throw new TkError(`can't find an indexable and selectable item "${textOf(tagOrId)}"`);
  editing[how](item, item.indexOf(index));
}

/**
 * Editing the characters of texts, and the points of lines and polygons. Other items are passed over.
 *
 * @hidden
 */
export abstract class EditingMethods extends Handle {
  /** The number that `index` stands for in the lowest text, line or polygon of the items. */
  index(tagOrId: TagOrId, index: CanvasIndex): number {
    const item = peerOf<CanvasPeer>(this).items.matching(tagOrId).find(isIndexable);
    if (!item) throw new TkError(`can't find an indexable item "${textOf(tagOrId)}"`);
    return item.indexOf(index);
  }

  /** Inserts characters into each text of the items, or coordinates into each line and polygon. */
  insert(tagOrId: TagOrId, before: CanvasIndex, contents: string | Coordinates): void {
    const items = peerOf<CanvasPeer>(this).items.matching(tagOrId).filter(isIndexable);
    for (const insert of items.map((item) => item.insertion(item.indexOf(before), contents))) insert();
  }

  /** Deletes the characters or points from `first` to `last`, which is included. By default that is just one. */
  dchars(tagOrId: TagOrId, first: CanvasIndex, last: CanvasIndex = first): void {
    const items = peerOf<CanvasPeer>(this).items.matching(tagOrId).filter(isIndexable);
    const ranges = items.map((item) => [item.indexOf(first), item.indexOf(last)] as const);
    items.forEach((item, at) => item.deleteRange(...ranges[at]));
  }

  /** Puts the insertion cursor of each text before that character. It shows in the item that has the `focus`. */
  icursor(tagOrId: TagOrId, index: CanvasIndex): void {
    const { items, editing } = peerOf<CanvasPeer>(this);
    const texts = items.matching(tagOrId).filter(isText);
    const places = texts.map((text) => text.indexOf(index));
    texts.forEach((text, at) => (text.cursor = places[at]));
    editing.showCursor();
  }

  /** Sets the fixed end for `selectTo` just before that character. The selection stays as it is. */
  selectFrom(tagOrId: TagOrId, index: CanvasIndex): void {
    select(this, 'selectFrom', tagOrId, index);
  }

  /** Selects from the fixed end up to and including that character. It becomes the primary selection. */
  selectTo(tagOrId: TagOrId, index: CanvasIndex): void {
    select(this, 'selectTo', tagOrId, index);
  }

  /** Moves the nearer end of the selection to that character. The other end becomes the fixed one. */
  selectAdjust(tagOrId: TagOrId, index: CanvasIndex): void {
    select(this, 'selectAdjust', tagOrId, index);
  }

  /** Leaves nothing selected. */
  selectClear(): void {
    peerOf<CanvasPeer>(this).editing.clearSelection();
  }

  /** The id of the text that holds the selection. */
  selectItem(): number | undefined {
    return peerOf<CanvasPeer>(this).editing.selectedItem?.id;
  }

  /** `select('to', ...)` is `selectTo(...)`, and so on. */
  select<Name extends (typeof SELECT_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<EditingMethods, 'select', Name>>
  ): SubmethodResult<EditingMethods, 'select', Name>;
  select(name: unknown, ...args: unknown[]): unknown {
    return callSubmethod(this, 'select', SELECT_METHODS, [
      toKeyword(name, SELECT_METHODS, 'select option'),
      ...args,
    ]);
  }
}
