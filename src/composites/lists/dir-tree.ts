import type { Timer } from '../../core/loop/timer.js';
import { Construct, Exists, type Extended, type Factory, type Widget } from '../../core/widget.js';
import { hasFiles, listFolder, passesTest, resolvePath, splitPath } from '../../host/folders.js';
import type { GivenOptions } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import { flag, text } from '../../values/option-types.js';
import { textOf, toBoolean } from '../../values/scalar.js';
import type { CallbackSpec, Flag } from '../../values/typing.js';
import type { EntryPath } from '../../widgets/lists/hlist/hlist-entries.js';
import { isHidden } from '../dialogs/folder-contents.js';
import { declareOptions } from '../own-options.js';
import { Tree } from './tree.js';

export const dirTreeOptions = {
  /** The folder that is given to `chdir` at idle time. It reads back as it was written. */
  directory: option(text, '.', 'directory Directory'),
  /** The picture beside each folder that is added from now on, by a name that `Getimage` takes. */
  image: option(text, 'folder', 'image Image'),
  /** Whether folders whose names start with a dot are listed, from the next time that their parent is opened. */
  showhidden: option(flag, false, 'showHidden ShowHidden'),
};

/**
 * What a {@link DirTree} takes beside the options of a {@link Tree}. Its `separator` is `/`.
 *
 * @category Widget options
 */
export interface DirTreeOptions extends Inputs<typeof dirTreeOptions> {
  /** Called in place of `DirCmd`, and returns the names of the folders in a folder. They need not be on a disk. */
  dircmd?: CallbackSpec<[directory: string, showHidden: boolean]>;
  /** Another name for `directory`. */
  value?: DirTreeOptions['directory'];
}

/** The parent of the roots. */
const TOP = '';

function pathIn(parent: string, name: string): string {
  return parent === TOP || parent === '/' ? parent + name : `${parent}/${name}`;
}

/** The root of an absolute path, which is `/` or a drive such as `C:`, and then the name of each folder. */
function namesAlong(path: string): string[] {
  const [parent, name] = splitPath(path);
  return parent === path ? [path.replace(/\\$/, '')] : [...namesAlong(parent), name];
}

function foldersIn(path: string): string[] {
  try {
    // Without the slash, a drive would stand for its working folder.
    return listFolder(`${path}/`).flatMap(({ name, isFolder }) => (isFolder ? [name] : []));
  } catch {
    return [];
  }
}

/** A name that is not on the disk counts, since `dircmd` may list the folders of another machine. */
function isSubfolder(parent: string, name: string): boolean {
  const path = pathIn(parent, name);
  return name !== '' && name !== '.' && name !== '..' && (passesTest('d', path) || !passesTest('e', path));
}

/**
 * A {@link Tree} of folders, which reads each when it is opened. The path of an entry is the full path of its
 * folder, so that is what `browsecmd` and `command` get. It has the bindings of a tree, and needs Node.
 *
 * @example
 * ```ts
 * mw.Scrolled('DirTree', { directory: '~', command: (path) => console.log(path) }).pack();
 * ```
 * @see {@link Widget.chooseDirectory}, which asks for a folder in a dialog.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class DirTree<Extra extends object = object> extends Tree<Extended<DirTreeOptions, Extra>> {
  #settings!: Parsed<typeof dirTreeOptions>;
  #pendingChange?: Timer;

  /** Declares the options. */
  override Populate(options: GivenOptions): void {
    if (!hasFiles) throw new TkError('trees of folders need Node, and this program runs in a web page');
    super.Populate(options);
    this.#settings = declareOptions(this as Widget, dirTreeOptions, (names) => {
      if (names.includes('directory')) this.#changeLater();
    });
    this.ConfigSpecs({
      dircmd: ['CALLBACK', 'dirCmd', 'DirCmd', [this, 'DirCmd']],
      separator: ['SELF', 'separator', 'Separator', '/'],
      value: '-directory',
    });
  }

  /** Waits, so that options which are configured after `directory` count for it too. */
  #changeLater(): void {
    this.#pendingChange?.cancel();
    this.#pendingChange = this.afterIdle(() => this.chdir(this.#settings.directory));
  }

  /**
   * Shows a folder under its ancestors, and opens it. What was shown before stays. As in Perl/Tk, it changes
   * neither the `directory` option nor the program's working folder.
   */
  chdir(directory: string): void {
    let path = TOP;
    for (const name of namesAlong(resolvePath('.', textOf(directory)))) {
      this.#showIn(path, [name]);
      if (!Exists(this)) return;
      path = pathIn(path, name);
    }
    this.OpenCmd(path);
    if (Exists(this)) this.setmode(path, 'close');
  }

  /** The default of `opencmd`: reads a folder again, and shows the folders that are in it now. */
  override OpenCmd(path: EntryPath): void {
    this.#showIn(textOf(path), this.#subfolders(textOf(path)));
  }

  /** The default of `dircmd`: the names of the folders in a folder, or none if it cannot be read. */
  DirCmd(directory: string, showHidden: Flag = false): string[] {
    const isWanted = (name: string): boolean => toBoolean(showHidden) || !isHidden(name);
    return foldersIn(textOf(directory)).filter(isWanted);
  }

  #subfolders(path: string): string[] {
    const names = toList(this.Callback('dircmd', path, this.#settings.showhidden)).map(textOf);
    return names.filter((name) => isSubfolder(path, name)).sort();
  }

  /** Shows the entries of these sorted names, and adds those that are new. `dircmd` may destroy the tree meanwhile. */
  #showIn(parent: string, names: readonly string[]): void {
    const siblings = Exists(this) ? this.infoChildren(parent) : [];
    for (const name of names) {
      const path = pathIn(parent, name);
      if (!Exists(this)) return;
      if (this.infoExists(path)) this.showEntry(path);
      else
        this.#addFolder(
          path,
          name,
          siblings.find((sibling) => sibling > path),
        );
    }
  }

  #addFolder(path: string, name: string, before: string | undefined): void {
    const image = this.Getimage(this.#settings.image);
    this.add(path, { itemtype: 'imagetext', image, text: name, ...(before && { before }) });
    if (this.#subfolders(path).length && Exists(this)) this.setmode(path, 'open');
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link DirTree} in this widget. */
    DirTree: Factory<DirTree>;
  }
}

Construct('DirTree', DirTree);
