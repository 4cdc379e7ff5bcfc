import * as Tk from 'perltk-ts';
import { peerOf } from '../../dist/core/tree/handle.js';
import { useApplication } from '../support/application.js';

const app = useApplication();

function scene(tokenOptions, kind = 'Listbox') {
  const [source, target] = [
    app.mw.Scrolled(kind, { height: 50 }).pack({ side: 'left' }),
    app.mw.Frame().pack(),
  ];
  const inner = target.Label({ text: 'basket' }).pack();
  const drops = [];
  const token = source.DragDrop({ text: 'tea', ...tokenOptions });
  const site = target.DropSite({ dropcommand: (...args) => drops.push(args) });
  app.mw.update();
  const drag = () => app.user.move(40, 8).down().move(60, 20).moveTo(inner);
  return { source, target, token, site, drops, drag };
}

test.each(['Listbox', 'Canvas'])('a drop from a %s on a child of a site reaches that site', (kind) => {
  const handlers = [[{ type: 'FILE_NAME' }, () => '/tea']];
  const { target, drops, drag, token } = scene({ handlers }, kind);
  drag();
  expect(token.cget('relief')).toBe('sunken');
  app.user.up();
  expect(drops).toEqual([
    ['XdndSelection', 'LocalDrop', ['FILE_NAME'], expect.any(Number), expect.any(Number)],
  ]);
  expect(target.SelectionGet({ selection: 'XdndSelection', type: 'FILE_NAME' })).toBe('/tea');
});

test('a key cancels the drag, and gives back the grab and the focus', () => {
  const { source, drops, drag, token } = scene();
  source.focus();
  const focused = app.mw.update().focusCurrent();
  drag().key('Escape').up();
  expect([drops, token.state(), app.mw.grabCurrent(), app.mw.focusCurrent()]).toEqual([
    [],
    'withdrawn',
    undefined,
    focused,
  ]);
});

test('a startcommand that returns true prevents the drag', () => {
  const { drops, drag } = scene({ startcommand: () => true });
  drag().up();
  expect(drops).toEqual([]);
});

test('a site that is deleted, or is only for other programs, gets nothing', () => {
  const { site, drops, drag } = scene();
  site.configure({ droptypes: ['XDND'] });
  drag().up();
  site.configure({ droptypes: 'Local' });
  site.delete();
  drag().up();
  expect(drops).toEqual([]);
  expect(() => site.configure({ droptypes: ['Amiga'] })).toThrow(Tk.TkError);
});

test('a dropcommand that throws still ends the drag', () => {
  const { site, token, drag } = scene();
  site.configure({ dropcommand: () => JSON.parse('') });
  drag().up();
  expect([app.takeErrors().length, token.state(), app.mw.grabCurrent()]).toEqual([1, 'withdrawn', undefined]);
});

test('a list that was dragged out of stops scrolling at the drop', async () => {
  const list = app.mw.Listbox({ height: 3 }).pack();
  list.insert('end', ...Array.from({ length: 200 }, (_, at) => at));
  list.DragDrop();
  app.mw.update();
  app.user.move(20, 20).down().move(20, 300).up();
  const view = list.yview();
  await app.mw.afterAsync(150);
  expect(list.yview()).toEqual(view);
});

test('files from the desktop reach a site one by one, and pass a site that is only local', () => {
  const seen = [];
  const outer = app.mw.Frame({ borderwidth: 10 }).pack();
  const inner = outer.Label({ text: 'basket' }).pack();
  inner.DropSite({ dropcommand: () => seen.push('local') });
  outer.DropSite({
    droptypes: ['XDND'],
    entercommand: (isInside) => seen.push(isInside),
    motioncommand: (x, y) => seen.push([x, y]),
    dropcommand: (selection) => seen.push(outer.SelectionGet({ selection }, 'FILE_NAME')),
  });
  const { app: owner, shell } = peerOf(app.mw.update());
  const at = { window: shell.window.id, x: outer.rootx() + 15, y: outer.rooty() + 12 };
  for (const type of ['dragOver', 'dragLeave', 'drop'])
    owner.screen.display.onInput({ ...at, type, paths: ['/a b', '/é'] });
  app.mw.update();
  expect(seen).toEqual([1, [15, 12], 0, 1, '/a b', '/é', 0]);
});
