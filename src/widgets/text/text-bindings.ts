// The class bindings. Those for reading are all that a ROText has.
import { Ev } from '../../core/events/event.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import {
  AT_POINTER,
  AT_ROOT_POINTER,
  bindClass,
  bindHabit,
  EDITING_KEYS,
  type ClassBindings,
} from '../shared/class-bindings.js';
import { bindWheel } from '../shared/scrolling.js';
import { replay } from './methods/text-history-methods.js';
import type { TextMenuMethods } from './methods/text-menu-methods.js';
import { characterAt } from './model/boundaries.js';
import type { TextPeer } from './text-peer.js';

type Bound = Widget & TextMenuMethods;

const ROWS_PER_NOTCH = 3;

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
function inPlaceOfTab(action: (text: Bound) => void): (text: Bound) => void {
  return (text) => {
    action(text);
    text.break();
  };
}

/** Each key moves the cursor to its target, and with Shift selects up to there. The other keys only move it. */
const MOTIONS: [key: string, target: unknown, others?: string][] = [
  ['Left', Ev(beforeCursor), '<Control-b>'],
  ['Right', Ev(afterCursor), '<Control-f>'],
  ['Up', Ev('UpDownLine', -1), '<Control-p>'],
  ['Down', Ev('UpDownLine', 1), '<Control-n>'],
  ['Control-Left', 'insert - 1 chars wordstart', '<Meta-b>'],
  ['Control-Right', 'insert + 1 chars wordend', '<Meta-f>'],
  ['Control-Up', Ev('PrevPara', 'insert')],
  ['Control-Down', Ev('NextPara', 'insert')],
  ['Home', 'insert linestart', '<Control-a>'],
  ['End', 'insert lineend', '<Control-e>'],
  ['Control-Home', '1.0', '<Meta-less>'],
  ['Control-End', 'end - 1 chars', '<Meta-greater>'],
  ['Prior', Ev('ScrollPages', -1)],
  ['Next', Ev('ScrollPages', 1)],
];

function motionBindings(): ClassBindings {
  const bindings: ClassBindings = {};
  for (const [key, target, others = ''] of MOTIONS) {
    bindings[`<${key}> ${others}`] = ['SetCursor', target];
    bindings[`<Shift-${key}>`] = ['KeySelect', target];
  }
  return bindings;
}

const MOUSE_BINDINGS: ClassBindings = {
  '<Button-1>': ['Button1', ...AT_POINTER],
  '<B1-Motion>': 'B1_Motion',
  '<B1-Leave>': 'B1_Leave',
  '<B1-Enter> <ButtonRelease-1>': 'CancelRepeat',
  '<Double-Button-1>': 'selectWord',
  '<Triple-Button-1>': 'selectLine',
  '<Shift-Button-1>': 'adjustSelect',
  '<Double-Shift-Button-1>': ['SelectTo', Ev('@'), 'word'],
  '<Triple-Shift-Button-1>': ['SelectTo', Ev('@'), 'line'],
  '<Control-Button-1>': ['markSet', 'insert', Ev('@')],
  '<Meta-Button-1> <Meta-B1-Motion>': 'NoOp',
  '<Button-3>': ['PostPopupMenu', ...AT_ROOT_POINTER],
  '<Button-2>': ['Button2', ...AT_POINTER],
  '<B2-Motion>': ['Motion2', ...AT_POINTER],
};

/** Keys such as Escape bring a control character, which is no text. */
function insertTyped(text: Bound): void {
  const typed = text.XEvent().A();
  if (!/^\p{Cc}$/u.test(typed)) text.InsertKeypress(typed);
}

export function bindReading(mainWindow: Widget, tag: WidgetClass): void {
  bindClass<Bound>(mainWindow, tag, {
    ...MOUSE_BINDINGS,
    ...motionBindings(),
    '<Shift-Control-Right>': ['KeySelect', 'insert wordend'],
    '<<Copy>>': 'clipboardCopy',
    '<Alt-Key> <Meta-Key> <Control-Key>': 'NoOp',
    '<Escape> <Control-backslash>': 'unselectAll',
    '<Control-slash>': 'selectAll',
    '<Control-space> <Select>': ['markSet', 'anchor', 'insert'],
    '<Control-Shift-space> <Shift-Select>': ['SelectTo', 'insert', 'char'],
    '<Control-Prior>': ['xview', 'scroll', -1, 'pages'],
    '<Control-Next>': ['xview', 'scroll', 1, 'pages'],
    '<Shift-Tab>': 'NoOp',
    '<Control-Tab>': inPlaceOfTab((text) => text.focusNext()),
    '<Control-Shift-Tab>': inPlaceOfTab((text) => text.focusPrev()),
  });
  bindWheel(mainWindow, tag, ROWS_PER_NOTCH);
  bindHabit(mainWindow, tag, 'editingKeys', { [EDITING_KEYS.selectAll]: 'selectAll' });
}

export function bindEditing(mainWindow: Widget, tag: WidgetClass): void {
  bindClass<Bound>(mainWindow, tag, {
    '<<Undo>>': (text) => replay(peerOf(text), 'undo'),
    // Control-y stands for both of these, and the later binding wins.
    '<<Redo>>': (text) => replay(peerOf(text), 'redo'),
    '<<Paste>>': 'clipboardPaste',
    '<<Cut>>': 'clipboardCut',
    '<Key>': insertTyped,
    '<Return> <KP_Enter>': ['Insert', '\n'],
    '<Tab>': inPlaceOfTab((text) => text.insertTab()),
    '<Control-i>': ['Insert', '\t'],
    '<Insert>': 'ToggleInsertMode',
    '<Delete>': 'Delete',
    '<BackSpace>': 'Backspace',
    '<Control-h>': 'deleteBefore',
    '<Control-d>': ['delete', 'insert', Ev(afterCursor)],
    '<Control-k>': 'deleteToEndofLine',
    '<Control-o>': 'openLine',
    '<Control-t>': 'Transpose',
    '<Meta-d>': (text) =>
      text.compare('insert', '<', 'end - 1 chars') && text.delete('insert', 'insert wordend'),
    '<Meta-BackSpace> <Meta-Delete>': ['delete', 'insert - 1 chars wordstart', 'insert'],
    '<F1>': 'clipboardColumnCopy',
    '<F2>': 'clipboardColumnCut',
    '<F3>': 'clipboardColumnPaste',
    '<ButtonRelease-2>': 'ButtonRelease2',
  });
  bindHabit(mainWindow, tag, 'editingKeys', { [EDITING_KEYS.redo]: (text) => replay(peerOf(text), 'redo') });
}
