// One page that runs whichever sample its address names, as `live.html#Button` does. The widgets' pages embed it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'sucrase';
import { DIST } from './library.js';
import { sampleNames, sampleText } from './samples.js';

export const LIVE_PAGE = 'live.html';

/** The script for a page that embeds it. */
export const MAKE_ROOM = `addEventListener('message', ({ data }) => {
  const frame = document.querySelector('iframe.live');
  const wanted = Math.min(Number(data?.liveHeight) + 40, 700);
  if (wanted > frame.clientHeight) frame.style.height = wanted + 'px';
});`;

/** These list folders, which a page cannot. */
const NEED_NODE = ['DirTree', 'Dirlist', 'FBox', 'FileSelect'];

export const runsLive = (name) => sampleNames.includes(name) && !NEED_NODE.includes(name);

function asFunction(name) {
  const { code } = transform(sampleText(name, 'ts'), {
    transforms: ['typescript'],
    disableESTransforms: true,
  });
  return `async ${name}() {\n${code.replace(/^import .*$/m, '')}\n},`;
}

const program = () => `import * as Tk from 'perltk-ts';

const samples = {\n${sampleNames.filter(runsLive).map(asFunction).join('\n')}\n};

const bar = document.createElement('p');
bar.style = 'font: 13px system-ui, sans-serif; margin: 0 0 8px';
const chooser = document.createElement('select');
chooser.setAttribute('aria-label', 'Theme');
chooser.append(...['system', 'light', 'dark', 'classic'].map((name) => new Option(name)));
const output = document.createElement('output');
bar.append('Theme ', chooser, ' ', output);
document.body.prepend(bar);
document.documentElement.style.colorScheme = 'light dark';
// What a sample prints is part of what it shows.
console.log = (...words) => (output.textContent = words.join(' '));

// The page around it makes room for whatever opens.
setInterval(() => {
  const bottoms = [...document.querySelectorAll('canvas')].map((each) => each.getBoundingClientRect().bottom);
  parent.postMessage({ liveHeight: Math.max(0, ...bottoms) + scrollY }, '*');
}, 300);

const name = location.hash.slice(1);
const ended = Object.hasOwn(samples, name) ? samples[name]() : console.log('There is no such example.');
chooser.onchange = () => Tk.MainWindow.Existing().forEach((each) => each.configure({ theme: chooser.value }));
chooser.onchange();
await ended;
`;

export function writeLivePage(folder) {
  // From within the project, `perltk-ts` is the library itself.
  const scratch = fileURLToPath(new URL('../build/live/', DIST));
  mkdirSync(scratch, { recursive: true });
  writeFileSync(join(scratch, 'examples.mjs'), program());
  const build = ['build', join(scratch, 'examples.mjs'), '-o', join(folder, LIVE_PAGE), '--force'];
  execFileSync(process.execPath, [fileURLToPath(new URL('node/cli.js', DIST)), ...build], { stdio: 'pipe' });
  rmSync(scratch, { recursive: true });
}
