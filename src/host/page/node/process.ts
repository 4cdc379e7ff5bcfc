import { EventEmitter } from 'eventemitter3';

/** Shows each whole line in the browser's console. */
function lines(show: (line: string) => void): { write(text: string | Uint8Array): boolean } {
  const decoder = new TextDecoder();
  let unfinished = '';
  return {
    write(text) {
      const all = (
        unfinished + (typeof text === 'string' ? text : decoder.decode(text, { stream: true }))
      ).split('\n');
      unfinished = all.pop() ?? '';
      for (const line of all) show(line);
      return true;
    },
  };
}

const events = new EventEmitter();

export const pageProcess = Object.assign(events, {
  browser: true,
  platform: 'browser',
  pid: 1,
  argv: ['node', 'app'],
  env: { NODE_ENV: 'production' },
  versions: {},
  stdout: lines((line) => console.log(line)),
  stderr: lines((line) => console.error(line)),
  cwd: () => '/',
  nextTick: (task: (...args: unknown[]) => void, ...args: unknown[]) => queueMicrotask(() => task(...args)),
  prependListener: events.on,
  /** A script cannot stop itself in any other way. The page shows no error of this name. */
  exit(status = 0): never {
    events.emit('exit', status);
    events.removeAllListeners('exit');
    throw Object.assign(new Error('the program has ended'), { name: 'Exit' });
  },
});

Object.assign(globalThis, { process: pageProcess });
