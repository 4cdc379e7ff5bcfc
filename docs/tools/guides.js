// The code in the guides. A block that starts with `// name.ts` adds to that file; any other stands alone.
import { readFileSync } from 'node:fs';

const BLOCK_OR_PICTURE = /^```ts\n(?<code>[^]*?)^```$|^!\[.*\]\(pictures\/(?<picture>.*)\.png\)$/gm;

/**
 * Reads a guide as one who types along would.
 *
 * @returns Its `files` as they end up, its shell `commands`, and for each of its `pictures` the program as it is at that point.
 */
export function readGuide(name) {
  const text = readFileSync(new URL(`../${name}.md`, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
  const [files, pictures] = [new Map(), new Map()];
  let program = '';
  let base = '';
  for (const { groups } of text.matchAll(BLOCK_OR_PICTURE)) {
    const file = /^\/\/ (\S+\.ts)\n/.exec(groups.code ?? '')?.[1];
    if (groups.picture) pictures.set(groups.picture, program);
    else if (!file) program = base + groups.code;
    else files.set(file, (program = base = (files.get(file) ?? '') + groups.code));
  }
  const commands = [...text.matchAll(/^```sh\n([^]*?)\n```$/gm)].flatMap(([, lines]) => lines.split('\n'));
  return { files, commands, pictures };
}
