import {
  captures,
  countMatches,
  Cursor,
  matchEnds,
  matchStarts,
  num,
  print,
  qq,
  quotemeta,
  regex,
  replace,
  type Scalar,
  split,
  str,
  tr,
  trCount,
} from 'perltk-ts/perl';

const sourceCursor = new Cursor();

const text = 'Name: Ada Lovelace, born 1815\n';
let match;
if ((match = /(\w+) (\w+),/d.exec(text))) print(qq`${match?.[1]}/${match?.[2]}\n`);
if (/\d\n?$/.test(text)) print('ends\n');
if (!/\d$/.test(text)) print('not strictly\n');
const [year]: Scalar[] = captures(text, /(\d+)/);
const words: Scalar[] = captures(text, /([A-Z]\w+)/g);
const count = captures(text, /a/gi).length;
print(qq`${year} ${words.join(' ')} ${count}\n`);
if ((match = /(?<key>\w+): (\w+)/d.exec(text))) {
  let match2;
  if ((match2 = /^(x)/d.exec(str(match?.[2])))) {
    print('never');
  }
  print(
    qq`${((match2 ?? match) as Scalar).groups.key} ${(match2 ?? match)?.[2]} [${(match2 ?? match)?.input.slice(0, (match2 ?? match).index)}] ${matchStarts(match2 ?? match)[2]} ${matchEnds(match2 ?? match)[2]}\n`,
  );
}
for (const match of text.matchAll(/(\w)\w{5,}/g)) {
  print(match[1], match.index + match[0].length, ' ');
}
print('\n');
let copy = text;
copy = replace(copy, /(\w+) (\w+),/, (match) => qq`${match[2]} ${str(match[1]).toUpperCase()} $`);
print(copy);
let changes2;
const changes: Scalar =
  ((changes2 = countMatches(copy, /[aeiou]/g)), (copy = copy.replace(/[aeiou]/g, '*')), changes2);
print(`${changes} ${copy}`, copy.replace(/\s+$/, ''), '|\n');
let sum = '1+2';
sum = replace(sum, /(\d)\+(\d)/, (match) => num(match[1]) + num(match[2]));
print(`${sum}\n`);
let big: Scalar = 1234567;
let changes3;
while (
  ((changes3 = countMatches(big, /^(\d+)(\d{3})/)),
  (big = str(big).replace(/^(\d+)(\d{3})/, '$1,$2')),
  changes3)
) {}
print(`${big}\n`);
const word = /ada/i;
const dot = 'a.b';
if (regex(qq`: ${word} L`).test(text)) print('qr\n');
if (!regex(quotemeta(dot)).test('axb') && regex(dot).test('axb')) print('quoted\n');
if (/^[A-Za-z]+\s\d{2}(?=\n?$)/.test('ab 12')) print('spaced\n');
print(
  split(/,/, 'a,,b,,').join('|'),
  ' ',
  split(/,/, 'a,,b,,', -1).join('|'),
  ' ',
  split(' ', ' a  b ').join('|'),
  ' ',
  split(/(?:)/, 'abc', 2).join('|'),
  ' ',
  split(/(-)/, '1-2').join('|'),
  ' ',
  split(/\|/, 'x|y').join('|'),
  '\n',
);
let shifted = 'Hello';
shifted = tr(shifted, 'a-zA-Z', 'n-za-mN-ZA-M');
let tight = 'aabb  c';
tight = tr(tight, 'a-z', '', 's');
print(`${shifted} ${tight} `, trCount(text, '0-9'), '\n');
let lines = 'a\nb\n';
lines = lines.replace(/(?:^|(?<=\n)(?!$))/g, '> ');
print(lines);
const source = '12+x';
while (true) {
  let match;
  if ((match = sourceCursor.next(source, /(\d+)/gy, true))) {
    print(qq`n${match?.[1]} `);
  } else if ((match = sourceCursor.next(source, /(\W|\w)/gy, true))) {
    print(qq`c${match?.[1]} `);
  } else {
    break;
  }
}
print('\n');
for (const item of ['a=1', 'b']) {
  let key;
  let value;
  if (!([key, value] = captures(item, /(\w)=(\d)/)).length) continue;
  print(qq`${key}${value}\n`);
}
let topic = 'topic';
topic = topic.replace(/t/, 'T');
print(topic);
print('\n');
