import {
  cmp,
  gmtime,
  type Hash,
  inList,
  join,
  num,
  pick,
  print,
  printf,
  qq,
  range,
  refName,
  results,
  type Scalar,
  sleep,
  special,
  split,
  sprintf,
  STDOUT,
  str as perlStr,
  toHash,
  truth,
  ucfirst,
} from 'perltk-ts/perl';

const h: Hash = { b: [1, 2], a: { x: 1 } };
for (const item of Object.keys(h).sort((a, b) => cmp(a.toLowerCase(), b.toLowerCase()))) print(`${item}\n`);
const m: Scalar[] = [
  [1, 2],
  [3, 4],
];
for (const r of m) {
  for (const index of r.keys()) r[index] = num(r[index]) * 2;
}
print(`${join(' ', m[1] ?? [])} ${(m[0] ?? []).length - 1}\n`);
const s = 'abc';
const t = `${s.repeat(2)}-`;
print(`${t}\n`);
printf(
  '%s %s\n',
  m.length,
  join(
    ' ',
    [...m].map((item) => item.length),
  ),
);
let [sec, min, hour, mday, mon, year]: Scalar[] = gmtime(0);
year = num(year) + 1900;
mon = num(mon) + 1;
print(qq`${year}-${mon}\n`);
let i = 5;
while (i > 2) i--;
print(`${i}\n`);
let f = 10;
f /= 4;
print(qq`${f}\n`);
f = 1.1;
print(qq`${f}\n`);
const e: Scalar[] = [];
for (let item = 0; item <= 3; item++) e[item] = item ** 2;
print(qq`${join(' ', pick(e, range(1, 2)))} ${e.at(e.length - 1)} ${e.at(-2)}\n`);
let k;
if (([k] = ['a'].filter((item) => truth(h[item])) as Scalar[]).length) {
  print(qq`${k}\n`);
} else {
  print('no\n');
}
const str = 'a:b';
const [l, r]: Scalar[] = split(/:/, str, 3);
print(qq`${l}${r}\n`);
print(qq`${perlStr(l).toUpperCase()}\n`);
print(qq`email@x.com ${h.b?.[0]}${h.b?.[1]} ${h.a?.x}\n`);
function ctx(x?, ...pairs): Scalar {
  const o = toHash(pairs);
  if (!truth(x)) return results([], 'last');
  return results([x, o.y], 'last');
}
const rList: Scalar[] = [...inList(ctx(0))];
const [p, q]: Scalar[] = inList(ctx(1, 'y', 2));
print(rList.length, qq`${p}${q}\n`);
const code = ctx;
const z: Scalar[] = [...inList(code(3))];
print(z.length, '\n');
if (true) print('def\n');
if (i !== 2) {
  print('a');
} else if (true) {
  print('b\n');
}
const aref: Scalar[] = range(1, 2).map((item) => ({ n: item }));
print(aref.at(-1)?.n, aref.length, '\n');
print(qq`${aref[0]?.n} ${aref[1]?.n}\n`);
const sorted: Scalar[] = [...aref].sort((a, b) => num(b?.n) - num(a?.n));
print(sorted[0]?.n, '\n');
if (Object.hasOwn(h.a ?? {}, 'x') && !Object.hasOwn(h.z ?? {}, 'y')) print('exists\n');
print([10, 255].map((item) => sprintf('%02x', item)).join(','), '\n');
let n: Scalar = '10';
n = num(n) + 5;
n = perlStr(n) + '1';
print(num(n) + 1, '\n');
print(1 + 2, `1${2}`, '\n');
print(7 / 2, ' ', Math.trunc(7 / 2), ' ', 2 ** 10, ' ', Math.abs(-3), '\n');
let G: Scalar[] = [1];
G.push(2);
print(`${G.join(' ')}\n`);
{
  const saved = [...G];
  G = [9];
  try {
    print(`${G.join(' ')}\n`);
  } finally {
    G = saved;
  }
}
print(`${G.join(' ')}\n`);
let u;
let v;
u = v = 3;
print(u + v, '\n');
const w = u > 1 ? (u < 5 ? 'mid' : 'hi') : 'lo';
print(`${w}\n`);
STDOUT.print('ok\n');
STDOUT.autoflush(1);
sleep(0.01);
special.autoflush = 1;
const copy: Scalar[] = [...(h.b ?? [])];
copy.unshift(0);
print(`${join(' ', copy)}|${join(' ', h.b ?? [])}\n`);
SWITCH: for (const item of [s]) {
  if (/x/.test(item)) {
    print('x');
    break SWITCH;
  }
  if (/a/.test(item)) {
    print('A\n');
    break SWITCH;
  }
  print('default');
}
const d: Hash = { add: ctx };
d.add(1);
print(refName(d.add), refName(m), refName(h), '\n');
for (const item of ['A']) print(item.toLowerCase(), '\n');
{
  let a1 = 0;
  let b1 = 3;
  for (; a1 < b1; a1++, b1--) {
    print(a1, b1);
  }
}
print('\n');
const text = num(`x${1}`) + 2;
print(qq`${text}\n`);
if (5 & 1) print('5 is odd\n');
const uniq: Scalar[] = [
  ...((() => {
    const s: Hash = {};
    return [1, 1, 2].filter((item) => !((s[item] = num(s[item]) + 1) - 1));
  })() ?? []),
];
print(`${join(' ', uniq)}\n`);
for (const [k, val] of Object.entries(h.a ?? {})) {
  print(qq`${k}=${val}\n`);
}
for (const k of range(1, 3).reverse()) {
  print(k);
}
print('\n');
const obj: Hash = { cb: (...args) => `cb${join(' ', args)}` };
print(...inList(obj.cb(1)), ...inList(obj.cb(2)), '\n');
obj.list ||= [];
print((obj.list ?? []).length, '\n');
print(ucfirst(['a', 'b'].map((item) => ucfirst(item)).join(' ')), '\n');
print(`${'-'.repeat(10)}\n`);
print(sprintf('%3d%%', 50), '\n');
