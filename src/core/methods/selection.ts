import { optionsIn } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { toOptionName } from '../../values/keyword.js';
import { textOf } from '../../values/scalar.js';
import type { OptionArguments } from '../../values/typing.js';
import { Handle, peerOf } from '../handle.js';
import { callSubmethod, type SubmethodResult } from '../submethods.js';
import type { Widget } from '../widget.js';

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

function withDefaults<Name extends string>(
  defaults: Record<Name, string>,
  args: readonly unknown[],
): Record<Name, string> {
  const names = Object.keys(defaults) as Name[];
  const given = Object.entries(optionsIn(args)).map(([key, value]) => [
    toOptionName(key, names),
    textOf(value),
  ]);
  return { ...defaults, ...Object.fromEntries(given) } as Record<Name, string>;
}

/**
 * The clipboard and other selections.
 *
 * @hidden
 */
export abstract class SelectionMethods extends Handle {
  /** Takes the clipboard and empties it. */
  clipboardClear(): void {
    const { app } = peerOf(this);
    app.screen.selections.own(CLIPBOARD, { owner: app.root, contents: () => new Map() });
  }

  /** Adds text, the last argument, to the clipboard. Options may come before it, and `'--'` may end them. */
  clipboardAppend(...args: [...options: (ClipboardOptions | string)[], text: string | number]): void {
    const { app } = peerOf(this);
    const options = args.slice(0, args.at(-2) === '--' ? -2 : -1);
    const { type, format } = withDefaults({ format: 'STRING', type: 'STRING' }, options);
    if (!/^(UTF8_)?STRING$/.test(format))
      throw new TkError(`bad format "${format}": must be STRING or UTF8_STRING`);
    const form = type === 'UTF8_STRING' ? 'STRING' : type;
    const contents = new Map(app.screen.selections.ownership(CLIPBOARD)?.contents());
    contents.set(form, (contents.get(form) ?? '') + textOf(args.at(-1)));
    app.screen.selections.own(CLIPBOARD, { owner: app.root, contents: () => contents });
  }

  /** The text on the clipboard, from this program or another. Throws if there is none. */
  clipboardGet(...options: OptionArguments<Pick<SelectionOptions, 'type'>>): string {
    return peerOf(this).app.screen.selections.read(CLIPBOARD, withDefaults({ type: 'STRING' }, options).type);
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
  SelectionGet(...options: OptionArguments<SelectionOptions>): string {
    const { selection, type } = withDefaults({ selection: 'PRIMARY', type: 'STRING' }, options);
    return peerOf(this).app.screen.selections.read(selection, type);
  }

  /** The widget of this program that owns a selection. */
  SelectionOwner(...options: OptionArguments<Pick<SelectionOptions, 'selection'>>): Widget | undefined {
    const { selection } = withDefaults({ selection: 'PRIMARY' }, options);
    return peerOf(this).app.screen.selections.ownership(selection)?.owner.widget;
  }
}
