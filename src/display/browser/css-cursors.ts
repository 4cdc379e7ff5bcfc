import { encodePng, Raster } from '../../paint/raster.js';
import type { Cursor } from '../../values/cursor.js';
import { cursorKind, cursorPixels } from '../cursor-shapes.js';

export function cssCursor(cursor: Cursor | undefined): string {
  if (typeof cursor?.shape !== 'object') return cursorKind(cursor?.shape);
  const { source } = cursor.shape;
  const raster = new Raster(source.width, source.height);
  raster.data.set(cursorPixels(cursor, cursor.shape));
  const png = btoa(Array.from(encodePng(raster), (byte) => String.fromCharCode(byte)).join(''));
  return `url(data:image/png;base64,${png}) ${source.hotSpot?.x ?? 0} ${source.hotSpot?.y ?? 0}, default`;
}
