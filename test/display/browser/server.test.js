import { once } from 'node:events';
import { get } from 'node:http';
import { jest } from '@jest/globals';
import WebSocket from 'ws';
import { describeInChromium, eventually, PATIENCE, startProgram, useChromium } from './support.js';

jest.setTimeout(PATIENCE);

const COUNTER = `
  import * as Tk from 'perltk-ts';
  const mw = new Tk.MainWindow({ title: '<img src=x onerror="document.title = 1">' });
  const count = Tk.ref(0);
  mw.Label({ textvariable: count }).pack();
  mw.Button({ text: '<b>Add</b>', command: () => count.value++ }).pack();
  mw.Button({
    text: 'Ask',
    command: () => console.log('answer', mw.messageBox({ message: 'Sure?', type: 'YesNo' })),
  }).pack();
  process.stdin.unref().on('data', () => {
    for (let step = 0; step < 300; step++) {
      count.value++;
      mw.update();
    }
    console.log('counted');
  });
  await Tk.MainLoop();
  console.log('ended');`;

/** Resolves to an open socket, which gathers the frames that it gets, or to the status of the refusal. */
function connect(address, options = {}) {
  const socket = new WebSocket(`${address.replace('http', 'ws')}socket`, {
    origin: new URL(address).origin,
    ...options,
  });
  socket.frames = [];
  socket.on('message', (data, isBinary) => isBinary || socket.frames.push(String(data)));
  socket.on('error', () => undefined);
  return Promise.race([
    once(socket, 'open').then(() => socket),
    once(socket, 'unexpected-response').then(([, response]) => response.statusCode),
  ]);
}

async function statusOf(address, options = {}) {
  const [response] = await once(get(address, options), 'response');
  return response.resume().statusCode;
}

describe("a program's server", () => {
  let program;
  beforeAll(async () => (program = await startProgram(COUNTER, { PERLTK_GRACE: '600' })), PATIENCE);
  afterAll(() => program.stop());

  test('is on the loopback address, behind a long token', async () => {
    expect(program.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
    expect(await statusOf(program.address)).toBe(200);
  });

  test('refuses a wrong token, host or origin', async () => {
    const { origin, port } = new URL(program.address);
    const guessed = `${origin}/${'a'.repeat(32)}/`;
    const headers = { Host: `stranger.example:${port}` };
    expect([
      await statusOf(`${origin}/`),
      await statusOf(guessed),
      await statusOf(program.address, { headers }),
      await statusOf(program.address, { headers: { Origin: 'http://stranger.example' } }),
      await connect(guessed),
      await connect(program.address, { headers }),
      await connect(program.address, { origin: 'http://stranger.example' }),
      await connect(program.address, { origin: undefined }),
    ]).toEqual(Array(8).fill(403));
  });

  test('serves the viewer and no other file', async () => {
    const { pathname } = new URL(program.address);
    expect(await statusOf(`${program.address}tab.js`)).toBe(200);
    expect(await statusOf(program.address, { path: `${pathname}../server/gate.js` })).toBe(404);
  });

  test.each([
    ['what is not JSON', '{', 1008],
    ['an unknown kind', '{"type":"constructor"}', 1008],
    ['a missing field', '{"type":"move","id":1,"x":0}', 1008],
    ['a number out of range', '{"type":"resize","id":1,"width":1e99,"height":1}', 1008],
    ['bytes', Buffer.from('{"type":"blur"}'), 1008],
    ['five megabytes', JSON.stringify({ type: 'paste', text: 'x'.repeat(5 << 20) }), 1009],
  ])('ends a connection that sends %s, and goes on', async (_name, message, code) => {
    const socket = await connect(program.address);
    socket.send(message);
    expect((await once(socket, 'close'))[0]).toBe(code);
    const next = await connect(program.address);
    await eventually(() => expect(next.frames[0]).toContain('"window"'));
    next.close();
  });

  test('merges the frames that a slow tab has missed', async () => {
    const socket = await connect(program.address);
    await eventually(() => expect(socket.frames).toHaveLength(1));
    program.child.stdin.write('count\n');
    await eventually(() => expect(program.output).toContain('counted'));
    expect(socket.frames).toHaveLength(1);
    socket.on('message', (_data, isBinary) => isBinary || socket.send('{"type":"ready"}'));
    socket.send('{"type":"ready"}');
    await eventually(() => expect(socket.frames.at(-1)).toContain('"name":"300"'));
    expect(socket.frames.length).toBeLessThanOrEqual(3);
    socket.close();
  });
});

test('the web is the display where there is no other', async () => {
  const program = await startProgram(COUNTER, { PERLTK_DISPLAY: '', DISPLAY: '' });
  expect(await statusOf(program.address)).toBe(200);
  program.stop();
});

describeInChromium('a tab', () => {
  const open = useChromium();

  test('shows titles and labels as text, and loses nothing in a reload', async () => {
    const { page } = await open(startProgram(COUNTER));
    await page.getByRole('button', { name: '<b>Add</b>' }).click();
    await page.getByText('1', { exact: true }).waitFor();
    await page.reload();
    await page.getByRole('button', { name: '<b>Add</b>' }).click();
    await page.getByText('2', { exact: true }).waitFor();
    expect(await page.title()).toMatch(/^<img/);
    expect(await page.locator('img, b').count()).toBe(0);
  });

  test('answers a dialog that blocks the program, which shuts out the other windows', async () => {
    const { page, program } = await open(startProgram(COUNTER));
    await page.getByRole('button', { name: 'Ask' }).click();
    await page.getByText('Sure?').waitFor();
    await page.getByRole('button', { name: '<b>Add</b>' }).dispatchEvent('click');
    await page.getByRole('button', { name: 'No' }).click();
    await eventually(() => expect(program.output).toContain('answer No'));
    await page.getByText('0', { exact: true }).waitFor();
  });

  test('that is the last to close ends the program after the grace period', async () => {
    const { page, program } = await open(startProgram(COUNTER, { PERLTK_GRACE: '0.2' }));
    await page.close();
    expect((await program.ended)[0]).toBe(0);
    expect(program.output).toBe('ended\n');
  });

  test('says when the program has ended', async () => {
    const { page } = await open(startProgram(COUNTER));
    await page.getByRole('button', { name: 'Close window' }).click();
    await page.getByText('The program has ended').waitFor();
    expect(await page.getByRole('dialog').count()).toBe(0);
  });
});
