import type { Painter } from '../paint/painter.js';
import type { Raster } from '../paint/raster.js';
import { LARGEST_SILHOUETTE, silhouetteOf } from '../paint/silhouette.js';
import { BLACK, type Color } from '../values/color.js';
import { configure, type OptionAccess, type Restyling } from '../values/configuration.js';
import { TkError } from '../values/error.js';
import type { Size } from '../values/rect.js';
import { textOf } from '../values/scalar.js';
import type { OptionArguments, OptionName, OptionRow, OptionValue, ReadsAs } from '../values/typing.js';
import type { App } from './application/app.js';

/**
 * An image, or its name. An empty string means none. Reads back as the image.
 *
 * @category Option values
 */
export type ImageSpec = Image | string | ReadsAs<Image | undefined>;

/** What each type of image provides. */
export interface ImageContent extends Size {
  readonly options: OptionAccess;
  /** Calls this after each change of its pixels or size. */
  onChange?: () => void;
  /** @param paper The colour under it, if that is known. */
  draw(painter: Painter, x: number, y: number, paper?: Color): void;
  /** The application has another look. */
  restyle?(before?: Restyling): void;
  toRaster(): Raster;
  /** Lets go of whatever its options hold. */
  release?(): void;
}

/** What an `image` option holds. It outlives its image, since a new one of the same name takes its place. */
export class ImageSlot implements Size {
  image?: Image;
  content?: ImageContent;
  width = 0;
  height = 0;
  readonly watchers = new Set<() => void>();
  #silhouette?: { readonly ink: Color; readonly raster?: Raster };

  constructor(
    readonly app: App,
    readonly name: string,
  ) {}

  draw(painter: Painter, x: number, y: number, paper?: Color): void {
    const silhouette = paper && this.#silhouetteOn(paper);
    if (silhouette) painter.image(silhouette, x, y);
    else this.content?.draw(painter, x, y, paper);
  }

  #silhouetteOn(paper: Color): Raster | undefined {
    const { content, app } = this;
    if (paper.legible(BLACK) === BLACK || Math.max(this.width, this.height) > LARGEST_SILHOUETTE)
      return undefined;
    const ink = app.look.textOn(paper);
    if (this.#silhouette?.ink !== ink) {
      this.#forgetSilhouette();
      this.#silhouette = { ink, raster: content && silhouetteOf(content.toRaster(), ink) };
    }
    return this.#silhouette.raster;
  }

  #forgetSilhouette(): void {
    this.#silhouette?.raster?.changed();
    this.#silhouette = undefined;
  }

  /** With no content it keeps its size and draws nothing. */
  fill(image: Image | undefined, content: ImageContent | undefined): void {
    if (this.content) this.content.onChange = undefined;
    this.content?.release?.();
    this.image = image;
    this.content = content;
    if (content) content.onChange = () => this.#changed();
    this.#changed();
    this.#dropIfUnused();
  }

  #changed(): void {
    this.#forgetSilhouette();
    if (this.content) ({ width: this.width, height: this.height } = this.content);
    for (const watcher of [...this.watchers]) watcher();
  }

  watch(watcher: () => void): () => void {
    this.watchers.add(watcher);
    return () => {
      this.watchers.delete(watcher);
      this.#dropIfUnused();
    };
  }

  #dropIfUnused(): void {
    if (!this.content && !this.watchers.size) this.app.images.delete(this.name);
  }
}

const slots = new WeakMap<object, ImageSlot>();
const imageCounter = (): { last: number } => ({ last: 0 });

function slotOf(image: object): ImageSlot {
  const slot = slots.get(image) as ImageSlot;
  if (slot.image !== image) throw new TkError(`image "${slot.name}" doesn't exist`);
  return slot;
}

/** The content of an image, which must still exist. */
export function contentOf<Content extends ImageContent>(image: object): Content {
  return slotOf(image).content as Content;
}

export function findImage(value: unknown, app: App): ImageSlot {
  const slot = value instanceof Image ? slots.get(value) : app.images.get(textOf(value));
  if (slot && slot.app !== app) throw new TkError(`image "${slot.name}" belongs to another main window`);
  if (!slot?.content) throw new TkError(`image "${textOf(value)}" doesn't exist`);
  return slot;
}

/**
 * A picture that any number of widgets can show; they follow its changes. It lasts until `delete`, or
 * until its main window is destroyed.
 *
 * @typeParam Options - The options of its type.
 * @category Images
 */
export abstract class Image<Options extends object = object> {
  /** @hidden */
  constructor(app: App, name: string | undefined, content: ImageContent) {
    const counter = app.shared(imageCounter);
    while (name === undefined)
      name = app.images.has(`image${++counter.last}`) ? undefined : `image${counter.last}`;
    const slot = app.images.get(name) ?? new ImageSlot(app, name);
    app.images.set(name, slot);
    slots.set(this, slot);
    slot.fill(this as Image, content);
  }

  /** `photo`, `bitmap`, `pixmap` or `compound`. */
  abstract type(): string;

  /** Its name, which an `image` option takes too. */
  toString(): string {
    return (slots.get(this) as ImageSlot).name;
  }

  /** In pixels. */
  width(): number {
    return slotOf(this).width;
  }

  /** In pixels. */
  height(): number {
    return slotOf(this).height;
  }

  /** Whether a widget shows it. */
  inuse(): boolean {
    return slotOf(this).watchers.size > 0;
  }

  /** Frees it. Widgets that show it keep an empty area of its size. */
  delete(): void {
    slotOf(this).fill(undefined, undefined);
  }

  /** The value of an option. */
  cget<Name extends OptionName<Options>>(name: Name): OptionValue<Options, Name> {
    return contentOf(this).options.read(name) as OptionValue<Options, Name>;
  }

  /** Describes every option. */
  configure(): OptionRow[];
  /** Describes one option. */
  configure<Name extends OptionName<Options>>(name: Name): OptionRow<OptionValue<Options, Name>>;
  /** Sets options: all of them, or none if one is bad. */
  configure(...options: OptionArguments<Options>): void;
  configure(...args: unknown[]): unknown {
    return configure(contentOf(this).options, args);
  }
}
