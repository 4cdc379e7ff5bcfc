import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';

const app = useApplication();

function filled(count, options = {}) {
  const list = app.mw.Listbox(options).pack();
  list.insert('end', ...Array.from({ length: count }, (_, i) => `item ${i}`));
  app.mw.update();
  return list;
}

const pointAt = (list, y) => app.user.move(list.rootx() + 20, list.rooty() + y);
const pointAtItem = (list, index) => pointAt(list, list.bbox(index)[1] + 5);

test('results have JavaScript types', () => {
  const list = filled(2);
  list.insert('end', 7);
  list.selectionSet(1, 2);
  expect([list.get(2), list.get(9), list.get(5, 9), list.bbox(9)]).toEqual(['7', undefined, [], []]);
  expect([list.curselection(), list.selectionIncludes(0), list.getSelected()]).toEqual([
    [1, 2],
    false,
    ['item 1', '7'],
  ]);
});

test('items, their selection, their colours and the widest of them follow a plain model', () => {
  const edit = fc.tuple(
    fc.constantFrom('insert', 'delete', 'selectionSet', 'selectionClear', 'color'),
    fc.nat(12),
    fc.nat(4),
  );
  const check = (edits) => {
    const list = app.mw.Listbox({ width: 0 });
    const model = [];
    for (const [action, first, count] of edits) {
      if (action === 'insert') {
        const texts = Array.from({ length: count }, (_, i) => '0'.repeat(1 + ((first + i) % 5)));
        list.insert(first, ...texts);
        model.splice(first, 0, ...texts.map((text) => ({ text })));
      } else if (action === 'color') {
        if (!model[first]) continue;
        list.itemconfigure(first, { foreground: (model[first].color = 'red') });
      } else {
        list[action](first, first + count);
        if (action === 'delete') model.splice(first, count + 1);
        else
          for (const item of model.slice(first, first + count + 1))
            item.isSelected = action === 'selectionSet';
      }
      expect(list.reqwidth()).toBe(8 + 7 * Math.max(1, ...model.map(({ text }) => text.length)));
    }
    expect(list.get(0, 'end')).toEqual(model.map(({ text }) => text));
    expect(list.curselection()).toEqual(model.flatMap((item, i) => (item.isSelected ? [i] : [])));
    expect(model.map((_, i) => list.itemcget(i, 'fg'))).toEqual(model.map(({ color }) => color));
    list.destroy();
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 40, size: 'max' }), check), { seed: 1 });
});

test('a bad index changes nothing', () => {
  const list = filled(3);
  list.selectionSet(1);
  for (const method of ['delete', 'selectionSet', 'selectionClear'])
    expect(() => list[method](0, 'last')).toThrow(Tk.TkError);
  expect(() => list.insert(NaN, 'x')).toThrow('bad listbox index');
  expect([list.size(), list.curselection()]).toEqual([3, [1]]);
});

test('insert and delete change the array of the variable, and the listboxes that share it', () => {
  const array = [1, 2];
  const items = Tk.ref(array);
  const [first, second] = [1, 2].map(() => app.mw.Listbox({ listvariable: items }));
  first.insert(1, 'x');
  second.delete(0);
  expect(items.value).toBe(array);
  expect([array, first.get(0, 'end')]).toEqual([
    ['x', 2],
    ['x', '2'],
  ]);
});

test('a frozen array is replaced, and a listener has the last word on the variable', () => {
  const items = Tk.ref(Object.freeze(['b']));
  const list = app.mw.Listbox({ listvariable: items });
  items.once('change', (value) => (items.value = value.toSorted()));
  list.insert('end', 'a');
  expect(list.get(0, 'end')).toEqual(['a', 'b']);
});

test('a million items can be assigned, selected, added to and scrolled', () => {
  const list = app.mw.Listbox({ listvariable: Tk.ref(new Array(1e6).fill('row')) }).pack();
  list.selectionSet(0, 'end');
  list.insert(1, ...new Array(20_000).fill('new'));
  list.see('end');
  app.mw.update();
  expect([list.nearest(1000), list.selectionIncludes(20_000), list.selectionIncludes(20_001)]).toEqual([
    1_019_999,
    false,
    true,
  ]);
});

test('a range that was extended with Shift can shrink again', () => {
  const list = filled(9, { selectmode: 'extended' });
  for (const index of [1, 7, 3]) {
    pointAtItem(list, index);
    app.user.down().up().keyDown('Shift_L');
  }
  app.user.keyUp('Shift_L');
  expect(list.curselection()).toEqual([1, 2, 3]);
});

test('a drag past the edge scrolls and selects until the button is released', () => {
  const list = filled(50, { selectmode: 'extended', height: 4 });
  pointAtItem(list, 1);
  app.user.down();
  pointAt(list, list.height() + 10);
  while (list.nearest(0) < 3) Tk.DoOneEvent();
  app.user.up();
  const top = list.nearest(0);
  app.mw.after(80);
  app.mw.update();
  expect([list.nearest(0), list.curselection().at(0), list.curselection().at(-1)]).toEqual([top, 1, top + 3]);
});

test('Control-c copies every selected item', () => {
  const list = filled(3);
  list.selectionSet(1, 2);
  list.focus();
  app.user.key('Control-c');
  expect(list.clipboardGet()).toBe('item 1\nitem 2');
});
