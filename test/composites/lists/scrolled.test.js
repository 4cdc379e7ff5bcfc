import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';

const app = useApplication();

class Log extends Tk.Listbox {
  written = 0;
  #prefix = '> ';

  Populate(options) {
    super.Populate(options);
    this.ConfigSpecs({ limit: ['PASSIVE', 'limit', 'Limit', 9] });
  }

  write(line) {
    this.written++;
    this.insert('end', this.#prefix + line);
  }
}
Tk.Construct('Log', Log);

test('a class of your own keeps its options, methods and fields', () => {
  const log = app.mw.Scrolled('Log', { limit: 3, scrollbars: 'e' });
  log.write('a');
  log.written += 10;
  expect([log.cget('limit'), log.get(0), log.Subwidget('log').written]).toEqual([3, '> a', 11]);
});

test('a failed creation leaves nothing', () => {
  expect(() => app.mw.Scrolled('Listbax')).toThrow('did you mean Listbox');
  expect(() => app.mw.Scrolled('Listbox', { height: 'tall' })).toThrow(Tk.TkError);
  expect(app.mw.children()).toEqual([]);
});

test('widgets made in it go to the wrapped widget, and its own label does not', () => {
  const list = app.mw.Scrolled('HList', { label: 'Parts', columns: 2 }).pack();
  expect(list.Button().parent()).toBe(list.Subwidget('scrolled'));
  expect(list.packSlaves()[0]).toBe(list.Subwidget('label'));
});

test('an optional bar still comes and goes when a program sets it from its own scroll command', () => {
  const list = app.mw.Scrolled('Listbox', { scrollbars: 'oe', height: 4 }).pack();
  const bar = list.Subwidget('yscrollbar');
  list.configure({ yscrollcommand: (first, last) => bar.set(first, last) });
  app.mw.update();
  expect(bar.viewable()).toBe(false);
  list.insert('end', ...'abcdefg');
  app.mw.update();
  expect(bar.viewable()).toBe(true);
});

test('a bar is wired once its side is named', () => {
  const list = app.mw.Scrolled('Listbox', { scrollbars: 'e' });
  expect(list.cget('xscrollcommand')).toBeUndefined();
  list.configure({ scrollbars: 'se' });
  expect(list.cget('xscrollcommand')).toBeInstanceOf(Tk.Callback);
});

test('a held arrow repeats, and stops when its command destroys the scrollbar', () => {
  let calls = 0;
  const command = () => ++calls === 3 && bar.destroy();
  const bar = app.mw.Scrollbar({ command, repeatdelay: 1, repeatinterval: 1 }).pack();
  bar.set(0.4, 0.6);
  app.mw.update();
  app.user.move(bar.rootx() + 10, bar.rooty() + 10).down();
  while (Tk.Exists(bar)) Tk.DoOneEvent();
  app.mw.after(10);
  app.user.up();
  expect(calls).toBe(3);
});

test('a scrollbar that is hidden while its arrow is held stops repeating', () => {
  let calls = 0;
  const command = () => ++calls && bar.packForget();
  const bar = app.mw.Scrollbar({ command, repeatdelay: 1, repeatinterval: 1 }).pack();
  app.mw.update();
  app.user.move(bar.rootx() + 10, bar.rooty() + 10).down();
  app.mw.after(10);
  app.user.up();
  expect([calls, bar.cget('activerelief')]).toEqual([1, 'raised']);
});

test('wrapping a class does not call its METHOD options as getters', () => {
  const calls = [];
  class Noting extends Tk.Listbox {
    Populate(options) {
      super.Populate(options);
      this.ConfigSpecs({ note: ['METHOD', 'note', 'Note'] });
    }

    note(...args) {
      calls.push(args);
    }
  }
  Tk.Construct('Noting', Noting);
  app.mw.Scrolled('Noting', { note: 'a' });
  expect(calls).toEqual([['a']]);
});
