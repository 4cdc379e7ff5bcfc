import { Construct, Exists, type Extended, type Factory } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { toKeyword } from '../../values/keyword.js';
import { textOf, toInteger } from '../../values/scalar.js';
import type { CallbackSpec, Flag } from '../../values/typing.js';
import type { EntryPath } from '../../widgets/lists/hlist/hlist-entries.js';
import type { IndicatorEvent } from '../../widgets/lists/hlist/hlist-options.js';
import { HList } from '../../widgets/lists/hlist/hlist.js';

/**
 * What a {@link Tree} takes beside the options of an {@link HList}. Of those, `indent` is 20 by default,
 * `indicator` is true and `itemtype` is `imagetext`.
 *
 * @category Widget options
 */
export interface TreeOptions {
  /** Called with an entry's path to open it, in place of `OpenCmd`. It may add the children only then. */
  opencmd?: CallbackSpec<[path: string]>;
  /** Called with an entry's path to close it, in place of `CloseCmd`. */
  closecmd?: CallbackSpec<[path: string]>;
  /** Only kept: as in Perl/Tk, invoking an entry never opens or closes it. */
  ignoreinvoke?: Flag;
}

/**
 * What a click on the indicator of an entry will do. An entry of mode `none` has no indicator.
 *
 * @category Option values
 */
export type TreeMode = 'open' | 'close' | 'none';

interface PathImages {
  readonly pattern: RegExp;
  readonly whenOpen: string;
  readonly whenClosed: string;
}

const PLAIN_IMAGES = { whenOpen: 'minus', whenClosed: 'plus' };

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/-]/g, '\\$&');
}

/**
 * An {@link HList} whose branches the user opens and closes.
 *
 * | the user | the tree |
 * | --- | --- |
 * | clicks a plus sign | calls `opencmd`, and then `browsecmd` |
 * | clicks a minus sign | calls `closecmd`, and then `browsecmd` |
 *
 * Its other bindings are those of an HList.
 *
 * @example
 * ```ts
 * const tree = mw.Tree({ separator: '/' }).pack();
 * for (const path of ['fruit', 'fruit/apple', 'fruit/pear']) tree.add(path, { text: path.split('/').pop() });
 * tree.autosetmode();
 * tree.close('fruit');
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Tree<Extra extends object = object> extends HList<Extended<TreeOptions, Extra>> {
  readonly #pathImages: PathImages[] = [];
  /** Of the entries with images of their own. A plus or a minus sign tells the mode by itself. */
  readonly #modes = new Map<string, TreeMode>();

  /** Declares the options of a tree. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    this.ConfigSpecs({
      ignoreinvoke: ['PASSIVE', 'ignoreInvoke', 'IgnoreInvoke', false],
      opencmd: ['CALLBACK', 'openCmd', 'OpenCmd', [this, 'OpenCmd']],
      closecmd: ['CALLBACK', 'closeCmd', 'CloseCmd', [this, 'CloseCmd']],
      indicatorcmd: ['SELF', 'indicatorCmd', 'IndicatorCmd', [this, 'IndicatorCmd']],
      indent: ['SELF', 'indent', 'Indent', 20],
      indicator: ['SELF', 'indicator', 'Indicator', true],
      itemtype: ['SELF', 'itemtype', 'Itemtype', 'imagetext'],
    });
  }

  #imagesFor(path: EntryPath): Omit<PathImages, 'pattern'> {
    return this.#pathImages.findLast(({ pattern }) => pattern.test(textOf(path))) ?? PLAIN_IMAGES;
  }

  #showIndicator(path: EntryPath, mode: 'open' | 'close', isArmed = false): void {
    const images = this.#imagesFor(path);
    const name = mode === 'open' ? images.whenClosed : images.whenOpen;
    const image = this.Getimage(isArmed && images === PLAIN_IMAGES ? `${name}arm` : name);
    this.indicatorCreate(path, { itemtype: 'image', image });
    if (images === PLAIN_IMAGES) this.#modes.delete(textOf(path));
    else this.#modes.set(textOf(path), mode);
  }

  /** The mode of an entry. */
  getmode(path: EntryPath): TreeMode {
    if (!this.indicatorExists(path)) return 'none';
    const hasImage = this.indicatorCget(path, 'itemtype').startsWith('image');
    const image = hasImage && this.indicatorCget(path, 'image');
    if (image === this.Getimage('plus') || image === this.Getimage('plusarm')) return 'open';
    return this.#modes.get(textOf(path)) ?? 'close';
  }

  /** Gives an entry a plus sign (`open`), a minus sign (`close`) or neither. Its children stay as they are. */
  setmode(path: EntryPath, mode: TreeMode = 'none'): void {
    const wanted = toKeyword<TreeMode>(mode, ['open', 'close', 'none'], 'mode');
    if (wanted !== 'none') return this.#showIndicator(path, wanted);
    if (this.indicatorExists(path)) this.indicatorDelete(path);
    this.#modes.delete(textOf(path));
  }

  /** Sets the mode of every entry: `none` without children, `open` if any of them is hidden, and else `close`. */
  autosetmode(): void {
    this.#modes.clear();
    for (const path of this.#descendants('', Infinity)) {
      const children = this.infoChildren(path);
      const mode = children.some((child) => this.infoHidden(child)) ? 'open' : 'close';
      this.setmode(path, children.length ? mode : 'none');
    }
  }

  /** Opens an entry whose mode is `open`. */
  open(path: EntryPath): void {
    if (this.getmode(path) === 'open') this.Activate(path, 'open');
  }

  /** Closes an entry whose mode is `close`. */
  close(path: EntryPath): void {
    if (this.getmode(path) === 'close') this.Activate(path, 'close');
  }

  /** Calls `opencmd` or `closecmd`, and then turns the entry's sign round. */
  Activate(path: EntryPath, mode: 'open' | 'close'): void {
    this.Callback(mode === 'open' ? 'opencmd' : 'closecmd', textOf(path));
    if (this.#stillHas(path) && this.indicatorExists(path))
      this.setmode(path, mode === 'open' ? 'close' : 'open');
  }

  /** A callback may have deleted the entry, or the tree. */
  #stillHas(path: EntryPath): boolean {
    return Exists(this) && this.infoExists(path);
  }

  /** The default of `opencmd`: shows the children of an entry. */
  OpenCmd(path: EntryPath): void {
    for (const child of this.infoChildren(path)) this.showEntry(child);
  }

  /** The default of `closecmd`: hides the children of an entry. */
  CloseCmd(path: EntryPath): void {
    for (const child of this.infoChildren(path)) this.hideEntry(child);
  }

  /** The default of `indicatorcmd`: shows the sign as pressed, and opens or closes the entry at the release. */
  IndicatorCmd(path: EntryPath, event?: IndicatorEvent): void {
    const mode = this.getmode(path);
    if (mode === 'none' || !event) return;
    this.#showIndicator(path, mode, event === '<Arm>');
    if (event !== '<Activate>') return;
    this.Activate(path, mode);
    if (this.#stillHas(path)) this.Callback('browsecmd', textOf(path));
  }

  /**
   * Gives the entries whose paths match `pattern` other indicators, from the next time that their mode is set.
   *
   * @param pattern `*` stands for one name of a path; `^` and `$` tie it to the start and the end.
   * @param whenOpen The name of an image, as `Getimage` takes it.
   */
  add_pathimage(pattern: string, whenOpen = 'minus', whenClosed = 'plus'): void {
    for (const name of [whenOpen, whenClosed]) this.Getimage(name);
    const [, start, middle, end] = /^(\^?)(.*?)(\$?)$/s.exec(textOf(pattern)) as string[];
    const anyName = `[^${escaped((this as HList).cget('separator'))}]+`;
    this.#pathImages.push({
      pattern: new RegExp(start + middle.split(/\*+/).map(escaped).join(anyName) + end),
      whenOpen,
      whenClosed,
    });
  }

  /** The paths below an entry, or below the top, level by level down to `depth` levels. */
  child_entries(path: EntryPath = '', depth = 1): string[] {
    return this.#descendants(path, toInteger(depth));
  }

  #descendants(path: EntryPath, depth: number): string[] {
    let level = this.infoChildren(path);
    const levels = [level];
    while (level.length && levels.length < depth) {
      level = level.flatMap((parent) => this.infoChildren(parent));
      levels.push(level);
    }
    return levels.flat();
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Tree} in this widget. */
    Tree: Factory<Tree>;
  }
}

Construct('Tree', Tree);
