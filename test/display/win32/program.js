// The program under test, in Windows' Node. It runs the functions that the tests send it.
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import * as Tk from 'perltk-ts';
import * as windows from './windows-calls.js';

function startAfresh() {
  const old = Tk.MainWindow.Existing();
  const log = [];
  const mw = new Tk.MainWindow({ title: 'under test' });
  // Only now, which spares closing the display and opening it again.
  for (const each of old) each.destroy();
  mw.on('error', (error) => log.push(`error: ${error.message}`));
  scope = { ...tools, mw, log };
  void Tk.MainLoop();
}

const tools = { Tk, windows, startAfresh, load: (path) => import(path) };
let scope = tools;

const socket = connect(Number(process.argv[2]), '127.0.0.1').setNoDelay();
const lines = createInterface({ input: socket });
lines.on('close', () => process.exit());
lines.on('line', async (line) => {
  const { id, source, args } = JSON.parse(line);
  const answer = (fields) => socket.write(`${JSON.stringify({ id, ...fields })}\n`);
  try {
    const result = await (0, eval)(source)(scope, ...args);
    answer({ result: result instanceof Tk.Widget ? undefined : result });
  } catch (error) {
    answer({ error: error.stack });
  }
});
