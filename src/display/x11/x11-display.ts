import { messageOf, TkError } from '../../values/error.js';
import type { Point } from '../../values/rect.js';
import type {
  Display,
  DisplayWindow,
  Input,
  KeyInput,
  PointerInput,
  ScreenInfo,
  SelectionContents,
  WindowId,
} from '../display.js';
import { ColorScheme } from './color-scheme.js';
import { Cursors } from './cursors.js';
import { COMMON_ATOMS } from './hints.js';
import { Devices } from './input/devices.js';
import { Keyboard } from './input/keyboard.js';
import { Drawing } from './pixels/drawing.js';
import type { Server } from './server.js';
import { Drops } from './transfer/drops.js';
import { SelectionOwner } from './transfer/selection-owner.js';
import { SelectionReader } from './transfer/selection-reader.js';
import { parseAddress } from './wire/address.js';
import { Connection } from './wire/connection.js';
import { type Line, NO_SERVER } from './wire/line.js';
import { openLine } from './wire/open-line.js';
import { Properties } from './wire/properties.js';
import { ATTRIBUTE, EVENT, LISTEN, NONE, type Packet, pair, REQUEST, wordsOf } from './wire/protocol.js';
import { X11Window } from './x11-window.js';

const INPUT_ONLY = 2;
/** A read that finds nothing costs a quarter of a round trip, so none is tried this soon after the last. */
const FRESH_MILLISECONDS = 1;

function screenInfo(name: string, { setup }: Connection): ScreenInfo {
  const { width, height, millimetres } = setup;
  return {
    name: /\.\d+$/.test(name) ? name : `${name}.0`,
    width,
    height,
    // Some servers give no physical size; 96 pixels an inch is the usual guess.
    widthInMillimetres: millimetres.width || (width * 25.4) / 96,
    heightInMillimetres: millimetres.height || (height * 25.4) / 96,
    depth: setup.visual.depth,
    server: `X11R0 ${setup.vendor} ${setup.release}`,
  };
}

/** Real windows on an X server. */
export class X11Display implements Display, Server {
  readonly info: ScreenInfo;
  readonly scale = 1;
  /** What the desktop's `Xft.dpi` asks for. */
  readonly wantedScale: number;
  readonly isInteractive = true;
  onInput: (input: Input) => void = () => undefined;
  readonly connection: Connection;
  readonly properties: Properties;
  readonly drawing: Drawing;
  readonly cursors: Cursors;
  readonly devices: Devices;
  readonly drops: Drops;
  readonly #screen: number;
  readonly #windows = new Map<WindowId, X11Window>();
  readonly #keyboard: Keyboard;
  readonly #owner: SelectionOwner;
  readonly #reader: SelectionReader;
  #colorScheme?: ColorScheme;
  #readAt = -Infinity;
  #chore?: NodeJS.Immediate;
  #isClosed = false;

  static open(name: string): X11Display {
    let line: Line | undefined;
    try {
      return new X11Display(name, (line = openLine(name)));
    } catch (error) {
      line?.close();
      const advice = messageOf(error) === NO_SERVER ? 'start one, or set' : 'to do without it, set';
      throw new TkError(
        `couldn't connect to display "${name}": ${messageOf(error)}; ${advice} PERLTK_DISPLAY=web`,
      );
    }
  }

  private constructor(name: string, line: Line) {
    this.#screen = parseAddress(name).screen;
    const connection = (this.connection = new Connection(line, this.#screen));
    this.info = screenInfo(name, connection);
    this.drawing = new Drawing(connection);
    this.cursors = new Cursors(connection);
    this.properties = new Properties(connection);
    const xkb = connection.extension('XKEYBOARD');
    this.properties.atoms(COMMON_ATOMS);
    const resources = this.properties.request(connection.root, 'RESOURCE_MANAGER')().data.toString('latin1');
    if (connection.failure) throw new Error(connection.failure);
    this.wantedScale = (Number(/^Xft\.dpi:\s*([\d.]+)/m.exec(resources)?.[1]) || 96) / 96;
    this.#keyboard = new Keyboard(connection, xkb());
    this.devices = new Devices(this, this.#keyboard);
    const unseen = this.#createUnseenWindow();
    this.#owner = new SelectionOwner(this, unseen);
    this.#reader = new SelectionReader(this, unseen);
    this.drops = new Drops(this, this.#reader);
    line.listen(() => this.#catchUp());
    // A program may ask things of the display from any callback of Node's, with no round of the loop to follow.
    connection.onPending = () =>
      (this.#chore ??= setImmediate(() => ((this.#chore = undefined), this.#catchUp())));
    connection.flush();
  }

  /** It owns our selections, and receives those of others. */
  #createUnseenWindow(): number {
    const { connection } = this;
    const id = connection.newId();
    const attributes = [ATTRIBUTE.overrideRedirect | ATTRIBUTE.eventMask, 1, LISTEN.property];
    connection.send(REQUEST.CreateWindow, [
      id,
      connection.root,
      0,
      pair(1, 1),
      pair(0, INPUT_ONLY),
      0,
      ...attributes,
    ]);
    return id;
  }

  report(input: Input): void {
    this.onInput(input);
  }

  createWindow(overrideRedirect: boolean): DisplayWindow {
    const window = new X11Window(this, overrideRedirect);
    this.#windows.set(window.id, window);
    return window;
  }

  forget({ id }: X11Window): void {
    this.#windows.delete(id);
    this.devices.forget(id);
  }

  /** Our visible windows, by the id of their frame. */
  #byFrame(): Map<number, WindowId> {
    const visible = [...this.#windows.values()].filter((window) => window.state === 'normal');
    return new Map(visible.map((window) => [window.frameId(), window.id]));
  }

  stackingOrder(): WindowId[] {
    const ours = this.#byFrame();
    const children = wordsOf(
      this.connection.ask(REQUEST.QueryTree, [this.connection.root]).bytes.subarray(32),
    );
    return children.flatMap((frame) => ours.get(frame) ?? []);
  }

  windowAt(x: number, y: number): WindowId | undefined {
    const { root } = this.connection;
    if (Math.max(Math.abs(x), Math.abs(y)) > 0x7fff) return undefined;
    const child = this.connection.ask(REQUEST.TranslateCoordinates, [root, root, pair(x, y)]).word(8);
    if (child === NONE) return undefined;
    return this.#windows.has(child) ? child : this.#byFrame().get(child);
  }

  pointer(): Point {
    const reply = this.connection.ask(REQUEST.QueryPointer, [this.connection.root]);
    return { x: reply.short(16), y: reply.short(18) };
  }

  warpPointer(x: number, y: number): void {
    this.connection.send(REQUEST.WarpPointer, [NONE, this.connection.root, 0, 0, pair(x, y)]);
  }

  inject(input: PointerInput | KeyInput): void {
    this.onInput(input);
  }

  grab(window: WindowId | undefined): void {
    this.devices.grab(window);
  }

  ownSelection(selection: string, contents: SelectionContents | undefined): void {
    this.#owner.own(selection, contents);
  }

  readSelection(selection: string, type: string): string | undefined {
    return this.#reader.read(selection, type);
  }

  bell(): void {
    this.connection.send(REQUEST.Bell, []);
  }

  prefersDark(): boolean {
    return (this.#colorScheme ??= new ColorScheme(this, this.#screen)).isDark;
  }

  #handle(event: Packet): void {
    this.#keyboard.notice(event);
    this.#owner.handle(event);
    this.#colorScheme?.handle(event);
    const window = this.#windows.get(event.window);
    if (!window && event.type === EVENT.ConfigureNotify)
      for (const each of this.#windows.values()) if (each.watchedFrame === event.window) each.handle(event);
    if (!window) return;
    window.handle(event);
    this.devices.handle(event, window);
    if (event.type !== EVENT.ClientMessage) return;
    const [message, data] = [this.properties.nameOf(event.word(8)), wordsOf(event.bytes.subarray(12))];
    if (message !== 'WM_PROTOCOLS') this.drops.handle(window.id, message, data);
    else this.report({ type: 'protocol', window: window.id, name: this.properties.nameOf(data[0]) });
  }

  #handOver(): void {
    const { events, failure } = this.connection;
    for (const window of this.#windows.values()) window.reportGeometry();
    for (let event; (event = events.shift());) this.#handle(event);
    if (!failure || this.#isClosed) return;
    this.close();
    this.report({ type: 'lost', reason: failure });
  }

  #catchUp(): void {
    this.#readAt = -Infinity;
    this.poll();
    this.flush();
  }

  poll(): void {
    if (performance.now() - this.#readAt > FRESH_MILLISECONDS) {
      while (this.connection.receive(false));
      this.#readAt = performance.now();
    }
    this.#handOver();
  }

  wakeOnInput(): void {
    this.#readAt = -Infinity;
    if (!this.#isClosed) this.connection.line.wakeOnInput?.();
  }

  flush(): void {
    this.connection.flush();
  }

  sync(): void {
    this.connection.sync();
    this.#readAt = performance.now();
    this.#handOver();
    this.flush();
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.connection.sync();
    this.connection.close();
    this.drawing.close();
    this.#colorScheme?.close();
  }
}
