// How a character looks: the widget's options, overridden by those of its tags.
import type { Face } from '../../../paint/face.js';
import type { Parsed } from '../../../values/option-table.js';
import type { Document, Range } from '../model/document.js';
import type { textOptions } from '../text-options.js';
import { inOrder, type Tag, type TagLook } from '../text-tags.js';

type Optional = 'background' | 'bgstipple' | 'fgstipple' | 'tabs';

export type Style = Pick<TagLook, Optional> & {
  readonly [Name in Exclude<keyof TagLook, Optional | 'font'>]: NonNullable<TagLook[Name]>;
} & { readonly face: Face };

const UNTAGGED = {
  background: undefined,
  bgstipple: undefined,
  borderwidth: 0,
  elide: false,
  fgstipple: undefined,
  justify: 'left',
  lmargin1: 0,
  lmargin2: 0,
  offset: 0,
  overstrike: false,
  relief: 'flat',
  rmargin: 0,
  underline: false,
} as const;

export class Styles {
  #byTags = new WeakMap<readonly Tag[], Style>();

  /** @param eliding The tags that set `elide`. */
  constructor(
    private readonly widget: Parsed<typeof textOptions>,
    private readonly document: Document<Tag>,
    private readonly eliding: ReadonlySet<Tag>,
  ) {}

  /** The widget's own font, which sets the default tab stops and the steps of scrolling. */
  get face(): Face {
    return this.widget.font.face;
  }

  forget(): void {
    this.#byTags = new WeakMap();
  }

  of(tags: readonly Tag[]): Style {
    let style = this.#byTags.get(tags);
    if (!style) this.#byTags.set(tags, (style = this.#combine(tags)));
    return style;
  }

  #combine(tags: readonly Tag[]): Style {
    const { font, foreground, spacing1, spacing2, spacing3, tabs, wrap } = this.widget;
    const style = {
      ...UNTAGGED,
      font,
      face: font.face,
      foreground,
      spacing1,
      spacing2,
      spacing3,
      tabs,
      wrap,
    };
    for (const { look } of inOrder(tags)) Object.assign(style, look);
    style.face = style.font.face;
    const { background, bgstipple }: Partial<Style> = style;
    style.foreground = ((!bgstipple && background) || this.widget.background).legible(style.foreground);
    // A relief needs a colour to be derived from.
    return style.relief !== 'flat' && !style.background
      ? { ...style, background: this.widget.background }
      : style;
  }

  isElidedAt(offset: number): boolean {
    return this.eliding.size > 0 && this.of(this.document.tagsAt(offset)).elide;
  }

  /** The next offset at which eliding may start or stop. */
  #nextEliding(offset: number): number {
    let next = this.document.length;
    for (const tag of this.eliding) next = Math.min(next, this.document.nextToggle(tag, offset));
    return next;
  }

  /** The first offset from `offset` on that is not elided. */
  skipElided(offset: number): number {
    while (this.isElidedAt(offset)) offset = this.#nextEliding(offset);
    return offset;
  }

  /** The parts of a range that are not elided. */
  shownParts([from, to]: Range): Range[] {
    const parts: Range[] = [];
    for (const { text, tags } of this.document.runs(from, to)) {
      if (!this.of(tags).elide) parts.push([from, from + text.length]);
      from += text.length;
    }
    return parts;
  }
}
