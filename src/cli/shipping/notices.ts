// What the licences of bundled packages ask to have passed on.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const LEGAL_FILE = /^(licen[sc]e|copying|notice|ofl)/i;
const OPENING_COMMENT = /^\s*(\/\*.*?\*\/|(\/\/[^\n]*\n)+)/s;

/** The folder of the package that a file belongs to, if that was installed. */
export function packageAround(file: string): string | undefined {
  return /^[^\0]*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(file)?.[0];
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const {
    name,
    version,
    license,
    main = 'index.js',
  } = JSON.parse(read('package.json')) as Record<string, unknown>;
  const files = readdirSync(folder, { withFileTypes: true }).filter((each) => each.isFile());
  const texts = files.filter((each) => LEGAL_FILE.test(each.name)).map((each) => read(each.name));
  // Some packages have their licence only at the top of their code.
  if (!texts.length && /\.[cm]?js$/.test(String(main)) && existsSync(join(folder, String(main))))
    texts.push(OPENING_COMMENT.exec(read(String(main)))?.[0] ?? '');
  const heading = `==== ${name} ${version}${typeof license === 'string' ? ` (${license})` : ''} ====`;
  return [heading, ...texts.map((text) => text.trim())].join('\n\n');
}

/** For the packages that these files lie in. */
export function noticesFor(files: Iterable<string>): string {
  const folders = new Set([...files].flatMap((file) => packageAround(file) ?? []));
  const real = [...folders].filter((folder) => existsSync(join(folder, 'package.json')));
  return [...new Set(real.map(noticeOf))].sort().join('\n\n');
}
