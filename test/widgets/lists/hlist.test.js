import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { countOf, useApplication } from '../../support/application.js';

const app = useApplication();

function filled(kind, options = {}) {
  const list = app.mw[kind](options).pack();
  for (const path of ['a', 'a.x', 'a.y', 'b']) list.add(path, { text: path });
  app.mw.update();
  return list;
}

const everyPath = (list, parent) =>
  list.infoChildren(parent).flatMap((path) => [path, ...everyPath(list, path)]);

test('results have JavaScript types, and data is kept as it is', () => {
  const list = filled('HList');
  const data = { id: 1 };
  list.entryconfigure('b', { data });
  expect(list.infoData('b')).toBe(data);
  expect([list.infoParent('a'), list.infoSelection(), list.infoExists('c'), list.columnWidth(0)]).toEqual([
    undefined,
    [],
    false,
    33,
  ]);
});

test('a bad path or option changes nothing', () => {
  const list = filled('HList');
  list.selectionSet('a.x');
  const attempts = [
    () => list.selectionSet('a', 'none'),
    () => list.selectionClear('a', 'none'),
    () => list.add('c', { before: 'a.x' }),
    () => list.add('c', { image: 'none', itemtype: 'image' }),
    () => list.entryconfigure('a', { state: 'disabled', text: 'new', underline: 'x' }),
    () => list.itemCreate('a', 0, { text: 'new', colour: 'red' }),
    () => list.configure({ columns: 2 }),
  ];
  for (const attempt of attempts) expect(attempt).toThrow(Tk.TkError);
  expect([everyPath(list), list.infoSelection()]).toEqual([['a', 'a.x', 'a.y', 'b'], ['a.x']]);
  expect([list.entrycget('a', 'text'), list.entrycget('a', 'state')]).toEqual(['a', 'normal']);
});

test('a layout that was kept up through changes equals one made afresh', () => {
  const edit = fc.tuple(
    fc.constantFrom('add', 'add', 'add', 'first', 'hide', 'show', 'delete', 'text'),
    fc.nat(30),
    fc.boolean(),
  );
  const check = (edits) => {
    const list = app.mw.HList({ width: 0, height: 0 }).pack();
    const shape = () => {
      app.mw.update();
      return [list.reqwidth(), list.reqheight(), everyPath(list).map((path) => list.infoBbox(path))];
    };
    for (const [action, pick, isLookedAt] of edits) {
      const paths = everyPath(list);
      const path = paths[pick % (paths.length + 1)];
      const text = 'm'.repeat(pick % 7) + '\n'.repeat(pick % 2);
      if (action === 'add' || action === 'first')
        list.addchild(path ?? '', { text, at: action === 'add' ? -1 : 0 });
      else if (path && action === 'text') list.entryconfigure(path, { text });
      else if (path) list[action]('entry', path);
      if (isLookedAt) list.nearest(0);
    }
    const kept = shape();
    for (const indent of [11, 10]) list.configure({ indent });
    expect(shape()).toEqual(kept);
    list.destroy();
  };
  fc.assert(fc.property(fc.array(edit, { maxLength: 30, size: 'max' }), check), { seed: 1, numRuns: 60 });
});

test('a hierarchy thousands deep can be shown and deleted', () => {
  const list = app.mw.HList().pack();
  let path = '';
  for (let depth = 0; depth < 8000; depth++) path = list.addchild(path, { text: 'x' });
  list.see(path);
  app.mw.update();
  expect(list.nearest(500)).toBe(path);
  list.deleteAll();
  expect(list.infoExists(path)).toBe(false);
});

test('items follow their style, and go back to the look of the list when it is deleted', () => {
  const list = filled('HList');
  const style = list.ItemStyle('text', { background: '#ff0000' });
  list.entryconfigure('b', { style });
  style.configure({ padx: 40 });
  expect([list.columnWidth(0), countOf(list.snapshot(), '#ff0000') > 0]).toEqual([89, true]);
  style.delete();
  expect([list.columnWidth(0), countOf(list.snapshot(), '#ff0000'), list.entrycget('b', 'style')]).toEqual([
    33,
    0,
    undefined,
  ]);
  expect(() => style.cget('padx')).toThrow(Tk.TkError);
});

test('an item follows its image, and lets go of it', () => {
  const list = app.mw.HList({ itemtype: 'image' });
  const image = app.mw.Photo({ width: 10, height: 10 });
  list.add('a', { image });
  expect(list.columnWidth(0)).toBe(16);
  image.configure({ width: 30 });
  expect(list.columnWidth(0)).toBe(36);
  list.destroy();
  expect(image.inuse()).toBe(false);
});

test('a window shows while its row is in view, and may be destroyed or taken away', () => {
  const list = app.mw.HList({ height: 3, itemtype: 'window' }).pack();
  const windows = [0, 1, 2].map(() => list.Frame({ width: 20, height: 50 }));
  for (const window of windows) list.addchild('', { window });
  const shown = () => (app.mw.update(), windows.map((window) => Tk.Exists(window) && window.ismapped()));
  expect(shown()).toEqual([true, false, false]);
  list.yview('1');
  expect(shown()).toEqual([false, true, false]);
  windows[0].destroy();
  windows[1].place({ x: 0, y: 0 });
  expect([shown(), list.entrycget(1, 'widget')]).toEqual([[false, true, true], undefined]);
});

test('a tree survives an opencmd that deletes the entry', () => {
  const tree = filled('Tree', {
    browsecmd: () => tree.add('browsed'),
    opencmd: (path) => tree.deleteEntry(path),
  });
  tree.setmode('a', 'open');
  app.user
    .move(tree.rootx() + 14, tree.rooty() + 14)
    .down()
    .up();
  expect(everyPath(tree)).toEqual(['b']);
});

test('add_pathimage gives matching entries other signs', () => {
  const tree = filled('Tree');
  tree.add('a.x.k');
  tree.add_pathimage('^a.*$', 'openfolder', 'folder');
  tree.autosetmode();
  tree.close('a.x');
  expect(['a', 'a.x'].map((path) => tree.indicatorCget(path, 'image'))).toEqual(
    ['minus', 'folder'].map((name) => tree.Getimage(name)),
  );
  expect([tree.getmode('a.x'), tree.child_entries('', 2)]).toEqual(['open', ['a', 'b', 'a.x', 'a.y']]);
});
