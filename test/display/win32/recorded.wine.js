// The recorded cases that work buttons, menus, scales and dialogs with the mouse and the keyboard.
import { appendFileSync, existsSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { difference } from '../../reference/lib/difference.mjs';
import { env, inProject, newFolder, startProgram, xdotool } from './wine.js';

const TOPICS = `basics-button basics-checkbutton basics-radiobutton menu-bar menu-button menu-button-bindings
  menu-option menu-posting menu-posting-bindings menu-posting-tearoff scale-bindings scale-details form-dialogs`;

const suite = inProject('test/reference');
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const onWindows = readJson(inProject('test/display/win32/differences.json'));
let program, watcher;

beforeAll(async () => {
  const cwd = newFolder().path;
  const [requests, answers] = ['requests', 'answers'].map((name) => join(cwd, name));
  for (const file of [requests, answers]) writeFileSync(file, '');
  let served = 0;
  watcher = watch(requests, async () => {
    const lines = readFileSync(requests, 'utf8').split('\n');
    if (served === lines.length - 1) return;
    await xdotool(...JSON.parse(lines[served++]));
    appendFileSync(answers, '.');
  });
  program = await startProgram({ cwd, SCREEN_FILE: `Z:${env.SCREEN_FILE}` });
});

afterAll(async () => {
  watcher.close();
  await program.stop();
});

async function outcome(topic, name) {
  const runThere = async ({ load }, ...which) => (await load('./recorded-cases.js')).runRecorded(...which);
  const seen = await program.run(runThere, topic, name);
  return difference(suite, topic, readJson(`${suite}/recorded/${topic}/seen.json`)[name], seen);
}

for (const topic of TOPICS.split(/\s+/)) {
  const cases = (await import(`${suite}/cases/${topic}.mjs`)).default;
  const everywhere = readJson(`${suite}/differences/${topic}.json`);
  const names = Object.keys(cases).filter((name) => /\buser\b/.test(cases[name]) && !(name in everywhere));

  describe(topic, () => {
    for (const name of names) {
      if (onWindows[topic]?.[name])
        test(`differs on Windows: ${name}`, async () => expect(await outcome(topic, name)).toBeDefined());
      else test(name, async () => expect(await outcome(topic, name)).toBeUndefined());
    }
  });
}
