import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';
import { savedForms, useFolder } from '../../support/files.js';
import { shown } from './support.js';

const app = useApplication();
const folder = useFolder();

test('any edits are undone and redone, with their tags', () => {
  const index = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(6)).map((parts) => parts.join('.'));
  const edit = fc.oneof(
    fc.tuple(fc.constant('insert'), index, fc.constantFrom('x', 'a\nb', '😀 '), fc.subarray(['p', 'q'])),
    fc.tuple(fc.constant('delete'), index, index),
    fc.constant(['FindAndReplaceAll', '-regexp', '-case', '[ax]', 'yy']),
  );
  const property = fc.property(fc.array(edit, { maxLength: 15 }), (edits) => {
    const text = app.mw.TextUndo();
    const state = () => [text.Contents(), text.tagRanges('p'), text.tagRanges('q')];
    const states = [state()];
    for (const [method, ...args] of edits) {
      text[method](...args);
      states[text.numberChanges()] = state();
    }
    for (const wanted of states.toReversed().slice(1)) expect((text.undo(), state())).toEqual(wanted);
    for (const wanted of states.slice(1)) expect((text.redo(), state())).toEqual(wanted);
    text.destroy();
  });
  fc.assert(property, { seed: 6, numRuns: 100 });
});

test('older steps still fit after an embedded image was deleted and that undone', () => {
  const text = shown(app.mw, 'ad', {}, 'TextUndo');
  text.imageCreate('1.1', { name: 'picture' });
  text.insert('1.2', 'c');
  text.delete('1.0', '1.3');
  expect([1, 2, 3].map(() => (text.undo(), text.Contents()))).toEqual(['acd', 'ad', 'ad']);
  expect(text.index('1.end')).toBe('1.2');
});

test('a plain text undoes only with the undo option, by its separators and up to maxundo', () => {
  const text = shown(app.mw, 'kept ');
  text.editUndo();
  text.configure({ undo: true, autoseparators: false, maxundo: 1 });
  app.user.type('a b');
  text.editSeparator();
  app.user.type(' c d').key('Control-z');
  expect(text.Contents()).toBe('kept a b');
  expect(() => text.editUndo()).toThrow('nothing to undo');
});

test.each(Object.entries(savedForms('café\nau lait')))(
  'a file in %s reads the same, and keeps its form',
  (form, bytes) => {
    const text = app.mw.TextUndo();
    text.Load(folder.write('note', bytes));
    expect([text.Contents(), text.editModified()]).toEqual(['café\nau lait', false]);
    text.insert('end', '\nglacé');
    text.Save();
    expect(readFileSync(text.FileName())).toEqual(savedForms('café\nau lait\nglacé')[form]);
  },
);

test('loading and saving changes no byte of any file', () => {
  const text = app.mw.TextUndo();
  const bits = [[13], [10], [13, 10], [0], [65], [65, 0], [0x81], [0xe9], [0xc3, 0xa9], [0xef, 0xbb, 0xbf]];
  bits.push([0xff, 0xfe], [0xfe, 0xff], [0, 0xd8], [0xef, 0xbf, 0xbc], [13, 0], [10, 0]);
  const files = fc.oneof(
    fc.uint8Array(),
    fc.array(fc.constantFrom(...bits)).map((parts) => parts.flat()),
  );
  const property = fc.property(files, (bytes) => {
    text.Load(folder.write('any', Buffer.from(bytes)));
    text.Save();
    expect([...readFileSync(text.FileName())]).toEqual([...bytes]);
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test('mixed line ends stay with their lines through edits and undoing', () => {
  const text = app.mw.TextUndo();
  text.Load(folder.write('mixed', 'a\r\nb\n\n\r\nc\r\nd\re\r\n'));
  text.delete('1.0', 'end');
  text.undo();
  text.insert('3.0', 'new\n');
  text.Save();
  expect(readFileSync(text.FileName(), 'utf8')).toBe('a\r\nb\nnew\r\n\n\r\nc\r\nd\re\r\n');
  expect([text.tagNames('2.end'), text.dump('-tag', '1.0', 'end')]).toEqual([[], []]);
});

test('a Windows-1252 file becomes UTF-8 when its text no longer fits', () => {
  const text = app.mw.TextUndo();
  text.Load(folder.write('old', Buffer.of(0x80)));
  text.insert('end', 'Ж');
  text.Save();
  expect(readFileSync(text.FileName(), 'utf8')).toBe('€Ж');
});

test('saving keeps permissions and links, and makes the file the one to save to', () => {
  const [path, link] = [folder.write('script', 'old'), join(folder.path, 'link')];
  chmodSync(path, 0o750);
  symlinkSync(path, link);
  const text = app.mw.TextUndo();
  text.Load(link);
  text.Contents('new');
  const copy = join(folder.path, 'copy');
  text.Save(copy);
  expect([text.FileName(), text.editModified(), text.numberChanges()]).toEqual([copy, false, 0]);
  text.Save(link);
  expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', 0o750]);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
});

test('a save that fails halfway leaves the old file whole', () => {
  const path = folder.write('note', 'old');
  const program = `
    import * as Tk from 'perltk-ts';
    const mw = new Tk.MainWindow({ screen: 'headless' });
    const text = mw.TextUndo();
    text.Contents('x'.repeat(100_000));
    try { text.Save(process.argv[1]); } catch (error) { console.log(error.message); }
    mw.destroy();`;
  // The limit on the size of files stands in for a full disk.
  const limited = [
    '-c',
    'ulimit -f 8; exec "$@"',
    'sh',
    process.execPath,
    '--input-type=module',
    '-e',
    program,
    path,
  ];
  expect(execFileSync('sh', limited, { encoding: 'utf8' })).toMatch(/^Cannot save .*file too large/);
  expect([readFileSync(path, 'utf8'), readdirSync(folder.path)]).toEqual(['old', ['note']]);
});

test('a load that fails changes nothing', () => {
  const text = shown(app.mw, 'kept', {}, 'TextUndo');
  expect(() => text.Load(join(folder.path, 'missing'))).toThrow(/^Cannot open .*:No such file or directory/);
  expect(() => text.Save()).toThrow(Tk.TkError);
  expect([text.Contents(), text.FileName(), text.numberChanges()]).toEqual(['kept', undefined, 1]);
});
