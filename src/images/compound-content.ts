import type { App } from '../core/application/app.js';
import type { ImageContent } from '../core/image.js';
import { Painter } from '../paint/painter.js';
import { checkImageSize, Raster } from '../paint/raster.js';
import { Surface } from '../paint/surface.js';
import { TextBlock } from '../paint/text-block.js';
import type { GivenOptions } from '../values/arguments.js';
import type { Configurable, Configuration, Restyling } from '../values/configuration.js';
import { TkError } from '../values/error.js';
import { OptionTable, type Parsed } from '../values/option-table.js';
import { leftShare, rect, type Size, topShare } from '../values/rect.js';
import { compoundOptions, partOptions } from './compound-options.js';
import { ImageConfiguration } from './image-content.js';

export type PartKind = keyof typeof partOptions;

type Values<Kind extends PartKind> = Parsed<(typeof partOptions)[Kind]>;
type Part = Values<'line'> & Partial<Values<'bitmap'> & Values<'image'> & Values<'space'> & Values<'text'>>;

/** An item or a line, with its padding. */
interface Measured extends Size {
  readonly part: Part;
}

interface MeasuredLine extends Measured {
  readonly items: (Measured & { block?: TextBlock })[];
}

const table = new OptionTable(compoundOptions);
const partTables = Object.fromEntries(
  Object.entries(partOptions).map(([kind, declared]): [string, OptionTable] => [
    kind,
    new OptionTable(declared),
  ]),
);

export class CompoundContent implements ImageContent, Configurable {
  readonly options: Configuration<typeof compoundOptions>;
  onChange?: () => void;
  width = 0;
  height = 0;
  readonly #lines: { part: Part; items: Part[] }[] = [];
  readonly #held: Configuration[] = [];
  #layout: MeasuredLine[] = [];

  constructor(private readonly app: App) {
    this.options = new ImageConfiguration(table, app, this);
  }

  #shows(content: ImageContent | undefined): boolean {
    if (content === this) return true;
    if (!(content instanceof CompoundContent)) return false;
    return content.#lines.some(({ items }) => items.some(({ image }) => this.#shows(image?.content)));
  }

  #newPart(kind: PartKind, given: GivenOptions): Part {
    const checkOptions = (): void => {
      if (this.#shows(part.image?.content)) throw new TkError("a compound image can't hold itself");
    };
    const options = new ImageConfiguration(partTables[kind], this.app, {
      checkOptions,
      optionsChanged: () => this.optionsChanged(),
    });
    const part = options.values as Part;
    options.apply(given);
    this.#held.push(options);
    return part;
  }

  add(kind: PartKind, given: GivenOptions): void {
    const part = this.#newPart(kind, given);
    if (kind === 'line') this.#lines.push({ part, items: [] });
    else if (this.#lines.length) this.#lines[this.#lines.length - 1].items.push(part);
    else this.#lines.push({ part: this.#newPart('line', {}), items: [part] });
    this.optionsChanged();
  }

  #measure(part: Part): MeasuredLine['items'][number] {
    const { face } = part.font ?? this.options.values.font;
    const block =
      part.text === undefined ? undefined : new TextBlock(face, part.text, part.wraplength, part.justify);
    const { width = 0, height = 0 } = block ?? part.image ?? part.bitmap ?? part;
    return { part, block, width: width + 2 * part.padx, height: height + 2 * part.pady };
  }

  optionsChanged(): void {
    const { borderwidth, padx, pady } = this.options.values;
    this.#layout = this.#lines.map(({ part, items: parts }) => {
      const items = parts.map((item) => this.#measure(item));
      const width = items.reduce((sum, item) => sum + item.width, 2 * part.padx);
      return {
        part,
        items,
        width,
        height: items.reduce((most, item) => Math.max(most, item.height), 0) + 2 * part.pady,
      };
    });
    this.width =
      this.#layout.reduce((most, line) => Math.max(most, line.width), 0) + 2 * (borderwidth + padx);
    this.height = this.#layout.reduce((sum, line) => sum + line.height, 2 * (borderwidth + pady));
    this.onChange?.();
  }

  restyle(before?: Restyling): void {
    this.options.restyle(before);
  }

  draw(outer: Painter, left: number, top: number, under = this.app.root.background): void {
    const painter = outer.inside(rect(left, top, this.width, this.height));
    if (!painter) return;
    const { background, borderwidth, foreground, padx, pady, relief, showbackground } = this.options.values;
    if (showbackground) {
      const panel = rect(padx, pady, this.width - 2 * padx, this.height - 2 * pady);
      painter.fillRect(background, panel);
      this.app.look.drawBorder(painter, background, panel, borderwidth, relief);
    }
    let y = borderwidth + pady;
    for (const line of this.#layout) {
      const spare = this.width - 2 * (borderwidth + padx) - line.width;
      let x = borderwidth + padx + leftShare(line.part.anchor, spare) + line.part.padx;
      for (const { part, block, width, height } of line.items) {
        const drop = topShare(part.anchor, line.height - 2 * line.part.pady - height);
        const area = rect(
          x + part.padx,
          y + line.part.pady + drop + part.pady,
          width - 2 * part.padx,
          height - 2 * part.pady,
        );
        const behind = part.background ?? (part.bitmap && background);
        const paper = behind ?? (showbackground ? background : under);
        const ink = paper.legible(part.foreground ?? foreground);
        if (behind) painter.fillRect(behind, area);
        block?.draw(painter, area.x, area.y, ink, part.underline);
        part.image?.draw(painter, area.x, area.y, paper);
        if (part.bitmap) painter.bitmap(part.bitmap, area.x, area.y, ink);
        x += width;
      }
      y += line.height;
    }
  }

  /** On its background colour, since text has no transparency of its own. */
  toRaster(): Raster {
    checkImageSize(this.width, this.height);
    if (!this.width || !this.height) return new Raster(0, 0);
    const [surface, area] = [new Surface(this.width, this.height), rect(0, 0, this.width, this.height)];
    try {
      const painter = new Painter(surface, 0, 0, area, 1);
      painter.fillRect(this.options.values.background, area);
      this.draw(painter, 0, 0);
      return surface.read(area, area);
    } finally {
      surface.dispose();
    }
  }

  release(): void {
    for (const options of [this.options, ...this.#held]) options.release();
  }
}
