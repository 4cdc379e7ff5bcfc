/** A page's main thread gets input only between its tasks, so it can never wait for any. */
export const canBlock = false;

/** A page has no threads to add to it. */
export const inputSignal = new Int32Array(1);

export function inputCount(): number {
  return 0;
}

function cannotSleep(): never {
  throw new Error('a web page cannot sleep');
}

export const sleepUntilInput = cannotSleep;
export const sleep = cannotSleep;

/** A message comes back at once, where a timeout would be held for four milliseconds. */
const channel = new MessageChannel();
const soon = new Set<() => void>();
channel.port1.onmessage = () => {
  for (const task of [...soon]) if (soon.delete(task)) task();
};

export function later(task: () => void, milliseconds: number): () => void {
  if (milliseconds <= 0) {
    soon.add(task);
    channel.port2.postMessage(undefined);
    return () => void soon.delete(task);
  }
  const timeout = setTimeout(task, Math.min(Math.ceil(milliseconds), 2 ** 31 - 1));
  return () => clearTimeout(timeout);
}
