import * as Tk from 'perltk-ts';
import {
  assignSlice,
  attempt,
  captures,
  die,
  ENV,
  type Hash,
  increment,
  join,
  length,
  num,
  print,
  qq,
  refill,
  repeatList,
  type Scalar,
  slot,
  special,
  str,
  toHash,
  toPairs,
  truth,
} from 'perltk-ts/perl';

let n = 0;
function next() {
  return ++n;
}

class App {
  [key: string]: Scalar;

  constructor(...args) {
    this.items = [];
    this._build(toHash(args));
  }

  _build(a: Hash = {}) {
    assignSlice(this, Object.keys(a), Object.values(a));
    this.cb = (...args) => this.add(...args);
  }

  add(...args) {
    (this.items ??= []).push(...args);
    (this.items ?? []).length;
  }

  items_(): Scalar[] {
    return [...(this.items ?? [])];
  }

  get(k): Scalar {
    return this[k];
  }

  helper(...args) {
    return (helper as Scalar)(this, ...args);
  }

  uses() {
    return `${helper(this, 1)}${this.helper(2)}`;
  }
}

function helper(self, x?) {
  return qq`h${x}`;
}
const app = new App('title', 'T');
app.cb('a', 'b');
const n2 = app.items_().length;
const iList: Scalar[] = [...app.items_()];
print(`${n2} ${join(' ', iList)} `, app.get('title'), app.uses(), next(), '\n');
const h: Hash = {};
(h.x ??= {}).y = truth(h.x?.y) || 0;
(h.x ??= {}).y = num(h.x?.y) + 2;
print(qq`${h.x?.y}\n`);
let z = '0';
z = truth(z) || 'd';
let e = '';
if (!truth(e)) e = '0';
print(z, truth(e) ? 't' : 'f', '\n');
const w: Scalar[] = ['b', 'a'];
const [f]: Scalar[] = [...w].sort();
const c = w.length;
print(qq`${f}${c}\n`);
print(qq`last=${w.at(w.length - 1)} n=${w.length}\n`);
let i = 0;
const q: Scalar[] = [1, 2, 3];
while (q.length) {
  const v = q.shift();
  if (num(v) === 2) continue;
  i += num(v);
}
print(`${i}\n`);
const grid: Scalar[] = [];
for (let y = 0; y <= 1; y++) {
  for (let x = 0; x <= 1; x++) {
    (grid[y] ??= [])[x] = x - y;
  }
}
print(grid[0]?.at(grid[1]?.[0]), '\n');
let k = 0;
k--;
w[slot(w, k)] = 'z';
print(`${w.join(' ')}\n`);
function mod1(r) {
  r.value = increment(r.value);
}
const v = Tk.ref<Scalar>(1);
mod1(v);
print(qq`${v.value}\n`);
function fill(a, h) {
  refill(a, [1]);
  refill(h, { k: 1 });
}
const aa: Scalar[] = [];
const hh: Hash = {};
fill(aa, hh);
print(join(' ', aa), ...toPairs(hh), '\n');
const price = 3;
const qty = '2';
print(qq`Total: ${price * num(qty)}\n`);
print((10 / 3) * 3 === 10 ? 'eq' : 'ne', ' ', 1_000 * 1.1, '\n');
let line = '  k = v  ';
line = line.replace(/^\s+|\s+$/g, '');
const cfg: Hash = toHash(captures(line, /(\w+)\s*=\s*(\w+)/));
print(cfg.k, '\n');
for (const t of ['ab', 'cd']) {
  let match;
  if ((match = /^(a)/.exec(t))) {
    print(match?.[1]);
  } else if ((match = /(d)(?=\n?$)/.exec(t))) {
    print(str(match?.[1]).toUpperCase());
  }
}
print('\n');
const s: Scalar[] = ['ccc', 'a']
  .map((item) => [length(item), item])
  .sort((a, b) => num(a[0]) - num(b[0]))
  .map((item2) => item2[1]);
print(`${join(' ', s)}\n`);
const big = 2 ** 31 + 1;
print(big & 1, qq` ${big} `, Math.trunc(2.999), ' ', 1.0, ' ', 1e3, ' ', -17 / 4, ' ', 255 === 255.0, '\n');
function noargs(...args) {
  return args.length;
}
print(noargs(), noargs(1, ...w), '\n');
let u;
const eMap: Hash = { a: u, b: 1 };
print(
  Object.keys(eMap)
    .sort()
    .map((item) => (eMap[item] !== undefined ? 1 : 0))
    .join(','),
  '\n',
);
attempt(() => die('x\n'));
if (truth(special.evalError)) {
  print(qq`err: ${special.evalError}`);
}
print(Object.hasOwn(ENV, 'NOPE') ? '' : 'noenv\n');
const two: Scalar[] = repeatList([0], 3);
for (const item of [0, 0, 2]) two[item] = num(two[item]) + 1;
print(`${two.join(' ')}\n`);
