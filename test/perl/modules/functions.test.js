import * as perl from 'perltk-ts/perl';

const { inList, inScalar, special, subOf, wanting } = perl;

perl.usePerlStrings();
const isOdd = () => special.topic % 2;
const minus = (a, b) => a - b;

// Each row has a function, its arguments, and what Perl gives in list context and in scalar context.
test.each([
  ['List::Util::sum', [], [undefined], undefined],
  ['List::Util::sum', ['2x', 0.5], [2.5], 2.5],
  ['List::Util::sum0', [2n ** 62n, 1], [2n ** 62n + 1n], 2n ** 62n + 1n],
  ['List::Util::product', perl.range(1, 20), [2432902008176640000n], 2432902008176640000n],
  ['List::Util::max', [1, '1.0'], ['1.0'], '1.0'],
  ['List::Util::minstr', [9, 10], [10], 10],
  ['List::Util::first', [isOdd, 2, 3, 5], [3], 3],
  ['List::Util::notall', [isOdd], [false], false],
  ['List::Util::reduce', [minus, 9, 1, 2], [6], 6],
  ['List::Util::reductions', [minus, 9, 1, 2], [9, 8, 6], 6],
  ['List::Util::uniq', [1, '1', '', undefined], [1, '', undefined], 3],
  ['List::Util::uniqnum', [1, '1.0', 2], [1, 2], 2],
  ['List::Util::head', [-1, 'a', 'b', 'c'], ['a', 'b'], 'b'],
  ['List::Util::tail', [0, 'a'], [], undefined],
  ['List::Util::mesh', [[1, 2], ['a']], [1, 'a', 2, undefined], undefined],
  ['List::Util::pairgrep', [minus, 1, 1, 2, 3], [2, 3], 1],
  ['List::Util::pairmap', [(a, b) => perl.results([b, a]), 1, 2], [2, 1], 2],
  ['List::MoreUtils::apply', [() => special.topic++, 1, 2], [2, 3], 3],
  ['List::MoreUtils::firstidx', [isOdd, 2], [-1], -1],
  ['List::MoreUtils::part', [isOdd, 1, 3], [undefined, [1, 3]], [1, 3]],
  ['List::MoreUtils::minmax', [3, 10, 2], [2, 10], 10],
  ['POSIX::floor', ['-1.5 m'], [-2], -2],
  ['POSIX::round', [-2.5], [-3], -3],
  ['POSIX::frexp', [8], [0.5, 4], 4],
  ['POSIX::strtol', [' -0x1fz', 0], [-31, 1], -31],
  ['POSIX::strtod', ['1e3m'], [1000, 1], 1000],
  ['Math::Trig::deg2rad', [360], [0], 0],
  ['File::Basename::fileparse', ['a/b.tar.gz', '\\..*'], ['b', 'a/', '.tar.gz'], 'b'],
  ['File::Basename::basename', ['a/.c/', '.c'], ['.c'], '.c'],
  ['File::Basename::dirname', ['/a//b/'], ['/a'], '/a'],
  ['File::Spec::Functions::catfile', ['', '..', 'a/', './b'], ['/a/b'], '/a/b'],
  ['File::Spec::Functions::rel2abs', ['../a', '/b'], ['/b/../a'], '/b/../a'],
  ['File::Spec::Functions::abs2rel', ['/a/b', '/a/c/d'], ['../../b'], '../../b'],
  ['File::Spec::Functions::splitdir', ['/a/'], ['', 'a', ''], 3],
  ['Text::ParseWords::shellwords', [` a"b c" 'd\\e' f\\ g `], ['ab c', 'd\\e', 'f g'], 3],
  ['Text::ParseWords::parse_line', [',', 1, '"a,b",'], ['"a,b"', undefined], 2],
  ['Text::Tabs::expand', ['a\tb', '\t'], ['a       b', '        '], 'a       b'],
  ['MIME::Base64::encode_base64', ['\xff\0a'], ['/wBh\n'], '/wBh\n'],
  ['MIME::Base64::decode_base64', ['/w\nA=YQ'], ['\xff\0'], '\xff\0'],
])('%s, row %#', (name, args, list, scalar) => {
  expect(inList(subOf(name)(...args, ...wanting('list')))).toEqual(list);
  expect(inScalar(subOf(name)(...args, ...wanting('scalar')))).toEqual(scalar);
});

test('sums and extremes use overloaded operators', () => {
  class Length {
    constructor(size) {
      this.size = size;
    }
  }
  perl.overload(Length, { '+': (a, b) => new Length(a.size + b.size), '<=>': (a, b) => a.size - b.size });
  const lengths = [2, 5, 1].map((size) => new Length(size));
  expect([perl.sum(...lengths).size, perl.max(...lengths).size]).toEqual([8, 5]);
});

test('pairs have methods, and natatime gives an iterator', () => {
  expect(perl.pairs('a', 1).map((pair) => [pair.key(), pair[1]])).toEqual([['a', 1]]);
  const next = perl.natatime(2, 1, 2, 3);
  expect([next(), next(), next()].map(inList)).toEqual([[1, 2], [3], []]);
});

test('wrap and fill follow their variables', () => {
  const settings = Object.assign(perl.scalarsOf('Text::Wrap'), { columns: 10 });
  expect(perl.wrap('* ', '  ', 'one two', 'abcdefghijk\n')).toBe('* one two\n  abcdefg\n  hijk\n');
  expect(perl.fill('', '', 'a\nb\n\nc')).toBe('a b\n\nc');
  settings.huge = 'overflow';
  expect(perl.wrap('', '', 'abcdefghijk l')).toBe('abcdefghijk\nl');
});
