export type { SelectionUnit } from './selection-gesture.js';
export type { TagList, TextIndex } from './methods/text-content-methods.js';
export type { DumpEntry, DumpOptions } from './methods/text-dump-methods.js';
export type { FindArguments, SearchOptions } from './methods/text-search-methods.js';
export type {
  TextImageOptions,
  TextOptions,
  TextTagOptions,
  TextWindowOptions,
  WrapMode,
} from './text-options.js';
export { ROText } from './ro-text.js';
export type { TabAlignment, TabsSpec } from './tab-stops.js';
export { TextUndo } from './text-undo.js';
export { Text } from './text.js';
export { ReindexedROText, ReindexedText, type ReindexOptions } from './reindexed.js';
export { TextEdit } from './text-edit.js';
export { TextList, type TextListIndex, type TextListOptions } from './text-list.js';
