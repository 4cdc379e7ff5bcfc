import { finish } from '../../core/classes/widget-class.js';
import { awaited, block } from '../../core/loop/wait.js';
import {
  Construct,
  type CreationArguments,
  type Extended,
  type Factory,
  type Widget,
} from '../../core/widget.js';
import { passesTest, resolvePath, splitPath } from '../../host/folders.js';
import type { GivenOptions } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { Ref } from '../../values/ref.js';
import { textOf } from '../../values/scalar.js';
import type { TextSpec } from '../../values/typing.js';
import type { Listbox, ListboxOptions } from '../../widgets/lists/listbox.js';
import { asPart, followLook } from '../../widgets/shared/parts.js';
import { Toplevel, type ToplevelOptions } from '../../widgets/toplevels/toplevel.js';
import { fillList } from '../lists/fill-list.js';
import type { Scrolled, ScrolledOptions } from '../lists/scrolled.js';
import { accessors, declareOptions } from '../own-options.js';
import { fileChecks } from './file-checks.js';
import { hasWildcard, listedPath, nameMatcher, readFolder, withExtension } from './folder-contents.js';
import { complain } from './message-box.js';
import { Modal, type ShowArguments } from './modal.js';

const pattern: types.OptionType<RegExp | string, RegExp> = {
  parse(value) {
    try {
      return typeof value === 'string' ? new RegExp(`^(?:${value})$`) : new RegExp(value as RegExp);
    } catch {
      throw new TkError(`bad regular expression "${textOf(value)}"`);
    }
  },
  read: (_, written) => written,
};

export const fileSelectOptions = {
  /** Called with the path of each file, and returns whether to list it. */
  accept: option(types.callback<[path: string]>(), ''),
  /** Called with the chosen paths, before `Show` returns. */
  command: option(types.callback<string[]>(), ''),
  /** Whether a name may be chosen that does not exist. */
  create: option(types.flag, false),
  /** Added to a typed name that has no extension. Without a `filter`, only files that have it are listed. */
  defaultextension: option(types.text, ''),
  /** A pattern such as `*.txt` for the files to list. */
  filter: option(types.text, ''),
  /** The name to start with. */
  initialfile: option(types.text, ''),
  /** A regular expression for the files to list, in place of `filter`. A string must match the whole name. */
  regexp: option(types.optional(pattern), ''),
  /** Whether it stays above its parent's window. */
  transient: option(types.flag, true),
  /** What a choice must pass. The default is `['!-d']`: anything but a folder. */
  verify: option(fileChecks, ['!-d']),
};

/**
 * What a {@link FileSelect} takes beside the options of a {@link Toplevel}. The others, such as `selectmode`,
 * go to its list of files; `width` and `height` go to both lists.
 *
 * @category Widget options
 */
export interface FileSelectOptions extends ListboxOptions, ScrolledOptions, Inputs<typeof fileSelectOptions> {
  /** The text of the Accept button. */
  acceptlabel?: TextSpec;
  /** The text of the Cancel button. */
  cancellabel?: TextSpec;
  /** The folder that is shown. It reads back as a full path, and follows the user. */
  directory?: string;
  /** The label of the folder's field. */
  dirlabel?: TextSpec;
  /** The label of the list of folders. */
  dirlistlabel?: TextSpec;
  /** The label of the file's field. */
  filelabel?: TextSpec;
  /** The label of the list of files. */
  filelistlabel?: TextSpec;
  /** The text of the Home button. */
  homelabel?: TextSpec;
  /** Another name for `directory`. */
  initialdir?: string;
  /** The text of the Reset button, which goes back to the folder that it was shown with. */
  resetlabel?: TextSpec;
}

/**
 * The older file dialog, with folders and files side by side. It needs Node.
 *
 * | the user | the dialog |
 * | --- | --- |
 * | clicks a name | copies it to the file's field |
 * | clicks a folder twice | goes there |
 * | presses Return in the folder's field | goes there; a pattern at its end becomes the filter |
 * | clicks a file twice, or presses Return in the file's field | accepts |
 * | closes the window | cancels |
 *
 * Its subwidgets are `dir_entry`, `dir_list`, `file_entry` and `file_list`.
 *
 * @example
 * ```ts
 * const path = mw.FileSelect({ directory: '~', filter: '*.txt' }).Show();
 * ```
 * @see {@link Widget.getOpenFile}
 * @typeParam Extra - The options that a subclass adds.
 * @category Dialogs
 */
export class FileSelect<Extra extends object = object> extends Toplevel<Extended<FileSelectOptions, Extra>> {
  #settings!: Parsed<typeof fileSelectOptions>;
  readonly #modal = new Modal<string | string[]>(this, {
    opened: () => this.#start(),
    closed: (chosen) => chosen && this.Callback('command', ...[chosen].flat()),
    isTransient: () => this.#settings.transient,
  });
  readonly #typedFolder = new Ref('');
  readonly #typedFile = new Ref('');
  #folders!: Scrolled<Listbox>;
  #files!: Scrolled<Listbox>;
  #folder = '';
  #firstFolder = '';

  /** See {@link Widget}. */
  constructor(
    parent: Widget,
    ...options: CreationArguments<Extended<ToplevelOptions, Extended<FileSelectOptions, Extra>>>
  ) {
    super(parent, ...options);
    if (new.target === FileSelect) finish(this);
  }

  /** Makes the parts. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    asPart('dialogWindow', this as Widget);
    this.withdraw();
    this.protocol('WM_DELETE_WINDOW', () => this.Cancel());
    this.#addField('dir', 'Directory', 'top', this.#typedFolder, () =>
      this.#goToTyped(this.#typedFolder.value),
    );
    this.#addField('file', 'File', 'bottom', this.#typedFile, () => this.Accept());
    this.#folders = this.#addList('dir', 'Directories', (name) => this.#goTo(this.#pathOf(name)));
    this.#folders.pack({ side: 'left', expand: true, fill: 'both' });
    this.#addButtons();
    this.#files = this.#addList('file', 'Files', () => this.Accept());
    this.#files.pack({ side: 'right', expand: true, fill: 'both' });
    const directory = accessors(
      () => this.#folder,
      (given) => this.#setFolder(resolvePath('.', textOf(given))),
    );
    this.#settings = declareOptions(this, fileSelectOptions);
    const filter = accessors(
      () => this.#filter,
      (given) => (this.#settings.filter = textOf(given)),
    );
    this.ConfigSpecs({
      filter: [filter],
      directory: [directory, undefined, undefined, '.'],
      initialdir: '-directory',
      height: [[this.#files, this.#folders], undefined, undefined, 14],
      width: [[this.#files, this.#folders], undefined, undefined, 14],
      DEFAULT: [this.#files],
    });
  }

  #addField(
    kind: string,
    label: string,
    side: 'top' | 'bottom',
    textvariable: Ref,
    onReturn: () => void,
  ): void {
    const field = this.Component('LabEntry', `${kind}_entry`, { label, textvariable });
    field.pack({ side, fill: 'x' });
    field.bind('<Return>', onReturn);
    this.ConfigSpecs({ [`${kind}label`]: [{ label: field }, undefined, undefined, label] });
  }

  #addList(kind: string, label: string, onOpen: (name: string) => void): Scrolled<Listbox> {
    const list = this.Advertise(`${kind}_list`, this.Scrolled('Listbox', { label, scrollbars: 'se' }));
    list.bind('<<ListboxSelect>>', () => {
      if (list.curselection().length) this.#typedFile.value = list.getSelected().join(' ');
    });
    list.bind('<Double-ButtonRelease-1>', () => {
      if (list.curselection().length) onOpen(list.getSelected()[0]);
    });
    this.ConfigSpecs({ [`${kind}listlabel`]: [{ label: list }, undefined, undefined, label] });
    return list;
  }

  #addButtons(): void {
    const column = asPart('buttonColumn', this.Frame()).pack({ side: 'right', fill: 'y' });
    const commands = {
      Accept: () => this.Accept(),
      Cancel: () => this.Cancel(),
      Reset: () => this.#goTo(this.#firstFolder),
      Home: () => this.#goTo(resolvePath('.', '~')),
    };
    for (const [text, command] of Object.entries(commands)) {
      const button = asPart(text === 'Accept' ? 'defaultButton' : 'dialogButton', column.Button({ command }));
      followLook(button, ({ spreadsButtons }) => button.pack({ expand: spreadsButtons, fill: 'x' }));
      this.ConfigSpecs({ [`${text.toLowerCase()}label`]: [{ text: button }, undefined, undefined, text] });
    }
  }

  /** Shows the dialog and blocks. Returns the full path, an array if `selectmode` allows several, or `undefined`. */
  Show<Chosen extends string | string[] = string>(...args: ShowArguments): Chosen | undefined {
    return block('Show', () => this.#modal.open(args)) as Chosen | undefined;
  }

  /** Like `Show`, without blocking. */
  ShowAsync<Chosen extends string | string[] = string>(...args: ShowArguments): Promise<Chosen | undefined> {
    return awaited(() => this.#modal.open(args)) as Promise<Chosen | undefined>;
  }

  /** Does what the Accept button does: closes the dialog with the choice, or says what is wrong with it. */
  Accept(): void {
    const selected = this.#files.getSelected();
    // A selection that the program made has not been copied to the entry.
    const typed = this.#typedFile.value || selected.join(' ');
    if (!typed) return;
    const isListed = typed === selected.join(' ');
    const paths = isListed ? selected.map((name) => this.#pathOf(name)) : [this.#typedPath(typed)];
    if (hasWildcard(typed) && !passesTest('e', paths[0])) return this.#goToTyped(typed);
    const takesSeveral = ['multiple', 'extended'].includes(this.#files.cget('selectmode'));
    const problem = paths.map((path) => this.#problemWith(path)).find(Boolean);
    if (problem) complain(this, problem);
    else this.#modal.close(takesSeveral ? paths : paths[0]);
  }

  /** Does what the Cancel button does. */
  Cancel(): void {
    this.#modal.close();
  }

  get #filter(): string {
    return this.#settings.filter || withExtension('*', this.#settings.defaultextension);
  }

  #pathOf(listedName: string): string {
    return listedPath(this.#folder, listedName);
  }

  #typedPath(typed: string): string {
    const path = resolvePath(this.#folder, typed);
    return passesTest('e', path) ? path : withExtension(path, this.#settings.defaultextension);
  }

  #problemWith(path: string): string | undefined {
    const mustExist = this.#settings.create ? splitPath(path)[0] : path;
    if (!passesTest('e', mustExist)) return `"${mustExist}" does not exist.`;
    for (const check of this.#settings.verify) {
      const problem = check(path);
      if (problem) return problem;
    }
    return undefined;
  }

  #start(): void {
    this.#firstFolder = this.#folder;
    this.Subwidget('file_entry')?.focus();
    this.#goTo(this.#folder);
    this.#typedFile.value = this.#settings.initialfile;
  }

  #setFolder(path: string): void {
    if (this.#modal.isShown) this.#goTo(path);
    else this.#folder = path;
  }

  #goToTyped(typed: string): void {
    const path = resolvePath(this.#folder, typed);
    const [folder, name] = splitPath(path);
    const isPattern = hasWildcard(name) && !passesTest('d', path);
    if (isPattern) (this as Widget).configure({ filter: name, regexp: '' });
    this.#goTo(isPattern ? folder : path);
  }

  /** Stays where it is if that folder cannot be read. */
  #goTo(path: string): void {
    const settings = this.#settings;
    const filter = this.#filter;
    const contents = readFolder(this, path);
    if (contents) this.#folder = path;
    this.#typedFolder.value = this.#pathOf(filter);
    if (!contents) return;
    const { regexp } = settings;
    const matches = regexp ? (name: string) => name.search(regexp) >= 0 : nameMatcher(filter);
    const isAccepted = (name: string): unknown =>
      !settings.accept || this.Callback('accept', this.#pathOf(name));
    fillList(this.#folders, ['..', ...contents.folders]);
    fillList(this.#files, contents.files.filter((name) => matches(name)).filter(isAccepted));
    this.#typedFile.value = '';
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link FileSelect} that belongs to this widget. */
    FileSelect: Factory<FileSelect>;
  }
}

Construct('FileSelect', FileSelect);
