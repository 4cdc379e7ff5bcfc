import { defineWidget, type Extended, type Factory } from '../../core/widget.js';
import { type Inputs, option, OptionTable, RESIZE } from '../../values/option-table.js';
import { optional, text } from '../../values/option-types.js';
import { LineEditor } from './line-editor.js';
import { lineOptions } from './line-options.js';
import { LinePeer } from './line-peer.js';

export const entryOptions = {
  ...lineOptions,
  /** A character to show in place of each of the text's, as for a password. Copying then gives those too. */
  show: option(optional(text), undefined, 'show Show', RESIZE),
};

/**
 * The options of an {@link Entry}.
 *
 * @category Widget options
 */
export interface EntryOptions extends Inputs<typeof entryOptions> {}

class EntryPeer extends LinePeer<typeof entryOptions> {
  protected override get mask(): string | undefined {
    const [first] = this.values.show ?? '';
    return first;
  }
}

/**
 * One line of text that the user can edit. A text that is too long scrolls sideways. Its methods take an
 * {@link EntryIndex}.
 *
 * | the user | the entry |
 * | --- | --- |
 * | clicks | takes the focus, deselects and moves the cursor; with Control it only moves the cursor |
 * | drags | selects, and scrolls while the pointer is beyond either end |
 * | clicks twice, or three times | selects a word, or everything; dragging then goes by words |
 * | clicks or drags with Shift | moves the nearer end of the selection |
 * | clicks mouse button 2, or presses Insert | inserts the primary selection, at the pointer or at the cursor |
 * | drags with mouse button 2 | scrolls quickly |
 * | types | inserts at the cursor, in place of a selection that the cursor touches |
 * | presses Left or Right (Control-b, Control-f) | moves by a character; with Shift it selects |
 * | presses Control-Left or Control-Right (Meta-b, Meta-f) | moves by a word; with Shift it selects |
 * | presses Home or End (Control-a, Control-e) | moves to that end; with Shift it selects |
 * | presses Control-space or Select | sets the anchor at the cursor; with Shift it selects up to the cursor |
 * | presses Control-slash | selects everything |
 * | presses Control-backslash or Escape | deselects |
 * | presses BackSpace (Control-h) or Delete | removes the selection, or else the character before or after the cursor |
 * | presses Control-d, Meta-d or Control-k | removes the next character, the next word or the rest |
 * | presses Meta-BackSpace or Meta-Delete | removes the word before the cursor |
 * | presses Control-t | swaps the characters around the cursor |
 * | presses Control-c, Control-x or Control-v | copies, cuts or pastes: `<<Copy>>`, `<<Cut>>`, `<<Paste>>` |
 * | comes to it with Tab | selects everything |
 *
 * @example
 * ```ts
 * const age = Tk.ref('');
 * const entry = mw.Entry({ textvariable: age, validate: 'key', validatecommand: (text) => !/\D/.test(text) });
 * entry.pack().bind('<Return>', () => console.log(age.value));
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Entry<Extra extends object = object> extends LineEditor<Extended<EntryOptions, Extra>> {}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes an {@link Entry} in this widget. */
    Entry: Factory<Entry>;
  }
}

defineWidget('Entry', Entry, { table: new OptionTable(entryOptions, 'Entry'), Peer: EntryPeer });
