export { Frame, type FrameOptions } from './frame.js';
export { Labelframe, type LabelframeOptions } from './labelframe.js';
export type { NoteBookOptions, NoteBookPageOptions } from './notebook-options.js';
export { NoteBook } from './notebook.js';
export { Pane, type PaneOptions } from './pane.js';
export type { PanedwindowOptions, PanedwindowPaneOptions } from './paned-options.js';
export { Panedwindow } from './panedwindow.js';
export type { TableOptions } from './table-peer.js';
export { Table } from './table.js';
