import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromPng } from '../reference/lib/picture.mjs';
import { useFolder } from '../support/files.js';

const folder = useFolder();
const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
const textOf = (path) => readFileSync(path, 'utf8');
const titleOf = (page) => /^title: (.*)/m.exec(textOf(`docs/${page}`))[1];

test('the code of the guides runs, and draws the pictures that they show', () => {
  execFileSync(process.execPath, ['docs/tools/draw-guides.js', folder.path]);
  const drawn = readdirSync(folder.path);
  const pixels = (path) => Buffer.from(fromPng(readFileSync(path)).data);
  expect(drawn.length).toBeGreaterThan(10);
  expect(
    drawn.filter((name) => !pixels(join(folder.path, name)).equals(pixels(`docs/pictures/${name}`))),
  ).toEqual([]);
}, 180_000);

test.each(pages)('%s has one name, and a place in the README and in the reference', (page) => {
  const everything = ['README.md', ...pages.map((each) => `docs/${each}`)].map(textOf).join('\n');
  const links = [...everything.matchAll(/\[([^\]]*)\]\((?:docs\/)?([\w-]+\.md)\)/g)];
  const names = links.filter(([, , target]) => target === page).map(([, name]) => name.replace(/\s+/g, ' '));
  const heading = /^# (.*)/m.exec(textOf(`docs/${page}`))[1];
  expect([...new Set([heading, ...names])]).toEqual([titleOf(page)]);
  expect(textOf('README.md')).toContain(`(docs/${page})`);
  expect(JSON.parse(textOf('typedoc.json')).projectDocuments).toContain(`docs/${page}`);
});
