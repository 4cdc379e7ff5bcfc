import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { transform } from 'sucrase';
import { PerlSyntaxError, port } from '../../dist/port/index.js';
import { Printer } from '../../dist/port/print/printer.js';
import { beside, folderWith } from './support.js';

const convert = (text) => port('a.pl', { text }).files[0].code;

test('a statement that cannot be read is listed, and the rest is converted', () => {
  const { todos, files } = port('a.pl', { text: 'my $x = 1;\nmy $y = (2 + ;\nprint $x;\n' });
  expect(todos).toEqual([expect.stringMatching(/^a\.pl:2: syntax error/)]);
  expect(files[0].code).toContain('print(x)');
});

test('a fault of the converter costs one statement', () => {
  const { use } = Printer.prototype;
  const faulty = jest.spyOn(Printer.prototype, 'use').mockImplementation(function (helper) {
    if (helper === 'sprintf') throw new TypeError('a slip');
    return use.call(this, helper);
  });
  const { todos, files } = port('a.pl', { text: 'my $x = 1;\n$x = sprintf $ARGV[0], 2;\nprint $x;\n' });
  faulty.mockRestore();
  expect(todos).toEqual([expect.stringMatching(/^a\.pl:2: a statement that the converter fails on/)]);
  expect(files[0].code).toContain('print(x)');
});

test('input past the limits is refused', () => {
  expect(() => convert('('.repeat(100_000))).toThrow(/nested more than \d+ deep/);
  expect(() => convert(`$x = ${'1 + '.repeat(100_000)}1;`)).toThrow(/more than \d+ operators/);
  expect(() => convert(' '.repeat(4_000_001))).toThrow(/longer than/);
});

test('the encoding and the line ends of a script make no difference', () => {
  const text = '# Größe\nuse utf8;\nprint <<END;\nété\nEND\n';
  const saved = {
    'plain.pl': text,
    'marked.pl': `\ufeff${text}`,
    'crlf.pl': text.replaceAll('\n', '\r\n'),
    'latin.pl': Buffer.from(text, 'latin1'),
    'stray.pl': Buffer.concat([Buffer.from(text.slice(0, 8), 'latin1'), Buffer.from(text.slice(8))]),
    'little.pl': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'big.pl': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  const folder = folderWith(saved);
  for (const name of Object.keys(saved)) expect(port(join(folder, name)).files[0].code).toBe(convert(text));
});

test('a damaged script is refused as a syntax error, or else gives well-formed TypeScript', () => {
  const scripts = ['idioms', 'lists', 'objects', 'patterns', 'reading', 'scalars', 'subs', 'files'].map(
    (name) => `${name}.pl`,
  );
  const lines = scripts.flatMap((name) => readFileSync(beside(`scripts/${name}`), 'utf8').split('\n'));
  const damage = fc.tuple(
    fc.nat(500),
    fc.nat(6),
    fc.constantFrom('', '', '', ...'$@%&(){}[]"\'/,;=<\\', ' my ', '->'),
  );
  const property = fc.property(
    fc.nat(lines.length - 1),
    fc.array(damage, { maxLength: 3 }),
    (line, changes) => {
      let text = lines.slice(line, line + 2).join('\n');
      for (const [at, count, added] of changes)
        text = text.slice(0, at % (text.length + 1)) + added + text.slice((at % (text.length + 1)) + count);
      try {
        transform(convert(text), { transforms: ['typescript'] });
      } catch (error) {
        if (!(error instanceof PerlSyntaxError)) throw new Error(text, { cause: error });
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 1500 });
});

test.each([
  ['use bigint;', 'use bigint changes Perl itself'],
  ['use No::Such;', 'the module No::Such is not available'],
  ['use constant lc("A") => sub { shift };', 'a constant whose name is worked out'],
  ['print "a" =~ /(a(?1)?)/;', '(?1...) in a pattern'],
])('%s is listed as not converted', (text, reason) => {
  expect(port('a.pl', { text }).todos).toEqual([`a.pl:1: ${reason}`]);
});

test('the variable of a loop keeps its name beside a package variable that no sub reads', () => {
  expect(convert('$row = 0; foreach $row (@ARGV) { print $row }')).toContain('for (const row of ARGV)');
});

test("a list is passed on to a widget's inherited method in a way that the compiler accepts", () => {
  const text = `package Log; use base 'Tk::Text'; sub see { my $self = shift; $self->SUPER::see(@_) }`;
  expect(convert(text)).toMatch(/extends \(Tk\.Text as Scalar\)[^]*super\.see\(\.\.\.args\)/);
});
