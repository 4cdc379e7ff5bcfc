// Runs the cases of test/reference on the library, and compares them with what real Perl/Tk gave.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as Tk from 'perltk-ts';
import { robot } from 'perltk-ts/testing';
import { difference } from './reference/lib/difference.mjs';
import { runCase } from './reference/lib/run-case.mjs';

const suite = fileURLToPath(new URL('reference', import.meta.url));
const readJson = (path) =>
  existsSync(`${suite}/${path}`) ? JSON.parse(readFileSync(`${suite}/${path}`, 'utf8')) : {};

// The recordings were made by a program of this name.
process.argv[1] = 'app';

for (const file of readdirSync(`${suite}/cases`)) {
  const topic = file.replace('.mjs', '');
  const cases = (await import(`${suite}/cases/${file}`)).default;
  const recorded = readJson(`recorded/${topic}/seen.json`);
  const deliberate = readJson(`differences/${topic}.json`);
  const outcome = (name) => difference(suite, topic, recorded[name], runCase(Tk, cases[name], robot));

  describe(topic, () => {
    for (const name of Object.keys(cases)) {
      if (name in deliberate) test(`differs on purpose: ${name}`, () => expect(outcome(name)).toBeDefined());
      else test(name, () => expect(outcome(name)).toBeUndefined());
    }
  });
}
