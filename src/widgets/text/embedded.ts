// The windows and images that lie in a text, each in place of one character.
import type { Peer } from '../../core/peer.js';
import { toPeer } from '../../core/tree/handle.js';
import { canHold, checkNoLoop, Layout } from '../../core/tree/layout.js';
import { Configuration } from '../../values/configuration.js';
import { TkError } from '../../values/error.js';
import type { Rect, Size } from '../../values/rect.js';
import { isEmpty } from '../../values/scalar.js';
import type { Anchor } from './model/anchors.js';
import { PartOptionTable, textImageOptions, textWindowOptions } from './text-options.js';

export type Embedded = EmbeddedImage | EmbeddedWindow;

export interface EmbeddingHost extends Peer {
  /** Its size or its look has changed. */
  embeddedChanged(item: Embedded): void;
  /** Where the embedded windows that can be seen belong. */
  windowPlaces(): Map<EmbeddedWindow, Rect>;
}

const IMAGE_TABLE = new PartOptionTable(textImageOptions);
const WINDOW_TABLE = new PartOptionTable(textWindowOptions);
const NO_SIZE: Size = { width: 0, height: 0 };
/** The offset of something that is not in the text, yet or any more. */
const NOWHERE = -1;

export class EmbeddedImage implements Anchor {
  readonly kind = 'image';
  readonly staysLeft = false;
  readonly options: Configuration<typeof textImageOptions>;
  offset = NOWHERE;
  name = '';

  constructor(private readonly host: EmbeddingHost) {
    this.options = new Configuration(IMAGE_TABLE, host.app, this);
  }

  get size(): Size {
    return this.options.values.image ?? NO_SIZE;
  }

  optionsChanged(): void {
    if (this.offset !== NOWHERE) this.host.embeddedChanged(this);
  }
}

export class EmbeddedWindow implements Anchor {
  readonly kind = 'window';
  readonly staysLeft = false;
  readonly options: Configuration<typeof textWindowOptions>;
  offset = NOWHERE;
  /** The window that the text manages for it. */
  held?: Peer;
  /** What that asked for when it was last looked at. */
  size = NO_SIZE;
  /** Whether `create` has run since the last `configure` and left it without a window. */
  hasTriedCreating = false;

  constructor(private readonly layout: WindowLayout) {
    this.options = new Configuration(WINDOW_TABLE, layout.master.app, this);
  }

  checkOptions(): void {
    const { window } = this.options.values;
    const { master } = this.layout;
    if (!window) return;
    if (window.role !== 'child' || window.isDying || !canHold(master, window))
      throw new TkError(`can't embed ${window.path} in ${master.path}`);
    checkNoLoop(master, window);
  }

  optionsChanged(): void {
    const { window } = this.options.values;
    this.hasTriedCreating = false;
    if (window !== this.held) {
      if (this.held) this.layout.release(this.held);
      if (window) {
        window.manager?.release(window);
        this.layout.hold(window, this);
      }
    }
    this.setWindow(window);
  }

  setWindow(window: Peer | undefined): void {
    this.held = this.options.values.window = window;
    this.size = window?.requested ?? NO_SIZE;
    if (this.offset !== NOWHERE) this.layout.master.embeddedChanged(this);
  }

  /** Runs `create`, if that is needed and has not failed before. */
  createWindow(): void {
    const { create } = this.options.values;
    const { master } = this.layout;
    if (this.held || !create || this.hasTriedCreating || this.offset === NOWHERE || master.isDying) return;
    this.hasTriedCreating = true;
    master.app.guard(master, () => {
      const made = create.Call();
      if (isEmpty(made) || master.isDying || this.offset === NOWHERE) return;
      this.options.apply({ window: toPeer(made, master).widget });
    });
  }
}

/** The text as the geometry manager of its embedded windows. */
export class WindowLayout extends Layout<EmbeddedWindow> {
  readonly name = 'text';
  declare readonly master: EmbeddingHost;
  #shown: Peer[] = [];

  protected neededSize(): undefined {
    return undefined;
  }

  /** A window may be asking for another size. */
  override propagate(): void {
    for (const [window, item] of this.slots) if (window.requested !== item.size) item.setWindow(window);
  }

  protected distribute(): void {
    const places = this.master.windowPlaces();
    for (const window of this.#shown) {
      const item = this.slots.get(window);
      if (item && !places.has(item)) window.setMapped(false);
    }
    this.#shown = [];
    for (const [{ held }, area] of places) {
      if (!held || held.isDying) continue;
      this.put(held, area);
      this.#shown.push(held);
    }
  }

  override release(window: Peer): void {
    const item = this.slots.get(window);
    super.release(window);
    item?.setWindow(undefined);
  }
}

/** For what has left the text. Returns the window that must be destroyed with it. */
export function retire(item: Embedded): Peer | undefined {
  item.offset = NOWHERE;
  item.options.release();
  return item.kind === 'window' ? item.held : undefined;
}
