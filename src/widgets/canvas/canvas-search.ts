// The searches of `find` and `addtag`.
import type { Resolution } from '../../values/distance.js';
import { TkError } from '../../values/error.js';
import { toKeyword } from '../../values/keyword.js';
import { textOf } from '../../values/scalar.js';
import type { ItemStore } from './item-store.js';
import { toCoordinate, toCoordinates } from './items/item-option-types.js';
import type { Item } from './items/item.js';
import { boxAround, grown } from './model/plane-geometry.js';

const AREA = 'x1 y1 x2 y2';
const ARGUMENTS = {
  above: 'tagOrId',
  all: '',
  below: 'tagOrId',
  closest: 'x y ?halo? ?start?',
  enclosed: AREA,
  overlapping: AREA,
  withtag: 'tagOrId',
};

type Command = keyof typeof ARGUMENTS;

function checkCount(command: Command, count: number): void {
  const names = ARGUMENTS[command].match(/\S+/g) ?? [];
  if (count > names.length || count < names.filter((name) => !name.startsWith('?')).length)
    throw new TkError(`wrong # args: should be "${[command, ...names].join(' ')}"`);
}

function alone(item: Item | undefined): Item[] {
  return item ? [item] : [];
}

/** From the bottom up. */
export function search(
  items: ItemStore,
  [word, ...given]: readonly unknown[],
  resolution: Resolution,
): Item[] {
  const command = toKeyword(word, Object.keys(ARGUMENTS) as Command[], 'search command');
  const args = ARGUMENTS[command] === AREA ? given.flat() : given;
  checkCount(command, args.length);
  if (command === 'all') return items.all();
  if (command === 'withtag') return items.matching(args[0]);
  if (command === 'above') return alone(items.matching(args[0]).at(-1)?.above);
  if (command === 'below') return alone(items.first(args[0])?.below);
  if (command === 'closest') {
    const [x, y, halo] = [args[0], args[1], args[2] ?? 0].map((value) => toCoordinate(value, resolution));
    if (halo < 0) throw new TkError(`can't have negative halo value "${textOf(args[2])}"`);
    return alone(items.closest(x, y, halo, args[3] === undefined ? undefined : items.first(args[3])));
  }
  const area = boxAround(toCoordinates(args, resolution));
  return items
    .near(grown(area, 1))
    .filter((item) => item.touches(area) && (command === 'overlapping' || item.liesIn(area)));
}
