// Reads a call of `grid`: its row of widgets and shortcuts, and the options that they share.
import type { Peer } from '../core/peer.js';
import { isWidget, peerOf, toPeer } from '../core/tree/handle.js';
import { canHold, checkNoLoop, layoutIn } from '../core/tree/layout.js';
import { givenOnly, type GivenOptions, optionsIn } from '../values/arguments.js';
import { Cache } from '../values/cache.js';
import { TkError } from '../values/error.js';
import { toOptionName } from '../values/keyword.js';
import { numberIn, textOf } from '../values/scalar.js';
import { type Cell, GridLayout } from './grid-layout.js';
import { setPadding, UNPADDED } from './padding.js';
import { sidesIn } from './sticky.js';

export const MOST_TRACKS = 100_000;

const OPTION_NAMES = [
  'column',
  'columnspan',
  'in',
  'ipadx',
  'ipady',
  'padx',
  'pady',
  'row',
  'rowspan',
  'sticky',
] as const;
const NEW_CELL: Cell = { ...UNPADDED, column: -1, row: -1, columnspan: 1, rowspan: 1, sticky: '' };

/** The options of slaves that `gridRemove` has hidden. */
export const removed = new WeakMap<Peer, { cell: Cell; master: Peer }>();

type Item = Peer | '-' | 'x' | '^';

function toCount(value: unknown, name: string, least: number): number {
  const count = Math.trunc(numberIn(value) ?? -1);
  if (count >= least) return count;
  throw new TkError(
    `bad ${name} value "${textOf(value)}": must be a ${least ? 'positive' : 'non-negative'} integer`,
  );
}

const stickies = new Cache(64, (value: string) => {
  const sides = sidesIn(value);
  if (sides !== undefined) return sides;
  throw new TkError(`bad stickyness value "${value}": must be a string containing n, e, s, and/or w`);
});

/** A cell and a master for `slave`: those that it has or had, changed by the options. */
function parse(slave: Peer, given: GivenOptions): { cell: Cell; master?: Peer } {
  const { manager } = slave;
  const before =
    manager instanceof GridLayout
      ? { cell: manager.slots.get(slave), master: manager.master }
      : removed.get(slave);
  const cell = { ...(before?.cell ?? NEW_CELL) };
  let master = before?.master.isDestroyed ? undefined : before?.master;
  for (const key in given) {
    const name = toOptionName(key, OPTION_NAMES);
    const value = given[key];
    if (name === 'column' || name === 'row') cell[name] = toCount(value, name, 0);
    else if (name === 'columnspan' || name === 'rowspan') cell[name] = toCount(value, name, 1);
    else if (name === 'sticky') cell.sticky = stickies.get(textOf(value));
    else if (name === 'in') master = toPeer(value, slave);
    else setPadding(cell, name, value, slave.app);
  }
  return { cell, master };
}

function splitArguments(first: Peer, args: readonly unknown[]): [Item[], GivenOptions] {
  const items: Item[] = [first];
  for (const arg of args) {
    if (isWidget(arg)) items.push(peerOf(arg));
    else if (typeof arg !== 'string' || arg.length !== 1) break;
    else if (!'-x^'.includes(arg))
      throw new TkError(`invalid window shortcut, "${arg}" should be '-', 'x', or '^'`);
    else if (arg === '-' && ['x', '^'].includes(items.at(-1) as string))
      throw new TkError("Must specify window before shortcut '-'.");
    else items.push(arg as Item);
  }
  return [items, givenOnly(optionsIn(args.slice(items.length - 1)))];
}

function checkMaster(master: Peer, slave: Peer): void {
  if (master === slave) throw new TkError("Window can't be managed in itself");
  if (!canHold(master, slave)) throw new TkError(`can't put ${slave.path} inside ${master.path}`);
  checkNoLoop(master, slave);
}

function runLength(items: readonly Item[], start: number, shortcut: Item): number {
  let length = 0;
  while (items[start + length] === shortcut) length++;
  return length;
}

/** The slave that ends just above `row` and starts at `column`, made one row longer. */
function lengthened(layout: GridLayout, column: number, row: number, widest: number): [Peer, Cell] {
  for (const [slave, cell] of layout.slots) {
    const fits = cell.column === column && cell.row + cell.rowspan === row && cell.columnspan <= widest;
    if (fits) return [slave, { ...cell, rowspan: cell.rowspan + 1 }];
  }
  throw new TkError(`can't find slave to extend with "^".`);
}

export function grid(first: Peer, args: readonly unknown[]): void {
  const [items, given] = splitArguments(first, args);
  const plans: [layout: GridLayout, slave: Peer, cell: Cell][] = [];
  let layout: GridLayout | undefined;
  // Where the next item goes unless it says otherwise.
  let [column, row] = [0, 0];
  for (let at = 0; at < items.length;) {
    const item = items[at];
    if (typeof item !== 'string') {
      if (!item.enclosing) throw new TkError(`can't manage "${item.path}": it's a top-level window`);
      const { cell, master = layout?.master ?? item.enclosing } = parse(item, given);
      checkMaster(master, item);
      layout = layoutIn(master, GridLayout);
      const widening = runLength(items, at + 1, '-');
      cell.columnspan += widening;
      if (cell.column < 0) cell.column = column;
      if (cell.row < 0) cell.row = layout.occupied('row');
      if (Math.max(cell.column + cell.columnspan, cell.row + cell.rowspan) > MOST_TRACKS) {
        throw new TkError(`a grid can have at most ${MOST_TRACKS} rows and as many columns`);
      }
      plans.push([layout, item, cell]);
      [column, row] = [column + cell.columnspan, cell.row];
      at += 1 + widening;
    } else if (item === '^' && layout) {
      const [slave, cell] = lengthened(layout, column, row, runLength(items, at, '^'));
      plans.push([layout, slave, cell]);
      column += cell.columnspan;
      at += cell.columnspan;
    } else {
      [column, at] = [column + 1, at + 1];
    }
  }
  for (const [target, slave, cell] of plans) target.hold(slave, cell);
}
