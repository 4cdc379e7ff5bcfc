import { Ev } from '../../core/events/event.js';
import { loop } from '../../core/loop/loop.js';
import { Handle, peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { toInteger } from '../../values/scalar.js';
import { bindWheel } from '../shared/scrolling.js';
import { ACTIVE_TAG, type TextListPeer } from './text-list-peer.js';
import type { TextList, TextListIndex } from './text-list.js';

const AUTO_SCAN_MILLISECONDS = 50;

export function bindTextList(mainWindow: Widget, tag: WidgetClass): void {
  const on = (sequence: string, method: string, ...args: unknown[]): void =>
    mainWindow.bind(tag, sequence, [method, ...args]);
  on('<Button-1>', 'BeginSelect', Ev('@'));
  on('<Shift-Button-1>', 'BeginExtend', Ev('@'));
  on('<Control-Button-1>', 'BeginToggle', Ev('@'));
  on('<B1-Motion>', 'Motion', Ev('@'));
  on('<B1-Leave>', 'AutoScan');
  on('<ButtonRelease-1>', 'ButtonRelease_1', Ev('@'));
  on('<Button-2>', 'scanMark', Ev('x'), Ev('y'));
  on('<B2-Motion>', 'scanDragto', Ev('x'), Ev('y'));
  for (const [count, vertical, sideways, page, end] of [
    [-1, 'Up', 'Left', 'Prior', 'Home'],
    [1, 'Down', 'Right', 'Next', 'End'],
  ] as const) {
    on(`<${vertical}>`, 'UpDown', count);
    on(`<Shift-${vertical}>`, 'ExtendUpDown', count);
    on(`<${sideways}>`, 'xview', 'scroll', count, 'units');
    on(`<${page}>`, 'yview', 'scroll', count, 'pages');
    for (const key of [sideways, page]) on(`<Control-${key}>`, 'xview', 'scroll', count, 'pages');
    on(`<${end}>`, 'xview', 'moveto', Math.max(0, count));
    on(`<Control-${end}>`, `Cntrl_${end}`);
    on(`<Control-Shift-${end}>`, 'DataExtend', count < 0 ? 0 : 'end');
  }
  on('<space>', 'BeginSelect', 'active');
  on('<Control-Shift-space>', 'BeginExtend', 'active');
  on('<Escape>', 'Cancel');
  on('<Control-slash>', 'SelectAll');
  on('<Control-backslash>', 'Cntrl_backslash');
  on('<<Copy>>', 'clipboardCopy');
  on('<FocusIn>', 'tagConfigure', ACTIVE_TAG, '-underline', 1);
  on('<FocusOut>', 'tagConfigure', ACTIVE_TAG, '-underline', 0);
  bindWheel(mainWindow, tag, 5);
}

function partsOf(widget: Handle): [list: TextList, peer: TextListPeer] {
  return [widget as TextList, peerOf(widget)];
}

function selectAlone(list: TextList, index: TextListIndex): void {
  const item = list.index(index);
  list.selectionClear(0, 'end');
  list.selectionSet(item);
  list.selectionAnchor(item);
  peerOf<TextListPeer>(list).drag = { before: [], selects: true };
}

function restoreSelection(list: TextList, items: readonly number[]): void {
  list.selectionClear(0, 'end');
  for (const item of items) list.selectionSet(item);
}

function goTo(list: TextList, index: TextListIndex): void {
  list.activate(index);
  list.see('active');
}

/**
 * What the class bindings of a TextList call.
 *
 * @hidden
 */
export abstract class TextListBindingMethods extends Handle {
  /** Starts a selection at an item. In `multiple` mode it toggles the item. */
  BeginSelect(index: TextListIndex): void {
    const [list, peer] = partsOf(this);
    if (peer.selectMode !== 'multiple') selectAlone(list, index);
    else if (list.selectionIncludes(index)) list.selectionClear(index);
    else list.selectionSet(index);
    if (peer.values.takefocus) list.focus();
  }

  /** In `extended` mode, selects from the anchor to an item. */
  BeginExtend(index: TextListIndex): void {
    if (partsOf(this)[1].selectMode === 'extended') this.Motion(index);
  }

  /** In `extended` mode, toggles an item and makes it the anchor. */
  BeginToggle(index: TextListIndex): void {
    const [list, peer] = partsOf(this);
    if (peer.selectMode !== 'extended') return;
    peer.drag = { before: list.curselection(), selects: !list.selectionIncludes(index) };
    list.selectionAnchor(index);
    this.Motion(index);
  }

  /** The pointer was dragged to an item. */
  Motion(index: TextListIndex): void {
    const [list, peer] = partsOf(this);
    if (peer.selectMode === 'browse') selectAlone(list, index);
    if (peer.selectMode !== 'extended') return;
    restoreSelection(list, peer.drag.before);
    list[peer.drag.selects ? 'selectionSet' : 'selectionClear']('anchor', index);
  }

  /** Scrolls after a pointer that was dragged above or below the list, until it is back or released. */
  AutoScan(): void {
    const [list, peer] = partsOf(this);
    const y = list.pointery() - list.rooty();
    peer.stopScan();
    if (y >= 0 && y < peer.height) return;
    list.yview('scroll', Math.sign(y), 'units');
    peer.autoScan = loop.setAlarm(AUTO_SCAN_MILLISECONDS, () => peer.app.guard(peer, () => this.AutoScan()));
    this.Motion(`@0,${y}`);
  }

  /** Button 1 was released over an item, which becomes the active one. */
  ButtonRelease_1(index: TextListIndex): void {
    const [list, peer] = partsOf(this);
    peer.stopScan();
    list.activate(index);
  }

  /** Moves the active item, and in `browse` and `extended` mode the selection with it. */
  UpDown(count: number): void {
    const [list, peer] = partsOf(this);
    goTo(list, list.index('active') + toInteger(count));
    if (peer.selectMode === 'browse' || peer.selectMode === 'extended') selectAlone(list, 'active');
  }

  /** In `extended` mode, moves the active item and selects up to it. */
  ExtendUpDown(count: number): void {
    const [list, peer] = partsOf(this);
    if (peer.selectMode === 'extended') this.DataExtend(list.index('active') + toInteger(count));
  }

  /** Makes an item the active one, and in `extended` mode selects up to it. */
  DataExtend(index: TextListIndex): void {
    goTo(partsOf(this)[0], index);
    this.BeginExtend('active');
  }

  /** Goes to the first item, and selects it alone. */
  Cntrl_Home(): void {
    goTo(partsOf(this)[0], 0);
    selectAlone(partsOf(this)[0], 0);
  }

  /** Goes to the last item, and selects it alone. */
  Cntrl_End(): void {
    goTo(partsOf(this)[0], 'end');
    selectAlone(partsOf(this)[0], 'active');
  }

  /** In `extended` mode, takes back the latest range. */
  Cancel(): void {
    const [list, peer] = partsOf(this);
    if (peer.selectMode === 'extended') restoreSelection(list, peer.drag.before);
  }

  /** Selects all items, or where only one can be selected, the active one. */
  SelectAll(): void {
    const [list, peer] = partsOf(this);
    if (peer.selectMode === 'single' || peer.selectMode === 'browse') selectAlone(list, 'active');
    else list.selectionSet(0, 'end');
  }

  /** Deselects all items, except in `browse` mode. */
  Cntrl_backslash(): void {
    const [list, peer] = partsOf(this);
    if (peer.selectMode !== 'browse') list.selectionClear(0, 'end');
  }
}
