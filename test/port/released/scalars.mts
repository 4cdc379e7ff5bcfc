import * as Tk from 'perltk-ts';
import {
  bits,
  chomp,
  chr,
  cmp,
  gmtime,
  type Hash,
  hex,
  increment,
  join,
  lcfirst,
  length,
  mod,
  num,
  oct,
  ord,
  pack,
  print,
  printf,
  qq,
  quotemeta,
  rand,
  range,
  refName,
  repeat,
  replaceSubstr,
  reverseText,
  type Scalar,
  srand,
  str,
  strftime,
  substr,
  truth,
  ucfirst,
  unpack,
} from 'perltk-ts/perl';

print(
  'truth: ',
  ([0, '0', '0.0', '', ' ', '00', undefined, []] as Scalar[])
    .map((item) => (truth(item) ? 'T' : 'F'))
    .join(','),
  '\n',
);
print(0.1 + 0.2, ' ', 1 / 3, ' ', 1e21, ' ', 1e15 + 0.5, ' ', 0.00001, ' ', 2 ** 0.5, ' ', -(2 ** 2), '\n');
print(num('3 apples') * 2, ' ', num('1e3'), ' ', num('none') + 1, ' ', 0o10 + 0x10 + 0b10 + 1_000, '\n');
print(
  mod(-7, 3),
  ' ',
  mod(7, -3),
  ' ',
  Math.trunc(-3.7),
  ' ',
  Math.floor(-3.2),
  ' ',
  Math.ceil(3.2),
  ' ',
  7.5 % 2,
  '\n',
);
print(Math.sign(10 - 9), ' ', cmp('10', '9'), ' [', 1 === 2, '][', 1 === 1, '][', !true, ']\n');
print(bits.left(1, 40), ' ', bits.or(0xf0, 0x0f), ' ', bits.xor(6, 3), ' ', bits.not(5) & 0xff, '\n');
const zero = '0';
let none;
print(truth(zero) || 'or', ' ', zero ?? 'dor', ' ', none ?? 'dor', ' ', truth(zero) && 'and', '\n');
none = str(none) + 'a';
none = str(none).repeat(3);
print(qq`${none}\n`);
for (const start of ['a9', 'Az', 'zz', '09', '5']) {
  let next: Scalar = start;
  next = increment(next);
  print(qq`${next} `);
}
print('\n');
let n;
print((n = num(n) + 1) - 1, (n = num(n) + 1) - 1, (n = num(n) - 1) + 1, n, '\n');
let factorial = 1;
for (let item = 1; item <= 22; item++) factorial *= item;
print(qq`${factorial}\n`);
printf(
  '%5s|%-5s|%05d|%+d|%.2f|%.0f|%.0f|%e|%g|%x|%o|%b|%%|%c|%.2s|%*d\n',
  'a',
  'b',
  -42,
  3,
  2.675,
  2.5,
  3.5,
  1234.5,
  1e-7,
  255,
  8,
  5,
  65,
  'xyz',
  4,
  7,
);
printf('%2$s %1$s\n', 'world', 'hello');
const text = Tk.ref<Scalar>('Hello, world');
print(
  substr(text.value, -5),
  '|',
  substr(text.value, 2, -3),
  '|',
  str(text.value).indexOf('o', 5),
  '|',
  str(text.value).lastIndexOf('o'),
  '|',
  reverseText(text.value),
  '\n',
);
text.value = replaceSubstr(text.value, 0, 5, 'Bye');
text.value = replaceSubstr(text.value, -1, 1, 'D!');
print(qq`${text.value} `, length(text.value), '\n');
print(
  ucfirst('ABC'.toLowerCase()),
  lcfirst('ABC'),
  `${'up'.toUpperCase()} ${'LOW'.toLowerCase()} ${ucfirst('mIX'.toLowerCase())} ${quotemeta('a.b')} A\tA$@\n`,
);
let line = 'end\n';
line = chomp(line);
let removed;
const last = ((removed = line.slice(-1)), (line = str(line).slice(0, -1)), removed);
print(`${line} ${last}\n`);
print(
  hex('ff'),
  ' ',
  oct('755'),
  ' ',
  oct('0x1f'),
  ' ',
  ord('a'),
  chr(98),
  ' ',
  '-'.repeat(3),
  repeat('-', -1),
  '\n',
);
const list: Scalar[] = [1, 2, 3];
const map: Hash = { key: 'v', 'a b': 2 };
const ref: Hash = { list: [4, 5] };
print(
  qq`${list[0]} ${list.at(-1)} ${list.at(list.length - 1 - 1)} ${join(' ', [list[0], list[1]])} ${list.length - 1} ${map.key} ${map['a b']} ${ref.list?.[1]} ${join(' ', ref.list ?? [])} ${text.value}s ${join(' ', [1 + 1])} ${ref.list?.[0]}\n`,
);
print(
  qq`one ${list[1]}
`,
  `two $list[1]
`,
  `three
  indented
`,
);
print(join('|', unpack('A2 n C', pack('A2 n C', 'xyz', 258, 7))), ' ', ...unpack('H*', 'AB'), '\n');
print(
  strftime('%Y-%m-%d %H:%M:%S %a %b %j', ...gmtime(86400 * 365)),
  ' ',
  strftime('%c', ...gmtime(0)),
  '\n',
);
srand(42);
print(
  range(1, 4)
    .map(() => Math.trunc(rand(100)))
    .join(' '),
  '\n',
);
const PI = 3.14159;
const WIDTH = 4;
const NAME = 'box';
const DAYS: Scalar[] = ['Mon', 'Tue'];
const days: Scalar[] = [...DAYS];
print(PI * 2, ' ', WIDTH - 1, ' ', NAME, ' ', DAYS[1], ` ${days.join(' ')}\n`);
const alias = text;
alias.value = 'changed';
print(qq`${text.value} ${alias.value} `, refName(alias), '\n');
