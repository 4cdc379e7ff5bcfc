// The entry of the thread that owns the windows. It waits in Windows' message loop, and not in Node's.
import { type Command, reportFailure, serveOnDemand } from '../../thread-side.js';
import { HAS_ENDED } from '../messages.js';
import { Session } from './session.js';
import { dispatchNext } from './window-messages.js';

let session: Session;
let flags: Int32Array;

function perform([name, ...args]: Command): unknown {
  if (name === 'start') {
    flags = args[0] as Int32Array;
    session = new Session(flags, args[1] as number | undefined);
  }
  return (session as unknown as Record<string, (...all: unknown[]) => unknown>)[name](...args);
}

serveOnDemand(perform, (carryOutCommands) => {
  session.carryOutCommands = carryOutCommands;
  try {
    while (!session.isOver) dispatchNext();
    session.dispose();
  } catch (error) {
    reportFailure(error);
  }
  Atomics.store(flags, HAS_ENDED, 1);
  Atomics.notify(flags, HAS_ENDED);
});
