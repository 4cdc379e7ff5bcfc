import './image-methods.js';

export { Bitmap, type BitmapOptions } from './bitmap.js';
export type { ImageArguments, ImageDataSpec } from './image-content.js';
export type {
  PhotoArguments,
  PhotoCopyOptions,
  PhotoPutOptions,
  PhotoReadOptions,
  PhotoRegion,
  PhotoWriteOptions,
} from './photo-arguments.js';
export type { PhotoOptions } from './photo-content.js';
export { Photo } from './photo.js';
export { Pixmap, type PixmapOptions } from './pixmap.js';
export { Animation } from './animation.js';
export type { CompoundOptions, CompoundPartOptions } from './compound-options.js';
export { CompoundImage } from './compound.js';
