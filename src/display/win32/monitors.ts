// From the pixels of monitors of any density to Tk's, and back. A monitor's top left corner has the same
// coordinates in both, and its scale applies from there, so that monitors never overlap in Tk's pixels.
import { type Point, type Rect, rect } from '../../values/rect.js';

export interface Monitor {
  /** In the device's pixels. */
  readonly bounds: Rect;
  /** The part that the taskbar leaves free, likewise. */
  readonly workArea: Rect;
  readonly scale: number;
}

export function toTk({ bounds, scale }: Monitor, { x, y }: Point): Point {
  return {
    x: bounds.x + Math.round((x - bounds.x) / scale),
    y: bounds.y + Math.round((y - bounds.y) / scale),
  };
}

export function toDevice({ bounds, scale }: Monitor, { x, y }: Point): Point {
  return {
    x: bounds.x + Math.round((x - bounds.x) * scale),
    y: bounds.y + Math.round((y - bounds.y) * scale),
  };
}

export function areaInTk(monitor: Monitor, area: Rect): Rect {
  const { x, y } = toTk(monitor, area);
  return rect(x, y, Math.floor(area.width / monitor.scale), Math.floor(area.height / monitor.scale));
}

export function middleOf({ x, y, width, height }: Rect): Point {
  return { x: x + (width >> 1), y: y + (height >> 1) };
}

function distance({ x, y, width, height }: Rect, point: Point): number {
  return Math.hypot(
    Math.max(x - point.x, 0, point.x - (x + width - 1)),
    Math.max(y - point.y, 0, point.y - (y + height - 1)),
  );
}

/** The monitor that has a point, or else the nearest. */
export function monitorAt(monitors: readonly Monitor[], point: Point, unit: 'tk' | 'device'): Monitor {
  const distances = monitors.map((monitor) =>
    distance(unit === 'tk' ? areaInTk(monitor, monitor.bounds) : monitor.bounds, point),
  );
  return monitors[distances.indexOf(Math.min(...distances))];
}
