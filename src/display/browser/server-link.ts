import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { workerEntry } from '../../host/own-files.js';
import { environment, printError } from '../../host/process.js';
import { TkError } from '../../values/error.js';
import { numberIn } from '../../values/scalar.js';
import { Thread } from '../thread.js';
import type { Link } from './browser-display.js';
import type { FromLink, ToViewer } from './protocol.js';

export interface ServerCommands {
  /** Returns the address of the page. */
  listen(graceSeconds: number, dropFolder: string): string;
  send(message: ToViewer): void;
  sync(): void;
  close(): void;
}

const PATIENCE = 20_000;
const DEFAULT_GRACE_SECONDS = 10;

function graceSeconds(): number {
  const text = environment('PERLTK_GRACE');
  const seconds = text === undefined ? DEFAULT_GRACE_SECONDS : numberIn(text);
  if (seconds === undefined || seconds < 0)
    throw new TkError(`bad PERLTK_GRACE "${text}": must be a number of seconds`);
  return seconds;
}

let dropFolders: string[] | undefined;

/** Where the server is to keep the files that are dropped on a tab, until the program ends. */
function dropFolder(): string {
  if (!dropFolders)
    process.on('exit', () => dropFolders?.forEach((each) => rmSync(each, { recursive: true, force: true })));
  const folder = join(tmpdir(), `perltk-drops-${crypto.randomUUID()}`);
  (dropFolders ??= []).push(folder);
  return folder;
}

/** No shell is involved. If no browser can be started, the printed address has to do. */
function openInBrowser(address: string): void {
  const chosen = environment('BROWSER');
  if (chosen === 'none') return;
  const usual =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(chosen ?? usual, [address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

/** Reaches viewers in browser tabs, through a server in a thread of its own. */
export class ServerLink implements Link {
  readonly #grace = graceSeconds();
  readonly #thread = new Thread<ServerCommands, FromLink>(workerEntry('web'));

  open(listener: (message: FromLink) => void, onLost: (reason: string) => void): void {
    const thread = this.#thread;
    let problem = '';
    thread.onLost = (reason) => (problem = reason);
    const address = thread.ask(PATIENCE, 'listen', this.#grace, dropFolder());
    if (!address) throw new TkError(`couldn't connect to display "web": ${problem}`);
    thread.onEvent = listener;
    thread.onLost = onLost;
    printError(`This program's windows are at ${address}`);
    openInBrowser(address);
  }

  send(message: ToViewer): void {
    this.#thread.tell('send', message);
  }

  poll(): void {
    this.#thread.poll();
  }

  flush(): void {
    this.#thread.flush();
  }

  sync(): void {
    this.#thread.ask(Infinity, 'sync');
  }

  close(): void {
    this.#thread.ask(PATIENCE, 'close');
    this.#thread.end();
  }
}
