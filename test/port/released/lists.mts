import * as Tk from 'perltk-ts';
import {
  cmp,
  Dumper,
  type Hash,
  increment,
  join,
  length,
  max,
  min,
  num,
  print,
  qq,
  range,
  reduce,
  refill,
  repeatList,
  type Scalar,
  special,
  splice,
  str,
  sum,
  take,
  toHash,
  toPairs,
  uniq,
} from 'perltk-ts/perl';

const a: Scalar[] = [3, 10, 2];
const count = a.length;
const [head] = a;
let values;
const x = Tk.ref<Scalar>();
const y = Tk.ref<Scalar>();
let rest: Scalar[] = [];
(([x.value, y.value] = values = [1, 2, 3, 4]), (rest = values.slice(2)), values);
[x.value, y.value] = [y.value, x.value] as Scalar[];
print(qq`${count} ${head} ${x.value} ${y.value} ${rest.join(str(special.listSeparator))}\n`);
print(
  join(' ', [...a].sort(cmp)),
  '|',
  join(
    ' ',
    [...a].sort((a, b) => num(a) - num(b)),
  ),
  '|',
  join(' ', [...a].sort((a, b) => num(a) - num(b)).reverse()),
  '\n',
);
function longest(a, b) {
  return length(b) - length(a) || cmp(a, b);
}
print(['bb', 'a', 'ccc', 'aa'].sort(longest).join(' '), '\n');
const order = (a: Scalar, b: Scalar) => num(b) - num(a);
print(join(' ', [...a].sort(order)), '\n');
for (const index of a.keys()) a[index] = num(a[index]) * 2;
print(`${join(special.listSeparator, a)}\n`);
for (const item of [x, y]) item.value = str(item.value).replace(/^/, '-');
print(qq`${x.value} ${y.value}\n`);
const h: Hash = { a: 1, b: 2, c: 3 };
for (const key2 of Object.keys(h)) h[key2] = increment(h[key2]);
print(
  Object.keys(h)
    .sort()
    .map((item) => qq`${item}=${h[item]}`)
    .join(','),
  ' ',
  Object.keys(h).length,
  '\n',
);
const inverse: Hash = toHash([...toPairs(h)].reverse());
print(inverse[3], '\n');
[h.x, h.y] = [8, 9] as Scalar[];
['a', 'b'].map((key2) => take(h, key2));
print(Object.keys(h).sort().join(','), ' ', take(h, 'x'), Object.hasOwn(h, 'x') ? ' kept' : ' gone', '\n');
const deep: Hash = {};
((deep.a ??= {}).b ??= [])[2] = 1;
(deep.list ??= []).push(1, 2);
(deep.n ??= {}).m = increment(deep.n?.m);
deep.t = str(deep.t) + 'x';
print(Dumper(deep));
let late;
(late ??= []).push(5);
(late ??= [])[3] = 6;
print(
  (late ?? []).length,
  ` ${(late ?? []).length - 1} `,
  join(
    '|',
    [...(late ?? [])].map((item) => item ?? 'gap'),
  ),
  '\n',
);
const same: Scalar[] = a;
refill(a, [7, 8]);
print(`${join(special.listSeparator, same)}\n`);
const copy: Scalar[] = [...a];
copy[0] = 0;
copy[copy.length - 1] = 9;
print(`${join(special.listSeparator, a)} ${join(special.listSeparator, copy)}\n`);
const n: Scalar[] = range(1, 6);
const cut: Scalar[] = n.splice(1, 2, 'x');
print(`${n.join(str(special.listSeparator))}|${join(special.listSeparator, cut)}|`, ...splice(n, -1), '\n');
n.length = 1 + 1;
print(
  `${n.join(str(special.listSeparator))}|`,
  join('', [...range('a', 'e'), ...range('08', '11')]),
  '|',
  repeatList([0, 1], 2).join(''),
  '\n',
);
print(
  sum(...range(1, 4)),
  ' ',
  max(3, 11),
  ' ',
  min(3, 11),
  ' ',
  range(1, 5).find((item) => item > 2),
);
print(
  ' ',
  reduce(range(1, 5), (a, b) => num(a) * num(b)),
);
print(' ', ...uniq(1, 1, 2), '\n');
const seen: Hash = {};
print(
  ...['a', 'b', 'a'].filter((item) => !((seen[item] = num(seen[item]) + 1) - 1)),
  ['a', 'b', 'ab'].filter((item) => /a/.test(item)).length,
  '\n',
);
let i = 0;
const tally: Scalar[] = [];
for (const item of [1, 2]) {
  let key3;
  tally[(key3 = i++)] = num(tally[key3]) + 2;
}
print(`${tally.join(str(special.listSeparator))} ${i}\n`);
for (const [key, value] of Object.entries({ only: 1 } as Scalar)) {
  print(qq`${key} ${value}\n`);
  break;
}
const grid: Scalar[] = range(1, 2).map((item) => repeatList([item], 2));
print(grid.map((item) => join(',', item)).join(';'), qq` ${grid[1]?.[0]}\n`);
const records: Scalar[] = ['one', 'three'].map((item) => ({ name: item, size: length(item) }));
print(qq`${records[1]?.size}\n`);
const flags: Hash = toHash(['p', 'q'].flatMap((item) => [item, 1]));
print(Object.keys(flags).sort().join(''), '\n');
let p;
let q;
print(
  ([p, q] = [5, 6, 7] as Scalar[]).length,
  ' ',
  [10, 20, 30][1],
  ' ',
  join(special.listSeparator, a.slice(0)),
  '\n',
);
OUTER: for (let row = 1; row <= 3; row++) {
  for (let column = 1; column <= 3; column++) {
    if (column > row) continue OUTER;
    if (row === 3) break OUTER;
    print(`${row}${column} `);
  }
}
let turn = 0;
do {
  print(turn);
} while (++turn < 3);
for (; turn !== 0; print('.')) {
  turn--;
}
block: {
  print('in');
  break block;
  print('never');
}
print('\n');
{
  const saved = special.fieldSeparator;
  const saved2 = special.outputSeparator;
  const saved3 = special.listSeparator;
  [special.fieldSeparator, special.outputSeparator, special.listSeparator] = ['-', '!\n', ':'] as Scalar[];
  try {
    print(1, join(special.listSeparator, a));
  } finally {
    special.fieldSeparator = saved;
    special.outputSeparator = saved2;
    special.listSeparator = saved3;
  }
}
let values2;
let queue: Scalar[] = [];
let later: Scalar[] = [];
(([] = values2 = range(1, 4)), (queue = values2.slice(0)), (later = []), values2);
while (true) {
  let from;
  let to;
  if (!([from, to] = queue.splice(0, 2)).length) break;
  later.push(() => num(from) + num(to));
}
print(...later.map((item) => item()), '\n');
const empty: Scalar[] = [];
if (!empty.length) print('none\n');
print(qq`last: ${empty.at(-1)}|`, empty.shift() !== undefined ? 'some' : 'undef', '\n');
const src: Scalar[] = [1, 2];
for (const src2 of src) {
  print(src2);
}
print('\n');
