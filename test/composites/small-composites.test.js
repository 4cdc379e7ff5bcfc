import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

test.each([
  ['Return', 'no'],
  ['Escape', 'cancel'],
  ['Alt-y', 'yes'],
])('%s answers a MsgBox with %s', async (key, name) => {
  const answer = app.mw.MsgBox({ type: 'yesnocancel', default: 'no' }).ShowAsync();
  app.mw.update();
  app.user.key(key);
  expect(await answer).toBe(name);
});

test('a ColorDialog gives its colour, or nothing', () => {
  const dialog = app.mw.ColorDialog();
  app.mw.after(0, () => dialog.Accept());
  expect(dialog.Show({ initialcolor: 'orange' })).toBe('#ffffa5a50000');
  app.mw.after(0, () => app.user.key('Escape'));
  expect(dialog.Show()).toBeUndefined();
});

test('a ColorSelect follows its list, its field and its sliders in each space', () => {
  const select = app.mw.ColorSelect({ color_space: 'cmy' }).pack();
  const parts = [];
  select.Walk((part) => parts.push(part));
  app.mw.update();
  const names = select.Subwidget('Names');
  app.user
    .move(names.rootx() + 9, names.rooty() + 9)
    .down()
    .up();
  expect(select.cget('color')).toBe('#f0f0f8f8ffff');
  const field = parts.find((part) => part instanceof Tk.Entry);
  for (const name of ['white', 'nonsense']) {
    field.tabFocus();
    app.user.type(name).key('Return');
  }
  parts.find((part) => part instanceof Tk.Scale).set(1000);
  expect(select.cget('color')).toBe('#0000ffffffff');
  select.configure({ color_space: 'hsb' });
  expect(parts.filter((part) => part instanceof Tk.Scale).map((scale) => scale.get())).toEqual([
    500, 1000, 1000,
  ]);
});

test("a ColorEditor colours its parent's widgets, gives back their defaults, and has a menu that can change", () => {
  const label = app.mw.Label();
  const editor = app.mw.ColorEditor();
  expect(editor.cget('widgets')).toEqual([label, app.mw]);
  editor.set_colors('foreground', 'red');
  expect(() => editor.set_colors('foreground', 'nonsense')).toThrow(Tk.TkError);
  expect(label.cget('foreground')).toBe('red');
  editor.ApplyDefault();
  expect(label.cget('foreground')).toBe('Black');
  const asked = [];
  editor.configure({
    delete_menu_item: 'troughcolor',
    add_menu_item: 'ink',
    command: (name) => asked.push(name),
  });
  editor.ApplyDefault();
  expect(asked.slice(-2)).toEqual(['selectColor', 'ink']);
});

test('an IconList selects several with Shift and Control, and scrolls to an icon', () => {
  const list = app.mw.IconList({ multiple: true }).pack();
  for (let at = 0; at < 99; at++) list.Add(app.mw.Getimage('folder'), `name ${at}`);
  app.mw.update();
  list.Btn1(20, 10);
  list.ShiftBtn1(20, 60);
  list.CtrlBtn1(20, 28);
  expect([list.Curselection(), list.Get()]).toEqual([[0, 2, 3], 'name 0']);
  list.See('end');
  expect(list.Index('@395,120')).toBe(98);
});

test('a Dirlist keeps its folder when it cannot read another', () => {
  const list = app.mw.Dirlist({ directory: 'docs' });
  expect(() => list.configure({ directory: 'docs/none' })).toThrow("can't list the folder");
  expect([list.cget('directory'), list.infoExists(`${process.cwd()}/docs/testing.md`)]).toEqual([
    'docs',
    true,
  ]);
});

test('a Tiler closes the gap of a destroyed widget, and refuses one that it cannot hold', () => {
  const tiler = app.mw.Tiler().pack();
  const [first, second] = [tiler.Button(), tiler.Button()];
  expect(() => tiler.Manage(first, app.mw)).toThrow("can't put");
  expect(first.manager()).toBeFalsy();
  tiler.Manage(first, second);
  first.destroy();
  app.mw.update();
  expect(second.x()).toBe(2);
});
