export type { SelectMode } from './list-peer.js';
export { Listbox, type ListboxIndex, type ListboxItemOptions, type ListboxOptions } from './listbox.js';
export type { EntryPath } from './hlist/hlist-entries.js';
export { HList, type HListOptions, type NewHListEntryOptions } from './hlist/hlist.js';
export type {
  DisplayItemOptions,
  HListEntryOptions,
  HListHeaderOptions,
} from './hlist/display-item-options.js';
export {
  ItemStyle,
  type ItemStyleOptions,
  type ItemType,
  type NewItemStyleOptions,
} from './hlist/item-style.js';
export type { IndicatorEvent } from './hlist/hlist-options.js';
export type { HListPart } from './hlist/hlist-selector.js';
export { TList, type TListIndex, type TListOptions } from './tlist/tlist.js';
export type { GridBorderOptions, GridLineOptions } from './tix-grid/grid-formats.js';
export type { GridRegion } from './tix-grid/grid-options.js';
export type { GridIndex, GridSizeOptions, GridSortOptions } from './tix-grid/grid-track-methods.js';
export { TixGrid, type TixGridOptions } from './tix-grid/tix-grid.js';
