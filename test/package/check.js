// Installs the package as users do, in empty folders, and uses it there. It needs the npm registry.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createServer, build, preview } from 'vite';
import { readGuide } from '../../docs/tools/guides.js';
import { launchChromium } from '../display/browser/support.js';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'perltk-package-'));
const env = { ...process.env, PERLTK_DISPLAY: 'headless', XDG_CACHE_HOME: join(scratch, 'cache') };
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8' });

const PROGRAM = `import * as Tk from 'perltk-ts';
import { robot } from 'perltk-ts/testing';

const mw = new Tk.MainWindow({ title: 'Style' });
const bold = Tk.ref(0);
const report = (what: string) => console.log(what, bold.value);
const box = mw.Checkbutton({ text: 'Bold', variable: bold, command: [report, 'bold'] }).pack({ side: 'left' });
mw.after(0, () => {
  robot(mw).click(box);
  mw.destroy();
});
await Tk.MainLoop();
`;

/** Tries again after a dropped connection, and after nothing else. */
function install(folder, installArguments, triesLeft = 2) {
  try {
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...installArguments);
  } catch (error) {
    if (!triesLeft || !/ECONNRESET|ETIMEDOUT|EAI_AGAIN|error network/.test(error.stderr)) throw error;
    install(folder, installArguments, triesLeft - 1);
  }
}

function installAndRun(name, ...installArguments) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  install(folder, installArguments);
  writeFileSync(join(folder, 'style.ts'), PROGRAM);
  run(
    folder,
    join(ROOT, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'style.ts',
  );
  assert.equal(run(folder, 'node', 'style.js'), 'bold 1\n');
  assert.equal(run(folder, 'npx', '--no', 'perltk', 'run', 'style.ts'), 'bold 1\n');
  console.log(`installed from ${name}: the program type-checks and runs`);
  return folder;
}

function portToProject(folder) {
  writeFileSync(
    join(folder, 'sum.pl'),
    'use Tk; my $mw = MainWindow->new; print eval join("+", 1 .. 3), "\\n";',
  );
  run(folder, 'npx', '--no', 'perltk', 'port', 'sum.pl', '--project', '../ported');
  const project = join(scratch, 'ported');
  install(project, []);
  run(project, 'npm', 'run', 'check');
  assert.equal(run(project, 'npm', 'start', '--silent'), '6\n');
  console.log('a ported project installs, type-checks and runs');
}

/** The blocks of code in each section of the manual's page on testing. */
function recipes() {
  const page = readFileSync(join(ROOT, 'docs/testing-your-program.md'), 'utf8');
  return page.split(/^## /m).map((section) => {
    const block = (language) => new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 's').exec(section)?.[1];
    return { name: section.split('\n')[0], code: block('ts'), commands: block('sh')?.trim().split('\n') };
  });
}

/** Each must pass, and must fail when the button's command throws, though the count is right. */
function followRecipes(folder) {
  const [{ code: program }, ...sections] = recipes();
  const withRunners = sections.filter(({ commands }) => commands);
  assert.equal(withRunners.length, 3);
  const thrower = "() => { count.value++; throw new Error('spilt'); }";
  const programs = [
    program,
    ...[thrower, `async ${thrower}`].map((each) => program.replace('() => count.value++', each)),
  ];
  for (const { name, code, commands } of withRunners) {
    writeFileSync(join(folder, 'counter.test.ts'), code);
    if (commands[0].startsWith('npm install'))
      install(folder, ['--ignore-scripts', ...commands.shift().split(' ').slice(2)]);
    for (const each of programs) {
      writeFileSync(join(folder, 'counter.ts'), each);
      const { status, stdout, stderr } = spawnSync(commands.join(' && '), {
        cwd: folder,
        shell: true,
        encoding: 'utf8',
      });
      if (each === program) assert.equal(status, 0, stdout + stderr);
      else assert.ok(status > 0 && (stdout + stderr).includes('spilt'), stdout + stderr);
    }
    console.log(`the recipe for ${name} passes, and fails when a callback throws`);
  }
}

async function ship(folder) {
  const away = join(scratch, 'shipped');
  cpSync(join(ROOT, 'examples/tip-splitter.pl'), join(folder, 'tips.pl'));
  run(folder, 'npx', '--no', 'perltk', 'build', 'style.ts', '-o', join(away, 'app.mjs'));
  run(folder, 'npx', '--no', 'perltk', 'build', 'tips.pl', '-o', join(away, 'app.html'));
  assert.equal(run(away, 'node', 'app.mjs'), 'bold 1\n');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(away, 'app.html')).href);
    await page.getByRole('radio', { name: '20%' }).click({ timeout: 90_000 });
    await page.getByText('50.70').waitFor();
  } finally {
    await browser.close();
  }
  console.log('perltk build makes a file that runs, and a page that opens');
}

/** From an empty folder, with the tutorial's own commands, through to both shipped files. */
async function followTutorial(packedFile) {
  const folder = join(scratch, 'tutorial');
  mkdirSync(folder);
  const { files, commands } = readGuide('tutorial');
  for (const [name, code] of files) writeFileSync(join(folder, name), code);
  for (const command of commands) {
    if (command.startsWith('npm install')) install(folder, [packedFile]);
    else run(folder, 'sh', '-c', command);
  }
  const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
  const strictly = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', ...types];
  run(folder, join(ROOT, 'node_modules/.bin/tsc'), ...strictly, ...files.keys());
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, 'todo.html')).href);
    await page.getByRole('textbox').first().fill('Buy tea', { timeout: 90_000 });
    await page.getByRole('button', { name: 'Add' }).click();
    await page.getByText('3 to do').waitFor();
    await page.getByRole('menuitem', { name: 'File' }).click();
    const saving = page.getByRole('menuitem', { name: 'Save as...' }).click();
    const [download] = await Promise.all([page.waitForEvent('download'), saving]);
    assert.match(readFileSync(await download.path(), 'utf8'), /\nBuy tea$/);
  } finally {
    await browser.close();
  }
  console.log('the tutorial type-checks, passes its test and ships');
}

function checkLinks(folder) {
  const installed = join(folder, 'node_modules/perltk-ts');
  const pages = readdirSync(join(installed, 'docs')).filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
    for (const [, target] of readFileSync(join(installed, page), 'utf8').matchAll(
      /\]\((?!\w+:)([\w./-]+)[#)]/g,
    ))
      assert.ok(existsSync(join(installed, page, '..', target)), `${page} links to ${target}`);
  }
  console.log('the links of the installed manual lead somewhere');
}

async function checkPage(browser, name, server) {
  const page = await browser.newPage();
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByRole('button', { name: 'Cool down' }).click({ timeout: 90_000 });
    await page.getByText('50 °C (Fan)', { exact: true }).waitFor();
    console.log(`the web example works with ${name}`);
  } finally {
    await page.close();
    await server.close();
  }
}

async function checkVite(folder) {
  const root = join(folder, 'web');
  cpSync(join(ROOT, 'examples/web'), root, { recursive: true });
  const settings = { root, logLevel: 'error', server: { host: '127.0.0.1' }, preview: { host: '127.0.0.1' } };
  const browser = await launchChromium();
  try {
    await build(settings);
    await checkPage(browser, 'vite build', await preview(settings));
    await checkPage(browser, "Vite's own server", await (await createServer(settings)).listen());
  } finally {
    await browser.close();
  }
}

try {
  run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const packedFile = join(scratch, readdirSync(scratch)[0]);
  const packed = installAndRun('pack', '--ignore-scripts', packedFile);
  checkLinks(packed);
  await followTutorial(packedFile);
  portToProject(packed);
  await checkVite(packed);
  await ship(packed);
  followRecipes(packed);
  installAndRun('git', `git+${pathToFileURL(ROOT)}`);
} finally {
  rmSync(scratch, { recursive: true });
}
