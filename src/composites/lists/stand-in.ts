import { compositeOf } from '../../core/classes/composite.js';
import { peerOf } from '../../core/tree/handle.js';
import { Widget } from '../../core/widget.js';

type Members = Record<string, unknown>;

/** These stay with the frame, even where the wrapped class has its own. */
const KEPT = new Set(['constructor', 'Populate', 'cget', 'configure', 'destroy', 'toString', 'Subwidget']);

/** The members that `object` has beyond, or in place of, those of every widget. */
function ownMembers(object: object): string[] {
  if (object === Widget.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...ownMembers(Object.getPrototypeOf(object) as object)];
}

/** Makes `frame` answer for `inner`: its methods and fields, its bindings and focus, and its new children. */
export function standInFor(frame: Widget, inner: Widget): void {
  const members = inner as unknown as Members;
  for (const name of new Set([...ownMembers(inner), 'bind', 'focus', 'XEvent'])) {
    if (KEPT.has(name) || Object.hasOwn(frame, name)) continue;
    if (name === 'raise' || name === 'lower') {
      // A canvas restacks its items by these names; with no item they restack the widget.
      const restack = (...args: []): unknown =>
        args.length ? inner[name](...args) : Widget.prototype[name].call(frame);
      frame.Delegates({ [name]: { [name]: restack } });
    } else if (isMethod(inner, name)) {
      frame.Delegates({ [name]: inner });
    } else if (!(name in frame)) {
      const set = (value: unknown): void => void (members[name] = value);
      Object.defineProperty(frame, name, { get: () => members[name], set, configurable: true });
    }
  }
  frame.Delegates({ Construct: inner });
  compositeOf(peerOf(frame)).delegates.set('DEFAULT', inner);
}

/** It does not run getters, which may throw or do work. */
function isMethod(object: object, name: string): boolean {
  const member = Object.getOwnPropertyDescriptor(object, name);
  return member
    ? typeof member.value === 'function'
    : isMethod(Object.getPrototypeOf(object) as object, name);
}
