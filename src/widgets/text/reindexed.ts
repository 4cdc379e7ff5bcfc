import { peerOf } from '../../core/tree/handle.js';
import {
  defineWidget,
  type Extended,
  type Factory,
  type Widget,
  type WidgetClass,
} from '../../core/widget.js';
import type { Callback } from '../../values/callback.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import { callback, integer } from '../../values/option-types.js';
import { textOf } from '../../values/scalar.js';
import { ROText } from './ro-text.js';
import { textOptions, TextOptionTable } from './text-options.js';
import { TextPeer } from './text-peer.js';
import { Text } from './text.js';

export const reindexOptions = {
  /** Turns an index that counts lines from 1 into one of your own, in place of what `linestart` does. */
  fromindexcmd: option(callback<[index: string]>(), '', 'fromIndexCmd FromIndexCmd'),
  /** The number of the first line. */
  linestart: option(integer, 0, 'lineStart LineStart'),
  /** Turns an index of your own into one that counts lines from 1. It gets marks and `'end'` too. */
  toindexcmd: option(callback<[index: string]>(), '', 'toIndexCmd ToIndexCmd'),
};

/**
 * What a {@link ReindexedText} and a {@link ReindexedROText} take beside the options of a {@link Text}.
 *
 * @category Widget options
 */
export interface ReindexOptions extends Inputs<typeof reindexOptions> {}

/** Every index passes through these two methods, so all of a text's methods count alike. */
export class ReindexedPeer extends TextPeer {
  get #own(): Parsed<typeof reindexOptions> {
    return this.values as unknown as Parsed<typeof reindexOptions>;
  }

  #translate(index: string, command: Callback | undefined, shift: number): string {
    if (command) return textOf(command.Call(index));
    return index.replace(/^-?\d+(?=\.)/, (line) => String(Number(line) + shift));
  }

  override offsetOf(index: unknown): number {
    const text = Number.isInteger(index) ? `${index as number}.0` : textOf(index);
    return super.offsetOf(this.#translate(text, this.#own.toindexcmd, 1 - this.#own.linestart));
  }

  override indexOf(offset: number): string {
    return this.#translate(super.indexOf(offset), this.#own.fromindexcmd, this.#own.linestart - 1);
  }
}

export class ReadOnlyReindexedPeer extends ReindexedPeer {
  override get isEditable(): boolean {
    return false;
  }
}

/** A text's own bindings of these keys name line 1. */
function bindStart(mainWindow: Widget, tag: WidgetClass): void {
  const startOf = (text: Widget): string => peerOf<TextPeer>(text).indexOf(0);
  for (const key of ['<Control-Home>', '<Meta-less>'])
    mainWindow.bind(tag, key, (text) => (text as Text).SetCursor(startOf(text)));
  mainWindow.bind(tag, '<Shift-Control-Home>', (text) => (text as Text).KeySelect(startOf(text)));
}

/**
 * A {@link Text} whose lines are numbered from 0, or from its `linestart`. That holds for every index that it
 * takes or gives.
 *
 * @example
 * ```ts
 * const listing = mw.ReindexedText({ linestart: 100 }).pack();
 * listing.insert('end', 'first\nsecond');
 * listing.get('101.0', '101.end'); // 'second'
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class ReindexedText<Extra extends object = object> extends Text<Extended<ReindexOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    bindStart(mainWindow, this);
  }
}

/**
 * An {@link ROText} whose lines are numbered as those of a {@link ReindexedText} are.
 *
 * @example
 * ```ts
 * const listing = mw.ReindexedROText().pack();
 * listing.insert('0.0', 'line zero');
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class ReindexedROText<Extra extends object = object> extends ROText<Extended<ReindexOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    bindStart(mainWindow, this);
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link ReindexedText} in this widget. */
    ReindexedText: Factory<ReindexedText>;
    /** Makes a {@link ReindexedROText} in this widget. */
    ReindexedROText: Factory<ReindexedROText>;
  }
}

const table = new TextOptionTable({ ...textOptions, ...reindexOptions }, 'Text');

defineWidget('ReindexedText', ReindexedText, { table, Peer: ReindexedPeer });
defineWidget('ReindexedROText', ReindexedROText, { table, Peer: ReadOnlyReindexedPeer });
