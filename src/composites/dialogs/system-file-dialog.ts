// The system's own file dialogs, on a display that has them.
import { loop } from '../../core/loop/loop.js';
import type { Wait } from '../../core/loop/wait.js';
import { peerOf } from '../../core/tree/handle.js';
import type { FileAnswer, FileRequest } from '../../display/display.js';
import { resolvePath, splitPath } from '../../host/folders.js';
import { TkError } from '../../values/error.js';
import { textOf, toBoolean } from '../../values/scalar.js';
import type { FBox } from './fbox.js';
import { extensionsByName } from './file-types.js';
import { startingFolder } from './folder-contents.js';

function typesOf(box: FBox): FileRequest['types'] {
  const filter = textOf(box.cget('filter'));
  const types = [...extensionsByName(box.cget('filetypes'))].map(([name, extensions]) => ({
    name,
    patterns: extensions.map((each) => (each ? each.replace(/^\*?/, '*') : '*.')),
  }));
  return types.length || filter === '*' || !filter ? types : [{ name: filter, patterns: [filter] }];
}

function requestOf(box: FBox, title: unknown): FileRequest {
  const kind = box.cget('type') as FileRequest['kind'];
  const types = kind === 'dir' ? [] : typesOf(box);
  const [folder, file] = [startingFolder(box.cget('initialdir')), textOf(box.cget('initialfile'))];
  const [fileFolder, name] = file ? splitPath(resolvePath(folder, file)) : [folder, ''];
  const ofFirstType = /^\*(\.[^*?]+)$/.exec(types[0]?.patterns[0] ?? '')?.[1];
  return {
    kind,
    owner: peerOf(box).parent?.shell.outermost.windowId,
    title: textOf(title),
    folder: startingFolder(fileFolder),
    name,
    extension: textOf(box.cget('defaultextension')) || (ofFirstType ?? ''),
    types,
    takesSeveral: kind === 'open' && toBoolean(box.cget('multiple')),
    asksToOverwrite: !toBoolean(box.cget('force')),
  };
}

/**
 * Shows the system's dialog in place of `box`, if there is one. The box has checked the options, and stays
 * hidden until the answer, so that destroying its parent ends the wait.
 */
export function showSystemDialog<Answer>(box: FBox, title: unknown): Wait<Answer | undefined> | undefined {
  const peer = peerOf(box);
  const { display } = peer.app.screen;
  if (!display.chooseFiles) return undefined;
  const request = requestOf(box, title);
  let answer: FileAnswer | undefined;
  const close = display.chooseFiles(request, (given) => loop.post(() => (answer = given)));
  peer.onDestroy(close);
  return {
    isOver: () => answer !== undefined || peer.isDestroyed,
    cleanUp: () => void (peer.isDying || box.destroy()),
    result() {
      if (answer?.failure) throw new TkError(`couldn't show the file dialog: ${answer.failure}`);
      const paths = answer?.paths ?? [];
      return (request.takesSeveral && paths.length ? paths : paths[0]) as Answer | undefined;
    },
  };
}
