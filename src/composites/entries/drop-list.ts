import { peerOf } from '../../core/tree/handle.js';
import { Exists, type Widget } from '../../core/widget.js';
import { contains, type Point, rect } from '../../values/rect.js';
import { clamp } from '../../values/scalar.js';
import type { Listbox } from '../../widgets/lists/listbox.js';
import { eventPoint } from '../../widgets/shared/class-bindings.js';
import { asPart } from '../../widgets/shared/parts.js';
import type { Toplevel } from '../../widgets/toplevels/toplevel.js';
import { saveFocus } from '../dialogs/modal.js';
import { fillList } from '../lists/fill-list.js';
import type { Scrolled } from '../lists/scrolled.js';

interface Placement {
  readonly below: Widget;
  /** The list is at least this wide, and at most three times that. */
  readonly width: number;
  readonly gap: number;
  /** The choice to select, if it is one. */
  readonly current: string;
}

/** The list of a combo box, in a bare window. While that is open, its owner has a global grab. */
export class DropList {
  readonly list: Scrolled<Listbox>;
  readonly #window: Toplevel;
  /** Set while it is open: what gives back the earlier focus and grab. */
  #undo?: (() => void)[];

  /** @param kind The name of the listbox's factory. */
  constructor(
    private readonly owner: Widget,
    kind: string,
  ) {
    const window = (this.#window = owner.Advertise(
      'choices',
      asPart('dropWindow', owner.Toplevel(), { borderwidth: 2, relief: 'raised' }),
    ));
    window.overrideredirect(true);
    window.withdraw();
    const list = window.Scrolled(kind as 'Listbox', { scrollbars: 'oe', exportselection: false });
    asPart('dropList', list.Subwidget('scrolled'));
    this.list = owner.Advertise('slistbox', list.pack({ expand: true, fill: 'both' }));
    list.bind('<Motion>', (widget: Widget) => this.select(this.rowAt(eventPoint(widget))));
    owner.OnDestroy(() => this.close());
  }

  get isOpen(): boolean {
    return this.#undo !== undefined;
  }

  get choices(): string[] {
    return this.list.get(0, 'end');
  }

  set choices(choices: readonly string[]) {
    fillList(this.list, choices);
  }

  rowAt({ x, y }: Point): number | undefined {
    const listbox = this.list.Subwidget('scrolled');
    const isInside = contains(rect(0, 0, listbox.width(), listbox.height()), x, y);
    return isInside && this.list.size() ? this.list.nearest(y) : undefined;
  }

  select(index: number | undefined): void {
    if (index === undefined) return;
    this.list.selectionClear(0, 'end');
    this.list.selectionSet(index);
    this.list.activate(index);
  }

  open({ below, width: least, gap, current }: Placement): void {
    const { owner, list } = this;
    const window = this.#window;
    // The frame of a scrolled widget would otherwise keep the size that it was first shown at.
    list.packPropagate(true);
    window.idletasks();
    if (!Exists(owner) || !owner.viewable()) return;
    const room = peerOf(owner).app.screen.areaAround(peerOf(below).screenOrigin);
    const width = clamp(window.reqwidth(), least, Math.min(3 * least, room.width));
    const height = window.reqheight();
    const x = clamp(below.rootx(), room.x, room.x + room.width - width);
    const under = below.rooty() + below.height() + gap;
    const y = under + height > room.y + room.height ? Math.max(room.y, below.rooty() - gap - height) : under;
    this.#undo = [saveFocus(owner), peerOf(owner).app.screen.pointer.lendGrab(peerOf(owner))];
    window.geometry(`${Math.max(1, width)}x${height}`);
    window.Post(x, y);
    owner.grabGlobal();
    const index = this.choices.indexOf(current);
    list.selectionClear(0, 'end');
    if (index >= 0) this.select(index);
    else list.activate(0);
    list.focus();
    window.idletasks();
    if (index >= 0 && this.isOpen) list.see(index);
  }

  close(): void {
    const undo = this.#undo ?? [];
    this.#undo = undefined;
    for (const step of undo) step();
    if (undo.length && Exists(this.#window)) this.#window.withdraw();
  }
}
