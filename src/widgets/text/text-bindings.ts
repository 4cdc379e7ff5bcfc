// The class bindings. Those for reading are all that a ROText has.
import { loop } from '../../core/loop/loop.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { bindWheel } from '../shared/scrolling.js';
import { selectionText } from './methods/text-editing-methods.js';
import { replay } from './methods/text-history-methods.js';
import type { TextMenuMethods } from './methods/text-menu-methods.js';
import { characterAt } from './model/boundaries.js';
import type { SelectionUnit } from './selection-gesture.js';
import type { TextPeer } from './text-peer.js';

type Bound = Widget & TextMenuMethods;
type Action = string | ((text: Bound) => unknown);
/** The sequences, with spaces between them, and what they do. */
type Bindings = Record<string, Action>;

const AUTO_SCROLL_INTERVAL = 50;
const AUTO_SCROLL_STEP = 2;
const ROWS_PER_NOTCH = 3;

const pointer = (text: Bound): string => text.XEvent().xy();
const ignore = (): void => undefined;

function beforeCursor(text: Bound): string {
  const peer = peerOf<TextPeer>(text);
  const [start] = characterAt(peer.document, peer.insertion - 1);
  return peer.indexOf(start);
}

function afterCursor(text: Bound): string {
  const peer = peerOf<TextPeer>(text);
  const [, end] = characterAt(peer.document, peer.insertion);
  return peer.indexOf(end);
}

/** Keeps the key from the binding of Tab on `all`, which would move the focus too. */
function inPlaceOfTab(action: (text: Bound) => void): Action {
  return (text) => {
    action(text);
    text.break();
  };
}

/** Each key moves the cursor to its target, and with Shift selects up to there. The other keys only move it. */
const MOTIONS: [key: string, target: string | ((text: Bound) => string), others?: string][] = [
  ['Left', beforeCursor, '<Control-b>'],
  ['Right', afterCursor, '<Control-f>'],
  ['Up', (text) => text.UpDownLine(-1), '<Control-p>'],
  ['Down', (text) => text.UpDownLine(1), '<Control-n>'],
  ['Control-Left', 'insert - 1 chars wordstart', '<Meta-b>'],
  ['Control-Right', 'insert + 1 chars wordend', '<Meta-f>'],
  ['Control-Up', (text) => text.PrevPara('insert')],
  ['Control-Down', (text) => text.NextPara('insert')],
  ['Home', 'insert linestart', '<Control-a>'],
  ['End', 'insert lineend', '<Control-e>'],
  ['Control-Home', '1.0', '<Meta-less>'],
  ['Control-End', 'end - 1 chars', '<Meta-greater>'],
  ['Prior', (text) => text.ScrollPages(-1)],
  ['Next', (text) => text.ScrollPages(1)],
];

function motionBindings(): Bindings {
  const bindings: Bindings = {};
  for (const [key, target, others = ''] of MOTIONS) {
    const indexIn = (text: Bound): string => (typeof target === 'string' ? target : target(text));
    bindings[`<${key}> ${others}`] = (text) => text.SetCursor(indexIn(text));
    bindings[`<Shift-${key}>`] = (text) => text.KeySelect(indexIn(text));
  }
  return bindings;
}

function startGesture(text: Bound): void {
  const { gesture } = peerOf<TextPeer>(text);
  gesture.unit = 'char';
  gesture.hasMoved = false;
  notePointer(text);
}

function notePointer(text: Bound): void {
  const event = text.XEvent();
  peerOf<TextPeer>(text).gesture.pointer = { x: event.x(), y: event.y() };
}

function press(text: Bound): void {
  startGesture(text);
  text.markSet('insert', pointer(text));
  text.markSet('anchor', 'insert');
  if (!peerOf<TextPeer>(text).isDisabled) text.focus();
  text.unselectAll();
}

function stopAutoScroll(text: Bound): void {
  loop.cancelAlarm(peerOf<TextPeer>(text).gesture.autoScroll);
}

function autoScroll(text: Bound): void {
  const peer = peerOf<TextPeer>(text);
  const { x, y } = peer.gesture.pointer;
  stopAutoScroll(text);
  if (y < 0 || y >= peer.height) peer.view('y').scrollBy(Math.sign(y) * AUTO_SCROLL_STEP, 'units');
  else if (x < 0 || x >= peer.width) peer.view('x').scrollBy(Math.sign(x) * AUTO_SCROLL_STEP, 'units');
  else return;
  const again = (): void => void peer.app.guard(peer, () => autoScroll(text));
  peer.gesture.autoScroll = loop.setAlarm(AUTO_SCROLL_INTERVAL, again);
  text.SelectTo(`@${x},${y}`);
}

const extendBy = (unit: SelectionUnit) => (text: Bound) => text.SelectTo(pointer(text), unit);

function mouseBindings(): Bindings {
  return {
    '<Button-1>': press,
    '<B1-Motion>'(text) {
      notePointer(text);
      text.SelectTo(pointer(text));
    },
    '<B1-Leave>'(text) {
      notePointer(text);
      autoScroll(text);
    },
    '<B1-Enter> <ButtonRelease-1>': stopAutoScroll,
    '<Double-Button-1>': 'selectWord',
    '<Triple-Button-1>': 'selectLine',
    '<Shift-Button-1>': 'adjustSelect',
    '<Double-Shift-Button-1>': extendBy('word'),
    '<Triple-Shift-Button-1>': extendBy('line'),
    '<Control-Button-1>': (text) => text.markSet('insert', pointer(text)),
    '<Meta-Button-1> <Meta-B1-Motion>': ignore,
    '<Button-3>': (text) => text.PostPopupMenu(text.XEvent().X(), text.XEvent().Y()),
    '<Button-2>'(text) {
      startGesture(text);
      text.scanMark(text.XEvent().x(), text.XEvent().y());
    },
    '<B2-Motion>'(text) {
      const { gesture } = peerOf<TextPeer>(text);
      const [x, y] = [text.XEvent().x(), text.XEvent().y()];
      gesture.hasMoved ||= x !== gesture.pointer.x || y !== gesture.pointer.y;
      if (gesture.hasMoved) text.scanDragto(x, y);
    },
  };
}

function pasteAtPointer(text: Bound): void {
  const peer = peerOf<TextPeer>(text);
  if (peer.gesture.hasMoved) return;
  text.markSet('insert', pointer(text));
  text.insert('insert', selectionText(peer, 'PRIMARY') ?? '');
  if (!peer.isDisabled) text.focus();
}

/** Keys such as Escape bring a control character, which is no text. */
function insertTyped(text: Bound): void {
  const typed = text.XEvent().A();
  if (!/^\p{Cc}$/u.test(typed)) text.InsertKeypress(typed);
}

function bindAll(mainWindow: Widget, tag: WidgetClass, bindings: Bindings): void {
  for (const [sequences, action] of Object.entries(bindings)) {
    for (const sequence of sequences.trim().split(' '))
      mainWindow.bind(tag as WidgetClass<Bound>, sequence, action);
  }
}

export function bindReading(mainWindow: Widget, tag: WidgetClass): void {
  bindAll(mainWindow, tag, {
    ...mouseBindings(),
    ...motionBindings(),
    '<Shift-Control-Right>': (text) => text.KeySelect('insert wordend'),
    '<<Copy>>': 'clipboardCopy',
    '<Alt-Key> <Meta-Key> <Control-Key>': ignore,
    '<Escape> <Control-backslash>': 'unselectAll',
    '<Control-slash>': 'selectAll',
    '<Control-space> <Select>': (text) => text.markSet('anchor', 'insert'),
    '<Control-Shift-space> <Shift-Select>': (text) => text.KeyExtend('insert'),
    '<Control-Prior>': (text) => peerOf<TextPeer>(text).view('x').scrollBy(-1, 'pages'),
    '<Control-Next>': (text) => peerOf<TextPeer>(text).view('x').scrollBy(1, 'pages'),
    '<Shift-Tab>': ignore,
    '<Control-Tab>': inPlaceOfTab((text) => text.focusNext()),
    '<Control-Shift-Tab>': inPlaceOfTab((text) => text.focusPrev()),
  });
  bindWheel(mainWindow, tag, ROWS_PER_NOTCH);
}

export function bindEditing(mainWindow: Widget, tag: WidgetClass): void {
  bindAll(mainWindow, tag, {
    '<<Undo>>': (text) => replay(peerOf(text), 'undo'),
    // Control-y stands for both of these, and the later binding wins.
    '<<Redo>>': (text) => replay(peerOf(text), 'redo'),
    '<<Paste>>': 'clipboardPaste',
    '<<Cut>>': 'clipboardCut',
    '<Key>': insertTyped,
    '<Return> <KP_Enter>': (text) => text.Insert('\n'),
    '<Tab>': inPlaceOfTab((text) => text.insertTab()),
    '<Control-i>': 'insertTab',
    '<Insert>': 'ToggleInsertMode',
    '<Delete>': 'Delete',
    '<BackSpace>': 'Backspace',
    '<Control-h>': 'deleteBefore',
    '<Control-d>': 'deleteAfter',
    '<Control-k>': 'deleteToEndofLine',
    '<Control-o>': 'openLine',
    '<Control-t>': 'Transpose',
    '<Meta-d>': (text) =>
      text.compare('insert', '<', 'end - 1 chars') && text.delete('insert', 'insert wordend'),
    '<Meta-BackSpace> <Meta-Delete>': (text) => text.delete('insert - 1 chars wordstart', 'insert'),
    '<F1>': 'clipboardColumnCopy',
    '<F2>': 'clipboardColumnCut',
    '<F3>': 'clipboardColumnPaste',
    '<ButtonRelease-2>': pasteAtPointer,
  });
}
