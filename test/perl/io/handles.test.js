// The expected values are those of Perl 5.36.
import { mkdirSync } from 'node:fs';
import * as P from 'perltk-ts/perl';
import { buffer, bytesIn, file, osError, runAlone, withSeparator } from './support.js';

P.usePerlStrings();

function opened(...args) {
  const fh = new P.FileHandle();
  expect(fh.open(...args)).toBeTruthy();
  return fh;
}

describe('layers', () => {
  test.each([
    ['', ['\xe9', '€'], '\xe9\xe2\x82\xac'],
    ['', ['\xe9€'], '\xc3\xa9\xe2\x82\xac'],
    [':utf8', ['\xe9'], '\xc3\xa9'],
    [':encoding(UTF-8):encoding(UTF-8)', ['\xe9'], '\xc3\xa9'],
    [':encoding(cp1252)', ['€Ж'], '\x80\\x{0416}'],
    [':encoding(UTF-16)', ['A', 'B'], '\xfe\xff\0A\0B'],
    [':raw:encoding(UTF-16LE):crlf', ['A\n'], 'A\0\r\0\n\0'],
    [':crlf:utf8:raw', ['\xe9\n'], '\xe9\n'],
    [':encoding(shiftjis):pop', ['\xe9'], '\xe9'],
  ])('"%s" writes %j', (layers, texts, bytes) => {
    const path = file();
    opened(`>${layers}`, path).print(...texts);
    expect(bytesIn(path)).toBe(bytes);
  });

  test.each([
    ['', '\xef\xbb\xbf\xe9\r\n', '\xef\xbb\xbf\xe9\r\n'],
    [':crlf', 'a\r\nb\rc\r', 'a\nb\rc\r'],
    [':encoding(UTF-8)', 'a\xe9b\xc3\xa9', 'a\\xE9b\xe9'],
    [':encoding(UTF-16)', '\xff\xfeA\0\x3d\xd8\0\xde', 'A😀'],
    [':encoding(euc-jp)', '\xc5\xec', '東'],
  ])('"%s" reads %j', (layers, bytes, text) => {
    expect(opened(`<${layers}`, file(bytes)).getlines().join('')).toBe(text);
  });

  test('characters and line ends may lie across the pieces that are read, and tell counts bytes', () => {
    const fh = opened('<:crlf:utf8', file('\xe2\x82\xac\r\n'.repeat(4000)));
    for (let line = 1; line <= 4000; line++) {
      expect(fh.getline()).toBe('€\n');
      if (line % 182 === 0) expect(fh.tell()).toBe(5 * line);
    }
  });

  test('binmode takes effect in mid-stream', () => {
    const fh = opened('<:utf8', file('\xc3\xa9\n\xc3\xa9\n\xc3\xa9'));
    expect([fh.getline(), fh.binmode(), fh.getline(), fh.binmode(':utf8'), fh.getc()]).toEqual([
      'é\n',
      true,
      '\xc3\xa9\n',
      true,
      'é',
    ]);
    expect(P.getLayers(fh)).toEqual(['unix', 'perlio', 'utf8']);
  });

  test(':utf8 writes back the bytes that it could not decode', () => {
    const path = file();
    opened('>:utf8', path).print(opened('<:utf8', file('\xc3\xa9\xff')).getline());
    expect(bytesIn(path)).toBe('\xc3\xa9\xff');
  });

  test('the layers of "use open" give way to those of the mode', () => {
    const fh = new P.FileHandle();
    const lineBy = (mode) => fh.withLayers(':utf8', '').open(mode, file('\xc3\xa9')) && fh.getline();
    expect([lineBy('<'), lineBy('<:raw')]).toEqual(['é', '\xc3\xa9']);
  });
});

test.each([
  [undefined, ['\na\n\n\nb--c\n']],
  ['', ['a\n\n', 'b--c\n']],
  ['--', ['\na\n\n\nb--', 'c\n']],
  [buffer(4), ['\na\n\n', '\nb--', 'c\n']],
])('$/ may be %j', (separator, records) => {
  expect(withSeparator(separator, () => opened('<', file('\na\n\n\nb--c\n')).getlines())).toEqual(records);
});

test('a separator may lie across two pieces', () => {
  const fh = opened('<', file(`${'a'.repeat(8191)}-->b`));
  expect(withSeparator('-->', () => fh.getlines().map(P.length))).toEqual([8194, 1]);
});

test('all of an empty file is empty text, once', () => {
  const fh = opened('<', file(''));
  expect(withSeparator(undefined, () => [fh.getline(), fh.getline()])).toEqual(['', undefined]);
});

test('a write follows what was read, and an append goes to the end', () => {
  const path = file('one\ntwo\n');
  const fh = opened('+<', path);
  fh.getline();
  fh.print('TW');
  expect([fh.getline(), fh.seek(-2, 2), P.truncate(fh, fh.tell())]).toEqual(['o\n', true, true]);
  const log = opened(`+>> ${path}`);
  expect([log.tell(), log.seek(0, 0), log.getline(), log.print('!'), log.tell()]).toEqual([
    6,
    true,
    'one\n',
    true,
    7,
  ]);
  expect(bytesIn(path)).toBe('one\nTW!');
});

test('read and syswrite take offsets', () => {
  const [fh, text] = [opened('+>', undefined), buffer('ab')];
  expect([fh.syswrite('0123456', 4, -5), fh.sysseek(0, 0)]).toEqual([4, '0 but true']);
  expect([P.sysread(fh, text, 1, 3), text.value]).toEqual([1, 'ab\x002']);
  expect([fh.read(...P.aliased(text, ...P.placesFor([9, -1]))), text.value]).toEqual([3, 'ab\x00345']);
  expect(() => fh.syswrite('€')).toThrow('Wide character in syswrite');
});

test('a variable is a file that can seek', () => {
  const text = buffer('old');
  const fh = opened('+>', text);
  fh.print('abc');
  fh.seek(5, 0);
  fh.print('d');
  fh.seek(1, 0);
  expect([text.value, fh.getc(), fh.fileno()]).toEqual(['abc\0\0d', 'b', -1]);
  expect(P.dataHandle('\xc3\xa9\n', ':utf8').getlines()).toEqual(['é\n']);
});

test('failures are told in $!', () => {
  const fh = new P.FileHandle();
  expect([fh.open('<', file()), osError()]).toEqual([undefined, 'No such file or directory']);
  expect([opened('<', file('')).print('a'), osError()]).toEqual([false, 'Bad file descriptor']);
  expect([P.handle('/no/handle').close(), P.read(fh, buffer(), 1)]).toEqual([false, undefined]);
  expect(() => fh.open('<<', 'path')).toThrow("Unknown open() mode '<<'");
});

test('$. and messages follow the handle that was read last', () => {
  const [first, second] = [opened('<', file('a\nb\n')).named('$in'), opened('<', file('c\n'))];
  first.getlines();
  expect(() => P.die('x')).toThrow(', <$in> line 2.\n');
  second.getline();
  expect([P.special.lineNumber, P.eof(), second.close(), P.special.lineNumber]).toEqual([1, true, true, 0]);
});

test('any handle has the methods of IO::File, by name too', () => {
  const fh = opened('<', file('a\nb\n'));
  P.handleNamed('main::IN').open('<&=', fh);
  expect([P.refName(fh), P.isa(fh, 'IO::Handle'), Boolean(P.can(fh, 'seek'))]).toEqual(['GLOB', true, true]);
  expect(P.inList(P.callMethod('IN', 'getlines'))).toEqual(['a\n', 'b\n']);
  expect(P.callMethod(P.globOf('IN'), 'fileno')).toBe(fh.fileno());
  expect(P.refName(P.callMethod('IO::File', 'new', file(), 'w'))).toBe('IO::File');
  expect(P.bless(fh, 'Mine').close()).toBe(true);
});

test('a tied handle calls its object', () => {
  const calls = [];
  P.defineSubs('Logger', {
    TIEHANDLE: (name) => P.bless({}, name),
    PRINT: (_, ...items) => calls.push([...items, P.special.outputSeparator]),
    READ: (...args) => (P.argumentList(args)[1] = 'got').length,
  });
  const [fh, text] = [P.gensym(), buffer()];
  P.tie(fh, 'Logger');
  fh.say('a', 1);
  expect([calls, P.read(fh, text, 3), text.value]).toEqual([[['a', 1, '\n']], 3, 'got']);
});

test('folders, patterns and file tests, on names that are not UTF-8 too', () => {
  const folder = file();
  mkdirSync(folder);
  P.usePerlStrings('bytes');
  for (const name of ['b.c', 'A.c', '.h', '\xe9 x.h']) opened('>', `${folder}/${name}`).print(name);
  P.usePerlStrings();
  const names = (pattern) => P.glob(pattern).map((path) => path.slice(folder.length + 1));
  expect(names(`${folder}/*.{h,c} "${folder}/[!a-z] *" ${folder}/none`)).toEqual([
    '\xe9 x.h',
    'A.c',
    'b.c',
    '\xe9 x.h',
    'none',
  ]);
  expect(P.inList((P.wanting('list'), P.IODir.new(folder).read())).sort()).toEqual([
    '.',
    '..',
    '.h',
    'A.c',
    'b.c',
    '\xe9 x.h',
  ]);
  const { fileTest: is } = P;
  expect([
    is.size(`${folder}/\xe9 x.h`),
    is.isText(is.latest()),
    is.isDirectory(is.latest()),
    is.exists(file()),
  ]).toEqual([5, true, false, undefined]);
});

test('<> goes file by file, and edits in place', () => {
  const { output } = runAlone((P) => {
    P.usePerlStrings();
    P.system('printf "a\\nb\\n" > 1; printf "c\\n" > 2');
    P.ARGV.splice(0, Infinity, '1', '2');
    P.special.inPlaceEdit = '.old';
    for (const line of P.argumentFiles())
      P.print(P.special.argumentFile, P.special.lineNumber, P.eof(), line);
    P.print(P.shell('cat 1 2 2.old'));
  });
  expect(output).toBe('11a\n121b\n231c\nc\n');
});

test('without usePerlStrings, text is UTF-8 and is read leniently', () => {
  const program = (P) => {
    const [data, text] = [new P.FileHandle('é\n€'), P.argumentFiles().getlines()];
    P.STDOUT.write(`${data.getline()}${data.read(3)}${text.map(P.length)}${P.length(P.shell('echo é'))}`);
  };
  expect(runAlone(program, { input: Buffer.from('\xc3\xa9\n\xe9\n', 'latin1') }).output).toBe(
    P.utf8('é\n€2,22'),
  );
});
