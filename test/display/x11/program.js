// The program under test. It runs the functions that the tests send it, inside its main loop.
import * as Tk from 'perltk-ts';

let scope;

function startAfresh() {
  for (const old of Tk.MainWindow.Existing()) old.destroy();
  const log = [];
  const mw = new Tk.MainWindow({ title: 'under test' });
  mw.on('error', (error) => log.push(`error: ${error.message}`));
  scope = { Tk, mw, log };
  void Tk.MainLoop();
}

process.on('message', async ({ source, args }) => {
  try {
    process.send({ result: await (source ? (0, eval)(source)(scope, ...args) : startAfresh()) });
  } catch (error) {
    process.send({ error: error.stack });
  }
});
process.on('disconnect', () => process.exit());
