export const canBlock: boolean = true;

/** Counts the messages that display threads have sent. They add to it to wake the main thread. */
export const inputSignal = new Int32Array(new SharedArrayBuffer(4));

const silence = new Int32Array(new SharedArrayBuffer(4));

export function inputCount(): number {
  return Atomics.load(inputSignal, 0);
}

/** Blocks until `inputCount()` is no longer `seen`, for at most `milliseconds`. */
export function sleepUntilInput(seen: number, milliseconds: number): void {
  Atomics.wait(inputSignal, 0, seen, milliseconds);
}

export function sleep(milliseconds: number): void {
  Atomics.wait(silence, 0, 0, milliseconds);
}

/** Runs `task` once the host has had a turn at its own I/O. Returns a function that cancels it. */
export function later(task: () => void, milliseconds: number, keepsAlive: boolean): () => void {
  if (milliseconds <= 0 && keepsAlive) {
    const immediate = setImmediate(task);
    return () => clearImmediate(immediate);
  }
  const timeout = setTimeout(task, Math.min(Math.ceil(milliseconds), 2 ** 31 - 1));
  if (!keepsAlive) timeout.unref();
  return () => clearTimeout(timeout);
}
