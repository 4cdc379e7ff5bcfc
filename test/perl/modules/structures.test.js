import { ref } from 'perltk-ts';
import {
  bless,
  callMethod,
  DataDumper,
  dclone,
  Dumper,
  refName,
  regex,
  usePerlStrings,
} from 'perltk-ts/perl';

usePerlStrings();

function cyclic() {
  const whole = { list: [1] };
  return Object.assign(whole, { same: whole.list, self: whole });
}

test('Dumper lines up what is nested', () => {
  expect(Dumper({ a: bless([ref('1')], 'X'), b: {} }, 1.5)).toBe(`$VAR1 = {
          'a' => bless( [
                          \\'1'
                        ], 'X' ),
          'b' => {}
        };
$VAR2 = '1.5';
`);
});

test.each([
  [
    {},
    [regex('a/b', 'i'), () => {}, '\u20ac$', 12345678901],
    `$VAR1 = [qr/a\\/b/i,sub { "DUMMY" },"\\x{20ac}\\$",'12345678901'];`,
  ],
  [{}, cyclic(), `$VAR1 = {'list' => [1],'same' => $VAR1->{'list'},'self' => $VAR1};`],
  [
    { Purity: 1 },
    cyclic(),
    `$VAR1 = {'list' => [1],'same' => [],'self' => {}};$VAR1->{'same'} = $VAR1->{'list'};$VAR1->{'self'} = $VAR1;`,
  ],
  [{ Terse: 1, Useqq: 1, Quotekeys: 0, Pair: ':' }, { a: '\x001\n', 'b c': '2' }, '{a:"\\0001\\n","b c":2}'],
  [{ Sortkeys: () => ['b'], Varname: 'V' }, { a: 1, b: 2 }, `$V1 = {'b' => 2};`],
])('with %j', (options, value, expected) => {
  const dumper = new DataDumper([value]).Indent(0);
  for (const [name, setting] of Object.entries(options)) dumper[name](setting);
  expect(dumper.Dump()).toBe(expected);
});

test('a name with a star takes the sigil of its value', () => {
  expect(callMethod('Data::Dumper', 'Dump', [[1]], ['*list'])).toBe('@list = (\n          1\n        );\n');
});

test('dclone keeps classes, and what is shared', () => {
  const original = bless(cyclic(), 'X');
  const copy = dclone(original);
  expect([refName(copy), copy.self === copy, copy.same === copy.list, copy.list === original.list]).toEqual([
    'X',
    true,
    true,
    false,
  ]);
  expect(() => dclone([() => {}])).toThrow("Can't store CODE items");
});
