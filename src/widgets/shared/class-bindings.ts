// Shorthands for a class's default bindings.
import { classInfo } from '../../core/classes/widget-class.js';
import { Ev } from '../../core/events/event.js';
import type { HabitTerms } from '../../core/events/habits.js';
import type { BindTag, Handler } from '../../core/methods/binding-methods.js';
import { type Handle, peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { Habit } from '../../look/look.js';
import type { Point } from '../../values/rect.js';

/** Sequences, with spaces between them, and what they do. A method that is named can be overridden. */
export type ClassBindings<Made = Widget> = Record<string, Handler<Made>>;

export function bindClass<Made extends Widget>(
  mainWindow: Widget,
  tag: BindTag,
  bindings: ClassBindings<Made>,
): void {
  for (const [sequences, handler] of Object.entries(bindings)) {
    for (const sequence of sequences.trim().split(' '))
      mainWindow.bind(tag as WidgetClass<Made>, sequence, handler);
  }
}

/** Bindings that stand in for those of the class, in the looks that have that habit. Make them after the others. */
export function bindHabit<Made extends Widget>(
  mainWindow: Widget,
  widgetClass: WidgetClass,
  habit: Habit,
  bindings: ClassBindings<Made>,
  terms: HabitTerms = {},
): void {
  const { habits } = peerOf(mainWindow).app.bindings;
  const { tag } = classInfo(widgetClass as never);
  for (const [sequences, handler] of Object.entries(bindings))
    for (const sequence of sequences.split(' ')) habits.add(habit, tag, sequence, handler, terms);
}

/** The keys of the habit `editingKeys`, with and without Caps Lock. */
export const EDITING_KEYS = {
  selectAll: '<Control-a> <Control-Lock-A>',
  undo: '<Control-z> <Control-Lock-Z>',
  redo: '<Control-y> <Control-Lock-Y> <Control-Shift-Z>',
};

/** The pointer in the widget, and on the screen, as the arguments of a binding. */
export const AT_POINTER = [Ev('x'), Ev('y')] as const;
export const AT_ROOT_POINTER = [Ev('X'), Ev('Y')] as const;

/** Where the pointer was at the widget's latest event. */
export function eventPoint(widget: Handle): Point {
  const { x = 0, y = 0 } = peerOf(widget).lastEvent ?? {};
  return { x, y };
}

/** Likewise, on the screen. */
export function eventRootPoint(widget: Handle): Point {
  const { rootX: x = 0, rootY: y = 0 } = peerOf(widget).lastEvent ?? {};
  return { x, y };
}
