import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();
beforeEach(() => app.mw.configure({ theme: 'light' }));

function focused(widget) {
  widget.pack().update().focus();
  return widget.update();
}

const entryWith = (text, options) => focused(app.mw.Entry({ textvariable: Tk.ref(text), ...options }));

function after(widget, ...keys) {
  return keys.map((key) => (app.user.key(key), widget.get()));
}

describe('editing keys', () => {
  test('Ctrl-A selects all of an entry, a text and a list', () => {
    const entry = entryWith('old');
    app.user.key('Control-a').type('new');
    const text = focused(app.mw.ROText({ height: 2 }));
    text.insert('end', 'one\ntwo');
    app.user.key('Control-a');
    const selected = text.getSelected();
    const list = focused(app.mw.Listbox({ selectmode: 'extended' }));
    list.insert('end', 'a', 'b');
    app.user.key('Control-a');
    expect([entry.get(), selected.trim(), list.curselection()]).toEqual(['new', 'one\ntwo', [0, 1]]);
  });

  test('in classic it goes to the start', () => {
    const entry = entryWith('old');
    app.mw.configure({ theme: 'classic' });
    app.user.key('End').key('Control-a').type('x');
    expect(entry.get()).toBe('xold');
  });

  test('Ctrl-Z and Ctrl-Y go through words, runs of deleting, and a replaced selection', () => {
    const entry = entryWith('');
    app.user.type('one two').key('BackSpace').key('BackSpace').key('Control-a').type('x');
    const [undo, redo] = ['Control-z', 'Control-y'];
    expect(after(entry, undo, undo, undo, undo, undo)).toEqual(['one t', 'one two', 'one', '', '']);
    expect(after(entry, redo, 'Control-Shift-Z', 'a', redo)).toEqual([
      'one',
      'one two',
      'one twoa',
      'one twoa',
    ]);
  });

  test('what the program wrote, and a password, are not undone', () => {
    const entry = entryWith('');
    app.user.type('a');
    entry.insert('end', ' by the program');
    expect(after(entry, 'Control-z')).toEqual(['a by the program']);
    expect(after(entryWith('', { show: '*' }), 'a', 'Control-z')).toEqual(['a', 'a']);
  });

  test('an undo asks validation and writes the variable', () => {
    const entry = entryWith('');
    app.user.type('12 34');
    entry.configure({ validate: 'key', validatecommand: (text) => text !== '' });
    expect(after(entry, 'Control-z', 'Control-z')).toEqual(['12', '12']);
    expect(entry.cget('textvariable').value).toBe('12');
  });

  test('Ctrl-Y redoes in a TextUndo', () => {
    const text = focused(app.mw.TextUndo({ height: 2 }));
    app.mw.clipboardSet('pasted');
    app.user.type('a').key('Control-z').key('Control-y');
    expect(text.get('1.0', 'end')).toBe('a\n');
  });

  test('pasting replaces the selection, in one step', () => {
    const entry = entryWith('old');
    app.mw.clipboardSet('new');
    expect(after(entry, 'Control-a', 'Control-v', 'Control-z')).toEqual(['old', 'new', 'old']);
  });
});

describe("a program's own binding comes first", () => {
  test.each([
    ['on the widget', (entry, action) => entry.bind('<Control-a>', action)],
    ['on its toplevel', (_, action) => app.mw.bind('<Control-a>', action)],
    ['on its class', (_, action) => app.mw.bind('Tk::Entry', '<Control-a>', action)],
    [
      'through a virtual event',
      (_, action) => (app.mw.eventAdd('<<About>>', '<Control-a>'), app.mw.bind('<<About>>', action)),
    ],
  ])('%s', (_, bind) => {
    const entry = entryWith('text');
    let calls = 0;
    bind(entry, () => calls++);
    app.user.key('Control-a');
    expect([calls, entry.selectionPresent()]).toEqual([1, false]);
  });

  test('one for every key leaves the habit alone', () => {
    const entry = entryWith('text');
    entry.bind('<Key>', () => {});
    app.user.key('Control-a');
    expect(entry.selectionPresent()).toBe(true);
  });

  test('a class binding that it has removed stays away', () => {
    const entry = entryWith('');
    app.mw.clipboardSet('new');
    app.mw.bind('Tk::Entry', '<<Paste>>', '');
    expect(after(entry, 'Control-v')).toEqual(['']);
  });
});

describe.each([
  ['Checkbutton', {}],
  ['Radiobutton', { value: 1 }],
])('a %s', (kind, more) => {
  const make = () =>
    app.mw[kind]({ text: 'Choose', variable: Tk.ref(0), ...more })
      .pack()
      .update();

  test('shows the press, and acts on release', () => {
    const button = make();
    app.user.moveTo(button);
    const hovered = button.snapshot().data;
    app.user.down();
    expect(button.cget('variable').value).toBe(0);
    expect(button.snapshot().data).not.toEqual(hovered);
    app.user.up();
    expect(button.cget('variable').value).toBe(1);
  });

  test('does nothing if the pointer has left', () => {
    const button = make();
    app.user.moveTo(button).down().away().up();
    expect(button.cget('variable').value).toBe(0);
  });

  test.each(['<Button-1>', '<ButtonRelease-1>'])(
    "has acted once by the program's binding for %s",
    (sequence) => {
      const button = make();
      const seen = [];
      button.bind(sequence, () => seen.push(button.cget('variable').value));
      app.user.click(button);
      expect([...seen, button.cget('variable').value]).toEqual([1, 1]);
    },
  );
});

describe('the wheel', () => {
  const WIDGETS = [
    ['Scale', { orient: 'horizontal' }, 'variable', 5, 6],
    ['Scale', { orient: 'vertical' }, 'variable', 5, 4],
    ['Dial', {}, 'variable', 5, 6],
    ['Spinbox', { from: 0, to: 9 }, 'textvariable', '5', '6'],
    ['Optionmenu', { options: ['a', 'b', 'c'] }, 'variable', 'b', 'a'],
  ];

  test.each(WIDGETS)(
    'turns a %s %j only while it has the focus, and else scrolls its pane',
    (kind, options, option, start, turned) => {
      const pane = app.mw.Scrolled('Pane', { width: 200, height: 200 }).pack();
      const value = Tk.ref(start);
      const widget = pane[kind]({ ...options, [option]: value }).pack({ pady: [30, 900] });
      widget.update().focus();
      pane.yviewScroll(1, 'units');
      const top = pane.update().yview()[0];
      app.user.moveTo(widget).wheel(-1);
      expect([value.value, pane.yview()[0]]).toEqual([turned, top]);
      app.mw.focus();
      app.user.wheel(1);
      expect([value.value, pane.yview()[0] > top]).toEqual([turned, true]);
    },
  );

  test('a click gives a scale the focus, unless the program has keys of its own', () => {
    const [first, second] = [0, 1].map(() => app.mw.Scale().pack().update());
    app.user.click(first);
    app.mw.bind('<Left>', () => {});
    app.user.click(second);
    expect(app.mw.focusCurrent()).toBe(first);
  });

  test('shifts a canvas only if it has a scroll region', () => {
    const canvas = app.mw.Canvas().pack().update();
    const top = canvas.canvasy(0);
    app.user.moveTo(canvas).wheel(2);
    expect(canvas.canvasy(0)).toBe(top);
    canvas.configure({ scrollregion: [0, 0, 900, 900] });
    app.user.wheel(2);
    expect(canvas.canvasy(0)).toBeGreaterThan(top);
  });
});

describe('a menu', () => {
  let chosen;
  function popUp(labels) {
    chosen = [];
    const menuitems = labels.map((label) => ['command', label, { command: () => chosen.push(label) }]);
    const menu = app.mw.Menu({ menuitems });
    menu.Post(100, 0);
    return menu.update();
  }
  const many = Array.from({ length: 200 }, (_, at) => `Item ${at}`);
  const activeIn = (menu) => menu.entrycget('active', 'label');

  test('that is taller than the screen fits it, and the wheel reaches its end', () => {
    const menu = popUp(many);
    expect(menu.height()).toBe(menu.screenheight());
    app.user.moveTo(menu).wheel(100);
    expect([menu.ismapped(), chosen]).toEqual([true, []]);
    app.user.click(menu, 20, menu.yposition('end') + 5);
    expect(chosen).toEqual(['Item 199']);
  });

  test('scrolls while the pointer rests on an arrow, which a click does not close', async () => {
    const menu = popUp(many);
    const top = menu.yposition(1);
    app.user.click(menu, 20, menu.height() - 8);
    while (menu.yposition(1) > top - 100) (await new Promise((done) => setTimeout(done, 20)), menu.update());
    expect([menu.ismapped(), chosen]).toEqual([true, []]);
  });

  test('keeps the active entry in view, and the keys pass over a hidden tear-off', () => {
    const menu = popUp(many);
    app.user.away().key('Down').key('Up');
    expect(activeIn(menu)).toBe('Item 199');
    expect(menu.yposition('active')).toBeLessThan(menu.height() - 20);
  });

  test('jumps to the entry whose name is typed', () => {
    const menu = popUp(['Apple', 'Banana', 'Black bean', 'Black currant', '~Cherry']);
    const seen = ['b', 'b', 'lack c'].map((letters) => (app.user.type(letters), activeIn(menu)));
    expect([seen, chosen]).toEqual([['Banana', 'Black bean', 'Black currant'], []]);
  });

  test('still chooses by an underlined letter', () => {
    popUp(['Cabbage', '~Cherry']);
    app.user.type('c');
    expect(chosen).toEqual(['~Cherry']);
  });
});
