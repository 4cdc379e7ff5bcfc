import type { DisplayWindow } from '../../display/display.js';
import { Painter } from '../../paint/painter.js';
import type { Raster } from '../../paint/raster.js';
import { Surface } from '../../paint/surface.js';
import { intersection, type Rect, rect, scaled, type Size, union } from '../../values/rect.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';
import { measureNow } from '../tree/layout.js';

const MOST_AREAS = 12;
/** Painting and sending one more area costs about as much as this many pixels. */
const PIXELS_PER_AREA = 2000;

function pixelsIn({ width, height }: Size): number {
  return width * height;
}

/** Adds `area` to a short list, merging areas where that wastes little. */
function addArea(areas: Rect[], area: Rect): void {
  let best = -1;
  let leastWaste = Infinity;
  areas.forEach((other, at) => {
    const waste = pixelsIn(union(area, other)) - pixelsIn(area) - pixelsIn(other);
    if (waste < leastWaste) [best, leastWaste] = [at, waste];
  });
  if (leastWaste > PIXELS_PER_AREA && areas.length < MOST_AREAS) areas.push(area);
  else addArea(areas, union(area, areas.splice(best, 1)[0]));
}

function clippedTo(bounds: Rect, areas: readonly Rect[]): Rect[] {
  const inside: Rect[] = [];
  for (const area of areas) {
    const part = intersection(area, bounds);
    if (part) inside.push(part);
  }
  return inside;
}

function paintTree(peer: Peer, outer: Painter): void {
  const painter = outer.inside(peer);
  if (!painter) return;
  // An idle callback may have changed it since the layout, and what it last measured would be painted for good.
  measureNow(peer);
  const { x, y, width, height } = painter.clip;
  const right = x + width;
  const bottom = y + height;
  let isCovered = false;
  const showing: Peer[] = [];
  for (const child of peer.children) {
    if (child.x >= right || child.y >= bottom || child.x + child.width <= x || child.y + child.height <= y)
      continue;
    if (!child.isMapped || !child.enclosing) continue;
    // Nothing under an opaque widget that covers the whole area needs painting.
    const isOver =
      child.x <= x && child.y <= y && child.x + child.width >= right && child.y + child.height >= bottom;
    if (isOver && child.isOpaque) {
      isCovered = true;
      showing.length = 0;
    }
    showing.push(child);
  }
  if (!isCovered) peer.paint(painter);
  for (const child of showing) paintTree(child, painter);
  if (peer.guest?.shownWindow) for (const root of peer.guest.roots) paintTree(root, painter);
}

/** What a backing shows, and where it sends the pixels. */
export interface BackingOwner {
  readonly area: Size;
  readonly roots: readonly Peer[];
  /** Missing while it is hidden. */
  readonly shownWindow: DisplayWindow | undefined;
  readonly toplevel: Peer;
  /** Device pixels for each of Tk's. */
  readonly scale: number;
  painted(): void;
}

/** The pixels of one window. Changes mark damage; at idle time that alone is painted and sent. */
export class Backing {
  #surface?: Surface;
  #widgets: Peer[] = [];
  #damaged: Rect[] = [];
  #isAllDamaged = true;
  /** Good on the surface, but lost by the display. */
  #exposed: Rect[] = [];

  constructor(private readonly owner: BackingOwner) {}

  get #bounds(): Rect {
    return rect(0, 0, this.owner.area.width, this.owner.area.height);
  }

  get #scale(): number {
    return this.owner.scale;
  }

  damageAll(): void {
    this.#isAllDamaged = true;
    loop.whenPainting(this.#paint);
  }

  /** Its place is looked up only when painting, which keeps a burst of changes cheap. */
  damageWidget(peer: Peer): void {
    peer.awaitsPainting = true;
    this.#widgets.push(peer);
    loop.whenPainting(this.#paint);
  }

  damagePart(peer: Peer, part: Rect): void {
    if (this.#isAllDamaged) return;
    let area = intersection(part, peer.bounds);
    for (let step: Peer | undefined = peer; step && area; step = step.enclosing) {
      if (step !== peer && !step.isInPicture) return;
      const moved = rect(area.x + step.x, area.y + step.y, area.width, area.height);
      area = intersection(moved, step.enclosing?.bounds ?? this.#bounds);
    }
    if (!area) return;
    addArea(this.#damaged, area);
    loop.whenPainting(this.#paint);
  }

  expose(area: Rect): void {
    addArea(this.#exposed, area);
    loop.whenPainting(this.#paint);
  }

  /** Only what has changed while the window was hidden is painted. */
  shown(window: DisplayWindow): void {
    if (!window.keepsPixels) addArea(this.#exposed, this.#bounds);
    this.owner.painted();
    loop.whenPainting(this.#paint);
  }

  readonly #paint = (): void => {
    const { owner } = this;
    for (const peer of this.#widgets.splice(0)) {
      peer.awaitsPainting = false;
      if (peer.isInPicture) this.damagePart(peer, peer.bounds);
    }
    const window = owner.shownWindow;
    if (!window) return;
    const bounds = this.#bounds;
    const damaged = this.#isAllDamaged ? [bounds] : clippedTo(bounds, this.#damaged);
    const outgoing = clippedTo(bounds, this.#exposed);
    this.#damaged = [];
    this.#exposed = [];
    this.#isAllDamaged = false;
    if (damaged.length + outgoing.length === 0) return;
    owner.painted();
    owner.toplevel.app.guard(owner.toplevel, () => {
      const scale = this.#scale;
      const surface = this.#surfaceFor(scaled(bounds, scale));
      for (const area of damaged) {
        for (const root of owner.roots) paintTree(root, new Painter(surface, 0, 0, area, scale));
        addArea(outgoing, area);
      }
      window.present(
        surface,
        outgoing.map((area) => scaled(area, scale)),
        bounds,
      );
    });
  };

  /** A change of size damages everything, so a new surface need not keep the old pixels. */
  #surfaceFor({ width, height }: Size): Surface {
    if (!this.#surface?.suits(width, height)) this.dispose();
    return (this.#surface ??= new Surface(width, height));
  }

  read(area: Rect): Raster {
    const bounds = scaled(this.#bounds, this.#scale);
    return this.#surfaceFor(bounds).read(scaled(area, this.#scale), bounds);
  }

  dispose(): void {
    this.#surface?.dispose();
    this.#surface = undefined;
  }
}
