import * as Tk from 'perltk-ts';
import { colorAt, useApplication } from '../../support/application.js';

const app = useApplication();
const box = (parent, width = 40, height = 30) => parent.Frame({ width, height });

function turnWheel(widget, button) {
  app.user.move(widget.rootx() + 3, widget.rooty() + 3);
  app.user.down(button);
  app.user.up(button);
}

describe('Labelframe', () => {
  test('takes labelanchor at creation, and makes no stray label', () => {
    const frame = app.mw.Labelframe({ text: 'Group', labelanchor: 's' });
    expect([frame.cget('labelanchor'), frame.children()]).toEqual(['s', []]);
  });

  test('follows its label widget, and goes back to its text when that is destroyed', () => {
    const label = box(app.mw, 50, 20);
    const frame = app.mw.Labelframe({ text: 'A', labelwidget: label }).pack();
    const child = box(frame).pack();
    label.configure({ height: 40 });
    app.mw.update();
    expect(child.y()).toBe(40);
    label.destroy();
    app.mw.update();
    expect([child.y(), frame.cget('labelwidget')]).toEqual([16, undefined]);
    expect(() => frame.configure({ labelwidget: frame })).toThrow("can't use");
  });
});

describe('LabFrame', () => {
  test('made with new, it sends children and grid settings to its inner frame', () => {
    const frame = new Tk.LabFrame(app.mw, { label: 'Group' });
    const child = frame.Label().grid();
    frame.gridColumnconfigure(0, { weight: 2 });
    expect([child.parent(), frame.gridSlaves()]).toEqual([frame.Subwidget('frame'), [child]]);
    expect(child.parent().gridColumnconfigure(0, 'weight')).toBe(2);
  });

  test('keeps its contents below a label that grows', () => {
    const text = Tk.ref('one');
    const frame = app.mw.LabFrame({ labelvariable: text }).pack();
    const child = box(frame).pack();
    text.value = 'one\ntwo\nthree';
    app.mw.update();
    const label = frame.Subwidget('label');
    expect(child.rooty()).toBe(label.rooty() + label.height());
    expect(() => frame.configure({ labelside: 'under' })).toThrow('bad side');
    expect(frame.cget('labelside')).toBe('acrosstop');
  });
});

describe('Panedwindow', () => {
  test('paneconfigure changes what panecget reads, or nothing if an option is bad', () => {
    const window = app.mw.Panedwindow().pack();
    const [first, second] = [box(window), box(window)];
    window.add(first, second);
    app.mw.update();
    window.paneconfigure(first, { width: 70, sticky: 'w, n' });
    expect(() => window.paneconfigure(first, { width: 10, after: app.mw })).toThrow('not managed');
    app.mw.update();
    expect([window.panecget(first, 'width'), window.panecget(first, '-sticky')]).toEqual([70, 'nw']);
    expect([first.width(), window.paneconfigure(first, 'minsize')[4]]).toEqual([70, 0]);
  });

  test('a pane that is destroyed during a drag ends it harmlessly', () => {
    const window = app.mw.Panedwindow().pack();
    const [first, second] = [box(window), box(window)];
    window.add(first, second);
    app.mw.update();
    app.user.move(window.sashCoord(0)[0], 20);
    app.user.down();
    second.destroy();
    app.user.move(10, 20);
    app.user.up();
    expect([window.panes(), window.children()]).toEqual([[first], [first]]);
  });
});

describe('NoteBook', () => {
  test('Alt and an underlined letter raise a page, unless it is disabled', () => {
    const book = app.mw.NoteBook().pack();
    for (const label of ['One', 'Two', 'Six']) book.add(label, { label, underline: 0 });
    book.pageconfigure('Six', { state: 'disabled' });
    app.mw.update();
    for (const key of ['Alt-t', 'Alt-s']) app.user.key(key);
    expect(book.raised()).toBe('Two');
  });

  test('createcmd may delete its own page', () => {
    const book = app.mw.NoteBook().pack();
    const raisecmd = () => book.destroy();
    book.add('gone', { createcmd: (page) => page.destroy(), raisecmd });
    book.add('kept');
    app.mw.update();
    expect([book.pages(), book.raised()]).toEqual([['kept'], 'kept']);
  });

  test('a bad option adds no page, and an unknown page is an error', () => {
    const book = app.mw.NoteBook();
    expect(() => book.add('one', { state: 'odd' })).toThrow(Tk.TkError);
    expect([book.pages(), book.children()]).toEqual([[], []]);
    expect(() => book.raise('one')).toThrow('page one does not exist');
  });
});

describe('ProgressBar', () => {
  test('is empty while its variable is not a number', () => {
    const done = Tk.ref(100);
    const bar = app.mw.ProgressBar({ from: 10, variable: done, troughcolor: 'white' }).pack();
    app.mw.update();
    expect(colorAt(bar.snapshot(), 2, 2)).toBe('#000000');
    done.value = 'unknown';
    app.mw.update();
    expect([colorAt(bar.snapshot(), 2, 2), bar.value(), done.value]).toEqual(['#ffffff', 10, 'unknown']);
  });

  test('refuses colours that are not in pairs', () => {
    const bar = app.mw.ProgressBar({ colors: [0, 'red'] });
    expect(() => bar.configure({ colors: [0, 'blue', 50] })).toThrow('bad colors');
    expect(bar.cget('colors')).toEqual([0, 'red']);
  });
});

describe('Pane', () => {
  test('the wheel scrolls it from its contents, unless those scroll themselves', () => {
    const pane = app.mw.Scrolled('Pane', { scrollbars: 'e', height: 150 }).pack();
    const [list, label] = [pane.Listbox({ height: 3 }).pack(), pane.Label({ height: 30 }).pack()];
    app.mw.update();
    turnWheel(list, 5);
    expect(label.parent().y()).toBe(0);
    turnWheel(label, 5);
    expect(label.parent().y()).toBe(-30);
    expect(() => pane.see(app.mw)).toThrow('is not within');
  });
});

describe('Table', () => {
  test('see shows a cell, and clear destroys all of them', () => {
    const table = app.mw.Table({ rows: 3, columns: 2, fixedrows: 1 }).pack();
    for (let cell = 0; cell < 100; cell++) table.put(Math.floor(cell / 5), cell % 5, cell);
    const [heading, far] = [table.get(0, 4), table.get(17, 4)];
    table.see(far);
    app.mw.update();
    expect([heading, far, table.get(18, 4)].map((cell) => cell.ismapped())).toEqual([true, true, false]);
    table.clear();
    expect([table.totalRows(), table.children()]).toEqual([0, table.Subwidget()]);
  });

  test('a widget is in one cell at most, and leaves it when destroyed', () => {
    const table = app.mw.Table();
    table.Create(0, 0, 'Button', { text: 'Go' });
    const button = table.get(0, 0);
    table.put(1, 2, button);
    expect([table.get(0, 0), table.Posn(button)]).toEqual([undefined, [1, 2]]);
    button.destroy();
    expect(table.get(1, 2)).toBeUndefined();
    for (const row of [-1, 1e9]) expect(() => table.put(row, 0, 'text')).toThrow('bad cell');
  });
});
