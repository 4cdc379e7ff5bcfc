// What the three types of image share: options, and being made with or without a name.
import type { App } from '../core/application/app.js';
import type { ImageContent } from '../core/image.js';
import { type Handle, isWidget, peerOf } from '../core/tree/handle.js';
import type { Painter } from '../paint/painter.js';
import { Raster } from '../paint/raster.js';
import { bare, type GivenOptions, optionsIn } from '../values/arguments.js';
import { type Configurable, Configuration } from '../values/configuration.js';
import { TkError } from '../values/error.js';
import { type Declarations, NO_EFFECT, type OptionTable, unknownOption } from '../values/option-table.js';
import { optional, type OptionType, text } from '../values/option-types.js';
import { isEmpty, textOf } from '../values/scalar.js';
import { decodeText } from '../values/text-file.js';
import type { OptionArguments, ReadsAs } from '../values/typing.js';
import { isBytes } from './formats/bytes.js';

/**
 * What an image is made with: a name if wanted, then its options.
 *
 * @category Images
 */
export type ImageArguments<Options> = OptionArguments<Options> | [name: string, ...OptionArguments<Options>];

/**
 * The contents of an image file, as text or bytes. An empty string means none.
 *
 * @category Option values
 */
export type ImageDataSpec = string | Uint8Array | ReadsAs<string | Uint8Array | undefined>;

export const imageData: OptionType<ImageDataSpec, string | Uint8Array | undefined> = {
  parse: (value) => (isEmpty(value) ? undefined : isBytes(value) ? value : textOf(value)),
};

export const optionalText = optional(text);

export function textIn(data: string | Uint8Array): string {
  return typeof data === 'string' ? data : decodeText(data);
}

/** Perl/Tk has words of its own for an option that an image lacks. */
export class ImageConfiguration<All extends Declarations> extends Configuration<All> {
  override apply(given: GivenOptions, creationEffect?: number): void {
    const key = Object.keys(given).find((each) => !this.has(each));
    if (key === undefined) return super.apply(given, creationEffect);
    throw new TkError(`Bad option \`-${bare(key)}': ${unknownOption(key, this.table.listedNames).message}`);
  }
}

/** The arguments for `Image`'s constructor. */
export function creation(
  widget: Handle,
  args: readonly unknown[],
  Content: new (app: App) => ImageContent,
): [App, string | undefined, ImageContent] {
  if (!isWidget(widget)) throw new TkError(`bad window path name "${textOf(widget)}"`);
  const { app } = peerOf(widget);
  const [first] = args;
  const hasName = typeof first === 'number' || (typeof first === 'string' && !first.startsWith('-'));
  const given = optionsIn(args.slice(Number(hasName)));
  const content = new Content(app);
  content.options.apply(given, NO_EFFECT);
  return [app, (hasName && textOf(first)) || undefined, content];
}

/** An image whose pixels follow from its options alone. */
export abstract class RenderedContent<All extends Declarations> implements ImageContent, Configurable {
  readonly options: Configuration<All>;
  onChange?: () => void;
  #raster = new Raster(0, 0);

  constructor(
    table: OptionTable<All>,
    protected readonly app: App,
  ) {
    this.options = new ImageConfiguration(table, app, this);
  }

  /** Throws if the options make no picture. */
  protected abstract render(): Raster;

  get width(): number {
    return this.#raster.width;
  }

  get height(): number {
    return this.#raster.height;
  }

  checkOptions(): void {
    const raster = this.render();
    this.release();
    this.#raster = raster;
  }

  optionsChanged(): void {
    this.onChange?.();
  }

  draw(painter: Painter, x: number, y: number): void {
    painter.image(this.#raster, x, y);
  }

  toRaster(): Raster {
    return this.#raster;
  }

  release(): void {
    this.#raster.changed();
  }
}
