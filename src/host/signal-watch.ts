// `process.on` hears signals only in the main thread, and only while that is not blocked. Node's own class for
// them works in any thread that is started with these flags.
import { createRequire } from 'node:module';

export const SIGNAL_THREAD_FLAGS = ['--expose-internals', '--no-warnings'];

export interface SignalWatch {
  onsignal: () => void;
  start(number: number): number;
  close(): void;
}

export function signalWatchClass(): (new () => SignalWatch) | undefined {
  try {
    const { internalBinding } = createRequire(import.meta.url)('internal/test/binding');
    return internalBinding('signal_wrap').Signal;
  } catch {
    return undefined;
  }
}
