import { Ev } from '../../core/events/event.js';
import { defineWidget, type Factory, type Widget } from '../../core/widget.js';
import { TextPeer } from './text-peer.js';
import { Text, TEXT_TABLE } from './text.js';

class ROTextPeer extends TextPeer {
  override get isEditable(): boolean {
    return false;
  }
}

/**
 * A {@link Text} that the user can read, select and copy from, and only the program can change. Unlike a
 * disabled text, it takes `insert` and `delete` at any time.
 *
 * It has those bindings of a text that change nothing, and these:
 *
 * | the user | the text |
 * | --- | --- |
 * | presses space | moves a page down |
 * | presses BackSpace | moves a page up |
 *
 * @example
 * ```ts
 * const help = mw.ROText({ wrap: 'word' }).pack();
 * help.insert('end', 'Press F1 for more.');
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class ROText<Extra extends object = object> extends Text<Extra> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    this.bindRdOnly(mainWindow);
    mainWindow.bind(this, '<space>', ['SetCursor', Ev('ScrollPages', 1)]);
    mainWindow.bind(this, '<BackSpace>', ['SetCursor', Ev('ScrollPages', -1)]);
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link ROText} in this widget. */
    ROText: Factory<ROText>;
  }
}

defineWidget('ROText', ROText, { table: TEXT_TABLE, Peer: ROTextPeer });
