// The thread of `commands.ts`.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { parentPort } from 'node:worker_threads';
import type { CommandNews, CommandRequest } from './commands.js';

function run({ line, folder, environment, port }: CommandRequest): number | undefined {
  const tell = (news: CommandNews): void => port.postMessage(news);
  const child = spawn(line, {
    shell: true,
    cwd: folder,
    env: environment,
    // A group of its own lets all that the command starts be signalled together.
    detached: process.platform !== 'win32',
    windowsHide: true,
    stdio: ['inherit', 'pipe', 'inherit'],
  });
  child.on('error', () => undefined);
  child.stdout.on('data', (output: Uint8Array) => {
    child.stdout.pause();
    tell({ output });
  });
  port.on('message', () => child.stdout.resume());
  child.on('close', (code, signal) =>
    tell({ status: signal ? constants.signals[signal] : (code ?? 0) << 8 }),
  );
  return child.pid;
}

parentPort?.on('message', (request: CommandRequest) => {
  let pid: number | undefined;
  try {
    pid = run(request);
  } catch {
    // The main thread reports it.
  }
  Atomics.store(request.started, 0, pid ?? -1);
  Atomics.notify(request.started, 0);
});
