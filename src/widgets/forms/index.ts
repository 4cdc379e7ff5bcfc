import '../../geometry/form.js';

export type {
  FormAttachment,
  FormInfo,
  FormOptions,
  FormShortOptions,
  FormSide,
} from '../../geometry/form-slot.js';
export { Labelframe, type LabelframeOptions } from './labelframe.js';
export { Message, type MessageOptions } from './message.js';
export type { NoteBookOptions, NoteBookPageOptions } from './notebook-options.js';
export { NoteBook } from './notebook.js';
export { Pane, type PaneOptions } from './pane.js';
export type { PanedwindowOptions, PanedwindowPaneOptions } from './paned-options.js';
export { Panedwindow } from './panedwindow.js';
export { ProgressBar, type ProgressBarOptions } from './progress-bar.js';
export type { TableOptions } from './table-peer.js';
export { Table } from './table.js';
