import { Construct, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import type { Distance } from '../../values/distance.js';
import { textOf } from '../../values/scalar.js';
import type { CallbackSpec, TextSpec } from '../../values/typing.js';
import { Entry } from './entry.js';

/**
 * What a {@link FloatEntry} takes beside the options of an {@link Entry}.
 *
 * @category Widget options
 */
export interface FloatEntryOptions {
  /** Called with the text when the user presses Return. */
  command?: CallbackSpec<[text: string]>;
  /** The text. Setting it selects all of it. */
  value?: TextSpec;
}

/**
 * An {@link Entry} that is posted over its parent for a while, to edit something in place. Return calls its
 * `command`.
 *
 * @example
 * ```ts
 * const editor = mw.FloatEntry({ value: 'Untitled', command: () => editor.unpost() });
 * editor.post(10, 10);
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class FloatEntry<Extra extends object = object> extends Entry<Extended<FloatEntryOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    mainWindow.bind(this, '<Return>', 'invoke');
  }

  /** Declares its options. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    this.ConfigSpecs({
      command: ['CALLBACK', 'command', 'Command'],
      highlightthickness: ['SELF', 'highlightThickness', 'HighlightThickness', 0],
      value: ['METHOD', 'value', 'Value'],
    });
  }

  /** The text. An argument replaces and selects it. */
  value(text?: string | number): string {
    if (text !== undefined) {
      this.delete(0, 'end');
      this.insert(0, textOf(text));
      this.selectionRange(0, 'end');
    }
    return this.get();
  }

  /** Shows it at a point of its parent, by default in the size that it asks for, and gives it the focus. */
  post(
    x: Distance,
    y: Distance,
    width: Distance = this.reqwidth(),
    height: Distance = this.reqheight(),
  ): void {
    this.place({ x, y, width, height, bordermode: 'ignore' });
    this.raise();
    this.focus();
  }

  /** Hides it. */
  unpost(): void {
    this.placeForget();
  }

  /** Calls the `command` with the text, and returns its result. */
  invoke(): unknown {
    return this.Callback('command', this.get());
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link FloatEntry} in this widget. */
    FloatEntry: Factory<FloatEntry>;
  }
}

Construct('FloatEntry', FloatEntry);
