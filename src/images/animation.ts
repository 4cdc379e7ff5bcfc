import { contentOf } from '../core/image.js';
import { type Alarm, loop } from '../core/loop/loop.js';
import type { Widget } from '../core/widget.js';
import { TkError } from '../values/error.js';
import { rect } from '../values/rect.js';
import { textOf, toBoolean, toInteger, toNumber } from '../values/scalar.js';
import type { Flag } from '../values/typing.js';
import { type Frame, gifFramesOf } from './gif-frames.js';
import type { ImageArguments } from './image-content.js';
import type { PhotoContent, PhotoOptions } from './photo-content.js';
import { Photo } from './photo.js';
import { type Block, blockOf, TRANSPARENT } from './pixel-blocks.js';

const USUAL_PERIOD = 100;
const CLEAR: Block = { width: 1, height: 1, pixels: Int32Array.of(TRANSPARENT) };

const photoOf = contentOf<PhotoContent>;

/**
 * A {@link Photo} that shows one frame after another: those of an animated GIF, or other photos.
 *
 * @example
 * ```ts
 * const spinner = mw.Animation({ file: 'busy.gif' });
 * mw.Label({ image: spinner }).pack();
 * spinner.start_animation();
 * ```
 * @category Images
 */
export class Animation extends Photo {
  readonly #frames: Frame[];
  #shown = 0;
  #step = 1;
  #period?: number;
  #blanks?: boolean;
  #alarm?: Alarm;
  /** What lay under the frame that is shown, if that frame is to be undone. */
  #under?: Block;

  /** The same as `widget.Animation(...)`. The frames of a GIF are read now, and not by a later `configure`. */
  constructor(widget: Widget, ...args: ImageArguments<PhotoOptions>) {
    super(widget, ...args);
    this.#frames = gifFramesOf(photoOf(this));
  }

  /** Adds frames after those that it has. Later changes to the photos show when their turn comes. */
  add_frame(...photos: Photo[]): void {
    const frames = photos.map((photo): Frame => {
      if (!(photo instanceof Photo)) throw new TkError(`image "${textOf(photo)}" is not a photo image`);
      const { store } = photoOf(photo);
      return { pixels: () => blockOf(store.toRaster()) };
    });
    const wasEmpty = !this.#frames.length;
    this.#frames.push(...frames);
    if (wasEmpty) this.set_image(0);
  }

  /** The number of frames. */
  frame_count(): number {
    return this.#frames.length;
  }

  /**
   * Whether each frame is shown alone, or laid over those before it. Until this is called, a GIF's frames follow
   * what the GIF says, and photos are laid over.
   */
  set_disposal_method(blanks: Flag): void {
    this.#blanks = toBoolean(blanks);
  }

  #layOver(index: number): void {
    const [content, before, frame] = [
      photoOf(this),
      this.#frames[index - 1] as Frame | undefined,
      this.#frames[index],
    ];
    const lay = (block: Block, isOverlay: boolean): void =>
      content.paste(block, rect(0, 0, block.width, block.height), { isOverlay });
    const followsGif = this.#blanks === undefined;
    if (!before || this.#blanks) content.store.clear();
    else if (followsGif && before.wiped) content.paste(CLEAR, before.wiped);
    else if (followsGif && before.isUndone && this.#under) lay(this.#under, false);
    this.#under = frame.isUndone ? blockOf(content.toRaster()) : undefined;
    lay(frame.pixels(), true);
  }

  /** Shows a frame, by its number from 0. Numbers past either end go round. */
  set_image(index: number): void {
    const [wanted, { length }] = [toInteger(index), this.#frames];
    if (!length) return;
    const target = ((wanted % length) + length) % length;
    const start = this.#blanks ? target : target > this.#shown ? this.#shown + 1 : 0;
    for (let at = start; at <= target; at++) this.#layOver(at);
    this.#shown = target;
  }

  /** Goes on by one frame, or by `count`. */
  next_image(count = 1): void {
    this.set_image(this.#shown + toInteger(count));
  }

  /** Goes back by one frame. */
  prev_image(): void {
    this.next_image(-1);
  }

  #schedule(): void {
    const content = photoOf(this);
    const delay = this.#period ?? this.#frames[this.#shown]?.delay ?? USUAL_PERIOD;
    const advance = (): void => {
      // It may have been deleted, or replaced by another image of its name.
      if (content.app.images.get(this.toString())?.image !== this) return;
      this.next_image(this.#step);
      this.#schedule();
    };
    this.pause_animation();
    this.#alarm = loop.setAlarm(Math.max(1, delay), () => content.app.guard(content.app.root, advance));
  }

  /**
   * Plays it forwards, again and again.
   *
   * @param period Milliseconds for each frame. By default a GIF's frames have their own, and photos 100.
   */
  start_animation(period?: number): void {
    this.#period = period === undefined ? undefined : toNumber(period);
    this.#step = 1;
    this.#schedule();
  }

  /** Stops it where it is. */
  pause_animation(): void {
    loop.cancelAlarm(this.#alarm);
    this.#alarm = undefined;
  }

  /** Plays on after a pause, with a new period if one is given. */
  resume_animation(period?: number): void {
    if (period !== undefined) this.#period = toNumber(period);
    this.#schedule();
  }

  /** Stops it, and shows the first frame. */
  stop_animation(): void {
    this.pause_animation();
    this.set_image(0);
  }

  /** Has it go forwards by so many frames at a time, while it plays. */
  fast_forward(multiplier = 1): void {
    this.#step = toInteger(multiplier);
  }

  /** Has it go backwards by so many frames at a time, while it plays. */
  fast_reverse(multiplier = 1): void {
    this.#step = -Math.abs(toInteger(multiplier));
  }

  /** Stops and frees it. */
  override delete(): void {
    this.pause_animation();
    super.delete();
  }
}
