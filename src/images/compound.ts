import { contentOf, Image } from '../core/image.js';
import type { Widget } from '../core/widget.js';
import { optionsIn } from '../values/arguments.js';
import { toKeyword } from '../values/keyword.js';
import type { OptionArguments } from '../values/typing.js';
import { CompoundContent } from './compound-content.js';
import type { CompoundOptions, CompoundPartOptions } from './compound-options.js';
import { creation, type ImageArguments } from './image-content.js';

const KINDS = ['bitmap', 'image', 'line', 'space', 'text'] as const;

/**
 * Perl/Tk's Compound: an image made of lines, each a row of texts, bitmaps, other images and spaces. It shows
 * such things wherever one image can go. Make one with `widget.Compound(...)`.
 *
 * @example
 * ```ts
 * const image = mw.Compound();
 * image.Bitmap({ bitmap: 'warning' });
 * image.Space({ width: 8 });
 * image.Text({ text: 'Careful', underline: 0 });
 * mw.Button({ image }).pack();
 * ```
 * @category Images
 */
export class CompoundImage extends Image<CompoundOptions> {
  /** The same as `widget.Compound(...)`. */
  constructor(widget: Widget, ...args: ImageArguments<CompoundOptions>) {
    super(...creation(widget, args, CompoundContent));
  }

  /** Always `compound`. */
  type(): 'compound' {
    return 'compound';
  }

  /** Starts a line under the others. The first item starts one by itself. */
  Line(...options: OptionArguments<CompoundPartOptions['line']>): void {
    this.add('line', ...options);
  }

  /** Adds a text to the last line. */
  Text(...options: OptionArguments<CompoundPartOptions['text']>): void {
    this.add('text', ...options);
  }

  /** Adds a bitmap to the last line. */
  Bitmap(...options: OptionArguments<CompoundPartOptions['bitmap']>): void {
    this.add('bitmap', ...options);
  }

  /** Adds another image to the last line. */
  Image(...options: OptionArguments<CompoundPartOptions['image']>): void {
    this.add('image', ...options);
  }

  /** Adds blank room to the last line. */
  Space(...options: OptionArguments<CompoundPartOptions['space']>): void {
    this.add('space', ...options);
  }

  /** `add('text', ...)` is `Text(...)`, and so on. */
  add<Kind extends keyof CompoundPartOptions>(
    kind: Kind,
    ...options: OptionArguments<CompoundPartOptions[Kind]>
  ): void {
    contentOf<CompoundContent>(this).add(toKeyword(kind, KINDS, 'option'), optionsIn(options));
  }
}
