import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { DEFAULT_PRAGMAS, parse } from '../../../dist/port/syntax/parser.js';
import { PerlSyntaxError, Source } from '../../../dist/port/syntax/source.js';
import { walk } from '../../../dist/port/syntax/syntax-tree.js';
import { decode } from '../../../dist/values/text-file.js';
import { parsed, show, shown } from './show.js';

const CASES = readFileSync(new URL('cases.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line.includes(' → '))
  .map((line) => line.replaceAll('⏎', '\n').split(' → '));

const bytesOf = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
const lastPragmas = (text) => parsed(`${text}; 1`).body.statements.at(-1).pragmas;

test.each(CASES)('%s', (text, tree) => expect(shown(text).trim()).toBe(tree.trim()));

test('strings have a character for each byte, unless under use utf8', () => {
  const line = bytesOf('"é', [0x80], '"; # é', [0x80], '\r\n');
  const { body, data } = parse(
    Source.fromBytes('a.pl', bytesOf('\ufeff', line, 'use utf8; $é;', line, '__DATA__\né')),
  );
  expect(show(body)).toBe("{'Ã©\x80'; use utf8; $é; 'é\x80'}");
  expect([body.statements[0].after.text, data.text, data.pragmas.utf8]).toEqual(['# é€', 'Ã©', true]);
  expect(show(parse(Source.fromPerlString('eval', '"é€"')).body)).toBe("{'é€'}");
});

test('a carriage return ends a line only before a line feed, or in a file that has none', () => {
  const textOf = (text) => Source.fromBytes('a.pl', bytesOf(text)).text;
  expect([textOf('a\rb\r'), textOf('s/\r//\r\n')]).toEqual(['a\nb\n', 's/\r//\n']);
});

test('a stray byte does not garble the UTF-8 around it', () => {
  expect(decode(bytesOf('é😀', [0xe9, 0x80], 'ü'))).toEqual({ text: 'é😀é€ü', encoding: 'utf-8' });
  expect(decode(bytesOf([0xe9, 0xed, 0xa0, 0x80]))).toEqual({ text: 'éí\xa0€', encoding: 'windows-1252' });
});

test.each([
  ['use strict; no strict "refs"', { strictRefs: 'lifted', strictVars: true }],
  ['use 5.012', { strictRefs: 'on', strictVars: true }],
  ['use 5.010_001; use integer; use bytes ()', { strictVars: false, integer: true, bytes: false }],
  ['use open IN => ":crlf", OUT => ":utf8"', { inputLayers: ':crlf', outputLayers: ':utf8' }],
  ['use open qw(:std :utf8)', { inputLayers: ':utf8', outputLayers: ':utf8' }],
  ['{ package A; use v5.36; use utf8 }', DEFAULT_PRAGMAS],
])('what is in force after %s', (text, pragmas) => expect(lastPragmas(text)).toMatchObject(pragmas));

test('features come by name and by bundle', () => {
  const { features } = lastPragmas('use feature ":5.10", "try"; no feature "switch"');
  expect(['say', 'try', 'switch', 'fc'].filter((name) => features.has(name))).toEqual(['say', 'try']);
});

test('the caller says which subs there are, as each use and BEGIN is read', () => {
  const heard = [];
  const options = {
    isInSub: true,
    prototypes: [['one', '$']],
    onUse: (use) => (heard.push(use.pragmas.package), [['PI', '']]),
    onBegin: (block) => heard.push(show(block)),
    prototypeOf: (name) => (name === 'B::max' ? '' : undefined),
  };
  expect(shown('one 1, shift; package A; PI / 2; use C; BEGIN { PI / B::max - 1 }', options)).toBe(
    'list(one(1), shift(@_)); package A; (PI / 2); use C; BEGIN{((PI() / B::max()) - 1)}',
  );
  expect(heard).toEqual(['A', 'BEGIN{((PI() / B::max()) - 1)}']);
});

test('comments stay with their statements', () => {
  const [block] = parsed('# a\n{ # b\n  f(1, # c\n  2); # d\n  # e\n}').body.statements;
  const [{ before, within, after }] = block.body.statements;
  const texts = [block.before, block.within, before, within, [after], block.body.comments];
  expect(texts.map((comments) => comments.map(({ text }) => text).join())).toEqual([
    '# a',
    '',
    '# b',
    '# c',
    '# d',
    '# e',
  ]);
});

test('a syntax error says what was expected, and is thrown only if asked', () => {
  const reason = 'syntax error: expected a value but found ";"';
  expect(parsed('1;\n2 + ; 3').body.statements[1].expression).toMatchObject({ reason, start: 3, end: 8 });
  expect(() => parsed('1;\n2 + ; 3', { isStrict: true })).toThrow(`a.pl:2:5: ${reason}`);
});

test.each([
  ['nested more than 100 deep', '('.repeat(100_000)],
  ['more than 500 operators', '1 + '.repeat(100_000)],
  ['more than 500 operators', '('.repeat(9) + '1' + `${' + 1'.repeat(400)})`.repeat(9)],
  ['more than 500 subscripts', `$a${'[0]'.repeat(100_000)}`],
  ['takes too long', 'q(;\n'.repeat(100_000)],
  ['not text', '\0\x01\x02a'.repeat(100)],
])('a file is refused: %s', (reason, text) => expect(() => parsed(text)).toThrow(reason));

test('damaged and random text gives a sound tree or a PerlSyntaxError', () => {
  const pieces = CASES.flatMap(([text]) => text.match(/\w+|\s+|[^]/g));
  const piece = fc.nat(pieces.length - 1).map((at) => pieces[at]);
  const change = fc.tuple(fc.nat(99), fc.nat(4), piece);
  const damage = ([[text], changes]) =>
    changes.reduce((now, [at, count, added]) => now.slice(0, at) + added + now.slice(at + count), text);
  const texts = fc.oneof(
    fc.tuple(fc.constantFrom(...CASES), fc.array(change, { maxLength: 4 })).map(damage),
    fc.array(piece, { maxLength: 30 }).map((some) => some.join('')),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.property(texts, fc.boolean(), (text, isStrict) => {
    try {
      const { body } = parsed(text, { isStrict });
      show(body);
      walk(body, ({ start, end }) => expect(start >= 0 && start <= end && end <= text.length).toBe(true));
    } catch (error) {
      if (!(error instanceof PerlSyntaxError)) throw error;
    }
  });
  fc.assert(property, { seed: 11, numRuns: 3000 });
});
