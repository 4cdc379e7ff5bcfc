// Finds the message for the part of a widget that the pointer is over. It asks only public methods, so any
// widget that behaves like a menu, a listbox, a canvas or an HList will do.
import type { Widget } from '../../core/widget.js';
import { isPlainObject } from '../../values/arguments.js';
import { toList } from '../../values/list.js';
import { Ref } from '../../values/ref.js';
import { textOf } from '../../values/scalar.js';

interface ItemMethods {
  /** Of a menu. */
  index(index: string): unknown;
  /** Of a listbox or an HList. */
  nearest?(y: number): unknown;
  /** Of a canvas. */
  gettags?(item: string): unknown;
  find(how: string, tag: string): unknown;
}

export function isMenu(client: Widget): boolean {
  return 'postcascade' in client;
}

export function isPerItem(message: unknown): message is Record<string, unknown> {
  return Array.isArray(message) || isPlainObject(message);
}

/** The names of the item under the pointer, the most particular first. */
export function itemNames(attached: Widget, rootY: number): string[] {
  const client = attached.Subwidget('scrolled') ?? attached;
  const methods = client as unknown as ItemMethods;
  if (isMenu(client)) return [textOf(methods.index('active'))];
  if (methods.nearest) return [textOf(methods.nearest(rootY - client.rooty()))];
  if (!methods.gettags) return [];
  return [...toList(methods.find('withtag', 'current')), ...toList(methods.gettags('current'))].map(textOf);
}

export function textFor(message: unknown, names: readonly string[]): string {
  let found = message;
  if (isPerItem(message)) {
    const name = names.find((each) => Object.hasOwn(message, each));
    found = name === undefined ? undefined : message[name];
  }
  return textOf(found instanceof Ref ? found.value : found);
}
