import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';

const app = useApplication();
const commands = (...labels) => labels.map((label) => ['command', label]);
const menuOf = (menuitems, parent = app.mw) => parent.Menu({ tearoff: false, menuitems });

test('results have JavaScript types', () => {
  const menu = menuOf([['checkbutton', '~On'], '-']);
  expect([menu.index('end'), menu.index('active'), menu.type(1), menu.type('none')]).toEqual([
    1,
    'none',
    'separator',
    undefined,
  ]);
  const names = ['underline', 'indicatoron', 'onvalue', 'accelerator', 'command'];
  expect(names.map((name) => menu.entrycget(0, name))).toEqual([0, true, 1, undefined, undefined]);
});

test.each([
  ['an unknown label', (menu) => menu.delete(0, 'Missing'), 'bad menu entry index "Missing"'],
  ['a negative index', (menu) => menu.invoke(-1), 'bad menu entry index "-1"'],
  ['a fraction', (menu) => menu.activate(0.5), 'bad menu entry index "0.5"'],
  ['no index', (menu) => menu.entryconfigure(undefined, { label: 'x' }), 'bad menu entry index'],
  ['a bad point', (menu) => menu.insert('@x', 'command'), 'bad menu entry index "@x"'],
  ['inserting at none', (menu) => menu.insert('none', 'command'), 'bad index "none"'],
  ['an unknown type', (menu) => menu.add('slider'), 'bad menu entry type "slider"'],
  ['an ambiguous type', (menu) => menu.add('c'), 'menu entry type "c"'],
  ["another type's option", (menu) => menu.add('command', { onvalue: 1 }), 'unknown option "-onvalue"'],
  ['a bad value', (menu) => menu.entryconfigure(0, { label: 'x', state: 'odd' }), 'bad state'],
  ['an object for a variable', (menu) => menu.checkbutton({ label: 'x', variable: {} }), 'Tk.ref'],
  ['a submenu that is no menu', (menu) => menu.cascade({ label: 'x', menu: app.mw }), 'is not a menu'],
  ['a bad item after a good one', (menu) => menu.AddItems(['cascade', 'x'], ['slider', 'y']), '"slider"'],
  ['a bad item in a submenu', (menu) => menu.cascade({ label: 'x', menuitems: [['slider']] }), '"slider"'],
  [
    'a bad option for a given submenu',
    (menu) => menu.cascade({ label: 'x', menu: menuOf([]), postcommand: 5 }),
    'bad callback',
  ],
])('%s is refused, and leaves the menu as it was', (_, action, words) => {
  const menu = menuOf(commands('One', 'Two'));
  const state = () => [menu.index('end'), menu.entryconfigure(0).map(String), menu.children().map(String)];
  const before = state();
  expect(() => action(menu)).toThrow(Tk.TkError);
  expect(() => action(menu)).toThrow(words);
  expect(state()).toEqual(before);
});

describe.each([1, 2])('a loop of %i cascades', (length) => {
  let first;
  beforeEach(() => {
    first = menuOf([]);
    const last = length === 1 ? first : first.cascade({ label: 'On', tearoff: false }).menu();
    last.add('cascade', { label: 'Again', menu: first });
  });

  test('can be walked as a popup', () => {
    first.Post(100, 100);
    for (const key of ['Down', 'Right', 'Right', 'Return', 'Right']) app.user.key(key);
    app.user.click(first, 10, 10).away().down().up();
    expect([first.ismapped(), app.mw.grabCurrent()]).toEqual([false, undefined]);
  });

  test('can be a menubar, torn off and destroyed', () => {
    app.mw.configure({ menu: first });
    app.mw.update();
    for (const key of ['F10', 'Down', 'Right', 'Right', 'Right']) app.user.key(key);
    first.tearOffMenu(300, 300).update().postcascade(0);
    first.destroy();
    expect([app.mw.update().children(), app.mw.grabCurrent()].map(String)).toEqual(['', 'undefined']);
  });
});

test('xposition gives the left edge of each column', () => {
  const menu = menuOf([...commands('a', 'b'), ['command', 'c', { columnbreak: true }]]);
  const [first, second, third] = [0, 1, 2].map((index) => menu.xposition(index));
  expect([first, second, menu.xposition('none')]).toEqual([2, 2, 0]);
  expect([menu.index(`@${third - 1},5`), menu.index(`@${third},5`)]).toEqual([0, 2]);
});

test.each([
  ['below', 930, true, 'above'],
  ['above', 5, true, 'below'],
  ['below', 400, true, 'below'],
  ['above', 400, true, 'above'],
  ['below', 930, false, 'over'],
  ['above', 5, false, 'over'],
])('a menubutton that posts %s at y %i with flip %s has its menu %s it', (direction, y, flip, expected) => {
  const button = app.mw
    .Menubutton({ text: 'File', direction, flip, menuitems: commands('a', 'b', 'c') })
    .pack();
  app.mw.geometry(`+100+${y}`);
  button.update().Post();
  const menu = button.menu().update();
  const sides = { [button.rooty() - menu.height()]: 'above', [button.rooty() + button.height()]: 'below' };
  expect(sides[menu.rooty()] ?? 'over').toBe(expected);
});

describe('the grab and the focus come back', () => {
  let entry;
  beforeEach(() => {
    entry = app.mw.Entry().pack().update();
    entry.focus();
    entry.grab();
  });
  afterEach(() =>
    expect([app.mw.update().grabCurrent(), app.mw.focusCurrent()].map(String)).toEqual(['.entry', '.entry']),
  );

  test('when a command throws', () => {
    const menu = menuOf([['command', 'Fail', { command: [entry, 'noSuchMethod'] }]]);
    menu.Post(300, 300);
    app.user.click(menu, 10, 10);
    expect(app.takeErrors()).toHaveLength(1);
  });

  test.each(['<<MenuSelect>>', '<Enter>', '<Map>'])('when a %s binding destroys the menu', (sequence) => {
    const menu = menuOf(commands('a'));
    menu.bind(sequence, 'destroy');
    menu.Post(300, 300);
    app.user.move(310, 310);
    expect(Tk.Exists(menu)).toBe(false);
  });

  test('when a postcommand throws', () => {
    const menu = app.mw.Menu({ postcommand: [entry, 'noSuchMethod'] });
    expect(() => menu.Post(300, 300)).toThrow('noSuchMethod');
    expect(menu.ismapped()).toBe(false);
  });
});

test('the keys stay in the menus when the pointer closes the submenu that had them', () => {
  const menu = menuOf([
    ['command', 'a'],
    ['cascade', '~b', { menuitems: commands('c') }],
  ]);
  menu.Post(300, 300);
  app.user
    .key('b')
    .click(menu, 10, menu.yposition(1) + 5)
    .down()
    .moveTo(menu, 10, 10);
  expect(`${app.mw.focusCurrent()}`).toBe('.menu');
  app.user.up();
});
