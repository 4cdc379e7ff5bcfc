export { Canvas } from './canvas.js';
export type { CanvasArcOptions, CanvasShapeOptions } from './items/boxed.js';
export type { CanvasGridOptions } from './items/grid.js';
export type { CanvasState, DashSpec, OffsetSpec } from './items/option-types.js';
export type { CanvasLineOptions, CanvasPolygonOptions } from './items/paths.js';
export type { CanvasBitmapOptions, CanvasImageOptions } from './items/pictures.js';
export type { CanvasTextOptions } from './items/text.js';
export type { CanvasWindowOptions } from './items/window.js';
export type { CanvasOptions } from './options.js';
export type { PostScriptOptions } from './postscript/document.js';
export type {
  CanvasIndex,
  CanvasItemOptions,
  CanvasItemTypes,
  CanvasSearch,
  Coordinates,
  ItemArguments,
  TagOrId,
} from './types.js';
