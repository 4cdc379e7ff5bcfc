// npm run monkey -- [--seed N] [--steps N] [--scene N] [--calls N]
//
// Makes random calls and inputs over every widget class and theme. A step is one call or one input. `--scene` starts
// at the scene that a fault names, and `--calls` is how many of the last calls are shown with a fault.
import { parseArgs } from 'node:util';
import { createContext, Script } from 'node:vm';
import '../support/environment.js';
import * as Tk from '../../dist/index.js';
import { robot } from '../../dist/testing/index.js';
import { checkGrab, checkPictures, memoryInUse, stopTheLoop } from './checks.js';
import { Journal } from './journal.js';
import { resetFiles, useMadeUpTime, useOwnFolder } from './sandbox.js';
import { CLASS_NAMES, Scene } from './scene.js';

const STEPS_IN_A_SCENE = 400;
const ACTIONS_BETWEEN_PICTURES = 12;
const PICTURES_IN_A_TURN = 5;
const THEMES = [
  'classic',
  'classic',
  'light',
  'dark',
  'system',
  { base: 'dark', radius: 14, font: 'Times -17' },
];
const THEME_CHANCE = 0.02;
const HANG_SECONDS = 30;
/** In megabytes, from the middle of the run to its end. The whole WebAssembly heap never shrinks, so one huge
 * window raises it for good; a leak shows in the part that is used. */
const MOST_GROWTH = { JavaScript: 3, WebAssembly: Infinity, 'used WebAssembly': 16 };

const defaults = { seed: 1, steps: 100_000, scene: 0, calls: 25 };
const options = Object.fromEntries(
  Object.entries(defaults).map(([name, value]) => [name, { type: 'string', default: `${value}` }]),
);
const given = Object.fromEntries(
  Object.entries(parseArgs({ options }).values).map(([name, text]) => [name, Number(text)]),
);
if (!Object.values(given).every(Number.isInteger)) throw new Error('each option takes a whole number');

Error.stackTraceLimit = 14;
const journal = new Journal(given.calls);
const advance = useMadeUpTime();

function newMainWindow() {
  const made = new Tk.MainWindow({ screen: 'headless' });
  made.withdraw();
  return made.on('error', (error) => journal.judge(error));
}

/** It outlasts the scenes, so that what it gathers shows as a leak. Only a text's Exit entry destroys it. */
let mainWindow = newMainWindow();
const scaling = mainWindow.scaling();

const watchdog = { script: new Script('work()'), context: createContext() };

/** Only a script's time limit can stop a loop that never yields. */
function withTimeLimit(work) {
  watchdog.context.work = work;
  watchdog.script.runInContext(watchdog.context, { timeout: 1000 * HANG_SECONDS });
}

function changeTheme(scene) {
  const [theme, accent] = [scene.pick(THEMES), scene.pick(['', '', 'orange'])];
  if (Tk.Exists(mainWindow)) journal.call(mainWindow, 'configure', [{ theme, accent }]);
}

function playAWhile(scene) {
  for (let left = ACTIONS_BETWEEN_PICTURES; left > 0 && !scene.isOver; left--) {
    advance(scene.pick([1, 10, 60, 300]));
    scene.step();
    if (scene.chance(THEME_CHANCE)) changeTheme(scene);
    if (scene.chance(0.3)) scene.ask(() => scene.root.idletasks());
    checkGrab(scene.root, scene.grabbers, journal);
  }
  scene.calmDown();
  scene.ask(() => scene.root.update());
  if (!scene.isOver) checkPictures(scene.root, journal);
}

/** Undoes what a program would have to undo itself. Whatever else stays is a leak. */
function clearAway(scene) {
  scene.end();
  if (!Tk.Exists(mainWindow)) mainWindow = newMainWindow();
  for (const child of mainWindow.children()) child.destroy();
  if (mainWindow.grabCurrent()) journal.fault('a grab outlasts every widget');
  for (const image of mainWindow.imageNames()) image.delete();
  for (const font of mainWindow.fontNames()) mainWindow.fontDelete(font);
  for (const button of [1, 2, 3, 4, 5]) robot(mainWindow).up(button);
  mainWindow.configure({ theme: 'classic', accent: '' });
  mainWindow.optionClear();
  mainWindow.clipboardClear();
  mainWindow.scaling(scaling);
  robot(mainWindow).away();
}

async function playScene(number) {
  const end = Math.min(journal.calls + STEPS_IN_A_SCENE, given.steps);
  resetFiles();
  journal.startScene(number);
  const scene = new Scene(given.seed * 100_003 + number, mainWindow, journal);
  const goesOn = () => journal.calls < end && !scene.isOver;
  while (goesOn()) {
    withTimeLimit(() => {
      for (let left = PICTURES_IN_A_TURN; left > 0 && goesOn(); left--) playAWhile(scene);
    });
    // The Async twins end only in a turn of Node's own loop.
    await new Promise(setImmediate);
  }
  withTimeLimit(() => scene.ask(() => clearAway(scene)));
  await new Promise(setImmediate);
}

function reportMemory(middle, end) {
  for (const [heap, most] of Object.entries(MOST_GROWTH)) {
    const figures = `${middle[heap].toFixed(1)} MB halfway, ${end[heap].toFixed(1)} MB at the end`;
    console.log(`${heap} heap: ${figures}`);
    if (end[heap] - middle[heap] > most) journal.fault(`the ${heap} heap grows: ${figures}`);
  }
}

const removeFolder = useOwnFolder();
try {
  let middle;
  for (let number = given.scene; journal.calls < given.steps; number++) {
    await playScene(number);
    if (journal.calls >= given.steps / 2) middle ??= memoryInUse();
  }
  journal.startScene('none');
  reportMemory(middle, memoryInUse());
  mainWindow.destroy();
} catch (error) {
  journal.fault(error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'a call hangs' : error.stack);
  stopTheLoop();
} finally {
  removeFolder();
}

const missed = CLASS_NAMES.filter((name) => !journal.classes.has(name));
const share = ((100 * journal.successes) / journal.calls).toFixed(1);
console.log(
  `Seed ${given.seed}: ${journal.calls} steps, of which ${journal.successes} succeeded (${share}%)`,
);
const refused = [...journal.methods.keys()].filter((method) => !journal.methods.get(method));
console.log(`Methods always refused: ${refused.join(', ') || 'none'} (of ${journal.methods.size} tried)`);
console.log(`Classes not reached: ${missed.join(', ') || 'none'} (of ${CLASS_NAMES.length})`);
console.log(`Faults: ${journal.faults.size}`);
// A sleep by `afterAsync` outlasts every window, and may be days long.
process.exit(journal.faults.size ? 1 : 0);
