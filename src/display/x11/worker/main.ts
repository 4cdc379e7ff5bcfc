// The entry of the thread that holds an X connection.
import { workerData } from 'node:worker_threads';
import { messageOf } from '../../../values/error.js';
import type { Input } from '../../display.js';
import type { Batch, Command, Connected, Report, ThreadData } from '../messages.js';
import { Connection } from './connection.js';
import { ignoreProtocolError, Session } from './session.js';

const { port, signal, outbox } = workerData as ThreadData;
const batches: Batch[] = [];
let connection: Connection | undefined;
let session: Session | undefined;
let serial = 0;

function post(report: Report): void {
  port.postMessage(report);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

function report(input: Input): void {
  post({ input, serial });
}

/** The main thread may be asleep, waiting for us, so no failure may pass in silence. */
function fail(error: unknown): void {
  const isAbsent = /ENOENT|ECONNREFUSED/.test(String((error as { code?: unknown }).code));
  report({ type: 'lost', reason: isAbsent ? 'no X server is running there' : messageOf(error).trim() });
}

async function connect(name: string): Promise<Connected> {
  connection = await Connection.open(name, report);
  session = new Session(connection, name, outbox);
  return session.start();
}

function perform([name, ...args]: Command): unknown {
  serial++;
  if (name === 'connect') return connect(args[0] as string);
  return (session as unknown as Record<string, (...all: unknown[]) => unknown>)[name](...args);
}

async function work(): Promise<void> {
  for (; batches.length; batches.shift()) {
    let result: unknown;
    for (const command of batches[0].commands) {
      result = perform(command);
      if (result instanceof Promise) result = await result.catch(ignoreProtocolError);
    }
    if (batches[0].wantsReply) post({ result });
    else connection?.client.flush();
  }
}

port.on('message', (batch: Batch) => {
  if (batches.push(batch) === 1) work().catch(fail);
});
port.on('close', () => process.exit());
process.on('uncaughtException', fail);
