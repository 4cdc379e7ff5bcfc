// A hidden window keeps its picture, and only what has changed is painted when it returns.
import * as Tk from 'perltk-ts';
import { peerOf } from '../../dist/core/tree/handle.js';
import { useApplication } from '../support/application.js';

const app = useApplication();

function expectFreshPicture(window) {
  const pixels = () => Buffer.from(window.update().snapshot().data);
  const shown = pixels();
  peerOf(window).shell.backing.damageAll();
  expect(shown.equals(pixels())).toBe(true);
}

test.each(
  Object.entries({
    'its colour': ({ top }) => top.configure({ background: 'red' }),
    "a child's text": ({ label }) => label.configure({ text: 'two' }),
    'a child that goes': ({ label }) => label.destroy(),
    'a child that moves': ({ label }) => label.place({ x: 30 }),
    'a menubar': ({ top }) => top.configure({ menu: top.Menu({ menuitems: [['command', 'File']] }) }),
  }),
)('a toplevel shows a change of %s', (_, change) => {
  const top = app.mw.Toplevel({ width: 90, height: 60 });
  const label = top.Label({ text: 'one', background: 'blue' }).place({ x: 0, y: 0 });
  top.update().withdraw();
  top.update();
  change({ top, label });
  top.update().deiconify();
  expectFreshPicture(top);
});

test('a menu shows the changes of its entries, their variables and their images', () => {
  const [isOn, image] = [Tk.ref(0), app.mw.Photo({ width: 9, height: 9 })];
  const menuitems = [
    ['checkbutton', 'One', { variable: isOn }],
    ['command', '', { image }],
    ['command', 'Three'],
  ];
  const menu = app.mw.Menu({ menuitems, tearoff: 0 });
  const changes = [
    () => menu.activate(2),
    () => (isOn.value = 1),
    () => image.put('red', { to: [0, 0, 9, 9] }),
    () => menu.entryconfigure(2, { state: 'disabled' }),
    () => menu.entryconfigure(0, { label: 'Two' }),
  ];
  for (const change of [() => {}, ...changes]) {
    change();
    menu.update().post(10, 10);
    expectFreshPicture(menu);
    menu.activate(0);
    menu.update().unpost();
  }
});
