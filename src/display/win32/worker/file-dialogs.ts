// Windows' own dialogs for files and folders, through `IFileDialog`.
import koffi from 'koffi';
import { messageOf } from '../../../values/error.js';
import type { FileAnswer, FileRequest } from '../../display.js';
import { type Handle, ole, shell } from '../api.js';
import { call, checked, guid, method, obtain, OUT_POINTER, using } from './com.js';

const OPEN_DIALOG = ['DC1C5A9C-E88A-4DDE-A5A1-60F82A20AEF7', 'D57C7288-D4AD-4768-BE02-9D969532D960'];
const SAVE_DIALOG = ['C0B4E2F3-BA21-4773-8DBA-335EC946EB8B', '84BCCD23-5FDE-4CDB-AEA4-AF64B83D78AB'];
const SHELL_ITEM = '43826D1E-E718-42EE-BC55-A1E261C37BFE';
const IN_PROCESS = 1;
const CANCELLED = 0x800704c7 | 0;
const FILE_SYSTEM_PATH = 0x80058000;

const FILTER = koffi.struct('PerlTkFILTERSPEC', { name: 'str16', patterns: 'str16' });

const DIALOG = {
  show: method(3, 'intptr_t'),
  setFileTypes: method(4, 'uint', koffi.pointer(FILTER)),
  setOptions: method(9, 'uint'),
  setFolder: method(12, 'void *'),
  setFileName: method(15, 'str16'),
  setTitle: method(17, 'str16'),
  getResult: method(20, OUT_POINTER),
  setDefaultExtension: method(22, 'str16'),
  close: method(23, 'int'),
  getResults: method(27, OUT_POINTER),
};
const ITEM_NAME = method(5, 'uint', OUT_POINTER);
const ITEMS = { count: method(7, 'void *'), at: method(8, 'uint', OUT_POINTER) };

const FOS = {
  OVERWRITEPROMPT: 0x2,
  NOCHANGEDIR: 0x8,
  PICKFOLDERS: 0x20,
  FORCEFILESYSTEM: 0x40,
  ALLOWMULTISELECT: 0x200,
  PATHMUSTEXIST: 0x800,
  FILEMUSTEXIST: 0x1000,
  NOREADONLYRETURN: 0x8000,
};

function optionsOf({ kind, takesSeveral, asksToOverwrite }: FileRequest): number {
  const own = {
    open: FOS.FILEMUSTEXIST | (takesSeveral ? FOS.ALLOWMULTISELECT : 0),
    save: FOS.NOREADONLYRETURN | (asksToOverwrite ? FOS.OVERWRITEPROMPT : 0),
    dir: FOS.PICKFOLDERS,
  };
  return FOS.NOCHANGEDIR | FOS.FORCEFILESYSTEM | FOS.PATHMUSTEXIST | own[kind];
}

function setUp(dialog: bigint, request: FileRequest): void {
  const { title, folder, name, extension, types } = request;
  checked(call(dialog, DIALOG.setOptions, optionsOf(request)));
  if (title) call(dialog, DIALOG.setTitle, title);
  if (name) call(dialog, DIALOG.setFileName, name);
  if (types.length) {
    const specs = types.map((type) => ({ name: type.name, patterns: type.patterns.join(';') }));
    checked(call(dialog, DIALOG.setFileTypes, specs.length, specs));
  }
  if (extension) call(dialog, DIALOG.setDefaultExtension, extension.replace(/^\./, ''));
  const item = [null as unknown as bigint];
  if (shell.SHCreateItemFromParsingName(folder, null, guid(SHELL_ITEM), item) >= 0)
    using(item[0], (start) => call(dialog, DIALOG.setFolder, start));
}

function pathOf(item: bigint): string {
  const text = obtain((out) => call(item, ITEM_NAME, FILE_SYSTEM_PATH, out));
  const path = koffi.decode.string16(text);
  ole.CoTaskMemFree(text);
  // As Perl/Tk gives it.
  return path.replaceAll('\\', '/');
}

function chosenPaths(dialog: bigint, request: FileRequest): string[] {
  const pathFrom = (fill: (out: unknown[]) => number): string => using(obtain(fill), pathOf);
  if (!request.takesSeveral) return [pathFrom((out) => call(dialog, DIALOG.getResult, out))];
  const results = obtain((out) => call(dialog, DIALOG.getResults, out));
  return using(results, (items) => {
    const count = new Uint32Array(1);
    checked(call(items, ITEMS.count, count));
    return Array.from({ length: count[0] }, (_, at) => pathFrom((out) => call(items, ITEMS.at, at, out)));
  });
}

/** They are shown one after another. Each runs a message loop, in which our windows go on painting. */
export class FileDialogs {
  readonly #waiting = new Map<number, FileRequest>();
  #shown?: { readonly id: number; readonly dialog: bigint; isCancelled?: boolean };

  add(id: number, request: FileRequest): void {
    this.#waiting.set(id, request);
  }

  /** Without `id` it cancels all. */
  cancel(id?: number): void {
    if (id === undefined) this.#waiting.clear();
    else this.#waiting.delete(id);
    const shown = this.#shown;
    if (shown && shown.id === (id ?? shown.id)) shown.isCancelled = true;
  }

  /** Returns whether there was one. */
  closeCancelled(): boolean {
    if (!this.#shown?.isCancelled) return false;
    call(this.#shown.dialog, DIALOG.close, CANCELLED);
    return true;
  }

  /** Returns when the last is answered. It must not be called from within a command, which would wait as long. */
  showAll(ownerOf: (request: FileRequest) => Handle, then: (id: number, answer: FileAnswer) => void): void {
    if (this.#shown) return;
    for (const [id, request] of this.#waiting) {
      this.#waiting.delete(id);
      try {
        then(id, { paths: this.#show(id, request, ownerOf(request)) });
      } catch (error) {
        then(id, { paths: [], failure: messageOf(error) });
      } finally {
        this.#shown = undefined;
      }
    }
  }

  #show(id: number, request: FileRequest, owner: Handle): string[] {
    const [classId, interfaceId] = (request.kind === 'save' ? SAVE_DIALOG : OPEN_DIALOG).map(guid);
    const made = obtain((out) => ole.CoCreateInstance(classId, null, IN_PROCESS, interfaceId, out));
    return using(made, (dialog) => {
      this.#shown = { id, dialog };
      setUp(dialog, request);
      const result = call(dialog, DIALOG.show, owner);
      if (result === CANCELLED) return [];
      checked(result);
      return chosenPaths(dialog, request);
    });
  }
}
