import type { EventData } from '../../core/events/event-data.js';
import { Peer, type PeerSetup } from '../../core/peer.js';
import { afterLayout, Layout, layoutIn, relayout } from '../../core/tree/layout.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import { TextBlock } from '../../paint/text-block.js';
import type { Color } from '../../values/color.js';
import type { Configuration } from '../../values/configuration.js';
import { RESIZE } from '../../values/option-table.js';
import { contains, type Point, type Rect, rect, type Size, topShare } from '../../values/rect.js';
import type { noteBookOptions, pageOptions } from './notebook-options.js';

export interface Page {
  readonly name: string;
  readonly frame: Peer;
  readonly options: Configuration<typeof pageOptions>;
  wasRaised: boolean;
}

interface Tab {
  readonly page: Page;
  readonly area: Rect;
  readonly contents: Size;
}

/** Between a page and the left, right and bottom edges of the notebook, whatever its border is. */
const PAGE_MARGIN = 2;
const LEAST_TAB_PADDING = { x: 3, y: 2 };

class PageLayout extends Layout<Page> {
  readonly name = 'notebook';
  declare readonly master: NoteBookPeer;

  get #top(): number {
    return this.master.tabRowSize.height + 1;
  }

  protected neededSize(): Size {
    const { raised, values, tabRowSize } = this.master;
    const frames = values.dynamicgeometry && raised ? [raised.frame] : this.slots.keys();
    let [width, height] = [0, 0];
    for (const { requested } of frames)
      [width, height] = [Math.max(width, requested.width), Math.max(height, requested.height)];
    return {
      width: Math.max(width + 2 * PAGE_MARGIN, tabRowSize.width),
      height: this.#top + height + PAGE_MARGIN,
    };
  }

  protected distribute(): void {
    const { width, height, raised } = this.master;
    const area = rect(PAGE_MARGIN, this.#top, width - 2 * PAGE_MARGIN, height - this.#top - PAGE_MARGIN);
    for (const frame of this.slots.keys()) this.put(frame, frame === raised?.frame ? area : undefined);
  }

  override release(frame: Peer): void {
    const page = this.slots.get(frame) as Page;
    super.release(frame);
    this.master.pageRemoved(page);
  }
}

export class NoteBookPeer extends Peer<typeof noteBookOptions> {
  readonly pages = new Map<string, Page>();
  raised?: Page;
  /** The page whose tab the keys act on. */
  focused?: Page;
  readonly #layout: PageLayout;
  #tabs?: Tab[];
  #hovered?: Page;

  constructor(setup: PeerSetup) {
    super(setup);
    this.#layout = layoutIn(this, PageLayout);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    if (effect === RESIZE) this.#tabs = undefined;
    super.optionsChanged(names, effect);
  }

  tabsChanged(): void {
    this.#tabs = undefined;
    relayout(this.#layout);
    this.redraw();
  }

  addPage(page: Page): void {
    this.pages.set(page.name, page);
    this.#layout.hold(page.frame, page);
    this.tabsChanged();
    this.#raiseFirstLater();
  }

  pageRemoved(page: Page): void {
    page.options.release();
    this.pages.delete(page.name);
    if (this.focused === page) this.focused = undefined;
    if (this.raised === page) this.raised = undefined;
    if (this.isDying) return;
    this.tabsChanged();
    this.#raiseFirstLater();
  }

  /** Waits, so that the program can fill the page or raise another before `createcmd` and `raisecmd` run. */
  #raiseFirstLater(): void {
    if (this.raised) return;
    afterLayout(() => {
      const [first] = this.pages.values();
      if (first && !this.raised && !this.isDying) this.app.guard(this, () => this.raise(first));
    });
  }

  raise(page: Page): void {
    const { createcmd, raisecmd, state } = page.options.values;
    if (state === 'disabled') return;
    this.focusTab(page);
    if (page === this.raised) return;
    const isFirstTime = !page.wasRaised;
    page.wasRaised = true;
    this.raised = page;
    relayout(this.#layout);
    if (isFirstTime) this.app.call(this, createcmd, page.frame.widget);
    if (this.raised === page) this.app.call(this, raisecmd, page.frame.widget);
  }

  override takeMnemonic(letter: string): boolean {
    const page = [...this.pages.values()].find(({ options: { values } }) => {
      return values.state === 'normal' && [...values.label][values.underline]?.toLowerCase() === letter;
    });
    if (page) this.raise(page);
    return page !== undefined;
  }

  focusTab(page: Page | undefined): void {
    this.focused = page;
    this.redraw();
  }

  /** The page `step` places after the focused one, going round at the ends. */
  besideFocus(step: 1 | -1): Page | undefined {
    const pages = [...this.pages.values()];
    return this.focused ? pages.at((pages.indexOf(this.focused) + step) % pages.length) : pages[0];
  }

  get #padding(): Point {
    const { tabpadx, tabpady } = this.values;
    return { x: Math.max(tabpadx, LEAST_TAB_PADDING.x), y: Math.max(tabpady, LEAST_TAB_PADDING.y) };
  }

  #contentsOf({ options }: Page): Size {
    const { label, image, bitmap, wraplength, justify } = options.values;
    const picture = label ? undefined : (image ?? bitmap);
    return picture ?? new TextBlock(this.values.font.face, label, wraplength, justify);
  }

  #measureTabs(): Tab[] {
    const { borderwidth } = this.values;
    const padding = this.#padding;
    const measured = [...this.pages.values()].map((page) => ({ page, contents: this.#contentsOf(page) }));
    const highest = measured.reduce((most, { contents }) => Math.max(most, contents.height), 0);
    let x = 0;
    return measured.map((tab) => {
      const width = tab.contents.width + 2 * (padding.x + borderwidth);
      x += width;
      return { ...tab, area: rect(x - width, 0, width, highest + 2 * padding.y + borderwidth) };
    });
  }

  get tabs(): readonly Tab[] {
    return (this.#tabs ??= this.#measureTabs());
  }

  /** The tabs, with the border below them. */
  get tabRowSize(): Size {
    const border = 2 * this.values.borderwidth;
    const last = this.tabs.at(-1)?.area;
    return { width: last ? last.x + last.width : border, height: (last?.height ?? 0) + border };
  }

  pageAt(x: number): Page | undefined {
    return this.tabs.find(({ area }) => x >= area.x && x <= area.x + area.width)?.page;
  }

  override notice({ type, x = 0, y = 0 }: EventData): void {
    if (type !== 'Motion' && type !== 'Enter' && type !== 'Leave') return;
    const hovered = type === 'Leave' ? undefined : this.tabs.find(({ area }) => contains(area, x, y))?.page;
    if (hovered !== this.#hovered) this.redrawArea(rect(0, 0, this.width, this.tabRowSize.height));
    this.#hovered = hovered;
  }

  override paint(painter: Painter): void {
    const { background, backpagecolor, borderwidth, relief } = this.values;
    const top = this.tabs.at(0)?.area.height ?? 0;
    const body = rect(0, top, this.width, this.height - top);
    painter.fill(backpagecolor.on(background), 0, 0, this.width, top);
    painter.fillRect(background, body);
    for (const tab of this.tabs) {
      const tabPainter = painter.clippedTo(tab.area);
      if (tabPainter) this.#paintTab(tabPainter, tab);
    }
    const open = this.tabs.find(({ page }) => page === this.raised)?.area;
    this.look.drawTabBody(painter, background, body, borderwidth, relief, open);
  }

  #paintTab(painter: Painter, tab: Tab): void {
    const { background, backpagecolor, inactivebackground, focuscolor, borderwidth } = this.values;
    const { area, page } = tab;
    const isRaised = page === this.raised;
    const fill = this.look.drawTab(painter, {
      area,
      base: isRaised ? background : inactivebackground.on(background),
      paper: backpagecolor.on(background),
      border: borderwidth,
      isRaised,
      isHovered: page === this.#hovered && page.options.values.state === 'normal',
      focusColor: page === this.focused && this.hasFocus ? focuscolor : undefined,
    });
    this.#paintContents(painter, tab, fill);
  }

  #paintContents(painter: Painter, { area, page, contents }: Tab, fill: Color): void {
    const { borderwidth, foreground, disabledforeground } = this.values;
    const { anchor, image, bitmap, state, underline } = page.options.values;
    const padding = this.#padding;
    const spare = area.height - borderwidth - 2 * padding.y - contents.height;
    const x = area.x + borderwidth + padding.x;
    const y = borderwidth + padding.y + topShare(anchor, spare);
    const ink = fill.legible(state === 'disabled' ? (disabledforeground ?? foreground) : foreground);
    if (contents instanceof TextBlock) contents.draw(painter, x, y, ink, underline);
    else if (image) image.draw(painter, x, y, fill);
    else if (bitmap) painter.bitmap(bitmap, x, y, ink);
  }

  override accessible(): Accessible {
    const parts = this.tabs.map(({ page, area }): Accessible => ({
      role: 'tab',
      key: page.name,
      name: page.options.values.label || page.name,
      area,
      selected: page === this.raised,
      disabled: page.options.values.state === 'disabled',
      isCurrent: page === this.focused,
      activate: () => this.pages.get(page.name) === page && this.raise(page),
    }));
    return { role: 'tablist', parts };
  }
}
