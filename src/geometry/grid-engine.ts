// The gridder's arithmetic, for one direction at a time. A track is a column or a row. The result is a
// list of edges: edge 0 is at 0, and track `n` lies between edges `n` and `n + 1`.

export interface Track {
  readonly minsize: number;
  readonly weight: number;
  /** Added to the largest slave that lies in this track alone. */
  readonly pad: number;
  /** Tracks with the same name here keep the proportion of their weights. */
  readonly uniform: string;
}

/** A slave needs `length` pixels from `count` tracks. */
export interface Span {
  readonly first: number;
  readonly count: number;
  readonly length: number;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

function edgesOf(sizes: readonly number[]): number[] {
  let edge = 0;
  return [0, ...sizes.map((size) => (edge += size))];
}

/** What each track needs before slaves that span several are looked at. */
function ownSizes(tracks: readonly Track[], spans: readonly Span[]): number[] {
  const sizes = tracks.map((track) => track.minsize);
  for (const { first, count, length } of spans) {
    if (count === 1) sizes[first] = Math.max(sizes[first], length + tracks[first].pad);
  }
  const units = new Map<string, number>();
  tracks.forEach(({ uniform, weight }, at) => {
    if (uniform) units.set(uniform, Math.max(units.get(uniform) ?? 0, Math.ceil(sizes[at] / (weight || 1))));
  });
  return tracks.map(({ uniform, weight }, at) =>
    uniform ? (units.get(uniform) ?? 0) * (weight || 1) : sizes[at],
  );
}

/** How early and how late each edge can lie in the smallest grid that holds every slave. */
function edgeRanges(sizes: readonly number[], wide: readonly Span[]): [earliest: number[], latest: number[]] {
  const gaps = [...sizes.map((length, first) => ({ first, count: 1, length })), ...wide];
  const earliest = Array<number>(sizes.length + 1).fill(0);
  for (const { first, count, length } of gaps.sort((a, b) => a.first - b.first)) {
    earliest[first + count] = Math.max(earliest[first + count], earliest[first] + length);
  }
  const latest = Array<number>(sizes.length + 1).fill(earliest[sizes.length]);
  for (const { first, count, length } of gaps.reverse()) {
    latest[first] = Math.min(latest[first], latest[first + count] - length);
  }
  return [earliest, latest];
}

/** The edges of the smallest grid. What a spanning slave needs extra is shared by weight, or else equally. */
export function naturalEdges(tracks: readonly Track[], spans: readonly Span[]): number[] {
  const sizes = ownSizes(tracks, spans);
  const wide = spans.filter((span) => span.count > 1);
  if (!wide.length) return edgesOf(sizes);
  const [edges, latest] = edgeRanges(sizes, wide);
  for (let start = 0; start < sizes.length;) {
    // A run of tracks whose inner edges are still free, between two edges that are settled.
    let end = start + 1;
    while (edges[end] < latest[end]) end++;
    if (end === start + 1) start++;
    else widenRun(tracks.slice(start, end), start, sizes, edges, latest);
  }
  return edges;
}

/** Moves the free edges of a run along, until the spare room is used up or one of them can go no further. */
function widenRun(
  run: readonly Track[],
  start: number,
  sizes: number[],
  edges: number[],
  latest: number[],
): void {
  const end = start + run.length;
  const weights = run.some((track) => track.weight) ? run.map((track) => track.weight) : run.map(() => 1);
  const weightBefore = edgesOf(weights);
  const total = weightBefore[run.length];
  let spare = edges[end] - edges[start] - sum(sizes.slice(start, end));
  for (let at = 1; at < run.length; at++) {
    const play = latest[start + at] - edges[start + at];
    if (weights[at - 1]) spare = Math.min(spare, Math.floor((play * total) / weightBefore[at]));
  }
  const before = String([edges.slice(start, end), latest.slice(start, end)]);
  for (let at = 1; at < run.length; at++) edges[start + at] += Math.round((spare * weightBefore[at]) / total);
  for (let at = end - 1; at >= start; at--) {
    sizes[at] = edges[at + 1] - edges[at];
    if (at > start) latest[at] = latest[at + 1] - sizes[at];
  }
  // Rounding can leave a step with nothing to move; the edges then stay where they are.
  if (before === String([edges.slice(start, end), latest.slice(start, end)]))
    latest[start + 1] = edges[start + 1];
}

/** Shares `amount` by weight. Rounding the running total keeps the shares adding up. */
function shares(amount: number, weights: readonly number[]): number[] {
  const reached = edgesOf(weights).map((weight, _, all) =>
    Math.floor((amount * weight) / all[weights.length]),
  );
  return weights.map((_, at) => reached[at + 1] - reached[at]);
}

/** Takes `excess` from the weighted tracks, in rounds that each end when one of them is down to its minsize. */
function squeezed(tracks: readonly Track[], natural: readonly number[], excess: number): number[] {
  const leastSizes = tracks.map(({ weight, minsize }, at) => (weight ? minsize : natural[at]));
  if (sum(natural) - excess <= sum(leastSizes)) return leastSizes;
  let sizes = [...natural];
  while (excess > 0) {
    const weights = tracks.map(({ weight }, at) => (sizes[at] > leastSizes[at] ? weight : 0));
    const total = sum(weights);
    const limits = weights.map((weight, at) =>
      weight ? Math.floor((total * (sizes[at] - leastSizes[at])) / weight) : excess,
    );
    const taken = limits.reduce((least, limit) => Math.min(least, limit), excess);
    const cuts = shares(taken, weights);
    sizes = sizes.map((size, at) => size - cuts[at]);
    excess -= taken;
  }
  return sizes;
}

/** The edges in `room` pixels. Without weights the grid keeps its size, in the middle if there is room. */
export function fittedEdges(tracks: readonly Track[], natural: readonly number[], room: number): number[] {
  const spare = room - natural[tracks.length];
  const weights = tracks.map((track) => track.weight);
  if (!spare || !weights.some(Boolean))
    return natural.map((edge) => edge + Math.max(0, Math.floor(spare / 2)));
  const sizes = tracks.map((_, at) => natural[at + 1] - natural[at]);
  if (spare < 0) return edgesOf(squeezed(tracks, sizes, -spare));
  return edgesOf(shares(spare, weights).map((share, at) => sizes[at] + share));
}
