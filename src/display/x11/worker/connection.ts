// A typed face on the `x11` package, which ships no types.
import type { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import type { Input } from '../../display.js';
import { reportFailure } from '../../thread-side.js';

/** The fields that we read, of whichever events have them. */
export interface XEvent {
  readonly name: string;
  readonly seq: number;
  readonly wid: number;
  readonly time: number;
  readonly keycode: number;
  readonly buttons: number;
  readonly x: number;
  readonly y: number;
  readonly rootx: number;
  readonly rooty: number;
  readonly width: number;
  readonly height: number;
  readonly detail: number;
  readonly mode: number;
  readonly sameScreenFocus: number;
  readonly parent: number;
  readonly atom: number;
  readonly state: number;
  readonly message_type: number;
  readonly data: number[];
  readonly selection: number;
  readonly requestor: number;
  readonly target: number;
  readonly property: number;
}

interface Replies {
  GetAtomName: string;
  GetGeometry: { xPos: number; yPos: number; width: number; height: number; borderWidth: number };
  GetInputFocus: unknown;
  GetProperty: { type: number; data: Buffer };
  GetWindowAttributes: { allEventMasks: number };
  GrabKeyboard: number;
  GrabPointer: number;
  InternAtom: number;
  QueryPointer: { rootX: number; rootY: number };
  QueryTree: { parent: number; children: number[] };
  TranslateCoordinates: { destX: number; destY: number; child: number };
}

type Done<Result> = (error: Error | null | undefined, result: Result) => unknown;

export interface Client extends EventEmitter {
  seq_num: number;
  readonly screenNum: number | string;
  readonly replies: Record<number, [parse: (body: Buffer) => unknown, done: Done<never>]>;
  readonly pack_stream: { put(request: Buffer): void; submit(expectsReply: boolean): void };
  readonly stream: {
    _handle?: { fd?: number; readStop?(): number; setBlocking?(isBlocking: boolean): number };
  };
  AllocID(): number;
  require(extension: string, done: Done<unknown>): void;
  flush(): void;
  terminate(): void;
}

export interface XScreen {
  readonly root: number;
  readonly pixel_width: number;
  readonly pixel_height: number;
  readonly mm_width: number;
  readonly mm_height: number;
  readonly root_depth: number;
  readonly root_visual: number;
  readonly depths: Record<number, Record<number, { red_mask: number } | undefined> | undefined>;
}

export interface Setup {
  readonly client: Client;
  readonly screen: XScreen[];
  readonly vendor: string;
  readonly release: number;
  readonly resource_base: number;
  readonly resource_mask: number;
  readonly image_byte_order: number;
  readonly format: Record<number, { bits_per_pixel: number } | undefined>;
}

const x11 = createRequire(import.meta.url)('x11') as {
  createClient(options: object, done: Done<Setup>): Client;
  eventMask: Record<string, number>;
};

function connect(display: string, options: object): Promise<Setup> {
  return new Promise((resolve, reject) => {
    const done: Done<Setup> = (error, setup) => (error ? reject(error) : resolve(setup));
    x11.createClient({ display, disableBigRequests: true, ...options }, done).on('error', reject);
  });
}

/** Opens a connection and leaves it alone from then on. Returns its file descriptor, set to block. */
export async function openBareSocket(display: string): Promise<number | undefined> {
  const client = (await connect(display, { shm: false, tcpNoDelay: true }).catch(() => undefined))?.client;
  // Node has no public way to a socket's descriptor, so all of this may be missing.
  const handle = client?.stream._handle;
  const isReady = (handle?.fd ?? -1) >= 0 && handle?.readStop?.() === 0 && handle.setBlocking?.(true) === 0;
  if (!isReady) client?.terminate();
  return isReady ? handle.fd : undefined;
}

export function eventMask(...names: string[]): number {
  return names.reduce((mask, name) => mask | x11.eventMask[name], 0);
}

/** Returning true tells the package that an error was handled. */
export function promised<Result>(start: (done: Done<Result>) => void): Promise<Result> {
  return new Promise((resolve, reject) =>
    start((error, result) => (error ? reject(error) : resolve(result), true)),
  );
}

/** An error that the server sent about one request, as opposed to a failure of the connection. */
export function isProtocolError(error: unknown): boolean {
  return typeof (error as { majorOpcode?: unknown }).majorOpcode === 'number';
}

export const NONE = 0;
export const CURRENT_TIME = 0;
const REPLACE = 0;
const APPEND = 2;

/** Leaves room for the header within the protocol's largest request. */
export const LONGEST_PAYLOAD = 0x3f000;

export class Connection {
  readonly client: Client;
  readonly screen: XScreen;
  readonly root: number;
  readonly #atoms = new Map<string, Promise<number>>();

  constructor(
    readonly setup: Setup,
    readonly report: (input: Input) => void,
  ) {
    this.client = setup.client;
    this.screen = setup.screen[Number(this.client.screenNum)] ?? setup.screen[0];
    this.root = this.screen.root;
  }

  static async open(name: string, report: (input: Input) => void): Promise<Connection> {
    const setup = await connect(name, { bufferRequests: { maxSize: 1 << 16 } });
    // A request can fail because another program's window has just gone; that is no reason to stop.
    setup.client.on('error', (error: Error) => isProtocolError(error) || reportFailure(error.message));
    setup.client.on('end', () => reportFailure('the X server closed the connection'));
    return new Connection(setup, report);
  }

  /** Returns the request's number, which the events that follow from it carry. */
  send(request: string, ...args: unknown[]): number {
    (this.client as unknown as Record<string, (...all: unknown[]) => void>)[request](...args);
    return this.client.seq_num;
  }

  ask<Request extends keyof Replies>(request: Request, ...args: unknown[]): Promise<Replies[Request]> {
    return promised((done) => this.send(request, ...args, done));
  }

  extension<Extension>(name: string): Promise<Extension | undefined> {
    return promised<unknown>((done) => this.client.require(name, done)).then(
      (found) => found as Extension,
      () => undefined,
    );
  }

  atom(name: string): Promise<number> {
    let atom = this.#atoms.get(name);
    if (!atom) this.#atoms.set(name, (atom = this.ask('InternAtom', false, name)));
    return atom;
  }

  /** Bytes make a property of format 8, numbers one of format 32, and nothing deletes it. */
  async setProperty(
    window: number,
    name: string | number,
    type: string,
    value?: Buffer | number[],
  ): Promise<void> {
    const [property, typeAtom] = await Promise.all([
      typeof name === 'string' ? this.atom(name) : name,
      this.atom(type),
    ]);
    if (!value) return void this.send('DeleteProperty', window, property);
    const format = Array.isArray(value) ? 32 : 8;
    const bytes = Array.isArray(value) ? Buffer.from(Int32Array.from(value).buffer) : value;
    for (let at = 0; at === 0 || at < bytes.length; at += LONGEST_PAYLOAD) {
      const part = bytes.subarray(at, at + LONGEST_PAYLOAD);
      this.send('ChangeProperty', at ? APPEND : REPLACE, window, property, typeAtom, format, part);
    }
  }

  /** Sends a request to the window manager. */
  async tellManager(window: number, message: string, data: number[]): Promise<void> {
    this.send('SendClientMessage', this.root, window, await this.atom(message), 32, data);
  }

  /** The next event that `accepts`, or nothing if none comes in time. */
  nextEvent(accepts: (event: XEvent) => boolean, patience: number): Promise<XEvent | undefined> {
    return new Promise((resolve) => {
      const finish = (event?: XEvent): void => {
        clearTimeout(timer);
        this.client.off('event', listener);
        resolve(event);
      };
      const listener = (event: XEvent): void => void (accepts(event) && finish(event));
      const timer = setTimeout(finish, patience);
      this.client.on('event', listener);
    });
  }
}
