// Painting takes the pixels straight from shared memory. It holds no GDI object, and never waits for the program.
import { intersection, type Rect, rect } from '../../../values/rect.js';
import { fromEdges, gdi, type Handle, user } from '../api.js';
import type { Picture } from '../messages.js';

const PAINT_STRUCT_BYTES = 72;
const PAINT_AREA_OFFSET = 12;
const COPY = 0xcc0020;

/** A `BITMAPINFO` for rows of 32-bit pixels from the top down. */
function header(width: number, rows: number): Int32Array {
  const ONE_PLANE_OF_32_BITS = 1 | (32 << 16);
  return Int32Array.of(40, width, -rows, ONE_PLANE_OF_32_BITS, 0, 0, 0, 0, 0, 0, 0);
}

/** The bitmap is just the rows of `area`, which spares Windows' two ways of counting rows. */
function copy(context: Handle, { pixels, stride }: Picture, { x, y, width, height }: Rect): void {
  const rows = pixels.subarray(y * stride, (y + height) * stride);
  gdi.SetDIBitsToDevice(context, x, y, width, height, x, 0, 0, height, rows, header(stride, height), 0);
}

/** What the program has yet to paint, as the window grows, gets the colour of the picture's corner. */
function fillBeyond(context: Handle, picture: Picture, area: Rect): void {
  const corner = picture.pixels.subarray((picture.height - 1) * picture.stride + picture.width - 1);
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  for (const beyond of [rect(picture.width, 0, right, bottom), rect(0, picture.height, right, bottom)]) {
    const part = intersection(area, beyond);
    if (!part) continue;
    gdi.StretchDIBits(
      context,
      part.x,
      part.y,
      part.width,
      part.height,
      0,
      0,
      1,
      1,
      corner,
      header(1, 1),
      0,
      COPY,
    );
  }
}

export function paint(window: Handle, picture: Picture | undefined): void {
  const state = new ArrayBuffer(PAINT_STRUCT_BYTES);
  const context = user.BeginPaint(window, state);
  if (context && picture) {
    const area = fromEdges(new Int32Array(state, PAINT_AREA_OFFSET));
    const known = intersection(area, rect(0, 0, picture.width, picture.height));
    if (known) copy(context, picture, known);
    fillBeyond(context, picture, area);
  }
  user.EndPaint(window, state);
  gdi.GdiFlush();
}
