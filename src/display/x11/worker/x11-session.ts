import { type Point, type Rect, rect } from '../../../values/rect.js';
import type { Placement, SelectionContents, WindowProperties, WindowState } from '../../display.js';
import type { Commands, Connected, CursorData, ExpressLine } from '../messages.js';
import {
  type Connection,
  eventMask,
  isProtocolError,
  NONE,
  openBareSocket,
  type XEvent,
} from './connection.js';
import { Devices } from './devices.js';
import { Keyboard } from './keyboard.js';
import { PixelSender } from './pixel-sender.js';
import { Cursors } from './x11-cursors.js';
import { Selections } from './x11-selections.js';
import { Window } from './x11-window.js';

type Eventually<Interface> = {
  [Name in keyof Interface]: Interface[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result | Promise<Result> | undefined
    : never;
};

const RESOURCE_MANAGER = 23;

export function ignoreProtocolError(error: unknown): undefined {
  if (!isProtocolError(error)) throw error;
}

/** Carries out the main thread's commands on one connection, and reports its events. */
export class Session implements Eventually<Omit<Commands, 'open' | 'connected'>> {
  readonly #windows = new Map<number, Window>();
  readonly #keyboard: Keyboard;
  readonly #devices: Devices;
  readonly #pixels: PixelSender;
  readonly #cursors: Cursors;
  readonly #selections: Selections;
  /** Set while an event needs answers from the server; later events wait their turn behind it. */
  #backlog?: Promise<void>;

  constructor(
    private readonly connection: Connection,
    private readonly name: string,
  ) {
    this.#keyboard = new Keyboard(connection);
    this.#devices = new Devices(connection, this.#keyboard);
    this.#pixels = new PixelSender(connection);
    this.#cursors = new Cursors(connection);
    this.#selections = new Selections(connection);
    connection.client.on('event', (event: XEvent) => this.#receive(event));
  }

  async start(): Promise<Connected> {
    const { name } = this;
    const [dotsPerInch, , sharedFile] = await Promise.all([
      this.#dotsPerInch(),
      this.#keyboard.start(),
      this.#pixels.start(),
    ]);
    const { screen, setup } = this.connection;
    const info = {
      name: /\.\d+$/.test(name) ? name : `${name}.0`,
      width: screen.pixel_width,
      height: screen.pixel_height,
      // Some servers give no physical size; 96 pixels an inch is the usual guess.
      widthInMillimetres: screen.mm_width || (screen.pixel_width * 25.4) / 96,
      heightInMillimetres: screen.mm_height || (screen.pixel_height * 25.4) / 96,
      depth: screen.root_depth,
      server: `X11R0 ${setup.vendor} ${setup.release}`,
    };
    // The package hands out ids from the bottom of our range, so windows take its upper half.
    const { resource_base: base, resource_mask: mask } = setup;
    return {
      info,
      sharedFile,
      dotsPerInch,
      firstWindowId: base + (mask >> 1) + 1,
      lastWindowId: base + mask,
    };
  }

  async #dotsPerInch(): Promise<number> {
    const { connection } = this;
    const { data } = await connection.ask('GetProperty', 0, connection.root, RESOURCE_MANAGER, 0, 0, 1 << 18);
    return Number(/^Xft\.dpi:\s*([\d.]+)/m.exec(data.toString('latin1'))?.[1]) || 96;
  }

  #receive(event: XEvent): void {
    const work = this.#backlog ? this.#backlog.then(() => this.#handle(event)) : this.#handle(event);
    if (!work) return;
    const backlog = work.catch(ignoreProtocolError).then(() => {
      if (this.#backlog === backlog) this.#backlog = undefined;
    });
    this.#backlog = backlog;
  }

  #handle(event: XEvent): Promise<void> | void {
    if (event.name === 'XkbEvent' || event.name === 'MappingNotify') return this.#keyboard.readLayout();
    if (event.name === 'SelectionRequest') return this.#selections.answer(event);
    if (event.name === 'SelectionClear') return this.#selections.lose(event);
    const window = this.#windows.get(event.wid);
    if (!window) return undefined;
    switch (event.name) {
      case 'Expose': {
        const area = rect(event.x, event.y, event.width, event.height);
        if (this.#pixels.hasRepainted(window.id, area, event.seq)) return undefined;
        return this.connection.report({ type: 'expose', window: window.id, area });
      }
      case 'ConfigureNotify':
        return window.configured(event);
      case 'ReparentNotify':
        return window.reparented(event);
      case 'MapNotify':
      case 'UnmapNotify':
        return window.mappingChanged(event);
      case 'ClientMessage':
        return this.#clientMessage(event);
      default:
        return this.#devices.handle(event, window);
    }
  }

  async #clientMessage({ wid, message_type, data }: XEvent): Promise<void> {
    const { connection } = this;
    if (message_type !== (await connection.atom('WM_PROTOCOLS'))) return;
    connection.report({ type: 'protocol', window: wid, name: await connection.ask('GetAtomName', data[0]) });
  }

  create(id: number): void {
    this.#windows.set(id, new Window(id, this.connection));
  }

  describe(id: number, properties: WindowProperties): Promise<void> | undefined {
    return this.#windows.get(id)?.describe(properties);
  }

  place(id: number, placement: Placement): Promise<void> | undefined {
    return this.#windows.get(id)?.place(placement);
  }

  setState(id: number, state: WindowState): Promise<void> | undefined {
    return this.#windows.get(id)?.setState(state, async () => {
      const { allEventMasks } = await this.connection.ask('GetWindowAttributes', this.connection.root);
      return Boolean(allEventMasks & eventMask('SubstructureRedirect'));
    });
  }

  restack(id: number, above: boolean, sibling: number | undefined): Promise<void> | undefined {
    return this.#windows.get(id)?.restack(above, sibling);
  }

  frameId(id: number): Promise<number> | undefined {
    return this.#windows.get(id)?.frameId();
  }

  focus(id: number): void {
    this.#devices.focus(id);
  }

  setCursor(id: number, cursor: CursorData | undefined): void {
    this.connection.send('ChangeWindowAttributes', id, {
      cursor: cursor ? this.#cursors.idOf(cursor) : NONE,
    });
  }

  put(id: number, area: Rect, pixels: Int32Array): void {
    this.#pixels.put(id, area, pixels);
  }

  putShared(id: number, area: Rect, offset: number, stride: number): void {
    this.#pixels.putShared(id, area, offset, stride);
  }

  async openExpressLine(): Promise<ExpressLine | undefined> {
    const fd = await openBareSocket(this.name);
    return fd === undefined ? undefined : { fd, ...this.#pixels.facts };
  }

  destroy(id: number): void {
    this.#windows.delete(id);
    this.#devices.forget(id);
    this.connection.send('DestroyWindow', id);
  }

  /** Our visible windows, by the id of their frame. */
  async #byFrame(): Promise<Map<number, number>> {
    const visible = [...this.#windows.values()].filter((window) => window.state === 'normal');
    return new Map(
      await Promise.all(visible.map(async (window) => [await window.frameId(), window.id] as const)),
    );
  }

  async stackingOrder(): Promise<number[]> {
    const ours = await this.#byFrame();
    const { children } = await this.connection.ask('QueryTree', this.connection.root);
    return children.flatMap((frame) => ours.get(frame) ?? []);
  }

  async windowAt(x: number, y: number): Promise<number | undefined> {
    const { root } = this.connection;
    if (Math.max(Math.abs(x), Math.abs(y)) > 0x7fff) return undefined;
    const { child } = await this.connection.ask('TranslateCoordinates', root, root, x, y);
    return this.#windows.has(child) ? child : (await this.#byFrame()).get(child);
  }

  async pointer(): Promise<Point> {
    const { rootX, rootY } = await this.connection.ask('QueryPointer', this.connection.root);
    return { x: rootX, y: rootY };
  }

  warpPointer(x: number, y: number): void {
    this.connection.send(
      'WarpPointer',
      NONE,
      this.connection.root,
      0,
      0,
      0,
      0,
      (x << 16) >> 16,
      (y << 16) >> 16,
    );
  }

  grab(id: number | undefined): Promise<void> {
    return this.#devices.grab(id);
  }

  ownSelection(selection: string, contents: SelectionContents | undefined): Promise<void> {
    return this.#selections.own(selection, contents);
  }

  readSelection(selection: string, type: string): Promise<string | undefined> {
    return this.#selections.read(selection, type);
  }

  bell(): void {
    this.connection.send('Bell', 0);
  }

  async sync(): Promise<void> {
    await this.connection.ask('GetInputFocus');
    if (this.#backlog) await this.#backlog;
  }

  async close(): Promise<void> {
    await this.sync();
    this.connection.client.removeAllListeners('end').terminate();
  }

  /** Frees what the end of the thread does not, also after the connection is lost. */
  dispose(): void {
    this.#pixels.close();
  }
}
