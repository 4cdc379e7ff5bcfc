// The class bindings of an entry, which a spinbox has too.
import { Ev } from '../../core/events/event.js';
import type { Widget } from '../../core/widget.js';
import { AT_POINTER, type ClassBindings } from '../shared/class-bindings.js';

const X = Ev('x');
const LEFT = Ev('deltainsert', -1);
const RIGHT = Ev('deltainsert', 1);
const WORD_LEFT = Ev('wordstart');
const WORD_RIGHT = Ev('wordend');
/** Keys such as Escape bring a control character, which is no text. */
const TYPED = Ev((widget: Widget) =>
  widget
    .XEvent()
    .A()
    .replace(/\p{Cc}/gu, ''),
);

export const LINE_BINDINGS: ClassBindings = {
  '<Button-1>': ['Button1', ...AT_POINTER],
  '<Double-Button-1>': ['MouseSelect', X, 'word', 'sel.first'],
  '<Triple-Button-1>': ['MouseSelect', X, 'line', 0],
  '<Shift-Button-1>': 'Shift_1',
  '<Double-Shift-Button-1>': ['MouseSelect', X, 'word'],
  '<Triple-Shift-Button-1>': ['MouseSelect', X, 'line'],
  '<Control-Button-1>': 'Control_1',
  '<B1-Motion>': ['Motion', ...AT_POINTER],
  '<B1-Leave>': ['AutoScan', X],
  '<B1-Enter>': 'CancelRepeat',
  '<ButtonRelease-1>': ['Button1Release', ...AT_POINTER],
  '<Button-2>': 'Button_2',
  '<B2-Motion>': 'B2_Motion',
  '<<PasteSelection>>': 'ButtonRelease_2',

  '<Left> <Control-b>': ['SetCursor', LEFT],
  '<Right> <Control-f>': ['SetCursor', RIGHT],
  '<Control-Left> <Meta-b>': ['SetCursor', WORD_LEFT],
  '<Control-Right> <Meta-f>': ['SetCursor', WORD_RIGHT],
  '<Home> <Control-a>': ['SetCursor', 0],
  '<End> <Control-e>': ['SetCursor', 'end'],
  '<Shift-Left>': ['KeySelect', LEFT],
  '<Shift-Right>': ['KeySelect', RIGHT],
  '<Shift-Control-Left>': ['KeySelect', WORD_LEFT],
  '<Shift-Control-Right>': ['KeySelect', WORD_RIGHT],
  '<Shift-Home>': ['KeySelect', 0],
  '<Shift-End>': ['KeySelect', 'end'],
  '<Control-d>': ['delete', 'insert', RIGHT],
  '<Control-k>': ['delete', 'insert', 'end'],
  '<Meta-d>': ['delete', 'insert', WORD_RIGHT],
  '<Meta-BackSpace> <Meta-Delete>': ['delete', WORD_LEFT, 'insert'],
  '<Alt-Key> <Meta-Key> <Control-Key> <Return> <KP_Enter> <Tab>': 'NoOp',
  '<Key>': ['Insert', TYPED],
  '<Insert>': 'InsertSelection',
  '<BackSpace> <Control-h>': 'Backspace',
  '<Delete>': 'Delete',
  '<Control-t>': 'Transpose',
  '<Control-space> <Select>': ['selectionFrom', 'insert'],
  '<Control-Shift-space> <Shift-Select>': ['selectionAdjust', 'insert'],
  '<Control-slash>': ['selectionRange', 0, 'end'],
  '<Control-backslash> <Escape>': 'selectionClear',
  '<<Copy>>': 'clipboardCopy',
  '<<Cut>>': 'clipboardCut',
  '<<Paste>>': 'clipboardPaste',
  '<<Clear>>': 'deleteSelected',
};
