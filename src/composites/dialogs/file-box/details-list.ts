// The files of a folder with their icons, sizes and dates. A click on a header sorts them.
import { peerOf } from '../../../core/tree/handle.js';
import type { Widget } from '../../../core/widget.js';
import { type FileFacts, factsAbout, type FolderEntry } from '../../../host/folders.js';
import { contains } from '../../../values/rect.js';
import type { HListPeer } from '../../../widgets/lists/hlist/hlist-peer.js';
import type { HList } from '../../../widgets/lists/hlist/hlist.js';
import type { ItemStyle } from '../../../widgets/lists/hlist/item-style.js';
import { eventPoint } from '../../../widgets/shared/class-bindings.js';
import type { Scrolled } from '../../lists/scrolled.js';
import { listedPath } from '../folder-contents.js';
import type { FileBoxActions, FileList } from './parts.js';

interface Row extends FolderEntry, Partial<FileFacts> {}

const TITLES = ['Name', 'Size', 'Modified'];
/** Of the last two columns, in digits. The names get the rest. */
const WIDTHS = [11, 19];
const NARROWEST_NAMES = 80;
const UNITS = ['bytes', 'kB', 'MB', 'GB', 'TB'];
const SOURCE = /\.(p[lm]|t|[cm]?[jt]sx?|[ch](pp)?|py|rb|sh|tcl|java|go|rs|html?|css|xml|json)$/i;
const TEXT = /\.(txt|log|md|pod|[ct]sv|ini|cfg|conf|ya?ml)$/i;

export function sizeText(bytes: number): string {
  let [amount, unit] = [bytes, 0];
  for (; amount >= 999.5 && unit < UNITS.length - 1; unit++) amount /= 1000;
  return bytes === 1 ? '1 byte' : `${amount.toFixed(unit && amount < 9.95 ? 1 : 0)} ${UNITS[unit]}`;
}

function dateText(date: Date): string {
  const [month, day, hour, minute] = [
    date.getMonth() + 1,
    date.getDate(),
    date.getHours(),
    date.getMinutes(),
  ].map((part) => String(part).padStart(2, '0'));
  return `${date.getFullYear()}-${month}-${day} ${hour}:${minute}`;
}

function pictureName({ name, isFolder }: Row): string {
  return isFolder ? 'folder' : SOURCE.test(name) ? 'srcfile' : TEXT.test(name) ? 'textfile' : 'file';
}

export class DetailsList implements FileList {
  readonly widget: Scrolled<HList>;
  readonly #list: HList;
  readonly #rightAligned: ItemStyle;
  /** In the order that the dialog gave them, and in the one that is shown. */
  #given: Row[] = [];
  #rows: Row[] = [];
  #isOrdered = false;
  #sorting = { column: 0, direction: 1 };

  constructor(parent: Widget, actions: FileBoxActions) {
    const list = (this.widget = parent.Scrolled('HList', {
      scrollbars: 'e',
      columns: TITLES.length,
      header: true,
      width: 66,
      height: 20,
      browsecmd: () => actions.selected(),
      command: () => actions.opened(),
    }));
    this.#list = list.Subwidget('scrolled');
    this.#rightAligned = list.ItemStyle('text', { anchor: 'e' });
    TITLES.forEach((text, column) =>
      list.headerCreate(column, { text, ...(column === 1 && { style: this.#rightAligned }) }),
    );
    WIDTHS.forEach((digits, at) => list.columnWidth(at + 1, '-char', digits));
    list.bind('<Configure>', () => this.#fitNames());
    list.bind('<Button-1>', (widget: Widget) => this.#sortByHeader(widget));
  }

  get #peer(): HListPeer {
    return peerOf<HListPeer>(this.#list);
  }

  #fitNames(): void {
    const list = this.widget;
    const { inside, values } = this.#peer;
    const others = list.columnWidth(1) + list.columnWidth(2) + 2 * values.selectborderwidth;
    list.columnWidth(0, Math.max(NARROWEST_NAMES, inside.width - others));
  }

  #sortByHeader(widget: Widget): void {
    const { x, y } = eventPoint(widget);
    const column = this.#peer.layout.headerAreas.findIndex(([, area]) => contains(area, x, y));
    if (column < 0) return;
    const before = this.#sorting;
    this.#sorting = { column, direction: column === before.column ? -before.direction : 1 };
    this.#fill();
  }

  show(folder: string, entries: readonly FolderEntry[], isOrdered: boolean): void {
    this.#given = entries.map((entry) => ({ ...entry, ...factsAbout(listedPath(folder, entry.name)) }));
    this.#isOrdered = isOrdered;
    this.#fill();
  }

  #sorted(): Row[] {
    const { column, direction } = this.#sorting;
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const byName = this.#isOrdered
      ? [...this.#given]
      : this.#given.toSorted((a, b) => compare(a.name, b.name));
    const key = (row: Row): number => [0, row.isFolder ? 0 : row.size, row.modified?.getTime()][column] ?? 0;
    const rows = byName.sort((a, b) => key(a) - key(b));
    if (direction < 0) rows.reverse();
    return rows.sort((a, b) => Number(b.isFolder) - Number(a.isFolder));
  }

  #fill(): void {
    const list = this.#list;
    const { column: sorted, direction } = this.#sorting;
    const arrow = (column: number): string =>
      column !== sorted ? '' : direction > 0 ? ' \u2191' : ' \u2193';
    TITLES.forEach((title, column) => list.headerConfigure(column, { text: title + arrow(column) }));
    list.deleteAll();
    this.#rows = this.#sorted();
    this.#rows.forEach((row, at) => {
      // A name may hold a newline, which would make its row taller.
      const text = row.name.replace(/\p{Cc}/gu, '?');
      list.add(at, { itemtype: 'imagetext', image: list.Getimage(pictureName(row)), text });
      if (row.size !== undefined && !row.isFolder)
        list.itemCreate(at, 1, { text: sizeText(row.size), style: this.#rightAligned });
      if (row.modified) list.itemCreate(at, 2, { text: dateText(row.modified) });
    });
    list.yviewMoveto(0);
  }

  selection(): FolderEntry[] {
    return this.widget.infoSelection().map((path) => this.#rows[Number(path)]);
  }
}
