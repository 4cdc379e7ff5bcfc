// Forms that Perl/Tk takes, and programs use.
import { writeFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

test('a menu that is made as a menubar can be packed, and opens by mouse and by key', () => {
  const chosen = [];
  const bar = app.mw.Menu({ type: 'menubar', tearoff: false }).pack({ fill: 'x' });
  const file = bar.cascade({ label: '~File', tearoff: false });
  file.command({ label: '~Open', command: () => chosen.push('open') });
  app.mw.Frame({ width: 300, height: 50 }).pack();
  app.mw.update();
  expect([bar.width(), bar.toplevel()]).toEqual([300, app.mw]);
  app.user.click(bar, 15, 12).click(file.menu());
  app.user.key('Alt-f').key('o');
  expect(chosen).toEqual(['open', 'open']);
});

test('a word as takefocus names a method', () => {
  const [first, skipped, last] = [1, 'IsTopLevel', 'viewable'].map((takefocus) =>
    app.mw.Button({ takefocus }).pack(),
  );
  app.mw.update();
  first.focusForce();
  first.focusNext();
  expect([app.mw.focusCurrent(), skipped.cget('takefocus')]).toEqual([last, 'IsTopLevel']);
});

test('the entry of a BrowseEntry need have no label', () => {
  class SpinChoice extends Tk.BrowseEntry {
    LabEntryWidget() {
      return 'Spinbox';
    }
  }
  Tk.Construct('SpinChoice', SpinChoice);
  expect(app.mw.SpinChoice({ to: 9 }).Subwidget('entry').cget('to')).toBe(9);
});

test('iconphoto takes default as an option', () => {
  expect(() => app.mw.iconphoto({ default: app.mw.Photo({ width: 1, height: 1 }) })).not.toThrow();
});

test('a FileSelect accepts a file that the program has selected', () => {
  const folder = mkdtempSync(join(tmpdir(), 'perltk-'));
  try {
    writeFileSync(join(folder, 'only.txt'), '');
    const dialog = app.mw.FileSelect({ directory: folder });
    dialog.after(20, () => {
      dialog.Subwidget('file_list').selectionSet(0);
      dialog.Accept();
    });
    expect(dialog.Show()).toBe(join(folder, 'only.txt'));
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('a damaged image file is named, and set_dir shows a folder', () => {
  const folder = mkdtempSync(join(tmpdir(), 'perltk-'));
  const file = join(folder, 'short.gif');
  try {
    writeFileSync(file, 'GIF89a\0\0\0\0');
    expect(() => app.mw.Photo({ file })).toThrow(file);
    const tree = app.mw.DirTree();
    tree.set_dir(folder);
    expect(tree.infoExists(folder)).toBe(true);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
