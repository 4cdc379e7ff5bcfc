export { DragDrop, type DragDropOptions } from './drag-drop.js';
export { type DragPosition, DropSite, type DropSiteOptions, type DropType } from './drop-site.js';
