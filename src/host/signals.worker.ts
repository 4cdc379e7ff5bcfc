// Hears signals for a main thread that is blocked.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { type SignalWatch, signalWatchClass } from './signal-watch.js';

export interface SignalThreadData {
  /** By a signal's number: 1 once it has come. */
  readonly arrived: Int32Array;
  /** The answer to each list of signals to watch: 1 if that is done, and -1 if it cannot be. */
  readonly answer: Int32Array;
  readonly wake: Int32Array;
}

const { arrived, answer, wake } = workerData as SignalThreadData;
const Watch = signalWatchClass();
const watches = new Map<number, SignalWatch>();

function startWatch(number: number): void {
  const watch = new Watch!();
  watch.onsignal = () => {
    Atomics.store(arrived, number, 1);
    Atomics.add(wake, 0, 1);
    Atomics.notify(wake, 0);
  };
  watch.start(number);
  watches.set(number, watch);
}

parentPort?.on('message', async (numbers: number[]) => {
  for (const [number, watch] of watches)
    if (!numbers.includes(number) && watches.delete(number)) watch.close();
  if (Watch) numbers.filter((number) => !watches.has(number)).forEach(startWatch);
  // By the end of the second turn, every signal that came before this message has been noted.
  await nextTurn();
  await nextTurn();
  Atomics.store(answer, 0, Watch ? 1 : -1);
  Atomics.notify(answer, 0);
});
