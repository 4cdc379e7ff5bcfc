import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';
import { useFolder } from '../../support/files.js';

const app = useApplication();
const folder = useFolder();
const at = (...names) => join(folder.path, ...names);
const shown = () => app.mw.grabCurrent();
const listed = (name = 'list') => shown().Subwidget(name).get(0, 'end');
const enter = (text) => app.user.key('Control-slash').type(text).key('Return');

function pointAt(text, name = 'list', x = 20) {
  const list = shown().Subwidget(name).Subwidget('scrolled').update();
  return [list, x, list.bbox(listed(name).indexOf(text))[1] + 3];
}

function dismiss(message) {
  expect(shown().cget('text')).toMatch(message);
  app.user.key('Return');
}

beforeEach(() => {
  mkdirSync(at('sub'));
  for (const name of ['b c.txt', 'a.txt', 'd.log', '.hidden', 'plain', 'sub/inner.txt'])
    folder.write(name, 'x');
});

describe('getOpenFile', () => {
  test('double clicks enter a folder and choose a file', () => {
    app.mw.after(0, () => {
      expect(listed()).toEqual(['sub/', 'a.txt', 'b c.txt', 'd.log', 'plain']);
      app.user.doubleClick(...pointAt('sub/')).doubleClick(...pointAt('inner.txt', 'list', 40));
    });
    expect(app.mw.getOpenFile({ initialdir: folder.path })).toBe(at('sub', 'inner.txt'));
    expect(app.mw.children()).toEqual([]);
  });

  test('file types and typed patterns choose what is listed', async () => {
    const filetypes = [
      ['Text', '.txt'],
      ['Bare', ''],
      ['Text', ['.log']],
    ];
    const chosen = app.mw.getOpenFileAsync({ initialdir: folder.path, filetypes });
    expect(listed()).toEqual(['sub/', 'a.txt', 'b c.txt', 'd.log']);
    app.user.key('Tab').key('Down').key('Down').key('Return');
    expect(listed()).toEqual(['sub/', 'plain']);
    shown().Subwidget('name').focus();
    enter('.*');
    expect(listed()).toEqual(['sub/', '.hidden']);
    app.user.key('Escape');
    expect(await chosen).toBeUndefined();
  });

  test('several files come as an array', async () => {
    const chosen = app.mw.getOpenFileAsync({ initialdir: folder.path, multiple: true });
    app.user
      .click(...pointAt('a.txt'))
      .keyDown('Shift_L')
      .click(...pointAt('b c.txt'))
      .keyUp('Shift_L');
    app.user.click(shown().Subwidget('accept'));
    expect(await chosen).toEqual([at('a.txt'), at('b c.txt')]);
  });

  test('a missing file and a folder that cannot be read give messages', async () => {
    const chosen = app.mw.getOpenFileAsync({ initialdir: folder.path, defaultextension: '.txt' });
    enter('nothing');
    dismiss('does not exist');
    rmSync(at('sub'), { recursive: true });
    app.user.doubleClick(...pointAt('sub/'));
    dismiss('Cannot read the folder');
    shown().Subwidget('name').focus();
    enter('a');
    expect(await chosen).toBe(at('a.txt'));
  });

  test('bad options are refused, and leave no window', () => {
    for (const options of [{ filetypes: [['Text']] }, { colour: 1 }, { multiple: 'perhaps' }])
      expect(() => app.mw.getOpenFile(options)).toThrow(Tk.TkError);
    expect(app.mw.children()).toEqual([]);
  });
});

test('getSaveFile asks before a file is replaced, and needs the folder to exist', async () => {
  const chosen = app.mw.getSaveFileAsync({ initialdir: folder.path, initialfile: 'a.txt' });
  app.user.key('Return');
  dismiss('Replace it?');
  enter('no/where');
  dismiss('does not exist');
  enter('d.log').click(shown().Subwidget('B_Yes'));
  expect(await chosen).toBe(at('d.log'));
});

test('chooseDirectory gives the folder shown, or one that is typed', async () => {
  const current = app.mw.chooseDirectoryAsync({ initialdir: folder.path, mustexist: true });
  expect(listed()).toEqual(['sub/']);
  enter('new');
  dismiss('does not exist');
  app.user.doubleClick(...pointAt('sub/')).click(shown().Subwidget('accept'));
  const typed = app.mw.chooseDirectoryAsync({ initialdir: folder.path });
  enter('new');
  expect([await current, await typed]).toEqual([at('sub'), at('new')]);
});

describe('FileSelect', () => {
  test('it filters, follows the user, and can be shown again', async () => {
    const commands = [];
    const select = app.mw.FileSelect({
      directory: folder.path,
      filter: '*.txt',
      command: (path) => commands.push(path),
    });
    const first = select.ShowAsync();
    expect([listed('dir_list'), listed('file_list')]).toEqual([
      ['..', 'sub'],
      ['a.txt', 'b c.txt'],
    ]);
    app.user.doubleClick(...pointAt('sub', 'dir_list')).doubleClick(...pointAt('inner.txt', 'file_list'));
    const second = select.ShowAsync();
    select.protocol('WM_DELETE_WINDOW').Call();
    expect([await first, await second, select.cget('directory')]).toEqual([
      commands[0],
      undefined,
      at('sub'),
    ]);
    expect(commands).toEqual([at('sub', 'inner.txt')]);
  });

  test('initialdir is another name for directory', () => {
    const select = app.mw.FileSelect({ initialdir: at('sub') });
    expect([select.cget('directory'), select.cget('initialdir')]).toEqual([at('sub'), at('sub')]);
  });

  test('a choice must exist and pass each check', async () => {
    const verify = ['!-d', [(_folder, name, ending) => name.endsWith(ending), '.log']];
    const chosen = app.mw.FileSelect({ directory: folder.path, verify, regexp: '[ad].*' }).ShowAsync();
    expect(listed('file_list')).toEqual(['a.txt', 'd.log']);
    for (const [name, message] of [
      ['new.log', 'does not exist'],
      ['sub', 'is a folder'],
      ['a.txt', 'cannot be chosen'],
    ]) {
      enter(name);
      dismiss(message);
    }
    enter('d.log');
    expect(await chosen).toBe(at('d.log'));
  });
});
