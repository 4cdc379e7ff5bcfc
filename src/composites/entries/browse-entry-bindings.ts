import { Handle, peerOf } from '../../core/tree/handle.js';
import { Exists, type Widget } from '../../core/widget.js';
import { toPoint } from '../../values/rect.js';
import { writeText } from '../../values/ref.js';
import { textOf } from '../../values/scalar.js';
import type { BrowseEntry } from './browse-entry.js';
import type { DropList } from './drop-list.js';

export const dropLists = new WeakMap<Handle, DropList>();

function dropOf(widget: Handle): DropList {
  return dropLists.get(peerOf(widget).widget) as DropList;
}

const boxOf = (handle: Handle): BrowseEntry => handle as BrowseEntry;

/**
 * What the bindings of a BrowseEntry's parts call.
 *
 * @hidden
 */
export abstract class BrowseEntryBoundMethods extends Handle {
  /** Makes the bindings of the parts. `Populate` calls it. */
  SetBindings(): void {
    const { list } = dropOf(this);
    const [arrow, entry] = ['arrow', 'entry'].map((name) => boxOf(this).Subwidget(name) as Widget);
    const listbox = list.Subwidget('scrolled');
    arrow.bind('<Button-1>', () => this.BtnDown());
    for (const key of ['<space>', '<Return>']) arrow.bind(key, () => this.space());
    entry.bind('<Down>', () => this.BtnDown());
    listbox.bind('<ButtonRelease-1>', () => this.ListboxRelease(listbox.XEvent().x(), listbox.XEvent().y()));
    listbox.bind('<Return>', () => this.Return(listbox));
    listbox.bind('<Escape>', () => this.LbClose());
  }

  /** The button is pressed: opens the list, unless the widget is disabled, or closes it. */
  BtnDown(): void {
    if (dropOf(this).isOpen) boxOf(this).Popdown();
    else if (boxOf(this).cget('state') !== 'disabled') boxOf(this).PopupChoices();
  }

  /** Space on the button: calls `BtnDown`. */
  space(): void {
    this.BtnDown();
  }

  /** The mouse button is released at that point of the list: calls `LbChoose`. */
  ListboxRelease(x: number, y: number): void {
    this.LbChoose(x, y);
  }

  /** Return in the list: calls `LbChoose` for the selected choice. */
  Return(_listbox?: Widget): void {
    const { list } = dropOf(this);
    const index = this.LbIndex('emptyOK');
    if (index !== undefined) list.see(index);
    const [x, y] = index === undefined ? [] : list.bbox(index);
    if (x === undefined || y === undefined) this.LbClose();
    else this.LbChoose(Math.max(0, x), y);
  }

  /** Takes the choice at a point of the list, and calls `browsecmd`. Outside the list, it calls `LbClose`. */
  LbChoose(x: number, y: number): void {
    const [box, drop] = [boxOf(this), dropOf(this)];
    const index = drop.rowAt(toPoint(x, y));
    if (index === undefined) return this.LbClose();
    const choice = textOf(drop.list.get(index));
    drop.select(index);
    this.LbCopySelection();
    if (Exists(box)) box.Callback('browsecmd', box, choice);
    if (Exists(box)) box.Callback('browse2cmd', box, index);
  }

  /** Closes the list, and puts its selected choice in the variable. */
  LbCopySelection(): void {
    const box = boxOf(this);
    const index = this.LbIndex('emptyOK');
    const [choice, variable] = [
      index === undefined ? undefined : dropOf(this).list.get(index),
      box.cget('variable'),
    ];
    box.Popdown();
    if (variable && choice !== undefined) writeText(variable, textOf(choice));
  }

  /** The index of the selected choice. With none it is 0, or with `'emptyOK'` nothing. */
  LbIndex(flag?: 'emptyOK'): number | undefined {
    return dropOf(this).list.curselection().at(0) ?? (flag === 'emptyOK' ? undefined : 0);
  }

  /** Escape in the list: closes it without a choice. */
  LbClose(): void {
    dropOf(this).list.selectionClear(0, 'end');
    boxOf(this).Popdown();
  }
}
