import { type GivenOptions, bare } from '../../../values/arguments.js';
import { didYouMean, TkError } from '../../../values/error.js';
import { type Declarations, OptionTable } from '../../../values/option-table.js';
import { textOf } from '../../../values/scalar.js';
import { ArcItem, arcOptions, OvalItem, RectangleItem } from './boxed-items.js';
import { GridItem, gridItemOptions } from './grid-item.js';
import { ItemKind } from './item-kind.js';
import { shapeOptions } from './item-options.js';
import type { Indexable, Item, ItemHost } from './item.js';
import { LineItem, lineOptions, PolygonItem, polygonOptions } from './path-items.js';
import { BitmapItem, bitmapItemOptions, ImageItem, imageItemOptions } from './picture-items.js';
import { TextItem, textItemOptions } from './text-item.js';
import { WindowItem, windowItemOptions } from './window-item.js';

type Maker = (host: ItemHost, id: number, type: string) => Item;

function kind<All extends Declarations>(
  Made: new (kind: ItemKind<All>, id: number) => unknown,
  options: All,
  style?: string,
): Maker {
  let table: OptionTable<All> | undefined;
  const kinds = new WeakMap<ItemHost, ItemKind<All>>();
  return (host, id, type) => {
    if (!kinds.has(host))
      kinds.set(host, new ItemKind(host, type, (table ??= new OptionTable(options, style))));
    return new Made(kinds.get(host) as ItemKind<All>, id) as Item;
  };
}

const KINDS = new Map<string, Maker>([
  ['arc', kind(ArcItem, arcOptions)],
  ['bitmap', kind(BitmapItem, bitmapItemOptions)],
  ['grid', kind(GridItem, gridItemOptions, 'GridItem')],
  ['image', kind(ImageItem, imageItemOptions)],
  ['line', kind(LineItem, lineOptions)],
  ['oval', kind(OvalItem, shapeOptions)],
  ['polygon', kind(PolygonItem, polygonOptions)],
  ['rectangle', kind(RectangleItem, shapeOptions)],
  ['text', kind(TextItem, textItemOptions, 'TextItem')],
  ['window', kind(WindowItem, windowItemOptions)],
]);

/** An item with no coordinates yet, of the type that `word` spells or abbreviates. */
export function makeItem(host: ItemHost, id: number, word: unknown): Item {
  const text = textOf(word);
  const types = KINDS.has(text) ? [text] : [...KINDS.keys()].filter((type) => type.startsWith(text));
  if (types.length !== 1)
    throw new TkError(`unknown or ambiguous item type "${text}"${didYouMean(text, [...KINDS.keys()])}`);
  return (KINDS.get(types[0]) as Maker)(host, id, types[0]);
}

/** Throws if `owner` lacks one of the options. */
export function checkOptionNames(table: OptionTable, given: GivenOptions, owner: string): void {
  for (const key in given) {
    if (table.lookUp(key)) continue;
    throw new TkError(`Bad option \`-${bare(key)}' for ${owner}${didYouMean(bare(key), table.listedNames)}`);
  }
}

export function isIndexable(item: Item): item is Item & Indexable {
  return 'indexOf' in item;
}

export function isText(item: Item): item is Item & TextItem {
  return item.type === 'text';
}
