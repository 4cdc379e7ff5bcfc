// The entry of the thread that holds an X connection.
import { workerData } from 'node:worker_threads';
import { type Command, reportEvent, serve, type ThreadData } from '../../thread-side.js';
import type { Connected } from '../messages.js';
import { Connection } from './connection.js';
import { ignoreProtocolError, Session } from './session.js';

let connection: Connection | undefined;
let session: Session | undefined;

async function connect(name: string): Promise<Connected> {
  connection = await Connection.open(name, reportEvent).catch((error: NodeJS.ErrnoException) => {
    throw /ENOENT|ECONNREFUSED/.test(String(error.code)) ? new Error('no X server is running there') : error;
  });
  session = new Session(connection, name, (workerData as ThreadData).outbox);
  return session.start();
}

function perform([name, ...args]: Command): unknown {
  if (name === 'connect') return connect(args[0] as string);
  const result = (session as unknown as Record<string, (...all: unknown[]) => unknown>)[name](...args);
  return result instanceof Promise ? result.catch(ignoreProtocolError) : result;
}

serve(perform, () => connection?.client.flush());
