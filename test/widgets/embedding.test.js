import * as Tk from 'perltk-ts';
import { colorAt, useApplication } from '../support/application.js';

const app = useApplication();

function embed() {
  app.mw.Frame({ width: 10, height: 30 }).pack();
  const container = app.mw.Frame({ container: true }).pack({ fill: 'both', expand: true });
  const guest = app.mw.Toplevel({ use: container.id(), background: '#0000ff' });
  return { container, guest };
}

test('a container asks for the size of its toplevel, and shows it at its own', () => {
  const { container, guest } = embed();
  const part = guest.Frame({ width: 60, height: 40, background: '#ff0000' }).pack();
  app.mw.update();
  expect([container.width(), container.height()]).toEqual([60, 40]);
  app.mw.geometry('200x130+50+60');
  part.configure({ background: '#00ff00' });
  app.mw.update();
  expect([guest.width(), guest.height(), guest.rootx(), guest.rooty()]).toEqual([200, 100, 50, 90]);
  const picture = app.mw.snapshot();
  expect([colorAt(picture, 100, 40), colorAt(picture, 5, 40)]).toEqual(['#00ff00', '#0000ff']);
  expect(app.mw.stackorder()).toEqual([app.mw]);
});

test('the pointer and the keys reach an embedded toplevel', () => {
  const entry = embed().guest.Entry().pack();
  app.mw.update();
  app.user.click(entry).type('hi');
  expect(entry.get()).toBe('hi');
});

test('it goes with its container, but not the other way round', () => {
  const [first, second] = [embed(), embed()];
  app.mw.update();
  first.container.destroy();
  second.guest.destroy();
  app.mw.update();
  expect([first.guest, second.container].map(Tk.Exists)).toEqual([false, true]);
});

test('what cannot be embedded is refused', () => {
  const { container, guest } = embed();
  expect(() => guest.iconify()).toThrow('it is an embedded window');
  expect(() => app.mw.Toplevel({ use: container.id() })).toThrow('already holds a toplevel');
  expect(() => app.mw.Toplevel({ use: app.mw.Frame().id() })).toThrow("doesn't have -container option");
  expect(() => app.mw.Toplevel({ use: '0x123456' })).toThrow('another program');
  app.mw.Frame({ container: true }).id();
  app.mw.update();
  expect(app.takeErrors().map(String)).toEqual([expect.stringMatching(/other programs cannot be embedded/)]);
});
