export { Canvas } from './canvas.js';
export type { CanvasArcOptions, CanvasShapeOptions } from './items/boxed-items.js';
export type { CanvasGridOptions } from './items/grid-item.js';
export type { CanvasState, DashSpec, OffsetSpec } from './items/item-option-types.js';
export type { CanvasLineOptions, CanvasPolygonOptions } from './items/path-items.js';
export type { CanvasBitmapOptions, CanvasImageOptions } from './items/picture-items.js';
export type { CanvasTextOptions } from './items/text-item.js';
export type { CanvasWindowOptions } from './items/window-item.js';
export type { CanvasOptions } from './canvas-options.js';
export type { PostScriptOptions } from './postscript/print-canvas.js';
export type {
  CanvasIndex,
  CanvasItemOptions,
  CanvasItemTypes,
  CanvasSearch,
  Coordinates,
  ItemArguments,
  TagOrId,
} from './canvas-types.js';
