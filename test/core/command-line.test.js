import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as Tk from 'perltk-ts';

function inMainWindow(options, look) {
  const mw = new Tk.MainWindow({ screen: 'headless', ...options });
  mw.update();
  look(mw);
  mw.destroy();
}

test('a bad command line changes nothing', () => {
  for (const args of [
    ['-bg', 'red', '-title'],
    ['-bg', 'red', '-xrm', 'no colon'],
  ]) {
    const before = [...args];
    expect(() => Tk.CmdLine.SetArguments(args)).toThrow(Tk.TkError);
    expect([args, Tk.CmdLine.GetArguments()]).toEqual([before, []]);
  }
});

test('the options of X11 are taken out, and shape the main windows', () => {
  const args = '--geometry=120x90 -v a -bg red -name kiln -title Hot -xrm *Label.text:hi -- -fg'.split(' ');
  Tk.CmdLine.SetArguments(args);
  expect([args, Tk.CmdLine.cget()]).toEqual([['-v', 'a', '--', '-fg'], 'Kiln']);
  inMainWindow({}, (mw) =>
    expect([mw.width(), mw.cget('bg'), mw.title(), mw.class(), mw.Label().cget('text')]).toEqual([
      120,
      'red',
      'Hot',
      'Kiln',
      'hi',
    ]),
  );
  inMainWindow({ title: 'Own' }, (mw) => expect([mw.width(), mw.title()]).toEqual([200, 'Own']));
});

test('resources come from lists, and from the first file that a variable leads to', () => {
  const folder = mkdtempSync(`${tmpdir()}/resources-`);
  writeFileSync(`${folder}/${Tk.CmdLine.cget()}`, '*Button.text: found\n');
  process.env.KILN_RESOURCES = `${folder}/missing/%N:${folder}`;
  Tk.CmdLine.LoadResources({ symbol: 'KILN_RESOURCES', file: `${folder}/missing` });
  Tk.CmdLine.SetResources([['*Button.relief', 'groove']]);
  rmSync(folder, { recursive: true });
  inMainWindow({}, (mw) =>
    expect([mw.Button().cget('text'), mw.Button().cget('relief')]).toEqual(['found', 'groove']),
  );
});
