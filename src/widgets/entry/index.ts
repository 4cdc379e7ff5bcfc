export { Entry, type EntryOptions } from './entry.js';
export type { EntryIndex } from './line-editor.js';
export type { ValidationArguments } from './line-options.js';
export type { SpinButton } from './spinbox-peer.js';
export { Spinbox, type SpinboxOptions } from './spinbox.js';
export { FloatEntry, type FloatEntryOptions } from './float-entry.js';
