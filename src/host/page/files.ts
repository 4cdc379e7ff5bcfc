// The files of this folder take the place of those above it in a bundle for a web page.
import type { FileExchange } from '../files.js';

/** Long enough for a browser to have begun the download. */
const KEPT_MILLISECONDS = 60_000;

/** Those that the user has chosen. One that is only to be saved has no bytes until it is written. */
const chosen = new Map<string, Uint8Array | undefined>();

export function needsNode(): never {
  const message = 'files need Node; a web page has only those from getOpenFileAsync and getSaveFileAsync';
  throw Object.assign(new Error(message), { code: 'ENOENT' });
}

export function hasFile(path: string): boolean {
  return chosen.get(path) !== undefined;
}

export function readBytes(path: string): Uint8Array {
  return chosen.get(path)?.slice() ?? needsNode();
}

export function writeBytes(path: string, bytes: Uint8Array): void {
  if (!chosen.has(path)) needsNode();
  const copy = Uint8Array.from(bytes);
  chosen.set(path, copy);
  const href = URL.createObjectURL(new Blob([copy], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: path }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLISECONDS);
}

/** Files from different folders may share a name, and the page is not told the folders. */
function freeName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let count = 2; taken.includes(free); count++) free = name.replace(/(\.[^.]*)?$/, ` (${count})$1`);
  return free;
}

export const fileExchange: FileExchange = {
  async upload(extensions, multiple) {
    // A browser would show nothing, and never say so.
    if (navigator.userActivation?.isActive === false)
      throw new Error('a web page can ask for a file only just after a click or a key');
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      accept: extensions.join(),
      multiple,
    });
    await new Promise((resolve) => {
      for (const type of ['change', 'cancel']) input.addEventListener(type, resolve);
      input.click();
    });
    const names: string[] = [];
    for (const file of Array.from(input.files ?? [])) {
      const name = freeName(file.name, names);
      chosen.set(name, new Uint8Array(await file.arrayBuffer()));
      names.push(name);
    }
    return names;
  },
  offer: (name) => void chosen.set(name, chosen.get(name)),
};
