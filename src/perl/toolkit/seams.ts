// The seams between Perl's data and the library's.
import { blockInMainLoop } from '../../core/application/main-loop.js';
import { latestEvent } from '../../core/events/dispatch.js';
import { isWidget } from '../../core/tree/handle.js';
import { Screen } from '../../core/application/screen.js';
import type { Widget } from '../../core/widget.js';
import { bare, isPlainObject } from '../../values/arguments.js';
import { caught } from '../language/errors.js';
import { integer, str } from '../language/scalars.js';
import type { Hash, Scalar } from '../language/scalars.js';

/**
 * `MainLoop` where it cannot be awaited, as in a method. It blocks.
 *
 * @category Widgets
 */
export function mainLoop(): void {
  blockInMainLoop();
}

/**
 * `$Tk::event`: the event that the running binding was called for.
 *
 * @category Widgets
 */
export function currentEvent(): Scalar {
  return latestEvent;
}

const widgetFields = new WeakMap<object, Hash>();

/**
 * Where a widget keeps data whose key is also the name of a method. Anything else holds its own.
 *
 * @category Widgets
 */
export function fields(holder: Scalar): Hash {
  if (!isWidget(holder)) return holder;
  if (!widgetFields.has(holder)) widgetFields.set(holder, {});
  return widgetFields.get(holder)!;
}

/**
 * A view of the library's options in which the keys have Perl's dashes. Changes go through.
 *
 * @category Widgets
 */
export function dashed(options: object): Hash {
  const plain = (key: string | symbol): string | symbol => (typeof key === 'string' ? bare(key) : key);
  return new Proxy(options, {
    get: (target, key) => Reflect.get(target, plain(key)),
    set: (target, key, value) => Reflect.set(target, plain(key), value),
    has: (target, key) => Reflect.has(target, plain(key)),
    deleteProperty: (target, key) => Reflect.deleteProperty(target, plain(key)),
    ownKeys: (target) => Object.keys(target).map((key) => `-${key}`),
    getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(target, plain(key)),
  });
}

/**
 * A widget's answer in list context, where it may be one value, an array, options or nothing.
 *
 * @category Widgets
 */
export function toList(answer: Scalar): Scalar[] {
  if (isPlainObject(answer)) return Object.entries(dashed(answer)).flat();
  return Array.isArray(answer) ? answer : answer === undefined ? [] : [toScalar(answer)];
}

/**
 * A widget's answer in scalar context, as Perl/Tk gives it: an empty list is `undefined`, and a truth
 * value is 1 or 0.
 *
 * @category Widgets
 */
export function toScalar(answer: Scalar): Scalar {
  if (typeof answer === 'boolean') return Number(answer);
  return Array.isArray(answer) && !answer.length ? undefined : answer;
}

/**
 * `Tk::lsearch`: where some text is in an array, or -1.
 *
 * @category Widgets
 */
export function lsearch(items?: Scalar, ...[wanted]: Scalar[]): number {
  return items.findIndex((item: Scalar) => str(item) === str(wanted));
}

/**
 * `sub Tk::Error`: has `handler` called with the widget and the message when a callback dies.
 *
 * @category Widgets
 */
export function reportErrors<Window extends Widget>(
  mainWindow: Window,
  handler: (...args: Scalar[]) => unknown,
): Window {
  return mainWindow.on('error', (error, widget) => handler(widget, caught(error)));
}

/**
 * `exit`. As in Perl/Tk, the main windows are destroyed first.
 *
 * @category System
 */
export function exit(status?: Scalar): never {
  for (const { root } of [...Screen.allApps()]) if (!root.isDying) root.widget.destroy();
  process.exit(integer(status) & 255);
}
