// What widget classes that were written for Perl/Tk rely on.
import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

function make(Class, ...options) {
  Tk.Construct(Class.name, Class);
  return app.mw[Class.name](...options);
}

test.each([
  ['Button', 'butDown', '<Button-1>', []],
  ['Checkbutton', 'Invoke', '<Button-1>', []],
  ['Menubutton', 'Motion', '<B1-Motion>', ['down', 40, 50]],
  ['Scale', 'ButtonDown', '<Button-1>', [8, 9]],
  ['Scale', 'Increment', '<Control-Left>', ['up', 'big', 'noRepeat']],
  ['Entry', 'Button1', '<Button-1>', [8, 9]],
  ['Entry', 'Insert', '<Key-q>', ['q']],
  ['Spinbox', 'Button1Release', '<ButtonRelease-1>', [8, 9]],
  ['Listbox', 'UpDown', '<Down>', [1]],
  ['HList', 'Button1', '<Button-1>', []],
  ['Tree', 'UpDown', '<Up>', ['prev']],
  ['Text', 'Button1', '<Button-1>', [8, 9]],
  ['Scrollbar', 'ScrlByUnits', '<Down>', ['v', 1]],
])('a subclass of %s can override %s', (kind, method, sequence, args) => {
  const calls = [];
  class Derived extends Tk[kind] {
    [method](...given) {
      calls.push(given);
      return super[method](...given);
    }
  }
  const widget = make(Derived).pack().update();
  widget.focusForce();
  widget.update().eventGenerate(sequence, { x: 8, y: 9, rootx: 40, rooty: 50 });
  expect(calls).toEqual([args]);
});

test('a subclass of Menu hears of a choice', () => {
  const calls = [];
  class LoudMenu extends Tk.Menu {
    Invoke(byMouse) {
      calls.push(byMouse);
      return super.Invoke(byMouse);
    }
  }
  const menu = make(LoudMenu, {
    tearoff: false,
    menuitems: [['command', 'Go', { command: () => calls.push('go') }]],
  });
  menu.Post(50, 50, 0);
  app.user.key('Return');
  expect(calls).toEqual([0, 'go']);
});

test("a subclass of BrowseEntry can override its parts' bindings, and a method of the entry", () => {
  const calls = [];
  class Chooser extends Tk.BrowseEntry {
    LbCopySelection() {
      calls.push(this.LbIndex());
      super.LbCopySelection();
    }

    icursor(index) {
      super.icursor(index - 1);
    }
  }
  const variable = Tk.ref('one');
  const box = make(Chooser, { variable, choices: ['one', 'two'] })
    .pack()
    .update();
  app.user.click(box.Subwidget('arrow')).key('Down').key('Return');
  box.icursor(3);
  expect([calls, variable.value, box.index('insert')]).toEqual([[1], 'two', 2]);
});

test('the hooks of creation run in order', () => {
  const steps = [];
  class Hooked extends Tk.Label {
    static CreateArgs(parent, options) {
      steps.push(['CreateArgs', { ...options }]);
      delete options.early;
      return [...Object.entries(super.CreateArgs(parent, options)).flat(), '-class', 'Special'];
    }

    SetBindtags() {
      steps.push('SetBindtags');
      this.AddBindTag('Extra');
    }

    InitObject(options) {
      steps.push('InitObject');
      super.InitObject(options);
    }

    Populate(options) {
      this.ConfigSpecs({ step: ['PASSIVE', undefined, undefined, 1] });
      steps.push(['Populate', { ...options }, Object.keys(this.ConfigSpecs())]);
    }

    ConfigChanged(changed) {
      steps.push(changed);
    }
  }
  const widget = make(Hooked, '-text', 'x', '-early', 1, 'Name', 'mine').update();
  widget.configure({ step: 1 });
  widget.configure({ step: 2, text: 'x', bg: 'red' });
  widget.update();
  expect(steps).toEqual([
    ['CreateArgs', { text: 'x', early: 1, Name: 'mine' }],
    'SetBindtags',
    'InitObject',
    ['Populate', { text: 'x' }, ['step']],
    { step: 1, text: 'x' },
    { step: 2, background: 'red' },
  ]);
  expect([widget.PathName(), widget.class(), widget.bindtags().at(-1)]).toEqual([
    '.mine',
    'Special',
    'Extra',
  ]);
});

test('Configure and SubWidget are live', () => {
  class Counter extends Tk.Frame {
    Populate() {
      this.ConfigSpecs({ count: ['PASSIVE', undefined, undefined, 1], command: ['CALLBACK'] });
      this.Component('Label', 'shown', { textvariable: Tk.ref(this.Configure, '-count') });
    }
  }
  const counter = make(Counter, { command: [(word) => word, 'called'] });
  counter.configure({ count: 5 });
  expect([counter._cget('-count'), counter.SubWidget.shown.cget('text')]).toEqual([5, '5']);
  counter._configure('-count', 6);
  expect([counter.cget('count'), counter.Configure['-command'].Call()]).toEqual([6, 'called']);
  counter.SubWidget.other = counter.Label();
  delete counter.SubWidget.shown;
  expect([Object.keys(counter.SubWidget), counter.Subwidget()]).toEqual([
    ['other'],
    [counter.SubWidget.other],
  ]);
});

test('a method of the class stays, and reaches the part with Delegate', () => {
  class Shouter extends Tk.Frame {
    Populate() {
      this.Delegates({ insert: this.Component('Entry', 'entry'), get: 'entry' });
    }

    insert(index, text) {
      this.Delegate('insert', index, text.toUpperCase());
    }
  }
  const shouter = make(Shouter);
  shouter.insert(0, 'hey');
  expect([shouter.get(), Object.keys(shouter.Delegates())]).toEqual(['HEY', ['insert', 'get']]);
  expect(() => shouter.Delegate('see')).toThrow('no part');
});

test('privateData keeps a hash for each key and widget', () => {
  const label = app.mw.Label();
  label.privateData('Tally').clicks = 2;
  expect([label.TkHash('Tally'), label.privateData('Other'), app.mw.privateData('Tally')]).toEqual([
    { clicks: 2 },
    {},
    {},
  ]);
});

test('a class can manage geometry', () => {
  const heard = [];
  class Row extends Tk.Frame {
    SlaveGeometryRequest(slave) {
      heard.push(slave.ReqWidth());
    }

    LostSlave(slave) {
      heard.push(slave);
    }
  }
  const row = make(Row);
  const slave = row.Frame({ width: 10, height: 10 });
  row.ManageGeometry(slave);
  slave.update().configure({ width: 30 });
  slave.update().pack();
  expect(heard).toEqual([30, slave]);
});

test('fields can be linked as variables', () => {
  const check = app.mw.Checkbutton({ onvalue: 'wrap' });
  const label = app.mw.Label({ textvariable: Tk.ref(check, 'Value') });
  check.invoke();
  expect(label.cget('text')).toBe('wrap');
  const box = app.mw.DialogBox({ buttons: ['Ship', 'Hold'], default_button: 'Hold' });
  app.mw.after(0, () => (Tk.ref(box, 'selected_button').value = 'Drop'));
  expect(box.Show()).toBe('Drop');
  app.mw.after(0, () => box.default_button.invoke());
  box.Popup();
  box.Wait();
  expect([box.selected_button, box.state()]).toEqual(['Hold', 'withdrawn']);
});

test('bindDump gives lines, and NoOp turns a binding off', () => {
  const entry = app.mw.Entry().pack().update();
  entry.bind('<Enter>', 'NoOp');
  expect(entry.bindDump()).toContain('  .entry: <Enter>\n');
  app.mw.bind('Tk::Entry', '<Key-q>', 'NoOp');
  app.user.click(entry).type('aqb');
  expect(entry.get()).toBe('ab');
});
