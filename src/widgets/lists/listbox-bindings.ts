import { Ev } from '../../core/events/event.js';
import { Handle, peerOf } from '../../core/tree/handle.js';
import { toPoint } from '../../values/rect.js';
import { toInteger } from '../../values/scalar.js';
import { AT_POINTER, type ClassBindings, eventPoint } from '../shared/class-bindings.js';
import { SIDEWAYS_KEYS } from '../shared/scrolling.js';
import type { ListboxPeer } from './listbox-peer.js';
import type { Listbox, ListboxIndex } from './listbox.js';

const listOf = peerOf<ListboxPeer>;
const UNDER_POINTER = Ev('index', Ev('@'));
const ACTIVE = Ev('index', 'active');

function turnPage(list: Listbox, count: number): void {
  list.yview('scroll', count, 'pages');
  list.activate('@0,0');
}

export const LISTBOX_BINDINGS: ClassBindings<Listbox> = {
  ...SIDEWAYS_KEYS,
  '<<Copy>>': 'clipboardCopy',
  '<Button-1>': ['BeginSelect', UNDER_POINTER],
  // The second click of a double click must not toggle the item back.
  '<Double-Button-1>': 'NoOp',
  '<B1-Motion>': ['Motion', UNDER_POINTER],
  '<ButtonRelease-1>': 'ButtonRelease_1',
  '<Shift-Button-1>': ['BeginExtend', UNDER_POINTER],
  '<Control-Button-1>': ['BeginToggle', UNDER_POINTER],
  '<B1-Leave>': ['AutoScan', ...AT_POINTER],
  '<B1-Enter>': 'CancelRepeat',
  '<Button-2>': ['scan', 'mark', ...AT_POINTER],
  '<B2-Motion>': ['scan', 'dragto', ...AT_POINTER],
  '<Up>': ['UpDown', -1],
  '<Down>': ['UpDown', 1],
  '<Shift-Up>': ['ExtendUpDown', -1],
  '<Shift-Down>': ['ExtendUpDown', 1],
  '<Prior>': (list) => turnPage(list, -1),
  '<Next>': (list) => turnPage(list, 1),
  '<Control-Home>': 'Cntrl_Home',
  '<Control-End>': 'Cntrl_End',
  '<Control-Shift-Home>': ['DataExtend', 0],
  '<Control-Shift-End>': ['DataExtend', 'end'],
  '<space> <Select>': ['BeginSelect', ACTIVE],
  '<Control-Shift-space> <Shift-Select>': ['BeginExtend', ACTIVE],
  '<Escape>': 'Cancel',
  '<Control-slash>': 'SelectAll',
  '<Control-backslash>': 'Cntrl_backslash',
};

/**
 * What the bindings of a listbox call. Each follows the `selectmode`.
 *
 * @hidden
 */
export abstract class ListboxBoundMethods extends Handle {
  /** A click on an item, or space: selects it alone, or in `multiple` mode toggles it. */
  BeginSelect(index: ListboxIndex): void {
    const list = listOf(this);
    const chosen = list.toIndex(index);
    if (list.values.takefocus === true && !list.isDisabled) list.widget.focus();
    list.selector.begin(chosen);
  }

  /** A click with Shift: extends the selection to an item. */
  BeginExtend(index: ListboxIndex): void {
    listOf(this).selector.beginExtend(listOf(this).toIndex(index));
  }

  /** A click with Control: toggles an item, and starts a range there. */
  BeginToggle(index: ListboxIndex): void {
    listOf(this).selector.beginToggle(listOf(this).toIndex(index));
  }

  /** A drag has reached an item: moves or extends the selection to it. */
  Motion(index: ListboxIndex): void {
    listOf(this).selector.dragTo(listOf(this).toIndex(index));
  }

  /** A drag has left the widget at that point: scrolls towards it until `CancelRepeat`. */
  AutoScan(x: number, y: number): void {
    listOf(this).autoScroll(toPoint(x, y));
  }

  /** Mouse button 1 is released: activates the item under the pointer. */
  ButtonRelease_1(): void {
    listOf(this).widget.CancelRepeat();
    listOf(this).activate(this.xyIndex());
  }

  /** The item nearest to the pointer, at the latest event. */
  xyIndex(): number {
    return listOf(this).nearest(eventPoint(this).y);
  }

  /** Up or Down: moves the cursor by `count` items, and the selection with it. */
  UpDown(count: number): void {
    listOf(this).selector.step(toInteger(count));
  }

  /** Up or Down with Shift: moves the cursor, and extends the selection to it. */
  ExtendUpDown(count: number): void {
    listOf(this).selector.stepExtending(toInteger(count));
  }

  /** Control-Home: selects only the first item. */
  Cntrl_Home(): void {
    listOf(this).selector.jump(0);
  }

  /** Control-End: selects only the last item. */
  Cntrl_End(): void {
    listOf(this).selector.jump(listOf(this).size - 1);
  }

  /** Those keys with Shift: moves the cursor to an item, and extends the selection to it. */
  DataExtend(index: ListboxIndex): void {
    listOf(this).selector.jumpExtending(listOf(this).toIndex(index));
  }

  /** Escape: takes back the range that is being selected. */
  Cancel(): void {
    listOf(this).selector.cancel();
  }

  /** Control-slash: selects all items, or only the active one where the mode allows no more. */
  SelectAll(): void {
    listOf(this).selector.selectAll();
  }

  /** Control-backslash: selects nothing, except in `browse` mode. */
  Cntrl_backslash(): void {
    listOf(this).selector.selectNone();
  }
}
