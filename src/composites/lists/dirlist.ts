import { Construct, type Extended, type Factory } from '../../core/widget.js';
import { type FolderEntry, listFolder, resolvePath, splitPath } from '../../host/folders.js';
import type { GivenOptions } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { textOf } from '../../values/scalar.js';
import { fileProblem } from '../../values/text-file.js';
import { HList } from '../../widgets/lists/hlist/hlist.js';
import { accessors, configureLast } from '../own-options.js';

/**
 * What a {@link Dirlist} takes beside the options of an {@link HList}.
 *
 * @category Widget options
 */
export interface DirlistOptions {
  /** The folder to show. What was shown before stays. The default is the current folder. */
  directory?: string;
}

/**
 * An {@link HList} of all that a folder holds, under the folders that lead to it. An entry's path is its file's,
 * with `/` between the names.
 *
 * @example
 * ```ts
 * mw.Scrolled('Dirlist', { directory: '.', command: (path) => console.log(path) }).pack();
 * ```
 * @see {@link DirTree}, which shows only folders, and opens them.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Dirlist<Extra extends object = object> extends HList<Extended<DirlistOptions, Extra>> {
  #directory = '.';

  /** Declares its options. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    this.configureSelf({ separator: '/', itemtype: 'imagetext' });
    const show = (directory: unknown): void => {
      this.AddDir(textOf(directory));
      this.#directory = textOf(directory);
    };
    this.ConfigSpecs({ directory: [accessors(() => this.#directory, show), 'directory', 'Directory', '.'] });
    configureLast(options, 'directory');
  }

  /** Makes the entry of a file and those of its folders, where they are missing. Returns its path. */
  #addPath(path: string, isFolder: boolean): string {
    const [folder, name] = splitPath(path);
    const parent = folder === path ? '' : this.#addPath(folder, true);
    const entry = parent ? `${parent.replace(/\/$/, '')}/${name}` : path.replace(/\\$/, '');
    const image = this.Getimage(this.choose_image(path, isFolder));
    if (!this.infoExists(entry)) this.add(entry, { itemtype: 'imagetext', text: name || entry, image });
    return entry;
  }

  /** Adds a folder and what it holds, in the order of their names. */
  AddDir(directory: string): void {
    let path: string;
    let contents: FolderEntry[];
    try {
      contents = listFolder((path = resolvePath('.', textOf(directory))));
    } catch (cause) {
      throw new TkError(`can't list the folder "${textOf(directory)}": ${fileProblem(cause)}`, { cause });
    }
    const entry = this.#addPath(path, true);
    for (const { name, isFolder } of contents.sort((a, b) => (a.name < b.name ? -1 : 1)))
      this.#addPath(resolvePath(path, `./${name}`), isFolder);
    this.entryconfigure(entry, { image: this.Getimage('openfold') });
  }

  /** The name, for `Getimage`, of the icon of a file. Override it for icons of your own. */
  choose_image(path: string, isFolder: boolean): string {
    if (isFolder) return 'folder';
    return /\.(txt|md|pod)$/i.test(path)
      ? 'textfile'
      : /\.([ch]|p[lm]|[jt]s)$/i.test(path)
        ? 'srcfile'
        : 'file';
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Dirlist} in this widget. */
    Dirlist: Factory<Dirlist>;
  }
}

Construct('Dirlist', Dirlist);
