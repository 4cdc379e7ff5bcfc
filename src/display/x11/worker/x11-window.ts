import { type Insets, NO_INSETS, type Rect, rect, type Size } from '../../../values/rect.js';
import { clamp } from '../../../values/scalar.js';
import type { Placement, WindowProperties, WindowState } from '../../display.js';
import { type Connection, eventMask, type XEvent } from './connection.js';
import { ICONIC_STATE, managerHints, plainProperties, sizeHints, STATE_ATOMS } from './hints.js';

/** How long a window manager may take to answer. One that ignores a request says nothing. */
const PATIENCE = 400;
const MAP_PATIENCE = 2000;
const MOST_AWAITED_SIZES = 16;
const NORTH_WEST = 1;
const [ABOVE, BELOW] = [0, 1];

export const POINTER_EVENTS = eventMask(
  'ButtonPress',
  'ButtonRelease',
  'PointerMotion',
  'EnterWindow',
  'LeaveWindow',
);

/** With OwnerGrabButton, a drag is reported to whichever of our windows it is over. */
const EVENTS =
  POINTER_EVENTS |
  eventMask('KeyPress', 'KeyRelease', 'Exposure', 'StructureNotify', 'FocusChange', 'OwnerGrabButton');

/** One toplevel window on the server, and its dealings with the window manager. */
export class Window {
  /** As last asked for or seen, on the screen. */
  area: Rect = rect(0, 0, 1, 1);
  state: WindowState = 'withdrawn';
  properties?: WindowProperties;
  #isManaged = false;
  #hints = '';
  /** Events numbered below these come from requests that we have since overruled. */
  #placedAt = 0;
  #stateSetAt = 0;
  /** While a request of ours is under way, a new size is not the user's doing. */
  #isNegotiating = false;
  /** Sizes that we asked for and have not yet seen. A slow window manager may still grant them. */
  #awaitedSizes: Size[] = [];

  constructor(
    readonly id: number,
    private readonly connection: Connection,
  ) {
    const attributes = { eventMask: EVENTS, bitGravity: NORTH_WEST };
    connection.send('CreateWindow', id, connection.root, 0, 0, 1, 1, 0, 0, 0, 0, attributes);
  }

  async describe(properties: WindowProperties): Promise<void> {
    const { connection, id } = this;
    const before = this.properties;
    this.properties = properties;
    connection.send('ChangeWindowAttributes', id, { overrideRedirect: Number(properties.overrideRedirect) });
    const protocols = Promise.all(properties.protocols.map((name) => connection.atom(name)));
    await Promise.all([
      ...plainProperties(properties).map((property) => connection.setProperty(id, ...property)),
      connection.setProperty(id, 'WM_HINTS', 'WM_HINTS', managerHints(properties, false)),
      protocols.then((atoms) => connection.setProperty(id, 'WM_PROTOCOLS', 'ATOM', atoms)),
    ]);
    for (const [key, names] of STATE_ATOMS) {
      if (!this.#isManaged || properties[key] === before?.[key]) continue;
      const [first, second = 0] = await Promise.all(names.map((name) => connection.atom(name)));
      await connection.tellManager(id, '_NET_WM_STATE', [Number(properties[key]), first, second, 1]);
    }
  }

  async place(placement: Placement): Promise<void> {
    const { connection, id, area } = this;
    const { width, height } = placement;
    const position = placement.position && {
      x: clamp(placement.position.x, -0x8000, 0x7fff),
      y: clamp(placement.position.y, -0x8000, 0x7fff),
    };
    const hints = sizeHints(placement);
    if (!this.properties?.overrideRedirect && this.#hints !== String(hints)) {
      this.#hints = String(hints);
      await connection.setProperty(id, 'WM_NORMAL_HINTS', 'WM_SIZE_HINTS', hints);
    }
    const isResized = width !== area.width || height !== area.height;
    if (position || isResized) {
      this.area = { ...area, ...position, width, height };
      this.#placedAt = connection.send('ConfigureWindow', id, { ...position, width, height });
    }
    if (!this.#isManaged) return;
    if (isResized)
      this.#awaitedSizes = [...this.#awaitedSizes.slice(1 - MOST_AWAITED_SIZES), { width, height }];
    // The caller assumes that it got its way, so it hears the truth even where nothing was asked.
    await this.#negotiate(position || isResized ? 'ConfigureNotify' : undefined, PATIENCE);
  }

  #nextEvent(name: string, patience: number): Promise<unknown> {
    const since = this.connection.client.seq_num;
    return this.connection.nextEvent(
      (event) => event.name === name && event.wid === this.id && event.seq >= since,
      patience,
    );
  }

  async #negotiate(answer: string | undefined, patience: number): Promise<void> {
    this.#isNegotiating = true;
    try {
      if (answer) await this.#nextEvent(answer, patience);
      await this.#reportGeometry(false);
    } finally {
      this.#isNegotiating = false;
    }
  }

  async setState(state: WindowState, hasManager: () => Promise<boolean>): Promise<void> {
    const { connection, id, properties } = this;
    const before = this.state;
    this.state = state;
    this.#stateSetAt = connection.client.seq_num + 1;
    if (state === 'withdrawn') return this.#withdraw();
    if (before === 'withdrawn' && properties && !properties.overrideRedirect) {
      this.#isManaged = await hasManager();
      const states = STATE_ATOMS.flatMap(([key, names]) => (properties[key] ? names : []));
      const atoms = await Promise.all(states.map((name) => connection.atom(name)));
      await connection.setProperty(id, '_NET_WM_STATE', 'ATOM', atoms);
      await connection.setProperty(id, 'WM_HINTS', 'WM_HINTS', managerHints(properties, state === 'iconic'));
    }
    if (state === 'iconic' && !this.#isManaged) connection.send('UnmapWindow', id);
    else if (state === 'iconic' && before === 'normal')
      await connection.tellManager(id, 'WM_CHANGE_STATE', [ICONIC_STATE]);
    else connection.send('MapWindow', id);
    if (!this.#isManaged) return;
    if (state === 'normal') await this.#negotiate('MapNotify', MAP_PATIENCE);
    else await this.#nextEvent(before === 'normal' ? 'UnmapNotify' : 'ReparentNotify', PATIENCE);
  }

  async #withdraw(): Promise<void> {
    const { connection, id } = this;
    connection.send('UnmapWindow', id);
    if (!this.#isManaged) return;
    this.#isManaged = false;
    // An iconic window is unmapped already, so the window manager must be told in so many words.
    const notice = { name: 'UnmapNotify', event: connection.root, wid: id };
    connection.send(
      'SendEvent',
      connection.root,
      0,
      eventMask('SubstructureRedirect', 'SubstructureNotify'),
      notice,
    );
    if ((await this.frameId()) === id) return;
    // Mapping it again before its frame is gone would confuse the window manager.
    for (let waited = 0; waited < PATIENCE && (await this.frameId()) !== id; waited += 20) {
      await this.#nextEvent('ReparentNotify', 20);
    }
  }

  async restack(above: boolean, sibling: number | undefined): Promise<void> {
    const { connection, id } = this;
    const stackMode = above ? ABOVE : BELOW;
    if (this.#isManaged && sibling)
      await connection.tellManager(id, '_NET_RESTACK_WINDOW', [2, sibling, stackMode]);
    else connection.send('ConfigureWindow', id, sibling ? { sibling, stackMode } : { stackMode });
  }

  /** The ancestor that is a child of the root: the window manager's frame, or the window itself. */
  async frameId(): Promise<number> {
    for (let window = this.id; ;) {
      const { parent } = await this.connection.ask('QueryTree', window);
      if (!parent || parent === this.connection.root) return window;
      window = parent;
    }
  }

  async #frameAround(area: Rect): Promise<Insets> {
    const frame = await this.frameId();
    if (frame === this.id) return NO_INSETS;
    const { xPos, yPos, width, height, borderWidth } = await this.connection.ask('GetGeometry', frame);
    const [left, top] = [area.x - xPos, area.y - yPos];
    const [across, down] = [width + 2 * borderWidth - area.width, height + 2 * borderWidth - area.height];
    return { left, top, right: across - left, bottom: down - top };
  }

  async #reportGeometry(mayBeUser: boolean): Promise<void> {
    const { connection, id } = this;
    const placedAt = this.#placedAt;
    const [{ destX, destY }, { width, height }] = await Promise.all([
      connection.ask('TranslateCoordinates', id, connection.root, 0, 0),
      connection.ask('GetGeometry', id),
    ]);
    const area = rect(destX, destY, width, height);
    const frame = await this.#frameAround(area);
    if (placedAt !== this.#placedAt) return;
    const isNow = (size: Size): boolean => size.width === width && size.height === height;
    const granted = this.#awaitedSizes.findIndex(isNow);
    const byUser = mayBeUser && granted < 0 && !isNow(this.area);
    this.#awaitedSizes.splice(0, byUser ? Infinity : granted + 1);
    this.area = area;
    connection.report({ type: 'geometry', window: id, area, frame, byUser });
  }

  configured(event: XEvent): Promise<void> | undefined {
    if (event.seq < this.#placedAt || this.#isNegotiating || this.state === 'withdrawn') return undefined;
    const isAsAsked = (['x', 'y', 'width', 'height'] as const).every((key) => event[key] === this.area[key]);
    return isAsAsked && !this.#isManaged ? undefined : this.#reportGeometry(true);
  }

  /** A window manager has started or ended. */
  reparented({ parent }: XEvent): void {
    if (this.state !== 'withdrawn') this.#isManaged = parent !== this.connection.root;
  }

  mappingChanged(event: XEvent): void {
    const state = event.name === 'MapNotify' ? 'normal' : 'iconic';
    if (
      event.seq < this.#stateSetAt ||
      this.#isNegotiating ||
      this.state === 'withdrawn' ||
      this.state === state
    )
      return;
    this.state = state;
    this.connection.report({ type: 'state', window: this.id, state });
  }
}
