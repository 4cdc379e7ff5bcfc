export { DirTree, type DirTreeOptions } from './dir-tree.js';
export type { Scrolled, ScrolledOptions, ScrolledOptionsFor, ScrolledParts, Wrapped } from './scrolled.js';
import './scrolled.js';
export { Tree, type TreeMode, type TreeOptions } from './tree.js';
export { Dirlist, type DirlistOptions } from './dirlist.js';
export { type IconIndex, IconList, type IconListOptions } from './icon-list.js';
