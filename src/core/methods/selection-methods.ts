import { bare, optionsIn } from '../../values/arguments.js';
import { type Callback, toOptionalCallback } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { toOptionName } from '../../values/keyword.js';
import { textOf } from '../../values/scalar.js';
import type { CallbackSpec, OptionArguments } from '../../values/typing.js';
import type { Offer } from '../input/selection-owners.js';
import type { Peer } from '../peer.js';
import { Handle, isWidget, peerOf } from '../tree/handle.js';
import type { Widget } from '../widget.js';
import { callSubmethod, type SubmethodResult } from './submethods.js';

/**
 * Which selection is meant, and in what form.
 *
 * @category Application
 */
export interface SelectionOptions {
  /** `PRIMARY`, the default, is the text last selected with the mouse; `CLIPBOARD` is the clipboard. */
  selection?: string;
  /** The form of the contents. The default, `STRING`, is text in any script. */
  type?: string;
}

/**
 * The form of what `clipboardAppend` adds.
 *
 * @category Application
 */
export interface ClipboardOptions {
  /** The default, `STRING`, is text in any script. */
  type?: string;
  /** How it travels to other programs. Only text is supported: `STRING` or `UTF8_STRING`. */
  format?: 'STRING' | 'UTF8_STRING';
}

const CLIPBOARD = 'CLIPBOARD';
const CLIPBOARD_METHODS = ['append', 'clear', 'get'] as const;
const SELECTION_METHODS = ['clear', 'exists', 'get', 'handle', 'own', 'owner'] as const;

/** The most that a handler is asked for in one call, and in all. */
const PIECE_LENGTH = 4000;
const LONGEST_SELECTION = 2 ** 26;

const NOTHING_BUILT_IN: Offer = { contents: () => new Map() };

/** Each widget's handlers, by selection and then by type. */
const handlers = new WeakMap<Peer, Map<string, Map<string, Callback>>>();

/**
 * The options in `args`, laid over `defaults`, which also say what names there are. A widget, alone or as
 * `displayof`, only names the display, and that is the same for all.
 */
function optionsOver<Options extends Record<string, unknown>>(
  defaults: Options,
  args: readonly unknown[],
): Options {
  const all = Object.entries(optionsIn(isWidget(args[0]) ? args.slice(1) : args));
  const given = all
    .filter(([key]) => bare(key) !== 'displayof')
    .map(([key, value]) => {
      const name = toOptionName(key, Object.keys(defaults));
      return [name, typeof defaults[name] === 'string' ? textOf(value) : value];
    });
  return { ...defaults, ...Object.fromEntries(given) } as Options;
}

/** The type under which contents are kept. */
function formOf({ type, format }: { type: string; format: string }): string {
  if (!/^(UTF8_)?STRING$/.test(format))
    throw new TkError(`bad format "${format}": must be STRING or UTF8_STRING`);
  return type === 'UTF8_STRING' ? 'STRING' : type;
}

/** The arguments of `clipboardAppend` and `clipboardSet`. */
function formAndText(args: readonly unknown[]): [form: string, text: string] {
  const options = args.slice(0, args.at(-2) === '--' ? -2 : -1);
  return [formOf(optionsOver({ format: 'STRING', type: 'STRING' }, options)), textOf(args.at(-1))];
}

function checkLength(text: string): void {
  if (text.length > LONGEST_SELECTION)
    throw new TkError(`a selection cannot have more than ${LONGEST_SELECTION} characters`);
}

function fillClipboard({ app }: Peer, contents: Map<string, string>): void {
  for (const text of contents.values()) checkLength(text);
  app.screen.selections.own(CLIPBOARD, { owner: app.root, contents: () => contents });
}

function askHandler(handler: Callback): string {
  for (let text = ''; ;) {
    const piece = textOf(handler.Call(text.length, PIECE_LENGTH));
    checkLength((text += piece));
    // A longer piece is from a handler that ignores its arguments and gives everything.
    if (piece.length !== PIECE_LENGTH) return text;
  }
}

function handledContents(peer: Peer, selection: string): Map<string, string> {
  const contents = new Map<string, string>();
  for (const [type, handler] of [...(handlers.get(peer)?.get(selection) ?? [])])
    peer.app.guard(peer, () => contents.set(type, askHandler(handler)));
  return contents;
}

/**
 * The clipboard and other selections.
 *
 * @hidden
 */
export abstract class SelectionMethods extends Handle {
  /** Takes the clipboard and empties it. */
  clipboardClear(): void {
    fillClipboard(peerOf(this), new Map());
  }

  /** Adds text, the last argument, to the clipboard. Options may come before it, and `'--'` may end them. */
  clipboardAppend(...args: [...options: (ClipboardOptions | string)[], text: string | number]): void {
    const peer = peerOf(this);
    const [form, text] = formAndText(args);
    const contents = new Map(peer.app.screen.selections.ownership(CLIPBOARD)?.contents());
    fillClipboard(peer, contents.set(form, (contents.get(form) ?? '') + text));
  }

  /** Puts text on the clipboard, in place of what was there. It takes the arguments of `clipboardAppend`. */
  clipboardSet(...args: [...options: (ClipboardOptions | string)[], text: string | number]): void {
    fillClipboard(peerOf(this), new Map([formAndText(args)]));
  }

  /** The text on the clipboard, from this program or another. Throws if there is none. */
  clipboardGet(...options: OptionArguments<Pick<SelectionOptions, 'type'>>): string {
    return peerOf(this).app.screen.selections.read(CLIPBOARD, optionsOver({ type: 'STRING' }, options).type);
  }

  /** `clipboard('clear')` is `clipboardClear()`, and so on. */
  clipboard<Name extends (typeof CLIPBOARD_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): SubmethodResult<SelectionMethods, 'clipboard', Name>;
  clipboard(...args: unknown[]): unknown {
    return callSubmethod(this, 'clipboard', CLIPBOARD_METHODS, args);
  }

  /** The text of a selection, from this program or another. Throws if there is none. */
  SelectionGet(...options: OptionArguments<SelectionOptions>): string;
  /** The same, with the type last. */
  SelectionGet(options: Pick<SelectionOptions, 'selection'>, type: string): string;
  SelectionGet(...args: unknown[]): string {
    let next = 0;
    while (next < args.length - 1) next += typeof args[next] === 'object' ? 1 : 2;
    const given =
      typeof args[next] === 'string' && !/^-/.test(textOf(args[next])) ? textOf(args.pop()) : 'STRING';
    const { selection, type } = optionsOver({ selection: 'PRIMARY', type: given }, args);
    return peerOf(this).app.screen.selections.read(selection, type);
  }

  /** The widget of this program that owns a selection. */
  SelectionOwner(...options: OptionArguments<Pick<SelectionOptions, 'selection'>>): Widget | undefined {
    const { selection } = optionsOver({ selection: 'PRIMARY' }, options);
    return peerOf(this).app.screen.selections.ownership(selection)?.owner.widget;
  }

  /** The widget of this program that owns a selection, or else whether another program offers text in it. */
  SelectionExists(...options: OptionArguments<Pick<SelectionOptions, 'selection'>>): Widget | boolean {
    const { selection } = optionsOver({ selection: 'PRIMARY' }, options);
    const { selections } = peerOf(this).app.screen;
    return (
      selections.ownership(selection)?.owner.widget ?? selections.find(selection, 'STRING') !== undefined
    );
  }

  /** Leaves a selection without an owner. The one that it had, in this program or another, is told. */
  SelectionClear(...options: OptionArguments<Pick<SelectionOptions, 'selection'>>): void {
    peerOf(this).app.screen.selections.clear(optionsOver({ selection: 'PRIMARY' }, options).selection);
  }

  /**
   * Makes this widget the owner of a selection, whose contents its `SelectionHandle` callbacks then give.
   * `command` runs when it loses the selection.
   */
  SelectionOwn(
    ...options: OptionArguments<Pick<SelectionOptions, 'selection'> & { command?: CallbackSpec }>
  ): void {
    const peer = peerOf(this);
    const { selection, command } = optionsOver({ command: undefined, selection: 'PRIMARY' }, options);
    const onLost = toOptionalCallback(command);
    const { selections } = peer.app.screen;
    const current = selections.ownership(selection);
    // What a widget such as an entry offers by itself stays on offer.
    const builtIn = current?.owner === peer ? (current.builtIn ?? current) : NOTHING_BUILT_IN;
    selections.own(selection, {
      owner: peer,
      builtIn,
      contents: () => new Map([...builtIn.contents(), ...handledContents(peer, selection)]),
      onLost() {
        builtIn.onLost?.();
        return onLost?.Call();
      },
    });
  }

  /**
   * Sets the callback, the last argument, that gives the contents of a selection while this widget has it by
   * `SelectionOwn`. An empty string removes it. It is called for one piece after another, until it returns a
   * short one. Other programs get what it gave at idle time after the last `SelectionOwn` or `SelectionHandle`.
   */
  SelectionHandle(
    ...args: [
      ...options: ((SelectionOptions & ClipboardOptions) | string)[],
      handler: CallbackSpec<[offset: number, maxLength: number]>,
    ]
  ): void {
    const peer = peerOf(this);
    const given = optionsOver({ format: 'STRING', selection: 'PRIMARY', type: 'STRING' }, args.slice(0, -1));
    const [form, handler] = [formOf(given), toOptionalCallback(args.at(-1))];
    const bySelection = handlers.get(peer) ?? new Map<string, Map<string, Callback>>();
    const byType = bySelection.get(given.selection) ?? new Map<string, Callback>();
    handlers.set(peer, bySelection.set(given.selection, byType));
    if (handler) byType.set(form, handler);
    else byType.delete(form);
    const { selections } = peer.app.screen;
    const current = selections.ownership(given.selection);
    if (current?.owner === peer) selections.own(given.selection, current);
  }

  /** `Selection('get')` is `SelectionGet()`, and so on. */
  Selection<Name extends (typeof SELECTION_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): SubmethodResult<SelectionMethods, 'Selection', Name>;
  Selection(...args: unknown[]): unknown {
    return callSubmethod(this, 'Selection', SELECTION_METHODS, args);
  }
}
