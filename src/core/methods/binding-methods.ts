import { optionsIn } from '../../values/arguments.js';
import type { Callback } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import { textOf } from '../../values/scalar.js';
import type { CallbackSpec, CheckedCallback, OptionArguments } from '../../values/typing.js';
import { classInfo } from '../classes/widget-class.js';
import { tagsOf } from '../events/dispatch.js';
import { BREAK, XEvent } from '../events/event.js';
import { type EventOptions, generateEvent } from '../events/generate-event.js';
import { Handle, peerOf } from '../tree/handle.js';
import type { Widget, WidgetClass } from '../widget.js';
import { callSubmethod, type Submethod, type SubmethodResult } from './submethods.js';

/**
 * What bindings hang on: a widget, a widget class, `'all'`, or any name that `bindtags` lists.
 *
 * @category Events
 */
export type BindTag = Widget | WidgetClass | string;

/**
 * The callback of a binding. A function gets the event's widget, then the listed arguments; a method's name
 * is called on that widget. An empty string removes the binding.
 *
 * @category Events
 */
export type Handler<Target = Widget> = CallbackSpec<[widget: Target]>;

/**
 * A {@link Handler} whose listed arguments have been checked. Where they fit, the compiler still cannot
 * know which widget a tag stands for, so the function may name any.
 *
 * @category Typing
 */
export type CheckedHandler<Given> = Given & CheckedCallback<Given, [never]>;

const EVENT_METHODS = ['add', 'delete', 'generate', 'info'] as const;

function tagName(tag: unknown): string {
  return typeof tag === 'function' ? classInfo(tag as unknown as WidgetClass).tag : textOf(tag);
}

/**
 * Bindings and events.
 *
 * @hidden
 */
export abstract class BindingMethods extends Handle {
  /** The sequences that are bound on this widget, or on `tag`, the newest first. */
  bind(tag?: Widget | WidgetClass | 'all' | `Tk::${string}`): string[];
  /** The callback that is bound to `sequence`, on this widget or on `tag`. */
  bind(...which: [sequence: `<${string}`] | [tag: BindTag, sequence: `<${string}`]): Callback | undefined;
  /** The sequences that are bound on a tag of your own. */
  bind(tag: string): string[];
  /**
   * Runs `handler` when `sequence`, such as `<Control-s>` or `<Double-Button-1>`, happens to this widget. A
   * binding on a toplevel also gets the events of the widgets in it.
   */
  bind<const Given extends Handler<this>>(sequence: string, handler: CheckedHandler<Given>): void;
  /** Binds `sequence` for every widget of a class. */
  bind<Made extends Widget>(tag: WidgetClass<Made>, sequence: string, handler: Handler<Made>): void;
  /** Binds `sequence` for every widget that has `tag`. */
  bind<const Given extends Handler>(tag: BindTag, sequence: string, handler: CheckedHandler<Given>): void;
  bind(...args: unknown[]): unknown {
    const { app, path } = peerOf(this);
    const [first, second] = args;
    const isSequence = (value: unknown): boolean => typeof value === 'string' && value.startsWith('<');
    // With two arguments, `bind('a', f)` is a key and `bind('Tag', '<1>')` a question.
    const hasTag =
      args.length > 2 || (args.length > 0 && !isSequence(first) && (args.length === 1 || isSequence(second)));
    return app.bindings.table.bind(hasTag ? tagName(first) : path, args.slice(Number(hasTag)));
  }

  /**
   * The tags whose bindings this widget's events run, in order: at first its class, itself, its toplevel
   * and `all`. Giving a list replaces them; an empty one brings those back.
   */
  bindtags(tags?: readonly BindTag[]): string[] {
    const peer = peerOf(this);
    const names = tags === undefined ? peer.tags : toList(tags).map(tagName);
    peer.tags = names?.length ? names : undefined;
    return [...tagsOf(peer)];
  }

  /** Lines to print, which name this widget's tags and the sequences that are bound on each. */
  bindDump(): string[] {
    const peer = peerOf(this);
    const lines = tagsOf(peer).map((tag) => `  ${tag}: ${this.bind(tag).join(' ') || 'no bindings'}`);
    return [`Bindings of ${peer.path}`, ...lines].map((line) => `${line}\n`);
  }

  /** Within a binding: ends the callback at once, and keeps the event from the remaining tags. */
  break(): never {
    throw BREAK;
  }

  /** The event that this widget's binding is handling, or last handled. */
  XEvent(): XEvent {
    const { lastEvent, widget, path } = peerOf(this);
    if (!lastEvent) throw new TkError(`"${path}" has had no event yet`);
    return new XEvent(lastEvent, widget);
  }

  /** Makes each of `sequences` fire a virtual event such as `<<Save>>`. */
  eventAdd(virtual: string, ...sequences: string[]): void {
    peerOf(this).app.bindings.virtualEvents.add(textOf(virtual), sequences.map(textOf));
  }

  /** Takes `sequences` from a virtual event, or all of them if none is given. */
  eventDelete(virtual: string, ...sequences: string[]): void {
    peerOf(this).app.bindings.virtualEvents.delete(textOf(virtual), sequences.map(textOf));
  }

  /** The sequences of a virtual event, or else the names of all virtual events. */
  eventInfo(virtual?: string): string[] {
    return peerOf(this).app.bindings.virtualEvents.info(virtual);
  }

  /** Sends this widget one event, such as `<Button-1>` or `<<Save>>`. A key goes to the widget with the focus. */
  eventGenerate(event: string, ...options: OptionArguments<EventOptions>): void {
    generateEvent(peerOf(this), textOf(event), optionsIn(options));
  }

  /** `event('add', ...)` is `eventAdd(...)`, and so on. */
  event<Name extends (typeof EVENT_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<BindingMethods, 'event', Name>>
  ): SubmethodResult<BindingMethods, 'event', Name>;
  event(...args: unknown[]): unknown {
    return callSubmethod(this, 'event', EVENT_METHODS, args);
  }
}
