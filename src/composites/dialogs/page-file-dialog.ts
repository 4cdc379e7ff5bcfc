// The file dialogs of a web page, which uploads and downloads.
import { loop } from '../../core/loop/loop.js';
import type { Wait } from '../../core/loop/wait.js';
import { Exists, type Widget } from '../../core/widget.js';
import type { FileExchange } from '../../host/files.js';
import type { GivenOptions } from '../../values/arguments.js';
import { messageOf, TkError } from '../../values/error.js';
import { textOf, toBoolean } from '../../values/scalar.js';
import { extensionsByName } from './file-types.js';

function extensionsIn({ filetypes = [] }: GivenOptions): string[] {
  return [...extensionsByName(filetypes).values()].flat().map((each) => each.replace(/^\*(?=\.)/, ''));
}

const isPlain = (extension: string): boolean => /^\.[^*?]+$/.test(extension);

export function askForUpload(exchange: FileExchange, parent: Widget, options: GivenOptions): Wait<unknown> {
  const [extensions, takesSeveral] = [extensionsIn(options), toBoolean(options.multiple)];
  let result: (() => unknown) | undefined;
  // A browser has one list of types, so one that takes any file leaves nothing to filter.
  void exchange
    .upload(extensions.every(isPlain) ? extensions : [], takesSeveral)
    .then(
      (names) => (result = () => (takesSeveral && names.length ? names : names[0])),
      (cause: unknown) =>
        (result = () => {
          throw new TkError(`couldn't show the file dialog: ${messageOf(cause)}`, { cause });
        }),
    )
    .then(() => loop.wake());
  return { isOver: () => result !== undefined || !Exists(parent), result: () => result?.() };
}

/** The browser asks where to save, if at all, when the file is written. */
export function offerDownload(exchange: FileExchange, _parent: Widget, options: GivenOptions): Wait<unknown> {
  const stem = textOf(options.initialfile).replace(/.*[/\\]/s, '') || 'untitled';
  const extension = textOf(options.defaultextension) || (extensionsIn(options).find(isPlain) ?? '');
  const name = stem.includes('.') ? stem : stem + extension.replace(/^(?=[^.])/, '.');
  exchange.offer(name);
  return { isOver: () => true, result: () => name };
}
