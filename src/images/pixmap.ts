import type { App } from '../core/application/app.js';
import { Image } from '../core/image.js';
import type { Widget } from '../core/widget.js';
import type { Icon } from '../look/look.js';
import type { Painter } from '../paint/painter.js';
import type { Raster } from '../paint/raster.js';
import { TkError } from '../values/error.js';
import { type Inputs, option, OptionTable } from '../values/option-table.js';
import { builtInPixmap } from './built-in-pixmaps.js';
import { parseXpm } from './formats/xpm.js';
import {
  creation,
  type ImageArguments,
  imageData,
  optionalText,
  RenderedContent,
  textIn,
} from './image-content.js';
import { readImageFile } from './image-files.js';

export const pixmapOptions = {
  /** The picture, as XPM text. It overrules `file`. */
  data: option(imageData, undefined),
  /** An XPM file that holds the picture. */
  file: option(optionalText, undefined),
  /** One of the built-in pictures that `Getimage` lists. It overrules `data` and `file`. */
  id: option(optionalText, undefined),
};

/**
 * The options of a {@link Pixmap}.
 *
 * @category Images
 */
export interface PixmapOptions extends Inputs<typeof pixmapOptions> {}

const table = new OptionTable(pixmapOptions);

class PixmapContent extends RenderedContent<typeof pixmapOptions> {
  constructor(app: App) {
    super(table, app);
  }

  /** What the look draws in place of a built-in picture. */
  get #icon(): Icon | undefined {
    return this.app.look.icons.get(this.options.values.id ?? '');
  }

  override get width(): number {
    return this.#icon?.width ?? super.width;
  }

  override get height(): number {
    return this.#icon?.height ?? super.height;
  }

  restyle(): void {
    if (this.options.values.id) this.onChange?.();
  }

  override draw(painter: Painter, x: number, y: number, paper = this.app.root.background): void {
    if (this.#icon) this.#icon.draw(painter, x, y, this.app.look.textOn(paper));
    else super.draw(painter, x, y);
  }

  protected render(): Raster {
    const { data, file, id } = this.options.values;
    if (id) return builtInPixmap(id);
    const source = data ?? (file && readImageFile(file));
    if (!source) throw new TkError('must specify one of -data, -file, -array or -id');
    return parseXpm(textIn(source));
  }
}

/**
 * An icon in colour, from X11's XPM format. Its pixels cannot be read or changed; a {@link Photo}'s can.
 *
 * @example
 * ```ts
 * mw.Button({ image: mw.Pixmap({ file: 'save.xpm' }) }).pack();
 * ```
 * @category Images
 */
export class Pixmap extends Image<PixmapOptions> {
  /** The same as `widget.Pixmap(...)`. */
  constructor(widget: Widget, ...args: ImageArguments<PixmapOptions>) {
    super(...creation(widget, args, PixmapContent));
  }

  /** Always `pixmap`. */
  type(): 'pixmap' {
    return 'pixmap';
  }
}
