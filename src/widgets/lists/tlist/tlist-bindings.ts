import { Handle, peerOf } from '../../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../../core/widget.js';
import { toInteger } from '../../../values/scalar.js';
import { bindWheel } from '../../shared/scrolling.js';
import type { TListPeer } from './tlist-peer.js';

const BINDINGS = {
  '<Button-1>': 'Button1',
  '<Shift-Button-1>': 'ShiftButton1',
  '<Control-Button-1>': 'CtrlButton1',
  '<Double-Control-Button-1>': 'CtrlButton1',
  '<Double-Button-1>': 'Double1',
  '<B1-Motion>': 'Button1Motion',
  '<Control-B1-Motion>': 'Control_B1_Motion',
  '<B1-Leave>': 'AutoScan',
  '<B1-Enter>': 'B1_Enter',
  '<ButtonRelease-1>': 'ButtonRelease_1',
  '<Control-ButtonRelease-1>': 'Control_ButtonRelease_1',
  '<Prior>': 'Prior',
  '<Next>': 'Next',
  '<Return>': 'KeyboardActivate',
  '<space>': 'KeyboardBrowse',
} satisfies Record<string, keyof TListBindingMethods>;

export function bindTList(mainWindow: Widget, tag: WidgetClass): void {
  for (const [sequence, method] of Object.entries(BINDINGS)) mainWindow.bind(tag, sequence, method);
  for (const key of ['Up', 'Down', 'Left', 'Right'])
    mainWindow.bind(tag, `<${key}>`, ['DirKey', key.toLowerCase()]);
  bindWheel(mainWindow, tag, 3);
}

const listOf = (widget: Handle): TListPeer => peerOf(widget);

const allowsRanges = ({ values }: TListPeer): boolean => /^(multiple|extended)$/.test(values.selectmode);

/** The entry that the user is pointing at, if they may act on it. */
function pointedAt(widget: TListBindingMethods): number | undefined {
  const list = listOf(widget);
  if (!list.isEnabled || !list.lastEvent) return undefined;
  const event = list.widget.XEvent();
  return widget.GetNearest(event.x(), event.y());
}

function selectFromAnchor(list: TListPeer, index: number): void {
  const anchor = list.indexOfSite('anchor');
  if (anchor === undefined) return void list.choose(index);
  list.setSelected(0, 'end', false);
  list.setSelected(anchor, index, true);
}

function dragTo(list: TListPeer, index: number | undefined): unknown {
  if (index === undefined) return undefined;
  if (list.values.selectmode === 'single') return list.setSite('anchor', list.entries[index]);
  if (allowsRanges(list)) selectFromAnchor(list, index);
  else list.choose(index);
  return list.tell('browsecmd', index);
}

/**
 * What the class bindings of a TList call. Those of the mouse read the current event.
 *
 * @hidden
 */
export abstract class TListBindingMethods extends Handle {
  /** Like `nearest`, but gives nothing for a disabled entry. */
  GetNearest(x: number, y: number): number | undefined {
    const list = listOf(this);
    const index = list.nearest(toInteger(x), toInteger(y));
    return index !== undefined && list.entries[index].state === 'normal' ? index : undefined;
  }

  /** Button 1 was pressed. */
  Button1(): void {
    const [list, index] = [listOf(this), pointedAt(this)];
    if (index === undefined) return;
    if (list.values.takefocus) list.widget.focus();
    if (list.values.selectmode === 'single') list.setSite('anchor', list.entries[index]);
    else if (list.choose(index)) list.tell('browsecmd', index);
  }

  /** Button 1 was pressed with Shift. */
  ShiftButton1(): void {
    const [list, index] = [listOf(this), pointedAt(this)];
    if (index !== undefined && list.values.selectmode === 'extended') selectFromAnchor(list, index);
  }

  /** Button 1 was pressed with Control. */
  CtrlButton1(): void {
    const [list, index] = [listOf(this), pointedAt(this)];
    if (index === undefined || list.values.selectmode !== 'extended') return;
    const entry = list.entries[index];
    list.sites.anchor ??= entry;
    list.setSelected(index, index, !entry.isSelected);
    list.tell('browsecmd', index);
  }

  /** Button 1 was pressed for the second time. */
  Double1(): void {
    const [list, index] = [listOf(this), pointedAt(this)];
    if (index === undefined) return;
    list.sites.anchor ??= list.entries[index];
    list.setSelected(index, index, true);
    list.tell('command', index);
  }

  /** The pointer moved with button 1 held. */
  Button1Motion(): void {
    dragTo(listOf(this), pointedAt(this));
  }

  /** It did so with Control, which does nothing. */
  Control_B1_Motion(): void {}

  /** The pointer was dragged out of the list, which scrolls after it. */
  AutoScan(): void {
    const list = listOf(this);
    if (!list.scan(() => this.AutoScan()) || !list.isEnabled) return;
    const [{ x, y }, [rootX, rootY]] = [list.screenOrigin, list.widget.pointerxy()];
    dragTo(list, this.GetNearest(rootX - x, rootY - y));
  }

  /** The pointer was dragged back in. */
  B1_Enter(): void {
    listOf(this).stopScan();
  }

  /** Button 1 was released: ends the scrolling, and calls `ButtonRelease1`. */
  ButtonRelease_1(): void {
    listOf(this).stopScan();
    this.ButtonRelease1();
  }

  /** Button 1 was released with Control. */
  Control_ButtonRelease_1(): void {
    listOf(this).stopScan();
  }

  /** Selects the entry where button 1 was released. */
  ButtonRelease1(): void {
    const [list, index] = [listOf(this), pointedAt(this)];
    if (index === undefined) return;
    if (allowsRanges(list)) list.setSelected(index, index, true);
    else list.choose(index);
    list.tell('browsecmd', index);
  }

  /** Moves the anchor to its neighbour. */
  DirKey(direction: 'up' | 'down' | 'left' | 'right'): void {
    const list = listOf(this);
    if (!list.isEnabled || !list.entries.length) return;
    const anchor = list.indexOfSite('anchor');
    const index = anchor === undefined ? 0 : list.neighbour(anchor, direction);
    list.setSite('anchor', list.entries[index]);
    list.see(index);
  }

  /** Scrolls back by a page. */
  Prior(): void {
    const list = listOf(this);
    list.view(list.values.orient === 'vertical' ? 'x' : 'y').scrollBy(-1, 'pages');
  }

  /** Scrolls on by a page. */
  Next(): void {
    const list = listOf(this);
    list.view(list.values.orient === 'vertical' ? 'x' : 'y').scrollBy(1, 'pages');
  }

  /** Selects the anchor, and calls `browsecmd`. */
  KeyboardBrowse(): void {
    const list = listOf(this);
    const index = list.indexOfSite('anchor') ?? -1;
    if (list.choose(index)) list.tell('browsecmd', index);
  }

  /** Selects the anchor, and calls `command`. */
  KeyboardActivate(): void {
    const list = listOf(this);
    const index = list.indexOfSite('anchor') ?? -1;
    if (list.choose(index)) list.tell('command', index);
  }
}
