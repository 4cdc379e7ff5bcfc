export type { SelectionUnit } from './gesture.js';
export type { TagList, TextIndex } from './methods/contents.js';
export type { DumpEntry, DumpOptions } from './methods/dump.js';
export type { FindArguments, SearchOptions } from './methods/searching.js';
export type {
  TextImageOptions,
  TextOptions,
  TextTagOptions,
  TextWindowOptions,
  WrapMode,
} from './options.js';
export { ROText } from './ro-text.js';
export type { TabAlignment, TabsSpec } from './tab-stops.js';
export { TextUndo } from './text-undo.js';
export { Text } from './text.js';
