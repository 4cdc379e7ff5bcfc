// The tag `sel`: its tie to the widget's `select...` options, and to the primary selection.
import type { Peer } from '../../core/peer.js';
import { Color } from '../../values/color.js';
import { exportSelection, ownsSelection } from '../shared/insert-cursor.js';
import type { Document } from './model/document.js';
import type { textOptions } from './text-options.js';
import type { NamedTag, Tag, TagTable } from './text-tags.js';
import type { Styles } from './view/style.js';

interface SelectionHost extends Peer<typeof textOptions> {
  readonly document: Document<Tag>;
  readonly tagTable: TagTable;
  readonly styles: Styles;
  setTag(tag: Tag, from: number, to: number, isTagged: boolean): void;
  fire(virtualEvent: string): void;
}

const TIED_OPTIONS = ['background', 'borderwidth', 'foreground'];

export class TextSelection {
  readonly tag: NamedTag;
  #isSetUp = false;
  #isCopyingOptions = false;

  constructor(private readonly host: SelectionHost) {
    this.tag = host.tagTable.define('sel');
  }

  #copyOptions(copy: () => void): void {
    if (this.#isCopyingOptions) return;
    this.#isCopyingOptions = true;
    copy();
    this.#isCopyingOptions = false;
  }

  widgetConfigured(names: readonly string[]): void {
    const { options, values, document } = this.host;
    const isNew = !this.#isSetUp;
    this.#isSetUp = true;
    const tied = TIED_OPTIONS.filter((name) => isNew || names.includes(`select${name}`));
    // A theme's colour must stay the theme's, which its name alone would not.
    const asWritten = (name: string): unknown => {
      const value = (values as Record<string, unknown>)[name];
      return value instanceof Color ? value : options.read(name);
    };
    const given = Object.fromEntries(tied.map((name) => [name, asWritten(`select${name}`)]));
    if (tied.length)
      this.#copyOptions(() => this.tag.options.apply(isNew ? { ...given, relief: 'raised' } : given));
    if (!names.includes('exportselection')) return;
    if (document.extent(this.tag)) this.#export();
    if (!values.exportselection && ownsSelection(this.host))
      this.host.app.screen.selections.disown('PRIMARY');
  }

  tagConfigured(names: readonly string[]): void {
    const tied = TIED_OPTIONS.filter((name) => names.includes(name));
    const given = Object.fromEntries(tied.map((name) => [`select${name}`, this.tag.options.read(name)]));
    if (tied.length) this.#copyOptions(() => this.host.options.apply(given));
  }

  /** What other programs get: the selected text that is not elided. */
  readonly #read = (): string | undefined => {
    const { document, styles } = this.host;
    const ranges = document.ranges(this.tag);
    const parts = ranges.flatMap((range) => styles.shownParts(range));
    return ranges.length ? parts.map((part) => document.text(...part)).join('') : undefined;
  };

  readonly #lose = (): void => {
    this.host.setTag(this.tag, 0, this.host.document.length, false);
    this.host.fire('Selection');
  };

  #export(): void {
    if (this.host.values.exportselection) exportSelection(this.host, this.#read, this.#lose);
  }

  /** The selected text may have been edited. */
  textChanged(): void {
    if (ownsSelection(this.host)) this.#export();
  }

  /** The tag has been added or removed. */
  rangeChanged(isAdded: boolean): void {
    if (isAdded || ownsSelection(this.host)) this.#export();
    this.host.fire('Selection');
  }
}
