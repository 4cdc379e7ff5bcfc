// The worker's end of a `Thread`.
import { type MessagePort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { messageOf } from '../values/error.js';

export interface ThreadData {
  readonly port: MessagePort;
  readonly signal: Int32Array;
}

export type CommandSet<Commands> = { [Name in keyof Commands]: (...args: never[]) => unknown };

export type Command = [name: string, ...args: unknown[]];

interface Batch {
  readonly commands: Command[];
  /** Whether the main thread waits for the result of the last command. */
  readonly wantsReply: boolean;
}

export type Report<Event> = { result: unknown } | { lost: string } | { event: Event; serial: number };

let serial = 0;

function post(report: Report<unknown>): void {
  const { port, signal } = workerData as ThreadData;
  port.postMessage(report);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

export function reportEvent(event: unknown): void {
  post({ event, serial });
}

/** The main thread may be asleep, waiting for us, so no failure may pass in silence. */
export function reportFailure(error: unknown): void {
  post({ lost: messageOf(error).trim() });
}

/**
 * Carries out the main thread's commands in turn, until it closes its port.
 *
 * @param afterBatch Runs after commands that no one waits for.
 */
export function serve(perform: (command: Command) => unknown, afterBatch?: () => void): void {
  const { port } = workerData as ThreadData;
  const batches: Batch[] = [];
  const work = async (): Promise<void> => {
    for (; batches.length; batches.shift()) {
      let result: unknown;
      for (const command of batches[0].commands) {
        serial++;
        result = perform(command);
        if (result instanceof Promise) result = await result;
      }
      if (batches[0].wantsReply) post({ result });
      else afterBatch?.();
    }
  };
  port.on('message', (batch: Batch) => {
    if (batches.push(batch) === 1) work().catch(reportFailure);
  });
  port.on('close', () => process.exit());
  process.on('uncaughtException', reportFailure);
}

/**
 * For a thread that waits outside Node's loop. After the first commands it calls `run`, with a function that
 * carries out those that have come since.
 */
export function serveOnDemand(
  perform: (command: Command) => unknown,
  run: (carryOut: () => void) => void,
): void {
  const { port } = workerData as ThreadData;
  let isAtWork = false;
  const next = (): Batch | undefined => receiveMessageOnPort(port)?.message as Batch | undefined;
  const carryOut = (first?: Batch): void => {
    if (isAtWork) return;
    isAtWork = true;
    for (let batch = first ?? next(); batch; batch = next()) {
      let result: unknown;
      for (const command of batch.commands) {
        serial++;
        result = perform(command);
      }
      if (batch.wantsReply) post({ result });
    }
    isAtWork = false;
  };
  process.on('uncaughtException', reportFailure);
  port.once('message', (first: Batch) => {
    carryOut(first);
    run(carryOut);
  });
}
