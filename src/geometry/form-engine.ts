// The arithmetic of `form`, along one axis. Every edge of a slave is a grid line of the master plus an offset:
// 1. Slaves that springs join between two attached ends are gathered into chains.
// 2. Each edge is worked out from the edges that it depends on, which shows up any circle.
// 3. The master needs the least length at which every slave is within it and has its own length.

/** 0 is the left or top edge, and 1 the right or bottom one. */
export type End = 0 | 1;

/** A place that follows the master's length. */
export interface Position {
  readonly line: number;
  readonly offset: number;
}

/** An edge is attached to a grid line, or to an edge of another item. */
export type Attachment<Key> = Position | { readonly to: Key; readonly end: End; readonly offset: number };

export interface FormItem<Key> {
  /** With its padding. */
  readonly length: number;
  readonly attachments: readonly [Attachment<Key> | undefined, Attachment<Key> | undefined];
  readonly springs: readonly [number, number];
  /** Whether it takes the room of its springs. */
  readonly fills: boolean;
}

export type Span = readonly [start: Position, end: Position];

interface Edge {
  /** The edges that `locate` reads. */
  needs: Edge[];
  locate(): Position;
  position?: Position;
  isVisited?: boolean;
}

interface Node<Key> extends FormItem<Key> {
  readonly edges: readonly [Edge, Edge];
  /** The next item of its chain. */
  next?: Node<Key>;
  previous?: Node<Key>;
}

const ORIGIN: Position = { line: 0, offset: 0 };
const ENDS = [0, 1] as const;

function fixedAt(position: Position): Edge {
  return { needs: [], locate: () => position };
}

function following(edge: Edge, distance: number): Edge {
  return { needs: [edge], locate: () => moved(edge.position as Position, distance) };
}

function moved({ line, offset }: Position, distance: number): Position {
  return { line, offset: offset + distance };
}

/** Locates `first` and all that it depends on, without recursion. Returns false at a circle. */
function resolve(first: Edge): boolean {
  const path = [first];
  for (let edge = path.at(-1); edge; edge = path.at(-1)) {
    edge.isVisited = true;
    const open = edge.needs.find((needed) => !needed.position);
    if (open?.isVisited) return false;
    if (open) path.push(open);
    else (path.pop() as Edge).position ??= edge.locate();
  }
  return true;
}

/** The slaves of one master along one axis. */
export class FormAxis<Key> {
  /** @param lines The number of the last grid line. */
  constructor(
    private readonly items: ReadonlyMap<Key, FormItem<Key>>,
    private readonly lines: number,
  ) {}

  pixelAt({ line, offset }: Position, room: number): number {
    return Math.trunc((line * room) / this.lines) + offset;
  }

  /** Where each item lies, or nothing if the attachments form a circle. Without `room`, springs have no length. */
  spans(room?: number): Map<Key, Span> | undefined {
    const nodes = new Map<Key, Node<Key>>();
    for (const [key, item] of this.items)
      nodes.set(key, { ...item, edges: [fixedAt(ORIGIN), fixedAt(ORIGIN)] });
    for (const node of nodes.values()) attach(node, nodes);
    for (const chain of chainsOf(nodes)) this.#stretch(chain, room);
    const spans = new Map<Key, Span>();
    for (const [key, { edges }] of nodes) {
      if (!edges.every(resolve)) return undefined;
      spans.set(key, [edges[0].position as Position, edges[1].position as Position]);
    }
    return spans;
  }

  /** The length that the master needs, or nothing if the attachments form a circle. */
  neededLength(): number | undefined {
    const spans = this.spans();
    if (!spans) return undefined;
    const { lines } = this;
    let needed = 0;
    const lengthGiving = (pixels: number, share: number): number =>
      share > 0 ? Math.trunc((pixels * lines) / share) : 0;
    for (const [key, [start, end]] of spans) {
      // No length brings into view what starts beyond the last line, or ends before the first.
      if ((start.line === lines && start.offset > 0) || (end.line === 0 && end.offset < 0)) continue;
      const { length } = this.items.get(key) as FormItem<Key>;
      const before = start.line === 0 ? Math.max(0, start.offset) : start.offset;
      const after = end.line === lines ? Math.max(0, -end.offset) : -end.offset;
      needed = Math.max(
        needed,
        lengthGiving(-start.offset, start.line),
        lengthGiving(end.offset, lines - end.line),
        lengthGiving(before + length + after, end.line - start.line),
      );
    }
    return needed;
  }

  /** Spreads a chain between the attachments of its two ends. */
  #stretch(chain: readonly Node<Key>[], room: number | undefined): void {
    const start: Edge = { ...chain[0].edges[0] };
    const end: Edge = { ...chain[chain.length - 1].edges[1] };
    let spans: Span[] | undefined;
    const spread = (from: Position, to: Position): Span[] =>
      spreadChain(
        chain,
        from,
        to,
        room === undefined ? 0 : this.pixelAt(to, room) - this.pixelAt(from, room),
      );
    chain.forEach(({ edges }, at) => {
      for (const side of ENDS) {
        edges[side].needs = [start, end];
        edges[side].locate = () =>
          (spans ??= spread(start.position as Position, end.position as Position))[at][side];
      }
    });
  }
}

/** An edge without an attachment follows the other one. With neither, the item starts at the origin. */
function attach<Key>({ attachments, edges, length }: Node<Key>, nodes: ReadonlyMap<Key, Node<Key>>): void {
  for (const side of ENDS) {
    const attachment = attachments[side];
    if (attachment && 'to' in attachment) {
      const other = nodes.get(attachment.to) as Node<Key>;
      Object.assign(edges[side], following(other.edges[attachment.end], attachment.offset));
    } else if (attachment) Object.assign(edges[side], fixedAt(attachment));
    else if (side === 1) Object.assign(edges[1], following(edges[0], length));
    else if (attachments[1]) Object.assign(edges[0], following(edges[1], -length));
  }
}

function chainsOf<Key>(nodes: ReadonlyMap<Key, Node<Key>>): Node<Key>[][] {
  for (const node of nodes.values()) {
    for (const side of ENDS) {
      const attachment = node.attachments[side];
      if (!attachment || !('to' in attachment) || attachment.end === side || !node.springs[side]) continue;
      const other = nodes.get(attachment.to) as Node<Key>;
      const [before, after] = side === 0 ? [other, node] : [node, other];
      if (!before.next && !after.previous) [before.next, after.previous] = [after, before];
    }
  }
  const chains: Node<Key>[][] = [];
  for (const first of nodes.values()) {
    if (first.previous || !first.attachments[0]) continue;
    const chain = [first];
    for (let node = first.next; node; node = node.next) chain.push(node);
    const hasSprings = chain.some(({ springs }) => springs[0] + springs[1] > 0);
    if (hasSprings && chain[chain.length - 1].attachments[1]) chains.push(chain);
  }
  return chains;
}

/** The springs share what the items leave of `distance`. Two that meet count as one, the stronger. */
function spreadChain<Key>(
  chain: readonly Node<Key>[],
  from: Position,
  to: Position,
  distance: number,
): Span[] {
  const last = chain.length - 1;
  const weights = chain.map(({ springs, previous }) => Math.max(springs[0], previous?.springs[1] ?? 0));
  weights.push(chain[last].springs[1]);
  const total = weights.reduce((sum, weight) => sum + weight);
  const spare = Math.max(
    0,
    chain.reduce((left, { length }) => left - length, distance),
  );
  const gaps = weights.map((weight) => Math.trunc((spare * weight) / total));
  let reached = 0;
  return chain.map(({ length, fills }, at) => {
    const start = reached + gaps[at];
    reached = start + length;
    const before = !fills ? 0 : at === 0 ? gaps[at] : Math.ceil(gaps[at] / 2);
    const after = !fills ? 0 : Math.trunc(gaps[at + 1] / 2);
    const reachesEnd = at === last && (fills || !gaps[at + 1]);
    return [moved(from, start - before), reachesEnd ? to : moved(from, reached + after)];
  });
}
