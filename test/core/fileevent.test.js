import { spawn } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { PassThrough, Writable } from 'node:stream';
import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';
import { useFolder } from '../support/files.js';

const app = useApplication();
const folder = useFolder();

/** A variable that gets all the stream's text at its end. */
function collect(stream, size) {
  const [pieces, all] = [[], Tk.ref()];
  app.mw.fileevent(stream.setEncoding('utf8'), 'readable', () => {
    const piece = stream.read(size);
    if (piece === null) all.value = pieces.join('');
    else pieces.push(piece);
  });
  return all;
}

const SCRIPT = "process.stdout.write('é'.repeat(99999)); setTimeout(() => console.log('.'), 30)";
const childOutput = () => spawn(process.execPath, ['-e', SCRIPT]).stdout;

test.each([
  ['a blocking wait', (all) => app.mw.waitVariable(all)],
  ['an Async wait', (all) => app.mw.waitVariableAsync(all)],
  [
    'a loop of update',
    (all) => {
      while (!all.value) app.mw.update().after(1);
    },
  ],
])("a child's output arrives whole during %s", async (_, wait) => {
  const output = childOutput();
  const all = collect(output);
  await wait(all);
  expect(all.value).toBe(`${'é'.repeat(99999)}.\n`);
  expect(app.mw.fileevent(output, 'readable')).toBeUndefined();
});

test('a file can be read a character at a time', async () => {
  const all = collect(createReadStream(folder.write('a', 'abc'.repeat(500))), 1);
  await app.mw.waitVariableAsync(all);
  expect(all.value).toBe('abc'.repeat(500));
});

test('an error is told once, and does not end the program', async () => {
  const stream = createReadStream(`${folder.path}/missing`);
  await app.mw.waitVariableAsync(collect(stream));
  expect(stream.errored.code).toBe('ENOENT');
});

test('a handler goes when it throws, is removed, or loses its main window', () => {
  const streams = [1, 2, 3].map(() => new PassThrough());
  streams[0].write('x');
  for (const stream of streams) app.mw.fileevent(stream, 'readable', () => JSON.parse('{'));
  app.mw.fileevent(streams[1], 'readable', '');
  app.mw.update();
  const listeners = () => streams.map((stream) => stream.listenerCount('readable'));
  expect([app.takeErrors().length, listeners()]).toEqual([1, [0, 0, 1]]);
  app.mw.destroy();
  expect(listeners()).toEqual([0, 0, 0]);
});

test('a writable handler runs only while there is room', async () => {
  const sink = new Writable({ highWaterMark: 1, write: (_chunk, _encoding, done) => setTimeout(done, 5) });
  const backlogs = [];
  app.mw.fileevent(sink, 'writable', () =>
    backlogs.push(sink.writableLength) < 4 ? sink.write('x') : sink.end(),
  );
  await new Promise((resolve) => sink.on('finish', resolve));
  expect(backlogs).toEqual([0, 0, 0, 0]);
});

test('what is no stream is refused', () => {
  expect(() => app.mw.fileevent(3, 'readable', () => {})).toThrow('expected a readable stream');
});
