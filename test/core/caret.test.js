import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { useApplication } from '../support/application.js';

const app = useApplication();

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function destroyedAfterCaret() {
  const frame = app.mw.Frame();
  frame.caret({ x: 3, height: 9 });
  frame.destroy();
  return new WeakRef(frame);
}

test('the caret outlasts its widget, and does not keep that alive', async () => {
  const frame = destroyedAfterCaret();
  app.mw.update();
  // A weak reference holds on until the job that made it has ended.
  await setImmediate();
  collectGarbage();
  expect([frame.deref(), app.mw.caret()]).toEqual([undefined, { x: 3, y: 0, height: 9 }]);
});
