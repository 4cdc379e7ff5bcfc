import type { Peer } from '../../../core/peer.js';
import type { Parsed } from '../../../values/option-table.js';
import { contains, type Point } from '../../../values/rect.js';
import { type Entries, type Entry, entryAfter, entryBefore } from './hlist-entries.js';
import type { HListLayout } from './hlist-layout.js';
import type { hListOptions, IndicatorEvent } from './hlist-options.js';
import type { ItemType } from './item-style.js';

/** What a selector works on. */
interface SelectableEntries extends Peer {
  readonly values: Parsed<typeof hListOptions>;
  readonly entries: Entries;
  readonly layout: HListLayout;
  readonly selected: ReadonlySet<Entry>;
  readonly sites: { readonly anchor?: Entry };
  holds(entry: Entry | undefined): boolean;
  setSite(site: 'anchor', entry: Entry | undefined): void;
  select(from: Entry, to?: Entry): void;
  deselect(entry: Entry): void;
  clearSelection(): void;
}

/**
 * What lies at a point of an {@link HList}: an entry, a column or the indicator, and the item if there is one.
 *
 * @category Option values
 */
export type HListPart = [path: string, column: number | 'indicator', itemType?: ItemType, component?: 'body'];

export function describePart(layout: HListLayout, at: Point): HListPart | undefined {
  const part = layout.partAt(at);
  if (!part) return undefined;
  const { entry, column } = part;
  const item = column === 'indicator' ? entry.indicator : entry.items[column];
  return item ? [entry.path, column, item.type, 'body'] : [entry.path, column];
}

function usable(entry: Entry | undefined): Entry | undefined {
  return entry?.state === 'disabled' ? undefined : entry;
}

/** What the user's gestures do to an HList, in each select mode. Each runs its callback last. */
export class HListSelector {
  /** The entry whose indicator the button went down on. */
  #armed?: Entry;
  /** The end of a range that Shift and an arrow key move; the other is the anchor. */
  #reached?: Entry;

  constructor(private readonly list: SelectableEntries) {}

  get allowsRanges(): boolean {
    return ['multiple', 'extended'].includes(this.list.values.selectmode);
  }

  get #isSingle(): boolean {
    return this.list.values.selectmode === 'single';
  }

  #browse(entry: Entry, ...item: unknown[]): void {
    this.list.app.call(this.list, this.list.values.browsecmd, entry.path, ...item);
  }

  #indicate(entry: Entry, ...event: [IndicatorEvent] | []): void {
    const { list } = this;
    if (list.holds(entry)) list.app.call(list, list.values.indicatorcmd, entry.path, ...event);
  }

  #selectOnly(entry: Entry): void {
    this.list.setSite('anchor', entry);
    this.#selectUpTo(entry);
  }

  #selectUpTo(entry: Entry): void {
    const { list } = this;
    this.#keepAnchor(entry);
    this.#reached = entry;
    list.clearSelection();
    list.select(list.sites.anchor ?? entry, entry);
  }

  #keepAnchor(fallback: Entry): void {
    this.list.setSite('anchor', this.list.sites.anchor ?? fallback);
  }

  choose(entry: Entry): void {
    if (!this.list.holds(usable(entry))) return;
    this.#selectOnly(entry);
    this.#browse(entry);
  }

  press(at: Point): void {
    const { list } = this;
    this.#armed = undefined;
    if (list.values.takefocus !== false) list.widget.focus();
    if (list.isDestroyed || at.y < list.layout.body.y) return;
    const entry = usable(list.layout.entryAt(at.y));
    const [, ...item] = describePart(list.layout, at) ?? [];
    if (!entry) {
      list.clearSelection();
      list.setSite('anchor', undefined);
    } else if (item[0] === 'indicator') {
      this.#indicate((this.#armed = entry), '<Arm>');
    } else if (this.#isSingle) {
      list.setSite('anchor', entry);
    } else {
      this.#selectOnly(entry);
      this.#browse(entry, ...item);
    }
  }

  drag({ y }: Point): void {
    const entry = usable(this.list.layout.nearest(y));
    if (this.#armed) return this.#indicate(this.#armed, entry === this.#armed ? '<Arm>' : '<Disarm>');
    if (!entry || this.#isSingle) return;
    if (this.allowsRanges) this.#selectUpTo(entry);
    this.#browse(entry);
  }

  release(at: Point): void {
    const { list } = this;
    const armed = this.#armed;
    const entry = usable(list.layout.entryAt(at.y));
    this.#armed = undefined;
    if (armed) {
      const isOnIndicator = list.layout.partAt(at)?.column === 'indicator';
      if (entry === armed) this.#indicate(armed, isOnIndicator ? '<Activate>' : '<Disarm>');
    } else if (entry && contains(list.bounds, at.x, at.y)) {
      if (this.allowsRanges) list.select(entry);
      else this.#selectOnly(entry);
      this.#browse(entry);
    }
  }

  doubleClick({ y }: Point): void {
    const { list } = this;
    const entry = usable(list.layout.entryAt(y));
    if (!entry) return;
    this.#keepAnchor(entry);
    list.select(entry);
    list.app.call(list, list.values.command, entry.path);
  }

  extend({ y }: Point): void {
    const entry = usable(this.list.layout.entryAt(y));
    if (entry && this.allowsRanges) this.#selectUpTo(entry);
  }

  toggle({ y }: Point): void {
    const { list } = this;
    const entry = usable(list.layout.entryAt(y));
    if (!entry || list.values.selectmode !== 'extended') return;
    this.#keepAnchor(entry);
    if (list.selected.has(entry)) list.deselect(entry);
    else list.select(entry);
    this.#browse(entry);
  }

  /** The first entry along `next` that the keys may stop at. */
  #stopAfter(start: Entry, next: (entry: Entry) => Entry | undefined): Entry | undefined {
    let entry = next(start);
    while (entry && !(usable(entry) && entry.isShown)) entry = next(entry);
    return entry;
  }

  #moveTo(entry: Entry | undefined): void {
    if (!entry) return;
    this.list.layout.see(entry);
    if (this.#isSingle) this.list.setSite('anchor', entry);
    else this.choose(entry);
  }

  step(count: number): void {
    const { sites, entries } = this.list;
    const next = count < 0 && sites.anchor ? entryBefore : entryAfter;
    this.#moveTo(this.#stopAfter(sites.anchor ?? entries.root, next));
  }

  /** Out goes to the parent, and at the top level up; in goes down. */
  stepSideways(count: number): void {
    const { anchor } = this.list.sites;
    const outwards = (entry: Entry): Entry | undefined => (entry.depth ? entry.parent : entryBefore(entry));
    if (anchor) this.#moveTo(this.#stopAfter(anchor, count < 0 ? outwards : entryAfter));
  }

  stepExtending(count: number): void {
    const { list } = this;
    const { anchor } = list.sites;
    if (!anchor || !this.allowsRanges) return this.step(count);
    const from = this.#reached && list.selected.has(this.#reached) ? this.#reached : anchor;
    const entry = this.#stopAfter(from, count < 0 ? entryBefore : entryAfter);
    if (!entry) return;
    list.layout.see(entry);
    this.#selectUpTo(entry);
    this.#browse(entry);
  }

  invokeAnchor(): void {
    const { list } = this;
    const entry = usable(list.sites.anchor);
    if (!entry) return;
    this.#selectOnly(entry);
    list.app.call(list, list.values.command, entry.path);
  }

  chooseAnchor(): void {
    const entry = usable(this.list.sites.anchor);
    if (entry?.indicator) this.#indicate(entry);
    if (entry) this.choose(entry);
  }
}
