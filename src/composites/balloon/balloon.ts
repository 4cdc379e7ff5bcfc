import type { App } from '../../core/application/app.js';
import { finish } from '../../core/classes/widget-class.js';
import type { Timer } from '../../core/loop/timer.js';
import { peerOf, toPeer } from '../../core/tree/handle.js';
import {
  Construct,
  type CreationArguments,
  Exists,
  type Extended,
  type Factory,
  type Widget,
} from '../../core/widget.js';
import { helpTexts } from '../../core/windows/accessible-widget.js';
import { type GivenOptions, optionsIn } from '../../values/arguments.js';
import type { Callback } from '../../values/callback.js';
import { Configuration } from '../../values/configuration.js';
import { OptionTable, type Parsed } from '../../values/option-table.js';
import type { Point } from '../../values/rect.js';
import { Ref } from '../../values/ref.js';
import { isTrue } from '../../values/scalar.js';
import type { OptionArguments } from '../../values/typing.js';
import type { Label } from '../../widgets/labels/label.js';
import { MenuPeer } from '../../widgets/menu/menu-peer.js';
import { asPart } from '../../widgets/shared/parts.js';
import { Toplevel, type ToplevelOptions } from '../../widgets/toplevels/toplevel.js';
import { declareOptions } from '../own-options.js';
import { isMenu, isPerItem, itemNames, textFor } from './balloon-items.js';
import {
  type BalloonClientOptions,
  balloonClientOptions,
  type BalloonOptions,
  balloonOptions,
} from './balloon-options.js';
import {
  ARROW_SIZE,
  arrowBits,
  below,
  besidePointer,
  CORNERS,
  placeBalloon,
  pointIn,
} from './balloon-place.js';

type Settings = Parsed<typeof balloonOptions>;

/** A widget that the balloon is attached to. */
interface Client {
  readonly widget: Widget;
  readonly overrides: Partial<Settings>;
  /** Stops waiting for the widget's end. */
  readonly unwatch: () => void;
}

/** What the pointer is over. */
interface Target {
  readonly client: Client;
  /** The client's widget, or a clone of it if it is a menu. */
  readonly widget: Widget;
  /** The names of its item, if the messages are for items. */
  readonly names: readonly string[];
}

const CLIENT_TABLE = new OptionTable(balloonClientOptions);
const BORDER_COLOR = 'black';
const ARROW_MARGIN = 2;

/** Runs once for each application, and so also defines the arrows. */
function balloonsOfApp({ root }: App): Set<Balloon> {
  for (const corner of CORNERS)
    root.widget.DefineBitmap(`balloon-${corner}`, ARROW_SIZE, ARROW_SIZE, arrowBits(corner));
  return new Set();
}

/** The options of `attach` that were given, parsed. */
/** Perl/Tk never looks at the other options, so old programs are full of misspelt ones. */
function overridesIn(all: GivenOptions, app: App): Partial<Settings> {
  const given = Object.fromEntries(Object.entries(all).filter(([key]) => CLIENT_TABLE.lookUp(key)));
  const parsed = new Configuration(CLIENT_TABLE, app, { optionsChanged: () => undefined });
  parsed.apply(given);
  const names = Object.keys(given).map((key) => CLIENT_TABLE.find(key).name as keyof typeof parsed.values);
  const { msg, ...rest } = Object.fromEntries(names.map((name) => [name, parsed.values[name]]));
  return msg === undefined ? rest : { balloonmsg: msg, statusmsg: msg, ...rest };
}

function showStatus(bar: Widget | undefined, text: string): void {
  if (!bar || !Exists(bar)) return;
  const variable = peerOf(bar).access.has('textvariable') ? bar.cget('textvariable') : undefined;
  if (variable instanceof Ref) variable.value = text;
  else bar.configure({ text });
}

/**
 * Shows help for the widgets that it is attached to, in a small window and on a status bar. One balloon
 * can serve any number of widgets. Its label is `Subwidget('message')`.
 *
 * | the user | the balloon |
 * | --- | --- |
 * | rests the pointer on an attached widget, or on one within that | shows its messages after `initwait` |
 * | moves to another widget or item, or presses a mouse button | takes them away |
 *
 * These are bindings of the tag `all`.
 *
 * @example
 * ```ts
 * const status = mw.Label().pack({ side: 'bottom', fill: 'x' });
 * const balloon = mw.Balloon({ statusbar: status });
 * balloon.attach(mw.Button({ text: 'Save' }).pack(), { balloonmsg: 'Save', statusmsg: 'Writes the file' });
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Balloon<Extra extends object = object> extends Toplevel<Extended<BalloonOptions, Extra>> {
  readonly #arrow: Label;
  readonly #message: Label;
  readonly #clients = new Map<Widget, Client>();
  #values!: Settings;
  #target?: Target;
  #timer?: Timer;
  /** While messages are shown: whose they are, and the status bar that has one. */
  #shown?: { readonly client: Client; readonly statusbar?: Widget };

  /**
   * @param parent The widget that it belongs to.
   * @param options Its options. If one is bad, no widget is made.
   */
  constructor(
    parent: Widget,
    ...options: CreationArguments<Extended<ToplevelOptions, Extended<BalloonOptions, Extra>>>
  ) {
    super(parent, ...options);
    this.#arrow = asPart('balloonText', this.Label({ borderwidth: 0 }));
    this.#message = asPart('balloonText', this.Label({ borderwidth: 0, justify: 'left' }), {
      padx: 10,
      pady: 3,
    });
    if (new.target === Balloon) finish(this);
  }

  /** Makes the bindings that follow the pointer. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    const balloons = peerOf(mainWindow).app.shared(balloonsOfApp);
    const onAll = (sequence: string, action: (balloon: Balloon, widget: Widget) => void): void =>
      mainWindow.bind('all', sequence, (widget) => {
        for (const balloon of [...balloons]) if (Exists(balloon) && Exists(widget)) action(balloon, widget);
      });
    onAll('<Motion>', (balloon, widget) => balloon.#pointerMoved(widget));
    onAll('<Leave>', (balloon, widget) => balloon.#pointerLeft(widget));
    onAll('<Button>', (balloon) => balloon.#cancel());
  }

  /** Declares the parts and the options. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const [arrow, message] = [this.#arrow, this.#message];
    this.withdraw();
    this.overrideredirect(true);
    this.Advertise('message', message).pack({ anchor: 'nw', expand: true, fill: 'both' });
    arrow.raise();
    // The window shows only around the label, and so is the border.
    asPart('balloon', this as Widget, { background: BORDER_COLOR });
    peerOf(this).accessible = () => ({
      role: 'tooltip',
      name: Exists(message) ? message.cget('text') : undefined,
    });
    this.#values = declareOptions(this as Widget, balloonOptions);
    this.ConfigSpecs({
      background: [[message, arrow], 'background', 'Background', '#C0C080'],
      borderwidth: ['SELF', 'borderWidth', 'BorderWidth', 1],
      font: [message, 'font', 'Font', '-*-helvetica-medium-r-normal--*-120-*-*-*-*-*-*'],
      foreground: [[message, arrow], 'foreground', 'Foreground'],
    });
    const balloons = peerOf(this).app.shared(balloonsOfApp);
    balloons.add(this as Balloon);
    this.OnDestroy(() => {
      balloons.delete(this as Balloon);
      for (const client of [...this.#clients.keys()]) this.detach(client);
    });
  }

  /** Gives a widget help, in place of any that this balloon had for it. */
  attach(widget: Widget, ...options: OptionArguments<BalloonClientOptions>): void {
    const { app } = peerOf(this);
    const client = toPeer(widget, { app });
    const overrides = overridesIn(optionsIn(options), app);
    this.#clients.get(client.widget)?.unwatch();
    const unwatch = client.onDestroy(() => this.detach(client.widget));
    this.#clients.set(client.widget, { widget: client.widget, overrides, unwatch });
    helpTexts.set(client, () => this.#helpFor(client.widget));
    client.shell.mirroring.refresh();
  }

  #helpFor(widget: Widget): string {
    const client = this.#clients.get(widget);
    const { balloonmsg, statusmsg } = client ? this.#settingsOf(client) : {};
    return textFor(balloonmsg, []) || textFor(statusmsg, []);
  }

  /** Ends the help for a widget. */
  detach(widget: Widget): void {
    this.#clients.get(widget)?.unwatch();
    this.#clients.delete(widget);
    if (this.#target?.client.widget === widget) this.#stopWaiting();
    if (this.#shown?.client.widget === widget) this.#hide();
  }

  #settingsOf({ overrides }: Client): Settings {
    return { ...this.#values, ...overrides };
  }

  #ask(command: Callback, ...args: unknown[]): unknown {
    const peer = peerOf(this);
    return peer.app.call(peer, command, ...args);
  }

  /** The attached widget that is `start` or lies nearest around it. */
  #attachedAround(start: Widget | undefined): Omit<Target, 'names'> | undefined {
    for (let peer = start && peerOf(start); peer; peer = peer.enclosing) {
      const original = peer instanceof MenuPeer ? peer.original : peer;
      const client = this.#clients.get(peer.widget) ?? this.#clients.get(original.widget);
      if (client) return { client, widget: peer.widget };
    }
    return undefined;
  }

  /** The client under the pointer of the event that `source` is handling. */
  #hoveredClient(source: Widget): Client | undefined {
    const event = source.XEvent();
    return this.#attachedAround(source.containing(event.X(), event.Y()))?.client;
  }

  #pointerLeft(source: Widget): void {
    const client = this.#hoveredClient(source);
    if (!client || client !== (this.#target ?? this.#shown)?.client) this.#cancel();
  }

  #pointerMoved(source: Widget): void {
    const found = this.#attachedAround(source);
    if (!found || found.client !== this.#hoveredClient(source)) return this.#cancel();
    const { client, widget } = found;
    const event = source.XEvent();
    // A menu is used with the button held; anywhere else that is a drag.
    if (/B\d/.test(event.s()) && !isMenu(widget)) return this.#cancel();
    const pointer = { x: event.X(), y: event.Y() };
    const { balloonmsg, statusmsg, motioncommand, initwait } = this.#settingsOf(client);
    const names = [balloonmsg, statusmsg].some(isPerItem) ? itemNames(widget, pointer.y) : [];
    const mustCancel = motioncommand && isTrue(this.#ask(motioncommand, client.widget, pointer.x, pointer.y));
    if (mustCancel || this.#target?.client !== client || this.#target.names[0] !== names[0]) this.#cancel();
    if (!this.#clients.has(client.widget)) return;
    this.#stopWaiting();
    const target = (this.#target = { client, widget, names });
    this.#timer = this.after(initwait, () => this.#post(target, pointer));
  }

  #stopWaiting(): void {
    this.#timer?.cancel();
    this.#target = this.#timer = undefined;
  }

  #cancel(): void {
    this.#stopWaiting();
    if (!this.#shown) return;
    const { client } = this.#shown;
    const { cancelcommand } = this.#settingsOf(client);
    if (!cancelcommand || isTrue(this.#ask(cancelcommand, client.widget))) this.#hide();
  }

  #hide(): void {
    const bar = this.#shown?.statusbar;
    this.#shown = undefined;
    if (Exists(this)) this.withdraw();
    showStatus(bar, '');
  }

  #post(target: Target, pointer: Point): void {
    const { client, widget, names } = target;
    const { postcommand } = this.#settingsOf(client);
    const answer = postcommand ? this.#ask(postcommand, client.widget) : true;
    if (!isTrue(answer) || this.#target !== target || !Exists(widget) || !widget.viewable()) return;
    if (this.#shown?.client === client) return;
    const { state, statusbar, statusmsg, balloonmsg, balloonposition } = this.#settingsOf(client);
    const bar = state === 'status' || state === 'both' ? statusbar?.widget : undefined;
    const text = state === 'balloon' || state === 'both' ? textFor(balloonmsg, names) : '';
    this.#hide();
    this.#shown = { client, statusbar: bar };
    const point = pointIn(answer) ?? (balloonposition === 'mouse' ? pointer : undefined);
    if (text) this.#show(text, point ? besidePointer(point) : below(widget));
    showStatus(bar, textFor(statusmsg, names));
  }

  #show(text: string, point: Point): void {
    const message = this.#message;
    message.configure({ text });
    const { left, top } = peerOf(this).insets;
    const size = { width: message.reqwidth() + 2 * left, height: message.reqheight() + 2 * top };
    const room = peerOf(this).app.screen.areaAround(point);
    const monitor = room.width / Math.max(1, this.#values.numscreens);
    const right = Math.min(room.width, (Math.floor((this.pointerx() - room.x) / monitor) + 1) * monitor);
    const inRoom = { x: point.x - room.x, y: point.y - room.y };
    const { x, y, corner } = placeBalloon(inRoom, size, { x: right, y: room.height });
    const [relx, rely] = [Number(corner.endsWith('e')), Number(corner.startsWith('s'))];
    const margins = { x: relx ? -ARROW_MARGIN : ARROW_MARGIN, y: rely ? -ARROW_MARGIN : ARROW_MARGIN };
    this.#arrow.configure({ bitmap: `balloon-${corner}` });
    this.#arrow.place({ anchor: corner, relx, rely, ...margins, bordermode: 'outside' });
    this.Post(room.x + x, room.y + y);
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Balloon} that belongs to this widget. */
    Balloon: Factory<Balloon>;
  }
}

Construct('Balloon', Balloon);
