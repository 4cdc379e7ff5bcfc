// Faults that the monkey found, each in its smallest form.
import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

describe('grabs that end out of order', () => {
  const postedMenu = () => {
    const menu = app.mw.Menu({ menuitems: [['command', 'Open']] });
    menu.Post(50, 50);
    return menu;
  };

  test('a menu does not give the grab back to a dialog that was answered meanwhile', async () => {
    const dialog = app.mw.DialogBox();
    const answer = dialog.ShowAsync();
    const menu = postedMenu();
    dialog.Exit();
    menu.unpost();
    expect(app.mw.grabCurrent()).toBeUndefined();
    await answer;
  });

  test('the first of three dialogs gets the grab back, though the second ends before the third', async () => {
    const [first, second, third] = [1, 2, 3].map(() => app.mw.DialogBox());
    const answers = [first, second, third].map((dialog) => dialog.ShowAsync());
    second.Exit();
    expect(app.mw.grabCurrent()).toBe(third);
    third.Exit();
    expect(app.mw.grabCurrent()).toBe(first);
    first.Exit();
    await Promise.all(answers);
  });

  test('a menu does not bring back a Busy that has ended', () => {
    app.mw.Busy();
    const menu = postedMenu();
    app.mw.Unbusy();
    expect(app.mw.grabCurrent()).toBe(menu);
    menu.unpost();
    expect(app.mw.grabCurrent()).toBeUndefined();
  });
});

test('painting runs no trace', () => {
  const variable = Tk.ref(1);
  const button = app.mw.Checkbutton({ variable }).pack();
  app.mw.traceVariable(variable, 'r', () => button.destroy());
  app.mw.update();
  expect(Tk.Exists(button)).toBe(true);
});

test('a panedwindow keeps its sashes when it is given the orientation that it has', () => {
  const window = app.mw.Panedwindow({ width: 200, height: 50 }).pack();
  window.add(window.Label(), window.Label());
  app.mw.update();
  window.sashPlace(0, 90, 0);
  const placed = window.sashCoord(0);
  window.configure({ orient: 'horizontal' });
  expect(window.sashCoord(0)).toEqual(placed);
});

test('what is not a widget is refused where a widget is wanted', () => {
  expect(() => app.mw.Label().packForget(7)).toThrow('bad window path name "7"');
});

test('a text set by an idle callback shows, though the size of its label stays', () => {
  const [early, late] = ['new', 'old'].map((text) => app.mw.Label({ text, width: 9 }).pack());
  app.mw.update();
  app.mw.afterIdle(() => late.configure({ text: 'new' }));
  app.mw.update();
  expect(Buffer.from(late.snapshot().data).equals(early.snapshot().data)).toBe(true);
});

test('a menu that its postcommand destroys takes no grab', () => {
  const menu = app.mw.Menu({ menuitems: [['command', 'Open']] });
  menu.post(50, 50);
  menu.configure({ postcommand: () => menu.destroy() });
  menu.Post(50, 50);
  expect(app.mw.grabCurrent()).toBeUndefined();
});

test('a menu whose postcommand pops up another leaves no grab', () => {
  const other = app.mw.Menu({ menuitems: [['command', 'Open']] });
  const menu = app.mw.Menu({ menuitems: [['command', 'Open']], postcommand: () => other.Post(9, 9) });
  menu.Post(50, 50);
  menu.Unpost();
  expect([app.mw.grabCurrent(), other.ismapped()]).toEqual([undefined, false]);
});

test('the cursor moves into a row that starts in the middle of a character', () => {
  const text = app.mw.Text({ width: 1, height: 9, wrap: 'char' }).pack();
  text.insert('end', 'a\ud83d', [], '\ude00', 'low', 'b\u0301\u0301\nc');
  text.tagConfigure('low', { font: 'Times 30' });
  app.mw.update();
  for (const count of [-1, -2, -3, -4]) expect(text.UpDownLine(count)).toMatch(/^1\.\d$/);
});

test('a canvas that is narrower than its border is painted all over', () => {
  const canvas = app.mw.Canvas({ borderwidth: 4, highlightthickness: 1, background: 'red' });
  canvas.place({ width: 5, height: 40 });
  const { data } = canvas.update().snapshot();
  const middle = 4 * (20 * 5 + 2);
  expect([...data.subarray(middle, middle + 3)]).toEqual([255, 0, 0]);
});

test('a selection whose border is far thicker than its entry is drawn', () => {
  const entry = app.mw.Entry({ selectborderwidth: 1e9, selectbackground: 'red' }).pack();
  entry.insert(0, '      ');
  entry.selectionRange(0, 'end');
  const { data, width, height } = entry.update().snapshot();
  const middle = 4 * ((height >> 1) * width + 8);
  expect(data[middle]).toBeGreaterThan(data[middle + 1]);
});

test('a form can be laid out while its master is being destroyed', () => {
  const master = app.mw.Frame().pack();
  const first = master.Label({ text: 'a' }).form({ left: 0 });
  const middle = master.Frame();
  master.Label({ text: 'b' }).form({ left: first });
  const laidOut = [];
  middle.bind('<Destroy>', () => laidOut.push(app.mw.update() === app.mw));
  master.destroy();
  expect(laidOut).toEqual([true]);
});

test('a frame that becomes a composite is painted as one', () => {
  app.mw.configure({ theme: 'light', background: 'red' });
  const frame = app.mw.Frame({ background: 'white' }).pack();
  const entry = frame.Entry({ background: 'white' }).pack();
  const corner = () => [...entry.update().snapshot().data.subarray(0, 3)];
  expect(corner()).toEqual([255, 255, 255]);
  frame.Advertise('entry', entry);
  expect(corner()).toEqual([255, 0, 0]);
});

test('a menubar does not show its own menu as a cascade', () => {
  const menu = app.mw.Menu({ tearoff: false });
  menu.cascade({ label: 'Again', menu });
  app.mw.configure({ menu });
  app.mw.update();
  const bar = app.mw.children().find((each) => each !== menu);
  bar.postcascade(0);
  expect([bar.cget('type'), bar.children().some((each) => each.ismapped())]).toEqual(['menubar', false]);
});

test('a composite that has lost a part does not keep the others from changing theme', () => {
  const errors = [];
  app.mw.on('error', (error) => errors.push(error));
  app.mw.configure({ theme: 'light' });
  app.mw.IconList().Subwidget('canvas').destroy();
  const label = app.mw.Label();
  app.mw.configure({ theme: 'classic' });
  expect(label.cget('background')).toBe('#d9d9d9');
  expect(errors.every((error) => error instanceof Tk.TkError)).toBe(true);
});
