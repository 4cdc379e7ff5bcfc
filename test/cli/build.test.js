import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { jest } from '@jest/globals';
import { buildSync } from 'esbuild';
import { describeInChromium, eventually, useChromium } from '../display/browser/support.js';
import { useFolder } from '../support/files.js';

jest.setTimeout(300_000);

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const folder = useFolder();

function node(args, environment = {}) {
  const env = { ...process.env, XDG_CACHE_HOME: join(folder.path, 'cache'), BROWSER: 'none', ...environment };
  return spawnSync(process.execPath, args, { cwd: folder.path, env, encoding: 'utf8', timeout: 200_000 });
}

const build = (...args) => node([join(ROOT, 'dist/node/cli.js'), 'build', ...args]);

/** A package in CommonJS, with a licence. */
function installShout() {
  mkdirSync(join(folder.path, 'node_modules/shout'), { recursive: true });
  folder.write('node_modules/shout/package.json', '{ "name": "shout", "version": "1.2.3" }');
  folder.write('node_modules/shout/LICENSE', 'Shout freely. */ </pre><script>document.title = "no"</script>');
  folder.write(
    'node_modules/shout/index.js',
    "exports.shout = (text) => require('path').basename(text).toUpperCase();",
  );
}

test('a file for Node runs with nothing beside it, and carries notices', () => {
  installShout();
  folder.write('size.ts', 'export enum Size { Icon = 12 }');
  folder.write('words.json', '{ "hello": "a/héllo" }');
  folder.write(
    'app.ts',
    `#!/usr/bin/env node
    import * as Tk from 'perltk-ts';
    import { robot } from 'perltk-ts/testing';
    import { shout } from 'shout';
    import { Size } from './size.js';
    import words from './words.json' with { type: 'json' };
    const mw = new Tk.MainWindow();
    const image = mw.Photo({ data: '<svg width="1" height="1"/>', format: 'svg -scale ' + Size.Icon });
    const button = mw.Button({ text: 'Go', font: 'Times 9', command: () => console.log(shout(words.hello), image.width()) });
    robot(mw).click(button.pack());
    if (process.argv[2]) mw.Photo({ file: 'logo.png' });
    mw.destroy();`,
  );
  const { status, stderr } = build('app.ts', '-o', 'out/app.mjs');
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining('app.ts:11: a picture is read from the file "logo.png"'),
  ]);
  rmSync(join(folder.path, 'node_modules'), { recursive: true });
  expect(
    readFileSync(join(folder.path, 'out/app.mjs'), 'utf8').match(/^\/\/ (==== \S+|Shout freely)/gm),
  ).toEqual(
    expect.arrayContaining(
      ['==== shout', 'Shout freely', '==== canvaskit-wasm', '==== koffi'].map((line) => `// ${line}`),
    ),
  );

  expect(node(['out/app.mjs'])).toMatchObject({ stdout: 'HÉLLO 12\n', stderr: '' });
  const [copy, ...others] = readdirSync(join(folder.path, 'cache/perltk-ts')).filter((name) =>
    name.startsWith('library-'),
  );
  expect(others).toEqual([]);
  rmSync(join(folder.path, 'cache/perltk-ts', copy, 'node_modules'), { recursive: true });
  const onWeb = node(['out/app.mjs'], { PERLTK_DISPLAY: 'web' });
  expect(onWeb).toMatchObject({ stdout: 'HÉLLO 12\n', stderr: expect.stringContaining('http://127.0.0.1') });

  mkdirSync(join(folder.path, 'tmp'));
  const noCache = { XDG_CACHE_HOME: join(folder.path, 'app.ts'), TMPDIR: join(folder.path, 'tmp') };
  expect(node(['out/app.mjs'], noCache).stdout).toBe('HÉLLO 12\n');
  expect(readdirSync(noCache.TMPDIR)).toEqual([]);
});

test('Perl for Node keeps its modules, eval and commands', () => {
  folder.write('Greeting.pm', 'package Greeting; sub word { "hello" } 1;');
  folder.write(
    'app.pl',
    `use Tk; use Greeting; use FindBin;
    my $mw = MainWindow->new;
    print join(" ", Greeting::word(), eval "6 * $ARGV[0]", $FindBin::Bin =~ /out$/, \`echo done\`);`,
  );
  expect(build('-I', '.', 'app.pl', '-o', 'out/app.mjs').status).toBe(0);
  rmSync(join(folder.path, 'Greeting.pm'));
  expect(node(['out/app.mjs', '7'])).toMatchObject({ stdout: 'hello 42 1 done\n', stderr: '' });
});

test.each([
  ['', 'app.js', 'needs -o NAME.mjs'],
  ['', 'mine.html', '"mine.html" exists, and build did not make it'],
  ["import 'absent';", 'app.mjs', '"absent"'],
  ["import './absent.js';", 'app.mjs', '"./absent.js"'],
  ['\nlet a = ;', 'app.mjs', /app.ts.*\(2:9\)/],
  ['namespace A { export const a = 1; }', 'app.mjs', 'app.ts:1: the namespace A'],
])('%j for %s is refused', (code, output, message) => {
  folder.write('app.ts', code);
  folder.write('mine.html', 'mine');
  const { status, stderr } = build('app.ts', '-o', output);
  expect([status, stderr]).toEqual([
    2,
    expect[typeof message === 'string' ? 'stringContaining' : 'stringMatching'](message),
  ]);
  expect([
    existsSync(join(folder.path, 'app.mjs')),
    readFileSync(join(folder.path, 'mine.html'), 'utf8'),
  ]).toEqual([false, 'mine']);
});

test("another bundler's file for Node says what is wrong", () => {
  const contents = "import { workerEntry } from './dist/host/own-files.js'; workerEntry('x11');";
  const outfile = join(folder.path, 'app.mjs');
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  expect(node([outfile]).stderr).toContain('leave perltk-ts external, or use perltk build');
});

describeInChromium('a page', () => {
  const open = useChromium();
  const openBuilt = () => open({ address: pathToFileURL(join(folder.path, 'app.html')).href, stop() {} });

  test('from TypeScript opens from the disk, and what cannot work is named', async () => {
    installShout();
    folder.write(
      'app.ts',
      `import { execSync } from 'node:child_process';
      import { writeFileSync } from 'node:fs';
      import * as Tk from 'perltk-ts';
      import { shout } from 'shout';
      const mw = new Tk.MainWindow({ title: shout('notes') });
      mw.Label({ text: String.raw\`</script><!--\`, font: 'Times 12 italic' }).pack();
      mw.Button({ text: 'Save', command: async () => writeFileSync(await mw.getSaveFileAsync(), 'é') }).pack();
      mw.Button({ command: () => mw.messageBox({ message: execSync('date') }) });
      mw.after(9, () => /a/.exec('a'));
      await Tk.MainLoop();`,
    );
    expect(build('app.ts', '-o', 'app.html').stderr.split('\n').slice(3)).toEqual([
      '  app.ts:1: node:child_process needs Node',
      '  app.ts:2: node:fs reaches only the files that the user chooses in a dialog',
      '  app.ts:8: messageBox blocks, which a page cannot; await messageBoxAsync',
      '',
    ]);
    const { page } = await openBuilt();
    await page.getByText('</script><!--').waitFor();
    expect(await page.title()).toBe('NOTES');
    expect(await page.locator('#notices').textContent()).toMatch(
      /==== canvaskit-wasm.*Shout freely. \*\/ <\/pre>/s,
    );
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Save' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe('é');
  });

  test('from Perl prints to the console, and its files fail as files do', async () => {
    folder.write(
      'app.pl',
      `use Tk; use POSIX 'floor';
      my $mw = MainWindow->new;
      $mw->Button(-text => 'Go', -command => sub {
        open my $file, '<', 'a.txt' or printf "%s %d %s\\n", $!, floor(2.5), unpack('H*', pack 'n', 258);
        exit;
      })->pack;
      MainLoop;`,
    );
    expect(build('app.pl', '-o', 'app.html').stderr).toContain('app.pl:4: this needs files');
    const { page } = await openBuilt();
    const printed = [];
    page.on('console', (message) => printed.push(message.text()));
    await page.getByRole('button', { name: 'Go' }).click();
    await eventually(() => expect(printed).toContain('No such file or directory 2 0102'));
    expect(await page.getByRole('dialog').count()).toBe(0);
  });

  test('is told of a module that stays in Perl', () => {
    folder.write('app.pl', 'use Tk;\nuse Digest::SHA "sha1_hex"; print sha1_hex("a");');
    expect(build('app.pl', '-o', 'app.html').stderr).toContain(
      'app.pl:2: Digest::SHA stays in Perl, which a page does not have',
    );
  });
});
