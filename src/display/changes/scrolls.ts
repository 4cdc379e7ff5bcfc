// Finds what has moved up, down or sideways by looking at the pixels alone, so no widget has to say so.
import { intersection, type Point, type Rect, rect, union } from '../../values/rect.js';
import type { Rows } from './rows.js';

export interface Scroll {
  readonly from: Point;
  readonly to: Rect;
}

const SAMPLES = 24;
const SAMPLE_WIDTH = 32;
const FEWEST_VOTES = 3;
/** A scrollbar or a neighbour beside what has moved must stay, so each lane this wide is judged by itself. */
const LANE = 32;

/** The start of a piece of row `y` around a changed edge. Samples differ in `share`, where in the band they look. */
function sampleIn(
  fresh: Rows,
  old: Rows,
  area: Rect,
  band: Rect,
  y: number,
  share: number,
): number | undefined {
  for (let step = 0, skipped = Math.floor(share * band.width); step < band.width; step++) {
    const x = band.x + ((skipped + step) % band.width);
    const at = y * fresh.stride + x;
    const pixel = fresh.pixels[at];
    if (x > area.x && pixel !== fresh.pixels[at - 1] && pixel !== old.pixels[y * old.stride + x])
      return Math.max(area.x, Math.min(x - SAMPLE_WIDTH / 2, area.x + area.width - SAMPLE_WIDTH));
  }
  return undefined;
}

function isSameSample(fresh: Int32Array, freshAt: number, old: Int32Array, oldAt: number): boolean {
  for (let step = 0; step < SAMPLE_WIDTH; step++)
    if (fresh[freshAt + step] !== old[oldAt + step]) return false;
  return true;
}

/** How far off most samples of the new picture lie in the old one. Of equals, the nearest. */
function likeliestOffset(fresh: Rows, old: Rows, area: Rect, bands: readonly Rect[]): Point | undefined {
  const [down, across] = [new Map<number, number>(), new Map<number, number>()];
  const rows = bands.flatMap((band) => Array.from({ length: band.height }, (_, at) => ({ band, at })));
  for (let sample = 0; sample < SAMPLES; sample++) {
    const { band, at } = rows[Math.floor(((sample + 0.5) * rows.length) / SAMPLES)];
    const y = band.y + at;
    const x = sampleIn(fresh, old, area, band, y, ((7 * sample) % SAMPLES) / SAMPLES);
    if (x === undefined) continue;
    const freshAt = y * fresh.stride + x;
    for (let row = area.y; row < area.y + area.height; row++) {
      if (isSameSample(fresh.pixels, freshAt, old.pixels, row * old.stride + x))
        down.set(row - y, (down.get(row - y) ?? 0) + 1);
    }
    for (let column = area.x; column <= area.x + area.width - SAMPLE_WIDTH; column++) {
      if (isSameSample(fresh.pixels, freshAt, old.pixels, y * old.stride + column))
        across.set(column - x, (across.get(column - x) ?? 0) + 1);
    }
  }
  return [
    ...[...down].map(([y, votes]) => ({ x: 0, y, votes })),
    ...[...across].map(([x, votes]) => ({ x, y: 0, votes })),
  ]
    .filter(({ votes }) => votes >= FEWEST_VOTES)
    .sort((a, b) => b.votes - a.votes || Math.abs(a.x + a.y) - Math.abs(b.x + b.y))[0];
}

/** How many more pixels of `lane` would be right if they were taken from `offset` away. */
function gainIn(fresh: Rows, old: Rows, { x, y, width, height }: Rect, offset: Point): number {
  const [freshPixels, oldPixels, away] = [fresh.pixels, old.pixels, offset.y * old.stride + offset.x];
  let gain = 0;
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) {
      const pixel = freshPixels[row * fresh.stride + column];
      const at = row * old.stride + column;
      if (pixel === oldPixels[at + away]) gain++;
      if (pixel === oldPixels[at]) gain--;
    }
  }
  return gain;
}

/** @param bands The parts of `area` that have changed. The scrolls write nothing beyond the box around them. */
export function findScrolls(fresh: Rows, old: Rows, area: Rect, bands: readonly Rect[]): Scroll[] {
  const offset = bands.length && area.width >= SAMPLE_WIDTH && likeliestOffset(fresh, old, area, bands);
  if (!offset) return [];
  const box = intersection(bands.reduce(union), { ...area, x: area.x - offset.x, y: area.y - offset.y });
  const moved: Rect[] = [];
  let isJoined = false;
  for (let at = 0; box && at < (offset.y ? box.width : box.height); at += LANE) {
    const lane = offset.y
      ? rect(box.x + at, box.y, Math.min(LANE, box.width - at), box.height)
      : rect(box.x, box.y + at, box.width, Math.min(LANE, box.height - at));
    const gains = gainIn(fresh, old, lane, offset) > 0;
    if (gains) moved.push(isJoined ? union(moved.pop()!, lane) : lane);
    isJoined = gains;
  }
  return moved.map((to) => ({ from: { x: to.x + offset.x, y: to.y + offset.y }, to }));
}
