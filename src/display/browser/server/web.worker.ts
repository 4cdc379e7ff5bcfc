// The entry of the thread that serves a program's windows to browser tabs.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { type WebSocket, WebSocketServer } from 'ws';
import { reportEvent, serve } from '../../thread-side.js';
import type { FromLink, ToViewer } from '../protocol.js';
import { Gate, LOOPBACK } from './gate.js';
import { LARGEST_MESSAGE } from './message-checks.js';
import { Scene } from './scene.js';
import { Tab } from './tab-connection.js';
import { Uploads } from './uploads.js';

const MOST_TABS = 16;
const NORMAL_CLOSURE = 1000;
const CLOSING_PATIENCE = 500;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const report: (message: FromLink) => void = reportEvent;
const scene = new Scene();
const tabs = new Set<Tab>();
let grace: NodeJS.Timeout | undefined;

function welcome(socket: WebSocket, graceSeconds: number, uploads: Uploads): void {
  const tab = new Tab(socket, scene, (message) =>
    report(message.type === 'drop' ? { ...message, files: uploads.pathsOf(message.files) } : message),
  );
  tabs.add(tab);
  clearTimeout(grace);
  socket.on('close', () => {
    tabs.delete(tab);
    if (!tabs.size)
      grace = setTimeout(report, Math.min(1000 * graceSeconds, LONGEST_TIMEOUT), { type: 'abandoned' });
  });
}

const flush = (): void => tabs.forEach((tab) => tab.flush());

const commands = {
  async listen(graceSeconds: number, dropFolder: string): Promise<string> {
    const server = createServer().listen(0, LOOPBACK);
    await once(server, 'listening');
    const uploads = new Uploads(dropFolder);
    const gate = new Gate((server.address() as AddressInfo).port, uploads);
    const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE });
    server.on('request', (request, response) => gate.respond(request, response));
    server.on('upgrade', (request, stream, head) => {
      stream.on('error', () => undefined);
      const isWelcome = gate.admit(request, true) === 'socket' && tabs.size < MOST_TABS;
      if (isWelcome)
        sockets.handleUpgrade(request, stream, head, (socket) => welcome(socket, graceSeconds, uploads));
      else stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
    });
    return gate.address;
  },

  send(message: ToViewer): void {
    scene.apply(message);
    for (const tab of tabs) tab.add(message);
  },

  sync: flush,

  /** A normal closure tells a tab that the program has ended, so it stops trying to come back. */
  async close(): Promise<void> {
    const closed = [...tabs].map(({ socket }) => {
      socket.close(NORMAL_CLOSURE);
      return new Promise((resolve) => socket.once('close', resolve));
    });
    await Promise.race([Promise.all(closed), pause(CLOSING_PATIENCE)]);
  },
};

serve(
  ([name, ...args]) => (commands as unknown as Record<string, (...all: unknown[]) => unknown>)[name](...args),
  flush,
);
