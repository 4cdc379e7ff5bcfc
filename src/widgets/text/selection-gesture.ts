import type { Point } from '../../values/rect.js';
import type { ColumnMemory } from './view/motion.js';

/**
 * The steps in which a selection grows.
 *
 * @category Option values
 */
export type SelectionUnit = 'char' | 'word' | 'line';

/** What the bindings of one text remember from one event to the next. */
export interface Gesture extends ColumnMemory {
  unit: SelectionUnit;
  /** Whether the pointer has moved since the press, so that this is a drag and no click. */
  hasMoved: boolean;
  pointer: Point;
  isOverstriking: boolean;
}

export function newGesture(): Gesture {
  return { unit: 'char', hasMoved: false, pointer: { x: 0, y: 0 }, isOverstriking: false };
}
