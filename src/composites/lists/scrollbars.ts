import { namesIn, withoutDelegation } from '../../core/classes/composite.js';
import { tagsOf } from '../../core/events/dispatch.js';
import { loop } from '../../core/loop/loop.js';
import { hasIdleCallbacks } from '../../core/loop/timer.js';
import { peerOf } from '../../core/tree/handle.js';
import { afterLayout, beforeLayout } from '../../core/tree/layout.js';
import { Exists, Widget } from '../../core/widget.js';
import { isSettingDefaults } from '../../values/configuration.js';
import { textOf } from '../../values/scalar.js';
import { Canvas } from '../../widgets/canvas/canvas.js';
import type { Frame } from '../../widgets/containers/frame.js';
import { Pane } from '../../widgets/containers/pane.js';
import { Scrollbar } from '../../widgets/scrollbar/scrollbar.js';
import type { ScrollingPeer } from '../../widgets/shared/scrolling.js';
import { TextPeer } from '../../widgets/text/text-peer.js';
import { accessors } from '../own-options.js';

/** The tag whose binding fixes the size. */
const FREEZE = 'Freeze';

/** A chain of `afterIdle` callbacks may never end. */
const MOST_IDLE_ROUNDS = 4;

const all = new WeakMap<Widget, Scrollbars>();

export function scrollbarsOf(frame: Widget): Scrollbars | undefined {
  return all.get(frame);
}

/** The scrollbars that a frame packs around a widget in it, at the sides that its option `scrollbars` names. */
export class Scrollbars {
  readonly #frame: Widget;
  readonly #inner: Widget;
  #across?: Scrollbar;
  #down?: Scrollbar;
  /** Holds the vertical scrollbar and the corner. */
  #column?: Frame;
  #corner?: Frame;
  #sides: unknown;
  readonly #wired = new Set<Scrollbar>();
  #hasUsualSides = false;
  #hasBeenShown = false;
  /** The optional bars that do not count in the first size. */
  readonly #uncounted = new Set<Scrollbar>();
  /** The sides that the bars are packed at now. */
  #arrangement = '';

  constructor(frame: Widget, inner: Widget, defaultSides?: string) {
    [this.#frame, this.#inner] = [frame, inner];
    all.set(frame, this);
    frame.Advertise('scrolled', inner);
    withoutDelegation(peerOf(frame), () => this.#makeBars());
    const peer = peerOf(frame);
    const sides = accessors(
      () => this.#sides,
      (given) => {
        this.#hasUsualSides = given === defaultSides && given !== undefined && isSettingDefaults();
        this.#moveBars(this.#hasUsualSides ? peer.look.measures.scrollbarSides : given);
      },
    );
    peer.onDestroy(peer.app.watchLook(() => this.#restyle()));
    frame.ConfigSpecs({ scrollbars: [sides, 'scrollbars', 'Scrollbars', defaultSides] });
    frame.MainWindow().bind(FREEZE, '<Map>', (widget) => all.get(widget)?.freeze());
    peerOf(frame).tags = [...tagsOf(peerOf(frame)), FREEZE];
    if (!peerOf(frame.toplevel()).isMapped) beforeLayout(() => this.#dropIdleBars());
  }

  /** A text or a canvas tells its view before its window first shows, when it still has no room at all. */
  #dropIdleBars(): void {
    if (!Exists(this.#inner)) return;
    const peer = peerOf<ScrollingPeer>(this.#inner);
    if (!(this.#inner instanceof Canvas || peer instanceof TextPeer)) return;
    for (const [axis, bar] of [
      ['x', this.#across],
      ['y', this.#down],
    ] as const)
      if (bar && String(peer.view(axis).fractions()) === '0,1') this.#uncounted.add(bar);
    this.arrange();
  }

  #makeBars(): void {
    const frame = this.#frame;
    const known = namesIn(peerOf(this.#inner).access);
    if (known.includes('xscrollcommand')) this.#across = this.#addBar(frame, 'x');
    if (!known.includes('yscrollcommand')) return;
    this.#column = frame.Component('Frame', 'ysbslice');
    this.#down = this.#addBar(this.#column, 'y').pack({ side: 'left', fill: 'y' });
    this.#corner = frame.Advertise('corner', this.#column.Frame({ Name: 'corner', relief: 'raised' }));
  }

  #addBar(parent: Widget, axis: 'x' | 'y'): Scrollbar {
    const orient = axis === 'x' ? 'horizontal' : 'vertical';
    const bar = parent.Scrollbar({ orient, command: [`${axis}view`, this.#inner] });
    // Watching `set` itself keeps an optional bar working for a program that has its own scroll command.
    const set = (...view: Parameters<Scrollbar['set']>): void => {
      Scrollbar.prototype.set.apply(bar, view);
      this.arrange();
    };
    bar.Delegates({ set: { set } });
    return this.#frame.Advertise(`${axis}scrollbar`, bar);
  }

  #moveBars(sides: unknown): void {
    this.#sides = sides;
    // A pane with no scroll command asks for the size of its contents, so a bar is wired only once it is wanted.
    for (const [axis, bar, letters] of [
      ['x', this.#across, /[ns]/],
      ['y', this.#down, /[we]/],
    ] as const) {
      if (!bar || this.#wired.has(bar) || !letters.test(textOf(sides))) continue;
      this.#wired.add(bar);
      this.#inner.configure({ [`${axis}scrollcommand`]: ['set', bar] });
    }
    this.arrange();
  }

  /** Its contents get another size, so it takes theirs once more. */
  #restyle(): void {
    const frame = this.#frame;
    if (this.#hasUsualSides) this.#moveBars(peerOf(frame).look.measures.scrollbarSides);
    if (!this.#hasBeenShown || Widget.prototype.packPropagate.call(frame)) return;
    this.#hasBeenShown = false;
    Widget.prototype.packPropagate.call(frame, true);
    this.arrange();
    afterLayout(() => Exists(frame) && this.freeze());
  }

  freeze(): void {
    if (this.#hasBeenShown) return;
    this.#hasBeenShown = true;
    const keepSize = (): void => {
      // The frame's own method may be that of a pane in it.
      Widget.prototype.packPropagate.call(this.#frame, false);
      this.#followIdleCallbacks(MOST_IDLE_ROUNDS);
    };
    // A pane knows its view before it is shown, so only the bars that it needs then count.
    if (this.#inner instanceof Pane) afterLayout(() => Exists(this.#frame) && keepSize());
    else keepSize();
    this.arrange();
  }

  /** Perl/Tk runs `afterIdle` callbacks before it shows a window, so a size that they set still counts. */
  #followIdleCallbacks(rounds: number): void {
    if (!rounds || !hasIdleCallbacks() || !Exists(this.#inner)) return;
    const [frame, inner] = [peerOf(this.#frame), peerOf(this.#inner)];
    const before = inner.requested;
    const follow = (): void => {
      if (frame.isDying || Widget.prototype.packPropagate.call(this.#frame)) return;
      const [own, now] = [frame.requested, inner.requested];
      frame.request(own.width + now.width - before.width, own.height + now.height - before.height);
      this.#followIdleCallbacks(rounds - 1);
    };
    loop.whenIdle(() => afterLayout(follow));
  }

  /** Optional bars stay until the first showing, so that they count in the size. */
  #letterFor(bar: Scrollbar | undefined, letters: readonly string[]): string | undefined {
    const sides = textOf(this.#sides);
    const letter = letters.find((each) => sides.includes(each));
    if (!bar || !letter || !Exists(bar)) return undefined;
    if (!sides.includes(`o${letter}`)) return letter;
    return (this.#hasBeenShown ? bar.Needed() : !this.#uncounted.has(bar)) ? letter : undefined;
  }

  arrange(): void {
    const [inner, across, column, corner] = [this.#inner, this.#across, this.#column, this.#corner];
    const [acrossSide, downSide] = [
      this.#letterFor(across, ['n', 's']),
      this.#letterFor(this.#down, ['w', 'e']),
    ];
    const arrangement = `${acrossSide} ${downSide}`;
    if (arrangement === this.#arrangement || !Exists(inner) || inner.manager() !== 'pack') return;
    this.#arrangement = arrangement;
    for (const part of [across, column, corner]) if (Exists(part)) part?.packForget();
    const side = acrossSide === 'n' ? 'top' : 'bottom';
    if (downSide) column?.pack({ side: downSide === 'w' ? 'left' : 'right', fill: 'y', before: inner });
    if (acrossSide) across?.pack({ side, fill: 'x', before: inner });
    if (!acrossSide || !downSide || !Exists(corner)) return;
    corner?.configure({ height: across?.reqheight() });
    corner?.pack({ side, fill: 'x', before: this.#down });
  }
}
