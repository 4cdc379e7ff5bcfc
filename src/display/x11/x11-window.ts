import type { Cursor } from '../../values/cursor.js';
import { NO_INSETS, type Rect, rect, type Size } from '../../values/rect.js';
import { clamp } from '../../values/scalar.js';
import type {
  Attribute,
  DisplayWindow,
  Input,
  Pixels,
  Placement,
  WindowProperties,
  WindowState,
} from '../display.js';
import {
  ICONIC_STATE,
  managerHints,
  plainProperties,
  type Property,
  sizeHints,
  STATE_ATOMS,
} from './hints.js';
import { WindowPicture } from './pixels/window-picture.js';
import { XDND_VERSION } from './transfer/drops.js';
import type { Connection } from './wire/connection.js';
import type { Properties } from './wire/properties.js';
import { ATTRIBUTE, EVENT, LISTEN, NONE, type Packet, pair, REQUEST, wordsOf } from './wire/protocol.js';
import type { X11Display } from './x11-display.js';

/** How long a window manager may take to answer. One that ignores a request says nothing. */
const PATIENCE = 400;
const MAP_PATIENCE = 2000;
const MOST_AWAITED_SIZES = 16;
const NORTH_WEST = 1;
const [ABOVE, BELOW] = [0, 1];
/** The bits that say which values follow in `ConfigureWindow`. */
const CHANGE = { position: 0b11, size: 0b1100, sibling: 1 << 5, stacking: 1 << 6 };

const EVENTS =
  LISTEN.pointer | LISTEN.keys | LISTEN.structure | LISTEN.focus | LISTEN.property | LISTEN.ownerGrabButton;

/** One toplevel window on the server, and its dealings with the window manager. */
export class X11Window implements DisplayWindow {
  readonly id: number;
  readonly keepsPixels = true;
  /** As last asked for or seen, on the screen. */
  area: Rect = rect(0, 0, 1, 1);
  state: WindowState = 'withdrawn';
  properties?: WindowProperties;
  /** Some window managers move a frame without telling the window in it. */
  watchedFrame?: number;
  readonly #connection: Connection;
  readonly #atoms: Properties;
  readonly #picture: WindowPicture;
  #isManaged = false;
  /** Each property as it was last set, so that it is not sent again. */
  readonly #published = new Map<string, string | undefined>();
  /** As the window manager last had them. */
  readonly #attributes: Partial<Record<Attribute, boolean>> = {};
  /** Events numbered below these have been overruled, or their news is known. */
  #placedAt = 0;
  #stateSetAt = 0;
  /** Sizes that we asked for and have not yet seen. A slow window manager may still grant them. */
  #awaitedSizes: Size[] = [];
  /** It waits for the next `poll`, since the program may ask for another size before that. */
  #unreported?: Input;

  constructor(
    private readonly display: X11Display,
    overrideRedirect: boolean,
  ) {
    const connection = (this.#connection = display.connection);
    this.#atoms = display.properties;
    this.id = connection.newId();
    this.#picture = new WindowPicture(connection, display.drawing, this.id);
    const given = ATTRIBUTE.bitGravity | ATTRIBUTE.overrideRedirect | ATTRIBUTE.eventMask;
    const attributes = [given, NORTH_WEST, Number(overrideRedirect), EVENTS];
    connection.send(REQUEST.CreateWindow, [this.id, connection.root, 0, pair(1, 1), 0, 0, ...attributes]);
  }

  #publish(...[name, type, value]: Property): void {
    const summary = Buffer.isBuffer(value) ? value.toString('latin1') : value?.join();
    if (summary !== this.#published.get(name)) this.#atoms.set(this.id, name, type, value);
    this.#published.set(name, summary);
  }

  describe(properties: WindowProperties): void {
    const before = this.properties;
    this.properties = properties;
    const override = [ATTRIBUTE.overrideRedirect, Number(properties.overrideRedirect)];
    this.#connection.send(REQUEST.ChangeWindowAttributes, [this.id, ...override]);
    for (const property of plainProperties(properties)) this.#publish(...property);
    this.#publish('WM_HINTS', 'WM_HINTS', managerHints(properties, false));
    this.#publish('WM_PROTOCOLS', 'ATOM', this.#atoms.atoms(properties.protocols));
    this.#publish('XdndAware', 'ATOM', [XDND_VERSION]);
    for (const [key, names] of STATE_ATOMS) {
      if (!this.#isManaged || properties[key] === before?.[key]) continue;
      const [first, second = 0] = this.#atoms.atoms(names);
      this.#atoms.tellManager(this.id, '_NET_WM_STATE', [Number(properties[key]), first, second, 1]);
    }
  }

  place(placement: Placement): void {
    const { area } = this;
    const { width, height, position } = placement;
    if (!this.properties?.overrideRedirect)
      this.#publish('WM_NORMAL_HINTS', 'WM_SIZE_HINTS', sizeHints(placement));
    const isResized = width !== area.width || height !== area.height;
    if (position || isResized) {
      const corner = position ? [position.x, position.y].map((each) => clamp(each, -0x8000, 0x7fff)) : [];
      const changes = CHANGE.size | (position ? CHANGE.position : 0);
      this.area = rect(corner[0] ?? area.x, corner[1] ?? area.y, width, height);
      this.#placedAt = this.#connection.send(REQUEST.ConfigureWindow, [
        this.id,
        changes,
        ...corner,
        width,
        height,
      ]);
    }
    this.#unreported = undefined;
    if (!this.#isManaged) return;
    if (isResized)
      this.#awaitedSizes = [...this.#awaitedSizes.slice(1 - MOST_AWAITED_SIZES), { width, height }];
    if (position || isResized) this.#await(EVENT.ConfigureNotify, this.#placedAt, PATIENCE);
    // The caller assumes that it got its way, so it hears the truth even where nothing was asked.
    this.#measure(false);
  }

  #await(type: number, since: number, patience: number): void {
    const accepts = (event: Packet): boolean =>
      event.type === type && event.window === this.id && event.serial >= since;
    this.#connection.takeEvent(accepts, patience);
  }

  setState(state: WindowState): void {
    const { id, properties, state: before } = this;
    const connection = this.#connection;
    this.state = state;
    this.#stateSetAt = connection.serial + 1;
    if (state === 'withdrawn') return this.#withdraw();
    if (before === 'withdrawn' && properties && !properties.overrideRedirect) this.#introduce(properties);
    if (state === 'iconic' && !this.#isManaged) connection.send(REQUEST.UnmapWindow, [id]);
    else if (state === 'iconic' && before === 'normal')
      this.#atoms.tellManager(id, 'WM_CHANGE_STATE', [ICONIC_STATE]);
    else connection.send(REQUEST.MapWindow, [id]);
    if (!this.#isManaged) return undefined;
    if (state === 'iconic')
      return this.#await(
        before === 'normal' ? EVENT.UnmapNotify : EVENT.ReparentNotify,
        connection.serial,
        PATIENCE,
      );
    this.#await(EVENT.MapNotify, connection.serial, MAP_PATIENCE);
    this.#stateSetAt = connection.serial + 1;
    return this.#measure(false);
  }

  /** Says how it is to appear, to the window manager if there is one. */
  #introduce(properties: WindowProperties): void {
    const connection = this.#connection;
    this.#isManaged = Boolean(
      connection.ask(REQUEST.GetWindowAttributes, [connection.root]).word(32) & LISTEN.redirect,
    );
    for (const [key] of STATE_ATOMS) this.#attributes[key] = properties[key];
    const states = STATE_ATOMS.flatMap(([key, names]) => (properties[key] ? names : []));
    this.#atoms.set(this.id, '_NET_WM_STATE', 'ATOM', this.#atoms.atoms(states));
    this.#publish('WM_HINTS', 'WM_HINTS', managerHints(properties, this.state === 'iconic'));
  }

  #withdraw(): void {
    const { root } = this.#connection;
    const since = this.#connection.send(REQUEST.UnmapWindow, [this.id]);
    if (!this.#isManaged) return;
    this.#isManaged = false;
    // An iconic window is unmapped already, so the window manager must be told in so many words.
    this.#atoms.sendEvent(root, LISTEN.redirect | LISTEN.substructure, [EVENT.UnmapNotify, root, this.id]);
    // Mapping it again before its frame is gone would confuse the window manager.
    if (this.frameId() !== this.id) this.#await(EVENT.ReparentNotify, since, PATIENCE);
  }

  restack(above: boolean, sibling?: number): void {
    const stacking = above ? ABOVE : BELOW;
    const changes = sibling ? [CHANGE.sibling | CHANGE.stacking, sibling] : [CHANGE.stacking];
    if (this.#isManaged && sibling)
      this.#atoms.tellManager(this.id, '_NET_RESTACK_WINDOW', [2, sibling, stacking]);
    else this.#connection.send(REQUEST.ConfigureWindow, [this.id, ...changes, stacking]);
  }

  /** The ancestor that is a child of the root: the window manager's frame, or the window itself. */
  frameId(): number {
    for (let window = this.id; ;) {
      const parent = this.#connection.ask(REQUEST.QueryTree, [window]).word(12);
      if (!parent || parent === this.#connection.root) return window;
      window = parent;
    }
  }

  /** Gives what waits for the area of a window within its parent, with its border. */
  #requestArea(window: number): () => Rect {
    const wait = this.#connection.request(REQUEST.GetGeometry, [window]);
    return () => {
      const reply = wait();
      const [x, y, width, height, border] = [12, 14, 16, 18, 20].map((at) => reply.short(at));
      return rect(
        x,
        y,
        width + (window === this.id ? 0 : 2 * border),
        height + (window === this.id ? 0 : 2 * border),
      );
    };
  }

  /** Asks the server where the window is, and what the window manager has made of it. */
  #measure(mayBeUser: boolean): void {
    const { id } = this;
    const connection = this.#connection;
    const frameId = this.frameId();
    if (frameId !== id && frameId !== this.watchedFrame)
      connection.send(REQUEST.ChangeWindowAttributes, [frameId, ATTRIBUTE.eventMask, LISTEN.structure]);
    this.watchedFrame = frameId;
    this.#placedAt = connection.serial + 1;
    const waitForCorner = connection.request(REQUEST.TranslateCoordinates, [id, connection.root, 0]);
    const [waitForSize, waitForStates] = [this.#requestArea(id), this.#atoms.request(id, '_NET_WM_STATE')];
    const waitForFrame = this.#requestArea(frameId);
    const [corner, { width, height }, states] = [waitForCorner(), waitForSize(), waitForStates()];
    const outer = waitForFrame();
    if (!width) return;
    if (this.#isManaged && states.type) this.#noteAttributes(wordsOf(states.data));
    const area = rect(corner.short(12), corner.short(14), width, height);
    const [left, top] = [area.x - outer.x, area.y - outer.y];
    const frame =
      frameId !== id && outer.width
        ? { left, top, right: outer.width - width - left, bottom: outer.height - height - top }
        : NO_INSETS;
    const isNow = (size: Size): boolean => size.width === width && size.height === height;
    const granted = this.#awaitedSizes.findIndex(isNow);
    const byUser = mayBeUser && granted < 0 && !isNow(this.area);
    this.#awaitedSizes.splice(0, byUser ? Infinity : granted + 1);
    this.area = area;
    this.#unreported = { type: 'geometry', window: id, area, frame, byUser };
    connection.onPending();
  }

  #noteAttributes(states: readonly number[]): void {
    for (const [key, names] of STATE_ATOMS) {
      const isOn = this.#atoms.atoms(names).every((atom) => states.includes(atom));
      if (isOn === this.#attributes[key]) continue;
      this.#attributes[key] = isOn;
      this.properties &&= { ...this.properties, [key]: isOn };
      this.display.report({ type: 'attributes', window: this.id, changes: { [key]: isOn } });
    }
  }

  reportGeometry(): void {
    if (this.#unreported) this.display.report(this.#unreported);
    this.#unreported = undefined;
  }

  /** Follows what the user and the window manager do to it. */
  handle(event: Packet): void {
    const { type, serial } = event;
    if (this.state === 'withdrawn') return;
    if (serial >= this.#placedAt && this.#mayHaveChanged(event)) {
      this.reportGeometry();
      this.#measure(true);
      this.reportGeometry();
    }
    if (serial < this.#stateSetAt) return;
    // A window manager has started or ended.
    if (type === EVENT.ReparentNotify) this.#isManaged = event.word(12) !== this.#connection.root;
    const state = type === EVENT.MapNotify ? 'normal' : type === EVENT.UnmapNotify ? 'iconic' : this.state;
    if (state !== this.state)
      this.display.report({ type: 'state', window: this.id, state: (this.state = state) });
  }

  #mayHaveChanged(event: Packet): boolean {
    if (event.type === EVENT.PropertyNotify)
      return this.#isManaged && event.word(8) === this.#atoms.atom('_NET_WM_STATE');
    if (event.type !== EVENT.ConfigureNotify) return false;
    const { x, y, width, height } = this.area;
    return this.#isManaged || [x, y, width, height].some((value, at) => value !== event.short(16 + 2 * at));
  }

  focus(): void {
    this.display.devices.focus(this.id);
  }

  setCursor(cursor: Cursor | undefined): void {
    const id = cursor ? this.display.cursors.idOf(cursor) : NONE;
    this.#connection.send(REQUEST.ChangeWindowAttributes, [this.id, ATTRIBUTE.cursor, id]);
  }

  present(source: Pixels, areas: readonly Rect[]): void {
    if (areas.length) this.#picture.present(source, areas, this.area);
  }

  answerDrag(isAccepted: boolean): void {
    this.display.drops.answer(isAccepted);
  }

  destroy(): void {
    this.display.forget(this);
    this.#connection.free(REQUEST.DestroyWindow, this.id);
    this.#picture.free();
  }
}
