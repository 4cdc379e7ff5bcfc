import { finish } from '../../core/classes/widget-class.js';
import { awaited, block } from '../../core/loop/wait.js';
import { peerOf } from '../../core/tree/handle.js';
import {
  Construct,
  type CreationArguments,
  type Extended,
  Exists,
  type Factory,
  type Widget,
} from '../../core/widget.js';
import { passesTest, resolvePath, splitPath } from '../../host/folders.js';
import type { GivenOptions } from '../../values/arguments.js';
import { toKeyword } from '../../values/keyword.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import type { ListboxOptions } from '../../widgets/lists/listbox.js';
import { Toplevel, type ToplevelOptions } from '../../widgets/toplevels/toplevel.js';
import { declareOptions } from '../own-options.js';
import { layOutBrowser } from './file-box/browser-layout.js';
import type { FileBoxActions, FileBoxParts } from './file-box/parts.js';
import { layOutPlainly } from './file-box/plain-layout.js';
import { type FileFilter, fileTypes } from './file-types.js';
import {
  hasWildcard,
  isHidden,
  listedPath,
  nameMatcher,
  readFolder,
  startingFolder,
  withExtension,
} from './folder-contents.js';
import { complain, openMessageBox } from './message-box.js';
import { Modal, type ShowArguments } from './modal.js';

export const fBoxOptions = {
  /** Added to a typed name that has no extension. If empty, it is that of the chosen file type. */
  defaultextension: option(types.text, ''),
  /** The kinds of file that the user can have listed. The first is listed at the start. */
  filetypes: option(fileTypes, []),
  /** A pattern such as `*.txt` for the files to list, where there are no `filetypes`. */
  filter: option(types.text, '*'),
  /** Whether an existing file may be saved over without a question. */
  force: option(types.flag, false),
  /** The folder to start in. If empty, it is the last one shown; if it does not exist, the working folder. */
  initialdir: option(types.text, ''),
  /** The name to start with. */
  initialfile: option(types.text, ''),
  /** A text to show above the list. */
  message: option(types.text, ''),
  /** Whether several files can be opened. The result is then an array. */
  multiple: option(types.flag, false),
  /** Whether a folder must exist to be chosen. */
  mustexist: option(types.flag, false),
  /** Compares two names to order the list, as for `sort`. */
  sortcmd: option(types.callback<[a: string, b: string]>(), ''),
  /** What is chosen: a file that exists, a file to write, or a folder. */
  type: option(types.keyword('type', ['open', 'save', 'dir']), 'open'),
};

/**
 * What an {@link FBox} takes beside the options of a {@link Toplevel}.
 *
 * @category Widget options
 */
export interface FBoxOptions
  extends Inputs<typeof fBoxOptions>, Pick<ListboxOptions, 'font' | 'selectbackground'> {}

const WORDING = {
  open: { title: 'Open', accept: 'Open', name: 'File name:' },
  save: { title: 'Save As', accept: 'Save', name: 'File name:' },
  dir: { title: 'Choose Directory', accept: 'OK', name: 'Folder name:' },
};

/**
 * The dialog behind `getOpenFile`, `getSaveFile` and `chooseDirectory`. It needs Node.
 *
 * | the user | the dialog |
 * | --- | --- |
 * | clicks a name | copies it to the name field |
 * | clicks a folder twice, or types one and Return | goes there; `~` is the home folder |
 * | clicks a file twice, or types one and Return | chooses it |
 * | types a pattern such as `*.log` or `.*`, and Return | lists the files that match; names with a dot first are otherwise hidden |
 * | presses Escape, or closes the window | cancels |
 *
 * Its subwidgets are `folder`, `up`, `list`, `name`, `kinds`, `accept` and `cancel`. One that is made in any theme but
 * `classic` also has `places`, `hidden` and `newfolder`, and its `list` is an {@link HList} with sizes and dates.
 *
 * @example
 * ```ts
 * const path = mw.FBox({ type: 'save', filter: '*.log' }).Show();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Dialogs
 */
export class FBox<Extra extends object = object> extends Toplevel<Extended<FBoxOptions, Extra>> {
  readonly #modal = new Modal<string | string[]>(this, { opened: () => this.#start() });
  #settings!: Parsed<typeof fBoxOptions>;
  #parts!: FileBoxParts;
  #folder = '';
  #filter = patternFilter('*');
  #showsHidden = false;

  /** See {@link Widget}. */
  constructor(
    parent: Widget,
    ...options: CreationArguments<Extended<ToplevelOptions, Extended<FBoxOptions, Extra>>>
  ) {
    super(parent, ...options);
    if (new.target === FBox) finish(this);
  }

  /** Makes the parts. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    this.withdraw();
    this.#folder = startingFolder('');
    const actions: FileBoxActions = {
      selected: () => this.#copySelection(),
      opened: () => this.#openSelection(),
      goTo: (path) => this.#enter(path),
      showHidden: (isOn) => {
        this.#showsHidden = isOn;
        this.#goTo(this.#folder);
      },
    };
    const layOut = peerOf(this).look.habits.has('fileBrowser') ? layOutBrowser : layOutPlainly;
    const { folder, up, list, name, kinds, accept, cancel } = (this.#parts = layOut(this, actions));
    folder.bind('<Return>', () => this.#goTo(resolvePath(this.#folder, folder.get())));
    up.configure({ command: () => this.#goTo(resolvePath(this.#folder, '..')) });
    name.bind('<Return>', () => this.#accept());
    kinds.configure({ browse2cmd: (_, index) => this.#useFilter(this.#filters()[index]) });
    accept.configure({ command: () => this.#accept() });
    cancel.configure({ command: () => this.#modal.close() });
    this.bind('<Escape>', () => this.#modal.close());
    this.protocol('WM_DELETE_WINDOW', () => this.#modal.close());
    this.#settings = declareOptions(this, fBoxOptions);
    this.ConfigSpecs({ font: [list.widget], selectbackground: [list.widget] });
    options.title ??= WORDING[toKeyword(options.type ?? 'open', ['open', 'save', 'dir'], 'type')].title;
  }

  /** Shows the dialog and blocks. Returns the full path, several with `multiple`, or `undefined` for a cancel. */
  Show<Chosen extends string | string[] = string>(...args: ShowArguments): Chosen | undefined {
    return block('Show', () => this.#modal.open(args)) as Chosen | undefined;
  }

  /** Like `Show`, without blocking. */
  ShowAsync<Chosen extends string | string[] = string>(...args: ShowArguments): Promise<Chosen | undefined> {
    return awaited(() => this.#modal.open(args)) as Promise<Chosen | undefined>;
  }

  get #takesSeveral(): boolean {
    return this.#settings.type === 'open' && this.#settings.multiple;
  }

  #filters(): FileFilter[] {
    const filters = this.#settings.filetypes;
    return filters.length ? filters : [patternFilter(this.#settings.filter || '*')];
  }

  #start(): void {
    const settings = this.#settings;
    const { name, kinds, accept, arrange } = this.#parts;
    const filters = this.#filters();
    const wording = WORDING[settings.type];
    const { type, message } = settings;
    arrange({ type, message, nameLabel: wording.name, takesSeveral: this.#takesSeveral });
    accept.configure({ text: wording.accept });
    kinds.configure({ choices: filters.map(({ label }) => label) });
    this.#setName(settings.initialfile);
    name.tabFocus();
    if (settings.initialdir) this.#folder = startingFolder(settings.initialdir);
    this.#useFilter(filters[0]);
  }

  #setName(text: string): void {
    this.#parts.name.delete(0, 'end');
    this.#parts.name.insert(0, text);
  }

  #useFilter(filter: FileFilter): void {
    this.#filter = filter;
    this.#parts.typeLabel.value = filter.label;
    this.#goTo(this.#folder);
  }

  /** Stays where it is if that folder cannot be read. */
  #goTo(path: string): boolean {
    const { folder, list } = this.#parts;
    const contents = readFolder(this, path);
    if (contents) this.#folder = path;
    folder.delete(0, 'end');
    folder.insert(0, this.#folder);
    folder.xview('end');
    if (!contents) return false;
    const matches = (name: string): boolean => this.#filter.matches(name, this.#showsHidden);
    const folders = contents.folders.filter((name) => this.#showsHidden || !isHidden(name) || matches(name));
    const files = this.#settings.type === 'dir' ? [] : contents.files.filter(matches);
    const entries = [folders, files].flatMap((names) =>
      this.#sorted(names).map((name) => ({ name, isFolder: names === folders })),
    );
    list.show(path, entries, !!this.#settings.sortcmd);
    return true;
  }

  #sorted(names: string[]): string[] {
    return this.#settings.sortcmd ? names.sort((a, b) => Number(this.Callback('sortcmd', a, b))) : names;
  }

  /** Folders are among them only where a folder is to be chosen. */
  #selectedNames(): string[] {
    const selection = this.#parts.list.selection();
    return selection.flatMap(({ name, isFolder }) =>
      this.#settings.type === 'dir' || !isFolder ? name : [],
    );
  }

  #copySelection(): void {
    const names = this.#selectedNames();
    if (names.length) this.#setName(names.join(' '));
  }

  #openSelection(): void {
    const first = this.#parts.list.selection().at(0);
    if (first?.isFolder) this.#enter(listedPath(this.#folder, first.name));
    else if (first) this.#accept();
  }

  #enter(path: string): void {
    if (this.#goTo(path) && this.#settings.type === 'dir') this.#setName('');
  }

  #accept(): void {
    const typed = this.#parts.name.get();
    const selected = this.#selectedNames();
    if (selected.length && typed === selected.join(' ')) this.#acceptListed(selected);
    else if (typed) this.#acceptTyped(resolvePath(this.#folder, typed));
    else if (this.#settings.type === 'dir') this.#acceptFolder(this.#folder);
    else if (!selected.length) this.#openSelection();
  }

  /** Names from the list are taken as they are, whatever characters they have. */
  #acceptListed(names: readonly string[]): void {
    const { type } = this.#settings;
    const paths = names.map((name) => listedPath(this.#folder, name));
    if (type === 'dir') this.#acceptFolder(paths[0]);
    else if (type === 'save') this.#acceptNewFile(paths[0]);
    else this.#acceptFiles(paths);
  }

  #acceptTyped(path: string): void {
    const { type } = this.#settings;
    const [folder, name] = splitPath(path);
    const exists = passesTest('e', path);
    if (hasWildcard(name) && !exists) {
      this.#setName('');
      if (this.#goTo(folder)) this.#useFilter(patternFilter(name));
    } else if (type === 'dir') {
      this.#acceptFolder(path);
    } else if (passesTest('d', path)) {
      if (this.#goTo(path)) this.#setName('');
    } else if (type === 'save') {
      this.#acceptNewFile(this.#completed(path));
    } else {
      this.#acceptFiles([exists ? path : this.#completed(path)]);
    }
  }

  #completed(path: string): string {
    return withExtension(path, this.#settings.defaultextension || this.#filter.extension);
  }

  #acceptFolder(path: string): void {
    if (passesTest('d', path)) this.#modal.close(path);
    else if (passesTest('e', path)) complain(this, `"${path}" is not a folder.`);
    else if (this.#settings.mustexist) complain(this, `The folder "${path}" does not exist.`);
    else this.#modal.close(path);
  }

  #acceptFiles(paths: string[]): void {
    const missing = paths.find((path) => !passesTest('e', path));
    if (missing) complain(this, `The file "${missing}" does not exist.`);
    else this.#modal.close(this.#takesSeveral ? paths : paths[0]);
  }

  #acceptNewFile(path: string): void {
    const [folder] = splitPath(path);
    if (!passesTest('d', folder)) return complain(this, `The folder "${folder}" does not exist.`);
    if (passesTest('d', path)) return complain(this, `"${path}" is a folder.`);
    if (!passesTest('e', path) || this.#settings.force) return this.#modal.close(path);
    const message = `The file "${path}" exists. Replace it?`;
    const question = { title: this.title(), message, icon: 'warning', type: 'YesNo', default: 'No' };
    openMessageBox(this, question, (answer) => answer === 'Yes' && Exists(this) && this.#modal.close(path));
  }
}

function patternFilter(pattern: string): FileFilter {
  return { label: pattern === '*' ? 'All files (*)' : pattern, matches: nameMatcher(pattern), extension: '' };
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes an {@link FBox} that belongs to this widget. */
    FBox: Factory<FBox>;
  }
}

Construct('FBox', FBox);
