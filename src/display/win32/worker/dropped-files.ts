import type { Point } from '../../../values/rect.js';
import { type Handle, shell, user } from '../api.js';

const COUNT = 0xffffffff;

/** Reads a drop, and frees it. The point is on the screen, in the device's pixels. */
export function droppedFiles(window: Handle, drop: Handle): { point: Point; paths: string[] } {
  const paths = Array.from({ length: shell.DragQueryFileW(drop, COUNT, null, 0) }, (_, index) => {
    const room = shell.DragQueryFileW(drop, index, null, 0) + 1;
    const buffer = Buffer.alloc(2 * room);
    return buffer.toString('utf16le', 0, 2 * shell.DragQueryFileW(drop, index, buffer, room));
  });
  const point = new Int32Array(2);
  shell.DragQueryPoint(drop, point);
  shell.DragFinish(drop);
  user.ClientToScreen(window, point);
  return { point: { x: point[0], y: point[1] }, paths };
}
