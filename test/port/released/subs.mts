import {
  attempt,
  bless,
  callMethod,
  can,
  caught,
  die,
  divide,
  type Hash,
  inList,
  inScalar,
  isa,
  join,
  localize,
  num as perlNum,
  optional,
  print,
  qq,
  range,
  refName,
  results,
  say,
  type Scalar,
  SIG,
  special,
  sprintf,
  str as perlStr,
  toHash,
  toPairs,
  truth,
  warn,
} from 'perltk-ts/perl';

let topic, u, v, item, later;
let n = 10;

function pair() {
  return (1, 2);
}
function all(): Scalar[] {
  const found: Scalar[] = [4, 5, 6];
  return [...found];
}
function nothing(): Scalar {}
function either(): Scalar {
  return results(['list'], () => 'scalar');
}
function both(): Scalar {
  const r: Scalar[] = [7, 8];
  return results(r, () => r);
}
const last = pair();
const count = all().length;
const none: Scalar[] = [...optional(nothing()), ...optional(nothing())];
const [first]: Scalar[] = all();
const eList: Scalar[] = [...inList(either())];
const e = inScalar(either());
const r = inScalar(both());
const b: Scalar[] = [...inList(both())];
say(`${last} ${count} `, none.length, qq` ${first} ${join(' ', eList)} ${e} ${join(' ', r)} ${join(' ', b)}`);
function named(...args) {
  const o: Hash = { size: 1, ...toHash(args) };
  return qq`${o.size}${o.name}`;
}
say(named('name', 'n'));
function options(lead, o: Hash = {}) {
  return [
    lead,
    ...Object.keys(o)
      .sort()
      .map((item) => qq`${item}${o[item]}`),
  ].join(',');
}
say(options(0, { '-a': 1, b: 2 }));
function fallback(n?, m?) {
  n = truth(n) || 5;
  m ??= 6;
  return perlNum(n) + perlNum(m);
}
say(fallback('0', 0), fallback());
function counter(n): Scalar {
  return () => n++;
}
const next = counter(3);
next();
say(...inList(next()));
const subs: Scalar[] = [];
{
  let i = 0;
  for (; i < 2; i++) {
    subs.push(() => i);
  }
}
for (const j of [1, 2]) {
  subs.push(() => j);
}
say(...subs.flatMap((item) => inList(item())));
const table: Hash = { list: () => results([1, 2, 3], 'last'), ref: () => [1, 2] };
const got: Scalar[] = [...inList(table.list()), ...inList(table.ref())];
say(got.length);
function ticket() {
  return n++;
}
ticket();
say(ticket());
let hidden = 1;
function bump() {
  return ++hidden;
}
bump();
say(bump());
function fib(n) {
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}
say(fib(10));
let level2 = 1;
function level() {
  return level2;
}
function deeper() {
  const saved = level2;
  level2 = level2 + 1;
  try {
    return level();
  } finally {
    level2 = saved;
  }
}
say(deeper(), level());
function old(...args) {
  const saved2 = u;
  const saved3 = v;
  [u, v] = args;
  try {
    return qq`${u}${v}`;
  } finally {
    u = saved2;
    v = saved3;
  }
}
say(old('a', 'b'));
function shout() {
  return perlStr(topic).toUpperCase();
}
function report() {
  print(qq`${item} `);
}
say(
  ...['a', 'b'].map((item) => {
    topic = item;
    return shout();
  }),
);
for (const item2 of [1, 2]) {
  item = item2;
  report();
}
say('');
early();
later = 5;
function early() {
  say(later !== undefined ? 'set' : 'unset');
}
function apply(f, ...args): Scalar[] {
  return args.flatMap((item) => inList(f(item)));
}
say(...apply((arg: Scalar) => perlNum(arg) * 2, 1, 2));
function sign(n) {
  if (n < 0) {
    return 'minus';
  } else if (n) {
    return 'plus';
  } else {
    return 'zero';
  }
}
say(sign(-1), sign(0));
attempt(() => die('plain\n'));
print(qq`got ${special.evalError}`);
attempt(() => die({ code: 3 }));
say(special.evalError?.code);
attempt(() => {
  const z = 0;
  divide(1, z);
});
say(/^Illegal division by zero at /.test(perlStr(special.evalError)) ? 'division' : special.evalError);
const ok = attempt(() => 1);
if (!truth(ok)) say('never');
say(qq`[${special.evalError}]`);
for (const item of [1, 2]) {
  try {
    special.evalError = '';
    if (item === 1) continue;
    say(`turn ${item}`);
  } catch (error) {
    special.evalError = caught(error);
  }
}
{
  const restore = localize(SIG, '__WARN__');
  SIG.__WARN__ = (arg: Scalar) => print(qq`warned ${arg}`);
  try {
    warn('twice\n');
  } finally {
    restore();
  }
}
const value: Scalar = (() => {
  const t = 2;
  return t * 3;
})();
say(value);
const class_ = 'a';
const new_ = 'b';
const str = '3';
const num = '4';
const strList: Scalar[] = [`${class_}${new_}`];
{
  const str2 = perlNum(str) + perlNum(num);
  say(qq`${str2} ${strList.join(' ')}`);
}
function pick(arg) {
  const found = arg;
  if (!found) return 'none';
  return `<${found}>`;
}
say(pick(0), pick(1));

class Shape {
  [key: string]: Scalar;

  constructor(...args) {
    Object.assign(this, { name: 'shape', ...toHash(args) });
    made++;
    this.init();
  }

  init() {}

  static made() {
    return made;
  }

  name_(...args): Scalar {
    if (args.length) this.name = args.shift();
    return this.name;
  }

  describe() {
    return sprintf('%s of %s', this.name_(), this.area());
  }

  area() {
    return 0;
  }
}

let made = 0;

class Square extends Shape {
  [key: string]: Scalar;
  static packageName = 'Shape::Square';

  constructor(o: Hash = {}) {
    super(...toPairs(o), 'name', 'square');
    this.side = truth(this.side) || 1;
  }

  area() {
    return perlNum(this.side) ** 2;
  }

  corners(): Scalar[] {
    return range(1, 4);
  }
}

class Stack {
  [key: string]: Scalar;

  static new(): Scalar {
    return bless([], this);
  }

  add(...args): Scalar {
    this.push(...args);
    return this;
  }

  size_() {
    return this.length;
  }
}

const square = new Square({ side: 3 });
square.name_('box');
say(
  square.describe(),
  ' ',
  refName(square),
  ' ',
  Shape.made(),
  ' ',
  isa(square, 'Shape'),
  truth(can(square, 'fly')) ? ' flies' : '',
);
const method = 'area';
say(...inList(callMethod(square, method)), ...square.corners(), callMethod(Stack.new().add(1, 2), 'size'));
process.prependListener('exit', () => say('end'));
