// A TixGrid's selection is a list of blocks, each laid over those before it, so that a block may have no end.

/** Cells from one corner to the other, both included. */
export interface Block {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

type Effect = 'set' | 'clear' | 'toggle';

export function covers({ x1, y1, x2, y2 }: Block, x: number, y: number): boolean {
  return x >= x1 && x <= x2 && y >= y1 && y <= y2;
}

export class GridSelection {
  #layers: { block: Block; effect: Effect }[] = [];

  add(block: Block, effect: Effect): void {
    const isHidden = ({ x1, y1, x2, y2 }: Block): boolean => covers(block, x1, y1) && covers(block, x2, y2);
    if (effect === 'clear') this.#layers = this.#layers.filter((layer) => !isHidden(layer.block));
    if (effect !== 'clear' || this.#layers.length) this.#layers.push({ block, effect });
  }

  /** Moves the corners of the latest block. */
  adjust(block: Block): void {
    this.#layers.push({ block, effect: this.#layers.pop()?.effect ?? 'set' });
  }

  has(x: number, y: number): boolean {
    let isSelected = false;
    for (const { block, effect } of this.#layers)
      if (covers(block, x, y)) isSelected = effect === 'toggle' ? !isSelected : effect === 'set';
    return isSelected;
  }

  /** The answer can change only at the edge of a layer, so only those cells are tried. */
  hasAll(block: Block): boolean {
    const edges = (start: 'x1' | 'y1', end: 'x2' | 'y2'): number[] =>
      [block[start], ...this.#layers.flatMap((layer) => [layer.block[start], layer.block[end] + 1])].filter(
        (at) => at >= block[start] && at <= block[end] && at < Infinity,
      );
    const rows = edges('y1', 'y2');
    return edges('x1', 'x2').every((x) => rows.every((y) => this.has(x, y)));
  }
}
