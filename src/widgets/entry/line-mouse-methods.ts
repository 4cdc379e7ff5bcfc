import { repeatAfter } from '../../core/loop/timer.js';
import { Handle, peerOf } from '../../core/tree/handle.js';
import { toKeyword } from '../../values/keyword.js';
import { toInteger } from '../../values/scalar.js';
import { eventPoint } from '../shared/class-bindings.js';
import type { EntryIndex, LineEditor } from './line-editor.js';
import type { LinePeer } from './line-peer.js';

const UNITS = ['char', 'word', 'line'] as const;

interface Drag {
  readonly unit: (typeof UNITS)[number];
  /** Where the pointer last was. */
  x: number;
  /** Until it has, a trembling hand selects nothing. */
  hasLeftAnchor?: boolean;
}

const SCROLL_INTERVAL = 50;
const SCROLL_STEP = 2;
/** A middle click may slip by this many pixels and still paste. */
const SLIP = 2;

const lineOf = peerOf<LinePeer>;
const editorOf = (handle: Handle): LineEditor => handle as LineEditor;

const drags = new WeakMap<Handle, Drag>();
const scans = new WeakMap<Handle, { x: number; hasMoved: boolean }>();

function endDrag(widget: Handle): void {
  editorOf(widget).CancelRepeat();
  drags.delete(widget);
}

function startDrag(widget: Handle, unit: Drag['unit'], x: number): void {
  endDrag(widget);
  drags.set(widget, { unit, x });
}

function dragTo(widget: LineEditor, drag: Drag): void {
  const { anchor, characters, layout } = lineOf(widget);
  const shown = layout.characters;
  const index = widget.ClosestGap(drag.x);
  drag.hasLeftAnchor ||= index !== anchor;
  const includesNext = drag.hasLeftAnchor && index >= anchor;
  if (drag.unit === 'line') widget.selectionRange(0, 'end');
  else if (drag.unit === 'char') widget.selectionTo(includesNext ? characters.after(index) : index);
  else if (index < anchor) widget.selectionRange(widget.wordstart(index), shown.wordEnd(anchor - 1));
  else widget.selectionRange(widget.wordstart(anchor), widget.wordend(index));
}

function scrollWhileOutside(widget: LineEditor, drag: Drag): void {
  const grab = widget.grabCurrent();
  repeatAfter(lineOf(widget), SCROLL_INTERVAL, () => {
    // After a new grab, or once the widget is hidden, the release will go elsewhere.
    if (widget.grabCurrent() === grab && widget.viewable()) scrollWhileOutside(widget, drag);
    else endDrag(widget);
  });
  if (drag.x >= 0 && drag.x < widget.width()) return;
  widget.xviewScroll(drag.x < 0 ? -SCROLL_STEP : SCROLL_STEP, 'units');
  widget.MouseSelect(drag.x);
}

/**
 * What the mouse bindings of an entry call. Those without arguments take the pointer from the latest event.
 *
 * @hidden
 */
export abstract class LineMouseBoundMethods extends Handle {
  /** The gap between two characters that is nearest to `x`. */
  ClosestGap(x: number): number {
    const { characters, layout, line } = lineOf(this);
    const pixel = toInteger(x);
    const [start, end] = characters.clusterAt(editorOf(this).index(`@${pixel}`));
    const { leading, trailing } = layout.edgesOf(start, end);
    const isLeftHalf = 2 * (pixel - line.origin) < leading + trailing;
    return isLeftHalf === leading <= trailing ? start : end;
  }

  /** A click: moves the cursor and the anchor there, deselects, and takes the focus. */
  Button1(x: number, _y?: number): void {
    const widget = editorOf(this);
    startDrag(this, 'char', toInteger(x));
    widget.icursor(this.ClosestGap(x));
    widget.selectionFrom('insert');
    widget.selectionClear();
    if (!lineOf(this).isDisabled) widget.focus();
  }

  /** A click with Shift: moves the nearer end of the selection. */
  Shift_1(): void {
    const { x } = eventPoint(this);
    startDrag(this, 'char', x);
    editorOf(this).selectionAdjust(`@${x}`);
  }

  /** A click with Control: only moves the cursor. */
  Control_1(): void {
    editorOf(this).icursor(this.ClosestGap(eventPoint(this).x));
  }

  /** A drag: calls `MouseSelect`. */
  Motion(x: number, _y?: number): void {
    this.MouseSelect(x);
  }

  /**
   * Selects from the anchor to `x`.
   *
   * @param unit Without one, it goes on in the steps of the drag that is under way.
   * @param cursor Where the cursor then goes, if anything is selected.
   */
  MouseSelect(x: number, unit?: 'char' | 'word' | 'line', cursor?: EntryIndex): void {
    const widget = editorOf(this);
    if (unit !== undefined) startDrag(this, toKeyword(unit, UNITS, 'selection unit'), toInteger(x));
    const drag = drags.get(this);
    if (!drag) return;
    drag.x = toInteger(x);
    dragTo(widget, drag);
    if (cursor !== undefined && widget.selectionPresent()) widget.icursor(cursor);
  }

  /** A drag has left the widget at `x`: scrolls and selects towards the pointer until `CancelRepeat`. */
  AutoScan(x: number): void {
    const drag = drags.get(this);
    if (!drag) return;
    if ((lineOf(this).lastEvent?.mode ?? 'NotifyNormal') !== 'NotifyNormal') return endDrag(this);
    drag.x = toInteger(x);
    scrollWhileOutside(editorOf(this), drag);
  }

  /** Mouse button 1 is released: ends the drag. */
  Button1Release(_x?: number, _y?: number): unknown {
    return endDrag(this);
  }

  /** Mouse button 2 is pressed: calls `scanMark`. */
  Button_2(): void {
    const { x } = eventPoint(this);
    scans.set(this, { x, hasMoved: false });
    editorOf(this).scanMark(x);
  }

  /** A drag with mouse button 2: calls `scanDragto`. */
  B2_Motion(): void {
    const started = scans.get(this);
    const { x } = eventPoint(this);
    if (!started) return;
    started.hasMoved ||= Math.abs(x - started.x) > SLIP;
    editorOf(this).scanDragto(x);
  }

  /** Mouse button 2 is released: calls `Paste`, unless it was dragged. */
  ButtonRelease_2(): void {
    const hasMoved = scans.get(this)?.hasMoved;
    scans.delete(this);
    if (!hasMoved) this.Paste(eventPoint(this).x);
  }

  /** Inserts the primary selection at `x`. */
  Paste(x: number): void {
    const peer = lineOf(this);
    const text = peer.app.screen.selections.find('PRIMARY', 'STRING');
    if (!text || peer.isDestroyed) return;
    editorOf(this).icursor(this.ClosestGap(x));
    editorOf(this).insert('insert', text);
  }
}
