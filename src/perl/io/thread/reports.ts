// The thread's end of the line to the main thread.
import { workerData } from 'node:worker_threads';
import type { Commands, News, ThreadData } from './thread-messages.js';

/** Commands as the thread carries them out, some of them in their own time. */
export type Served<Names extends keyof Commands> = {
  [Name in Names]: (
    ...args: Parameters<Commands[Name]>
  ) => ReturnType<Commands[Name]> | Promise<ReturnType<Commands[Name]>>;
};

export const { port, signal } = workerData as ThreadData;

export function report(to: number, news: News): void {
  port.postMessage([to, news]);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

export function reportFailure(to: number, error: unknown): void {
  report(to, { failure: (error as NodeJS.ErrnoException).code ?? 'EINVAL' });
}
