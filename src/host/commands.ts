// Runs shell commands. A thread does it, since Node hears nothing of a child while its main thread blocks.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { workerEntry } from './own-files.js';

export interface CommandRequest {
  readonly line: string;
  readonly folder: string;
  readonly environment: Record<string, string | undefined>;
  /** Gets the news. Any message on it asks for more output. */
  readonly port: MessagePort;
  /** Gets the process id, or -1. */
  readonly started: Int32Array;
}

/** Output, or at last the status, as Perl's `$?` holds it. */
export type CommandNews = { readonly output: Uint8Array } | { readonly status: number };

export interface RunningCommand {
  readonly pid: number;
  /** The next piece of news, if it has come. */
  take(): CommandNews | undefined;
  /** Returns whether the signal could be sent. */
  signal(signal: string | number, isForGroup: boolean): boolean;
}

const MOST_MILLISECONDS_TO_START = 30_000;

let thread: Worker | undefined;

export function startCommand(line: string): RunningCommand {
  thread ??= new Worker(workerEntry('commands'), { execArgv: [] });
  thread.unref();
  const { port1: news, port2: port } = new MessageChannel();
  const started = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const request: CommandRequest = {
    line,
    folder: process.cwd(),
    environment: { ...process.env },
    port,
    started,
  };
  thread.postMessage(request, [port]);
  Atomics.wait(started, 0, 0, MOST_MILLISECONDS_TO_START);
  const [pid] = started;
  if (pid <= 0) {
    news.close();
    throw new Error('the shell could not be started');
  }
  return {
    pid,
    take() {
      const item = receiveMessageOnPort(news)?.message as CommandNews | undefined;
      if (item && 'status' in item) news.close();
      else if (item) news.postMessage('more');
      return item;
    },
    signal(signal, isForGroup) {
      try {
        return process.kill(isForGroup && process.platform !== 'win32' ? -pid : pid, signal);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ESRCH') return false;
        throw error;
      }
    },
  };
}
