import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';

const app = useApplication();
let balloon;
beforeEach(() => void (balloon = app.mw.Balloon({ initwait: 0 })));

/** What the balloon shows after the pointer has come to a point of `widget`. */
function helpAt(widget, x = 5, y = 5) {
  app.mw.update();
  app.user.move(widget.rootx() + x, widget.rooty() + y);
  app.mw.update();
  return balloon.ismapped() ? balloon.Subwidget('message').cget('text') : undefined;
}

test('the entries of a menu have messages, which go when it closes', () => {
  const menu = app.mw.Menu({ tearoff: false });
  for (const label of ['Open', 'Save']) menu.add('command', { label });
  balloon.attach(menu, { msg: ['Opens', 'Saves'] });
  menu.post(300, 300);
  expect([0, 1].map((entry) => helpAt(menu, 10, menu.yposition(entry) + 5))).toEqual(['Opens', 'Saves']);
  menu.unpost();
  app.mw.update();
  expect(balloon.ismapped()).toBe(false);
});

test('the menus of a menubar have messages too', () => {
  const bar = app.mw.Menu({ type: 'menubar', tearoff: false });
  const menu = bar.Menu({ tearoff: false });
  menu.add('command', { label: 'Open' });
  bar.add('cascade', { label: 'File', menu });
  app.mw.configure({ menu: bar });
  balloon.attach(menu, { msg: ['Opens'] });
  app.mw.update();
  app.user.move(app.mw.rootx() + 10, app.mw.rooty() - 10);
  app.user.down();
  expect(helpAt(app.mw, 15, 10)).toBe('Opens');
  app.user.up();
});

test('the items of a canvas have messages by id or by tag', () => {
  const canvas = app.mw.Canvas().pack();
  const first = canvas.createRectangle(10, 10, 40, 40, { fill: 'red', tags: 'box' });
  canvas.createRectangle(60, 10, 90, 40, { fill: 'red', tags: 'box' });
  balloon.attach(canvas, { msg: { [first]: 'The first', box: 'A box' } });
  expect([20, 70, 120].map((x) => helpAt(canvas, x, 20))).toEqual(['The first', 'A box', undefined]);
});

test('the entries of an HList have messages by path', () => {
  const list = app.mw.Scrolled('HList', { scrollbars: 'n' }).pack();
  for (const path of ['one', 'two']) list.add(path, { text: path });
  balloon.attach(list, { msg: { one: 'The first', two: 'The second' } });
  expect([8, 26].map((y) => helpAt(list.Subwidget('scrolled'), 10, y))).toEqual(['The first', 'The second']);
});

test('a variable is read each time, and a status bar is written through its own', () => {
  const [message, status] = [Tk.ref('old'), Tk.ref('')];
  const statusbar = app.mw.Label({ textvariable: status }).pack();
  const frame = app.mw.Frame().pack();
  balloon.attach(frame, { msg: message, statusbar, postcommand: () => (message.value = 'new') });
  expect([helpAt(frame.Label({ text: 'Within' }).pack()), status.value]).toEqual(['new', 'new']);
  frame.destroy();
  app.mw.update();
  expect([balloon.ismapped(), status.value]).toEqual([false, '']);
});

test('cancelcommand can keep the balloon', () => {
  const label = app.mw.Label({ text: 'Target' }).pack();
  balloon.attach(label, { msg: 'Help', cancelcommand: () => false });
  helpAt(label);
  expect(helpAt(label, 500, 500)).toBe('Help');
});

test.each(['postcommand', 'cancelcommand', 'motioncommand'])('%s may destroy the balloon', (name) => {
  const label = app.mw.Label({ text: 'Target' }).pack();
  balloon.attach(label, { msg: 'Help', [name]: () => (balloon.destroy(), true) });
  app.mw.update();
  for (const x of [5, 500]) app.user.move(x, 5);
  expect(Tk.Exists(balloon)).toBe(false);
});

test('a bad option of attach keeps what was attached', () => {
  const label = app.mw.Label({ text: 'Target' }).pack();
  balloon.attach(label, { msg: 'Help' });
  expect(() => balloon.attach(label, { msg: 'Other', state: 'loud' })).toThrow('bad state');
  expect(helpAt(label)).toBe('Help');
});
