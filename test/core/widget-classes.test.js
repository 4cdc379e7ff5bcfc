import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';

const app = useApplication();

/** A frame with a label, and a second label that lies deeper and is advertised. */
function composite(specsFor, options) {
  class Panel extends Tk.Frame {
    Populate(given) {
      super.Populate(given);
      this.near = this.Label();
      this.far = this.Advertise('far', this.Frame().Label());
      this.ConfigSpecs(specsFor(this));
    }
  }
  return new Panel(app.mw, options);
}

describe('ConfigSpecs', () => {
  test.each([
    ['SELF', () => 'SELF', [true, false, false]],
    ['CHILDREN', () => 'CHILDREN', [false, true, false]],
    ['DESCENDANTS', () => 'DESCENDANTS', [false, true, true]],
    ['ADVERTISED', () => 'ADVERTISED', [false, false, true]],
    ['PASSIVE', () => 'PASSIVE', [false, false, false]],
    ['a widget', (panel) => panel.near, [false, true, false]],
    ["a part's name", () => 'far', [false, false, true]],
    ['a list', (panel) => [panel.far, 'SELF'], [true, false, true]],
  ])('sends an option to %s', (_, targetOf, expected) => {
    const panel = composite((self) => ({ width: [targetOf(self)] }), { width: 77 });
    expect(panel.cget('width')).toBe(77);
    const reached = [panel.near, panel.far].map((part) => part.cget('width') === 77);
    expect([panel.reqwidth() === 77, ...reached]).toEqual(expected);
  });

  test('renames an option, and takes synonyms and abbreviations', () => {
    const panel = composite((self) => ({ caption: [{ text: self.far }], heading: '-caption' }));
    panel.configure({ head: 'Hello' });
    expect([panel.far.cget('text'), panel.cget('capt')]).toEqual(['Hello', 'Hello']);
    expect(panel.configure()).toContainEqual(['-heading', '-caption']);
  });

  test('sends the undeclared options to DEFAULT', () => {
    const panel = composite((self) => ({ DEFAULT: [self.far] }), { text: 'Hello' });
    expect([panel.cget('text'), panel.far.cget('text')]).toEqual(['Hello', 'Hello']);
    expect(() => panel.configure({ txet: 1 })).toThrow('unknown option "-txet"');
  });

  test('takes a value from the user, the option database or the default, in that order', () => {
    const step = (options) =>
      composite(() => ({ step: ['PASSIVE', 'step', 'Step', 1] }), options).configure('step');
    expect(step()).toEqual(['-step', 'step', 'Step', 1, 1]);
    app.mw.optionAdd('*Panel.Step', 2);
    expect([step()[4], step({ step: 3 })[4]]).toEqual([2, 3]);
  });

  test('keeps a CALLBACK for Callback to run', () => {
    const panel = composite(() => ({ command: ['CALLBACK'] }));
    expect(panel.Callback('command')).toBeUndefined();
    panel.configure({ command: [(...args) => args, 1] });
    expect([panel.Callback('-command', 2), panel.cget('command') instanceof Tk.Callback]).toEqual([
      [1, 2],
      true,
    ]);
  });

  test('undoes the earlier options when a later one is bad', () => {
    const specs = (self) => ({ step: ['PASSIVE'], text: [self.far], command: ['CALLBACK'] });
    const panel = composite(specs, { step: 1, text: 'old' });
    expect(() => panel.configure({ step: 2, text: 'new', relief: 'sunken', command: 5 })).toThrow(Tk.TkError);
    expect(['step', 'text', 'relief', 'command'].map((name) => panel.cget(name))).toEqual([
      1,
      'old',
      'flat',
      undefined,
    ]);
  });

  test.each([
    [{ size: ['METHOD', 'size', 'Size', 1] }, 'has no method "size"'],
    [{ size: ['nowhere', 'size', 'Size', 1] }, 'no subwidget has that name'],
    [{ size: 5 }, 'bad ConfigSpecs entry'],
    [{ size: '-bulk', bulk: '-size' }, 'stands for itself'],
  ])('refuses %j', (specs, words) => {
    expect(() => composite(() => specs).cget('size')).toThrow(words);
  });
});

const BASES = [
  'Frame',
  'Toplevel',
  'Label',
  'Button',
  'Checkbutton',
  'Menu',
  'Menubutton',
  'Optionmenu',
  'Choicebutton',
  'Scale',
  'Entry',
  'Listbox',
  'Text',
  'Canvas',
];

describe.each(BASES)('a class that extends %s', (base) => {
  class Counter extends Tk[base] {
    history = ['field'];
    #count = 0;

    Populate(options) {
      super.Populate(options);
      this.history.push('Populate');
      this.ConfigSpecs({ count: ['METHOD', 'count', 'Count', 1] });
    }

    count(...given) {
      if (given.length) this.history.push((this.#count = given[0]));
      return this.#count;
    }
  }
  Tk.Construct(`Counting${base}`, Counter);

  test.each([
    ['its factory', (options) => app.mw[`Counting${base}`](options)],
    ['new', (options) => new Counter(app.mw, options)],
  ])('keeps its fields when made by %s', (_, make) => {
    const counter = make({ count: 5, cursor: 'hand2' });
    expect([counter.cget('count'), counter.cget('cursor')]).toEqual([5, 'hand2']);
    expect(counter.history).toEqual(['field', 'Populate', 5]);
    expect([counter.class(), counter instanceof Tk[base]]).toEqual([`Counting${base}`, true]);
    expect(make({}).count()).toBe(1);
  });
});

test('a widget made by new and never touched is populated at idle time', () => {
  composite(() => ({ step: ['PASSIVE'] }));
  expect(app.mw.update().children()[0].near).toBeInstanceOf(Tk.Label);
});

test('a main window can be extended', () => {
  class Editor extends Tk.MainWindow {
    status = this.Label({ text: 'ready' });
  }
  const editor = new Editor({ screen: 'headless' });
  expect(editor.children()).toEqual([editor.status]);
  editor.destroy();
});

test('nothing is left of a widget whose Populate throws', () => {
  class Broken extends Tk.Frame {
    Populate() {
      this.Label({ relief: 'bumpy' });
    }
  }
  Tk.Construct('Broken', Broken);
  expect(() => app.mw.Broken()).toThrow('bad relief');
  expect(app.mw.children()).toEqual([]);
});

test('ClassInit runs once, and adds to the bindings of the base', () => {
  const seen = [];
  class Loud extends Tk.Button {
    static ClassInit(mainWindow) {
      super.ClassInit(mainWindow);
      seen.push('ClassInit');
      mainWindow.bind(this, '<3>', () => seen.push('right click'));
    }
  }
  const [loud] = [1, 2].map(() => new Loud(app.mw, { command: () => seen.push('command') }).pack().update());
  app.user.click(loud).down(3).up(3);
  app.user.moveTo(app.mw.Button().pack().update()).down(3).up(3);
  expect(seen).toEqual(['ClassInit', 'command', 'right click']);
});

test('Component and Delegates hand methods and children on to parts', () => {
  class Form extends Tk.Frame {
    Populate(options) {
      super.Populate(options);
      this.Component('Entry', 'field', { delegate: ['insert'] });
      this.Component('Frame', 'body');
      this.Delegates({ Construct: 'body', DEFAULT: 'field' });
    }
  }
  Tk.Construct('Form', Form);
  const form = app.mw.Form();
  form.insert(0, 'abc');
  expect([form.get(), form.Subwidget('field').get(), form.class()]).toEqual(['abc', 'abc', 'Form']);
  expect([form.Label().parent(), form.Subwidget('none')]).toEqual([form.Subwidget('body'), undefined]);
});

test('Construct refuses what is no widget class, and the name of a method', () => {
  expect(() => Tk.Construct('Plain', class {})).toThrow('needs a class that extends a widget');
  expect(() => Tk.Construct('pack', class extends Tk.Frame {})).toThrow('already a method');
});
