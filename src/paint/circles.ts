import { type Point, type Rect, rect } from '../values/rect.js';
import type { Painter } from './painter.js';
import { fillShape, type Ink } from './shapes.js';

export interface Circle {
  readonly centre: Point;
  readonly radius: number;
}

export function boxOf({ centre, radius }: Circle): Rect {
  return rect(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
}

export function drawDisc(painter: Painter, ink: Ink, circle: Circle): void {
  if (circle.radius > 0) fillShape(painter, { kind: 'oval', box: boxOf(circle) }, ink);
}
