// The expected values are those of Perl 5.36.
import fc from 'fast-check';
import * as P from 'perltk-ts/perl';
import { buffer, bytesIn, file } from './support.js';

P.usePerlStrings();

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 200 });
const bytes = fc.uint8Array().map((all) => Buffer.from(all).toString('latin1'));

describe('pack and unpack', () => {
  test.each([
    ['A3 Z3 a3', ['abcd', 'abcd', 'a'], '616263616200610000'],
    ['b10 H3 h', ['1000000011', 'a1f', 'c'], '0103a1f00c'],
    ['s> l< n V', [-2, 258, 1, 2], 'fffe02010000000102000000'],
    ['(a2 C)*', ['ab', 1, 'c', 2], '616201630002'],
    ['n/a* C/(a)', ['hi', 'x', 'y'], '00026869027879'],
    ['w w', [300, '18446744073709551616'], '822c82808080808080808000'],
    ['f> d<', [1.5, -2], '3fc0000000000000000000c0'],
    ['u', ['hello'], '253a26354c3b265c600a'],
    ['a x!4 a @6 X a', ['a', 'b', 'c'], '610000006263'],
    ['(s l)>2 x[N]', [1, 2, 3, 4], '00010000000200030000000400000000'],
    ['q> Q', ['-2', '18446744073709551615'], 'fffffffffffffffeffffffffffffffff'],
  ])('pack "%s"', (template, values, hex) => {
    expect(P.unpackFirst('H*', P.pack(template, ...values))).toBe(hex);
  });

  test.each([
    ['%8C* @0 %32b*', '\u00ff\u0002', ['1', '9']],
    ['(A2)*', 'a bc d', ['a', 'bc', ' d']],
    ['C/a Z* .', '\u0002abc\u0000d', ['ab', 'c', '5']],
    ['n! c N', '\u00ff\u00fe\u0080\u0000', ['-2', '-128']],
    ['C0 U*', '\u00e2\u0082\u00ac', ['8364']],
    ['U0 C*', '\u20ac', ['226', '130', '172']],
    ['u', '%:&5L;&\\`\n', ['hello']],
    [
      'q> X8 Q>',
      '\u0080\u0000\u0000\u0000\u0000\u0000\u0000\u0001',
      ['-9223372036854775807', '9223372036854775809'],
    ],
  ])('unpack "%s"', (template, data, values) => {
    expect(P.unpack(template, data).map(P.str)).toEqual(values);
  });

  test('a bad template dies', () => {
    expect(() => P.pack('y')).toThrow("Invalid type 'y' in pack");
    expect(() => P.unpack('x2', 'a')).toThrow("'x' outside of string in unpack");
  });

  test('whole numbers come back, cut to their size', () => {
    const sizes = { c: 8, s: 16, l: 32, q: 64 };
    holds(
      fc.constantFrom(...Object.keys(sizes)),
      fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      (letter, value) => {
        const template = `(${letter}${letter.toUpperCase()})>`;
        expect(P.unpack(template, P.pack(template, value, value)).map(BigInt)).toEqual([
          BigInt.asIntN(sizes[letter], value),
          BigInt.asUintN(sizes[letter], value),
        ]);
      },
    );
  });

  test('any bytes come back', () => {
    holds(bytes, fc.constantFrom('H*', 'h*', 'B*', 'b*', 'C*', '(a3)*', 'U*'), (data, template) => {
      expect(P.pack(template, ...P.unpack(template, data)).slice(0, data.length)).toBe(data);
      expect(P.unpack('w/a u', P.pack('w/a u', data, data))).toEqual([data, data]);
    });
  });

  test('vec reads what it wrote', () => {
    expect(P.withVec(P.withVec('', 1, 16, 0x1234), 1, 4, 15)).toBe('\xf0\0\x12\x34');
    holds(
      bytes,
      fc.nat(40),
      fc.constantFrom(1, 2, 4, 8, 16, 32),
      fc.nat(),
      (data, at, bits, value) => P.vec(P.withVec(data, at, bits, value), at, bits) === value % 2 ** bits,
    );
  });
});

describe('sprintf', () => {
  test.each([
    ['%2$s %1$s %s', ['a', 'b'], 'b a a'],
    ['%*d|%-*d|%.*f', [4, 1, 3, 2, 1, 0.25], '   1|2  |0.2'],
    ['%vd %0*v8b', ['1.22.333', ' ', 'ab'], '49.46.50.50.46.51.51.51 01100001 01100010'],
    ['%#x %#o %#b %#.3g %#.0e', [255, 8, 5, 1, 2], '0xff 010 0b101 1.00 2.e+00'],
    ['%a %.1A', [0.1, 1.03125], '0x1.999999999999ap-4 0X1.0P+0'],
    ['%d %u %x', ['18446744073709551615', -1, '9007199254740993'], '-1 18446744073709551615 20000000000001'],
    ['%+d % 05d %.0d %hhd', [1, 2, 0, 257], '+1  0002  1'],
    ['%5d|%+f|%g', ['Inf', 'Inf', 'NaN'], '  Inf|+Inf|NaN'],
    ['%g %g %G', [100000, 1000000, 1e-5], '100000 1e+06 1E-05'],
    ['%y %5% %', ['a'], '%y     % %'],
    [
      '%.0f %.0f %.105f',
      [0.5, 1.5, 2 ** -104],
      '0 2 0.000000000000000000000000000000049303806576313237838233035330174139354575402194313937798142433166503906250',
    ],
  ])('%j', (format, values, text) => {
    expect(P.sprintf(format, ...values)).toBe(text);
  });

  test('17 digits give back any double, and a width is kept', () => {
    const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
    holds(doubles, fc.constantFrom('%*.17g', '%-*.16e', '%0*.110e'), fc.nat(150), (value, format, width) => {
      const text = P.sprintf(format, width, value);
      expect([Number(text), text.length >= width]).toEqual([value, true]);
    });
  });
});

describe('Encode', () => {
  test.each([
    ['latin1', 0, 'é?', 'é€'],
    ['ascii', 4, '', 'é€'],
    ['latin1', 4, 'é', '€'],
    ['latin1', 520, 'é&#8364;', 'é€'],
    ['windows-1252', 1, 'é\x80', ''],
    ['UTF-16', 0, '\xfe\xff\0é \xac', 'é€'],
  ])('encodes as %s with the check %d', (name, check, encoded, left) => {
    const text = buffer('é€');
    expect([P.encode(name, ...P.aliased(text, buffer(check))), text.value]).toEqual([encoded, left]);
  });

  test('decodes what it can', () => {
    expect([P.decode('UTF-8', 'a\xe9b\xe2\x82'), P.decode('koi8-r', '\xf6')]).toEqual([
      'a\ufffdb\ufffd',
      'Ж',
    ]);
    expect(() => P.decode('UTF-8', '\xe9b', 1)).toThrow('utf8 "\\xE9" does not map to Unicode');
    expect(() => P.decode('nothing', '')).toThrow("Unknown encoding 'nothing'");
    expect(['UTF8', 'utf-8', 'Latin-9'].map(P.resolveAlias)).toEqual(['utf8', 'utf-8-strict', 'iso-8859-15']);
  });

  test('utf8::decode leaves bytes that are not UTF-8', () => {
    const [good, bad] = [buffer('\xc3\xa9'), buffer('\xc3')];
    expect([P.utf8Decode(good), good.value, P.utf8Decode(bad), bad.value]).toEqual([
      true,
      'é',
      false,
      '\xc3',
    ]);
  });
});

describe('formats', () => {
  test.each([
    ['@<<< @>>> @||| @##.## @0#', ['abcde', 'b', 'c', 3.14159, 7], 'abcd    b  c     3.14 007'],
    ['^<<<<<< ~~\n', ['one two three-fold four'], 'one two\nthree-\nfold\nfour\n'],
    ['^<<<<<<...\n', ['one two three'], 'one two...\n'],
    ['~ @<<\n', [''], ''],
    ['@* ^##|\n', ['a\nb\n', undefined], 'a\nb    |\n'],
    ['@#\n', [100], '##\n'],
  ])('the picture %j', (picture, values, text) => {
    P.formline(picture, ...values);
    const { accumulator } = P.special;
    P.special.accumulator = '';
    expect(accumulator).toBe(text);
  });

  test('write starts each page with the top', () => {
    const [report, path] = [P.handleNamed('main::REPORT'), file()];
    P.defineFormat('main::REPORT_TOP', () => P.formline('page @<\n', report.format_page_number()));
    P.defineFormat('main::REPORT', () => P.formline('line\n'));
    report.open('>', path);
    report.format_lines_per_page(3);
    for (let count = 0; count < 3; count++) P.write(report);
    expect(bytesIn(path)).toBe('page 1\nline\nline\n\fpage 2\nline\n');
  });
});
