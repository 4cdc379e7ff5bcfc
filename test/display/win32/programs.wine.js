// Whole programs, from their start to their exit.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { becomes, colorAt, env, inProject, newFolder, perltk, startProgram, tool, xdotool } from './wine.js';

const script = (name) => inProject(`test/display/win32/scripts/${name}`);
const withCrlf = (text) => text.replaceAll('\n', '\r\n');

/** Wine reads it as a program starts. */
async function setDensity(dotsPerInch) {
  const value = ['/v', 'LogPixels', '/t', 'REG_DWORD', '/d', dotsPerInch, '/f'];
  await tool('wine', 'reg', 'add', 'HKCU\\Control Panel\\Desktop', ...value);
}

test.each([1, 1.5])(
  'the gallery is worked with the mouse and the keyboard, at the scale %d',
  async (scale) => {
    await setDensity(96 * scale);
    const program = await startProgram().finally(() => setDensity(96));
    const { run, gives } = program;
    await run((scope) => void (scope.ended = scope.load('../../../examples/gallery.ts')));
    await gives(({ Tk }) => Tk.MainWindow.Existing()[0]?.viewable(), true);
    await run(async (scope) => {
      const { find } = await scope.load('../../support/example.js');
      [scope.mw] = scope.Tk.MainWindow.Existing();
      scope.find = (...what) => find(scope.mw, ...what);
    });
    const click = async (place, ...what) => {
      const [x, y] = await run(place, ...what);
      await xdotool('mousemove', Math.round(x * scale), Math.round(y * scale), 'click', 1);
    };
    const onWidget = ({ find }, ...what) => {
      const widget = find(...what).update();
      return [widget.rootx() + widget.width() - 10, widget.rooty() + widget.height() / 2];
    };
    const onEntry = ({ find }, label) => {
      const menu = find('Optionmenu').menu();
      return [menu.rootx() + 15, menu.rooty() + menu.yposition(label) + 8];
    };
    const says = (status) => gives(({ find }) => find('Label').cget('text'), status);

    await click(onWidget, 'Button', 'Press me');
    await says('Pressed');
    await click(onWidget, 'Checkbutton', 'Italic');
    await says('Italic: 1');
    await click(onWidget, 'Entry');
    await xdotool('key', 'exclam');
    await says('Name: Ada Lovelace!');
    await click(onWidget, 'Optionmenu');
    await gives(({ find }) => find('Optionmenu').menu().update().ismapped(), true);
    await click(onEntry, 'Quince');
    await says('Fruit: Quince');
    const sizes = await run(({ mw, windows }) => [
      mw.width(),
      windows.edgesOf(windows.handleOf(mw), 'GetClientRect')[2],
    ]);
    expect(sizes[1]).toBe(Math.round(sizes[0] * scale));
    await xdotool('key', 'alt+F4');
    await run((scope) => scope.ended.then(() => undefined));
    expect([await program.stop(), program.output()]).toEqual([0, '']);
  },
);

test('a converted script reads a pipe with fileevent, and takes the wheel', async () => {
  const program = perltk(['run', `Z:${script('pipe.pl')}`]);
  await becomes(() => colorAt(315, 505), '#00c040');
  await xdotool('mousemove', 315, 505, 'click', 1);
  await becomes(program.output, withCrlf('one,two status 3 on MSWin32\n'));
  await xdotool('mousemove', 400, 250, 'click', 5);
  expect(await program.ended).toBe(0);
  expect(program.output()).toBe(withCrlf('one,two status 3 on MSWin32\nwheel -120 zoomed 1440\n'));
});

test('a converted script has the paths, line ends and commands of Windows', async () => {
  const program = perltk(['run', `Z:${script('system.pl')}`, `Z:${env.WINDOWS_NODE}`.replaceAll('/', '\\')]);
  const status = await program.ended;
  expect([program.output(), status]).toEqual([withCrlf(readFileSync(script('system.out'), 'utf8')), 0]);
});

test('a converted script gets its timers while it waits for a piped standard input', async () => {
  const cwd = newFolder().path;
  const child = String.raw`use Tk; my $mw = MainWindow->new; $| = 1;
    $mw->fileevent(\*STDIN, readable => sub { print "got ", scalar <STDIN>; exit });
    $mw->after(200, sub { print "ready\n" }); MainLoop;`;
  const parent = String.raw`use IPC::Open2; open2(my $from, my $to, @ARGV, 'run', 'child.pl');
    binmode STDOUT; print scalar <$from>; print $to "line\n"; print <$from>;`;
  writeFileSync(join(cwd, 'child.pl'), child);
  writeFileSync(join(cwd, 'parent.pl'), parent);
  const command = [env.WINDOWS_NODE, inProject('dist/node/cli.js')].map((path) => `Z:${path}`);
  const program = perltk(['run', 'parent.pl', ...command], { cwd });
  expect([await program.ended, program.output()]).toEqual([0, withCrlf('ready\ngot line\n')]);
});

test("the system's fonts are found, and the user's own", async () => {
  const { path, onWindows } = newFolder();
  mkdirSync(join(path, 'Microsoft/Windows/Fonts'), { recursive: true });
  const fileOf = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
  copyFileSync(fileOf('DejaVuSerif'), join(env.WINEPREFIX, 'drive_c/windows/Fonts/serif.ttf'));
  copyFileSync(fileOf('DejaVuSansMono'), join(path, 'Microsoft/Windows/Fonts/mono.ttf'));
  const program = await startProgram();
  const families = await program.run(({ Tk }, local) => {
    process.env.LOCALAPPDATA = local;
    return new Tk.MainWindow().fontFamilies();
  }, onWindows);
  await program.stop();
  expect(families).toEqual(expect.arrayContaining(['DejaVu Serif', 'DejaVu Sans Mono']));
});

test('the way to a child Perl carries messages, and tells of its end', async () => {
  // There is no Perl for Windows here. Node stands in, and sends one message back.
  const cwd = newFolder().path;
  const echo = `if (require('worker_threads').isMainThread) {
    const [fs, bytes] = [require('fs'), Buffer.alloc(99)];
    fs.writeSync(3, bytes, 0, fs.readSync(3, bytes));
    process.exit();
  }`;
  writeFileSync(join(cwd, 'echo.cjs'), echo);
  const program = await startProgram({ cwd });
  const received = await program.run(async ({ load }) => {
    const { Channel } = await load('../../../dist/perl/bridge/channel.js');
    Object.assign(process.env, { PERLTK_PERL: process.execPath, NODE_OPTIONS: '-r ./echo.cjs' });
    const channel = Channel.open();
    channel.send(['call', '\r\n\xff']);
    return [channel.receive(), channel.receive() ?? 'gone'];
  });
  await program.stop();
  expect(received).toEqual([['call', '\r\n\xff'], 'gone']);
});

test('without its binary, the display says why and falls back to web', async () => {
  const cwd = newFolder().path;
  const source =
    "import * as Tk from 'perltk-ts'; console.log(new Tk.MainWindow().screen()); process.exit();";
  writeFileSync(join(cwd, 'a.ts'), source);
  const program = perltk(['run', 'a.ts'], { cwd, NODE_PATH: '' });
  expect(await program.ended).toBe(0);
  expect(program.output()).toMatch(/win32 display cannot load: .*Koffi[^]*\nweb\n/);
});

test('an uncaught error ends a program that has a window', async () => {
  const cwd = newFolder().path;
  writeFileSync(
    join(cwd, 'a.ts'),
    "import * as Tk from 'perltk-ts'; new Tk.MainWindow().update(); throw new Error('no disk');",
  );
  const program = perltk(['run', 'a.ts'], { cwd });
  expect(await program.ended).toBe(1);
  expect(program.output()).toMatch(/no disk/);
});
