import type { Timer } from '../../core/loop/timer.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { LineEditor } from './line-editor.js';
import type { LinePeer } from './line-peer.js';

type Unit = 'character' | 'word' | 'line';

interface Drag {
  unit: Unit;
  /** Where the pointer last was. */
  x: number;
  /** Until it has, a trembling hand selects nothing. */
  hasLeftAnchor?: boolean;
  scrolling?: Timer;
}

const SCROLL_INTERVAL = 50;
const SCROLL_STEP = 2;
/** A middle click may slip by this many pixels and still paste. */
const SLIP = 2;

const drags = new WeakMap<Widget, Drag>();
const scans = new WeakMap<Widget, { x: number; hasMoved: boolean }>();

/** The gap between two characters that is nearest to `x`. */
function gapAt(widget: LineEditor, x = widget.XEvent().x()): number {
  const { characters, layout, line } = peerOf<LinePeer>(widget);
  const [start, end] = characters.clusterAt(widget.index(`@${x}`));
  return 2 * (x - line.origin) < layout.xOf(start) + layout.xOf(end) ? start : end;
}

export function endDrag(widget: LineEditor): void {
  drags.get(widget)?.scrolling?.cancel();
  drags.delete(widget);
}

function startDrag(widget: LineEditor, unit: Unit): void {
  endDrag(widget);
  drags.set(widget, { unit, x: widget.XEvent().x() });
}

function dragTo(widget: LineEditor, x: number): void {
  const drag = drags.get(widget);
  if (!drag) return;
  drag.x = x;
  const { anchor, characters, layout } = peerOf<LinePeer>(widget);
  const shown = layout.characters;
  const index = gapAt(widget, x);
  drag.hasLeftAnchor ||= index !== anchor;
  const includesNext = drag.hasLeftAnchor && index >= anchor;
  if (drag.unit === 'line') widget.selectionRange(0, 'end');
  else if (drag.unit === 'character') widget.selectionTo(includesNext ? characters.after(index) : index);
  else if (index < anchor) widget.selectionRange(shown.wordStart(index), shown.wordEnd(anchor - 1));
  else widget.selectionRange(shown.wordStart(anchor), shown.wordEnd(index));
}

function pressInText(widget: LineEditor): void {
  startDrag(widget, 'character');
  widget.icursor(gapAt(widget));
  widget.selectionFrom('insert');
  widget.selectionClear();
  if (!peerOf<LinePeer>(widget).isDisabled) widget.focus();
}

/** A double or triple click goes on from the first, which has set the anchor. */
function pressAgain(widget: LineEditor, unit: Unit, movesCursor: boolean): void {
  startDrag(widget, unit);
  dragTo(widget, widget.XEvent().x());
  if (movesCursor && widget.selectionPresent()) widget.icursor('sel.first');
}

function adjust(widget: LineEditor): void {
  startDrag(widget, 'character');
  widget.selectionAdjust(`@${widget.XEvent().x()}`);
}

function scrollWhileOutside(widget: LineEditor, drag: Drag): void {
  if (drag.x >= 0 && drag.x < widget.width()) return;
  widget.xviewScroll(drag.x < 0 ? -SCROLL_STEP : SCROLL_STEP, 'units');
  dragTo(widget, drag.x);
}

export function leaveText(widget: LineEditor): void {
  const drag = drags.get(widget);
  if (!drag || drag.scrolling) return;
  if (widget.XEvent().m() !== 'NotifyNormal') return endDrag(widget);
  drag.x = widget.XEvent().x();
  const grab = widget.grabCurrent();
  drag.scrolling = widget.repeat(SCROLL_INTERVAL, () => {
    // After a new grab, or once the widget is hidden, the release will go elsewhere.
    if (widget.grabCurrent() === grab && widget.viewable()) scrollWhileOutside(widget, drag);
    else endDrag(widget);
  });
  scrollWhileOutside(widget, drag);
}

function stopScrolling(widget: LineEditor): void {
  const drag = drags.get(widget);
  drag?.scrolling?.cancel();
  if (drag) drag.scrolling = undefined;
}

function startScan(widget: LineEditor): void {
  const x = widget.XEvent().x();
  scans.set(widget, { x, hasMoved: false });
  widget.scanMark(x);
}

function scan(widget: LineEditor): void {
  const started = scans.get(widget);
  const x = widget.XEvent().x();
  if (!started) return;
  started.hasMoved ||= Math.abs(x - started.x) > SLIP;
  widget.scanDragto(x);
}

function pasteSelection(widget: LineEditor): void {
  const peer = peerOf<LinePeer>(widget);
  const hasMoved = scans.get(widget)?.hasMoved;
  scans.delete(widget);
  const text = hasMoved ? undefined : peer.app.screen.selections.find('PRIMARY', 'STRING');
  if (!text || peer.isDestroyed) return;
  widget.icursor(gapAt(widget));
  widget.insert('insert', text);
}

/** What button 1 does when it is pressed in the text. */
export const PRESSES: Record<string, (widget: LineEditor) => void> = {
  '<Button-1>': pressInText,
  '<Double-Button-1>': (widget) => pressAgain(widget, 'word', true),
  '<Triple-Button-1>': (widget) => pressAgain(widget, 'line', true),
  '<Shift-Button-1>': adjust,
  '<Double-Shift-Button-1>': (widget) => pressAgain(widget, 'word', false),
  '<Triple-Shift-Button-1>': (widget) => pressAgain(widget, 'line', false),
  '<Control-Button-1>': (widget) => widget.icursor(gapAt(widget)),
};

export function bindMouse(mainWindow: Widget, tag: WidgetClass<LineEditor>): void {
  for (const [sequence, press] of Object.entries(PRESSES)) mainWindow.bind(tag, sequence, press);
  mainWindow.bind(tag, '<B1-Motion>', (widget) => dragTo(widget, widget.XEvent().x()));
  mainWindow.bind(tag, '<B1-Leave>', leaveText);
  mainWindow.bind(tag, '<B1-Enter>', stopScrolling);
  mainWindow.bind(tag, '<ButtonRelease-1>', endDrag);
  mainWindow.bind(tag, '<Button-2>', startScan);
  mainWindow.bind(tag, '<B2-Motion>', scan);
  mainWindow.bind(tag, '<<PasteSelection>>', pasteSelection);
}
