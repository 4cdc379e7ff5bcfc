// The thread of `relayed-line.ts`. It knows nothing of the protocol.
import { once } from 'node:events';
import { connect, type NetConnectOpts, Socket } from 'node:net';
import { reportEvent, reportFailure, serve } from '../../thread-side.js';
import { CLOSED_BY_SERVER, NO_SERVER } from './line.js';
import { type Handle, handleOf, whenReadable } from './readiness.js';

let socket: Socket | undefined;

/** None is ever closed, since that would close the main thread's descriptor. One serves whatever has its number. */
const watched = new Map<number, Handle>();

function startWatching(fd: number): Handle {
  const handle = handleOf(new Socket({ fd, readable: false }))!;
  whenReadable(handle, () => (handle.readStop(), reportEvent(undefined)));
  watched.set(fd, handle);
  return handle;
}

const commands = {
  async connect([target, ...others]: NetConnectOpts[]): Promise<string> {
    try {
      await once((socket = connect({ ...target, noDelay: true })), 'connect');
    } catch (error) {
      if (others.length) return commands.connect(others);
      const isAbsent = /ENOENT|ECONNREFUSED/.test(String((error as NodeJS.ErrnoException).code));
      throw isAbsent ? new Error(NO_SERVER) : error;
    }
    socket.on('data', reportEvent).on('close', () => reportFailure(CLOSED_BY_SERVER));
    return socket.on('error', () => undefined).remoteAddress ?? '';
  },

  write: (bytes: Uint8Array): void => void socket?.write(bytes),

  watch(fd: number): void {
    try {
      (watched.get(fd) ?? startWatching(fd)).readStart();
    } catch {
      // The display was closed while this thread started.
    }
  },
};

serve(([name, ...args]) => Reflect.apply(commands[name as keyof typeof commands], commands, args));
