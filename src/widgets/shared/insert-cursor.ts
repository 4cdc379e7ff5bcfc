// What all widgets share in which text is selected or typed.
import { type Alarm, loop } from '../../core/loop/loop.js';
import { caretOf } from '../../core/methods/window-methods.js';
import type { standard } from '../../core/options/standard-options.js';
import type { Peer } from '../../core/peer.js';
import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import type { Parsed } from '../../values/option-table.js';
import { type Rect, rect } from '../../values/rect.js';
import { half } from '../../values/scalar.js';

export const INSERT_OPTIONS = [
  'insertbackground',
  'insertborderwidth',
  'insertofftime',
  'insertontime',
  'insertwidth',
] as const;

type InsertOptions = Parsed<Pick<typeof standard, (typeof INSERT_OPTIONS)[number]>>;

/** The blinking bar where typed text goes. On a headless display it stays on, so that pictures repeat. */
export class InsertCursor {
  #isOn = true;
  #alarm?: Alarm;
  #area?: Rect;

  constructor(private readonly peer: Peer & { readonly values: InsertOptions }) {}

  /** Call it when the cursor moves or the focus changes, so that the cursor shows at once. */
  restart(): void {
    this.dispose();
    this.#show(true);
  }

  #show(isOn: boolean): void {
    const { peer } = this;
    const { insertontime, insertofftime } = peer.values;
    if (this.#area && isOn !== this.#isOn) peer.redrawArea(this.#area);
    this.#isOn = isOn;
    if (!peer.hasFocus || insertofftime <= 0 || !peer.app.screen.display.isInteractive) return;
    this.#alarm = loop.setAlarm(
      Math.max(1, isOn ? insertontime : insertofftime),
      () => this.#show(!isOn),
      true,
    );
  }

  /** Draws it between two characters, if the widget has the focus. */
  paint(painter: Painter, x: number, y: number, height: number, paper: Color): void {
    const { peer } = this;
    if (!peer.hasFocus) return;
    const { insertwidth, insertbackground, insertborderwidth } = peer.values;
    this.#area = rect(x - half(insertwidth), y, insertwidth, height);
    Object.assign(peer.app.shared(caretOf), { x, y, height });
    const { shownWindow, area } = peer.shell.outermost;
    shownWindow?.setCaret?.(
      rect(peer.screenOrigin.x - area.x + x, peer.screenOrigin.y - area.y + y, 1, height),
    );
    if (!this.#isOn) return;
    painter.fillRect(paper.legible(insertbackground), this.#area);
    peer.look.drawBorder(painter, insertbackground, this.#area, insertborderwidth, 'raised');
  }

  dispose(): void {
    loop.cancelAlarm(this.#alarm);
    this.#alarm = undefined;
  }
}

/**
 * Makes a widget's selection the primary selection. Call it whenever that changes.
 *
 * @param read Gives the selected text, or nothing if none is selected.
 * @param onLost Clears the widget's selection, when another widget or program takes the primary one.
 */
export function exportSelection(peer: Peer, read: () => string | undefined, onLost: () => void): void {
  const contents = (): Map<string, string> => {
    const text = read();
    return new Map(text === undefined ? [] : [['STRING', text]]);
  };
  peer.app.screen.selections.own('PRIMARY', { owner: peer, contents, onLost });
}

export function ownsSelection(peer: Peer): boolean {
  return peer.app.screen.selections.ownership('PRIMARY')?.owner === peer;
}

let graphemes: Intl.Segmenter | undefined;

/** Enough to hold any one character, with all its marks and joined emoji. */
const CONTEXT = 64;
/** No character below this joins another, so most text needs no segmenter. */
const FIRST_COMBINING = 0x300;

/** The start and end of the character, as the user sees it, that holds the UTF-16 unit at `index`. */
export function characterAround(text: string, index: number): [start: number, end: number] {
  const isPlain = (at: number): boolean => !(text.charCodeAt(at) >= FIRST_COMBINING);
  if (isPlain(index - 1) && isPlain(index) && isPlain(index + 1)) return [index, index + 1];
  const from = Math.max(0, index - CONTEXT);
  graphemes ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
  const found = graphemes.segment(text.slice(from, index + CONTEXT)).containing(index - from);
  return found ? [from + found.index, from + found.index + found.segment.length] : [index, index + 1];
}
