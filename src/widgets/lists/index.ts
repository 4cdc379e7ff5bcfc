export { Scrollbar, type ScrollbarElement, type ScrollbarOptions } from '../scrollbar.js';
export type { SelectMode } from './list-peer.js';
export { Listbox, type ListboxIndex, type ListboxItemOptions, type ListboxOptions } from './listbox.js';
