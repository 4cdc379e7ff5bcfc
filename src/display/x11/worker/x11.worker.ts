// The entry of the thread that holds an X connection.
import { type Command, reportEvent, serve } from '../../thread-side.js';
import type { Connected } from '../messages.js';
import { Connection } from './connection.js';
import { ignoreProtocolError, Session } from './x11-session.js';

let connection: Connection | undefined;
let session: Session | undefined;
let connecting: Promise<Connected> | undefined;

async function connect(name: string): Promise<Connected> {
  connection = await Connection.open(name, reportEvent).catch((error: NodeJS.ErrnoException) => {
    throw /ENOENT|ECONNREFUSED/.test(String(error.code)) ? new Error('no X server is running there') : error;
  });
  session = new Session(connection, name);
  return session.start();
}

function perform([name, ...args]: Command): unknown {
  // A failure to connect is reported only when a window needs the display.
  if (name === 'open') return void (connecting = connect(args[0] as string)).catch(() => undefined);
  if (name === 'connected') return connecting;
  const result = (session as unknown as Record<string, (...all: unknown[]) => unknown>)[name](...args);
  return result instanceof Promise ? result.catch(ignoreProtocolError) : result;
}

process.on('exit', () => session?.dispose());
serve(perform, () => connection?.client.flush());
