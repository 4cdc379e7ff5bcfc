import { useApplication } from '../support/application.js';

const app = useApplication();

test('a handler is asked piece by piece, and its owner hears of the loss', () => {
  const { mw } = app;
  const [text, losses] = ['abc'.repeat(4000), []];
  mw.SelectionHandle({ selection: 'MINE' }, (offset, most) => text.slice(offset, offset + most));
  mw.SelectionOwn({ selection: 'MINE', command: () => losses.push('lost') });
  expect([mw.SelectionGet({ selection: 'MINE' }), mw.Selection('exists', '-selection', 'MINE')]).toEqual([
    text,
    mw,
  ]);
  mw.SelectionClear({ selection: 'MINE' });
  expect([losses, mw.SelectionExists({ selection: 'MINE' })]).toEqual([['lost'], false]);
});

test('a handler that throws or was removed gives no selection', () => {
  const { mw } = app;
  mw.SelectionHandle(() => JSON.parse('{'));
  mw.SelectionOwn();
  expect(() => mw.SelectionGet()).toThrow("PRIMARY selection doesn't exist");
  mw.SelectionHandle('');
  expect(() => mw.SelectionGet()).toThrow("PRIMARY selection doesn't exist");
  expect(app.takeErrors()).toHaveLength(1);
});

test('an entry still offers its text after SelectionOwn, and deselects on SelectionClear', () => {
  const entry = app.mw.Entry();
  entry.insert(0, 'text');
  entry.selectionRange(0, 2);
  entry.SelectionHandle({ type: 'FILE_NAME' }, () => '/a');
  entry.SelectionOwn();
  expect([entry.SelectionGet(), entry.SelectionGet({ type: 'FILE_NAME' })]).toEqual(['te', '/a']);
  app.mw.SelectionClear();
  expect(entry.selectionPresent()).toBe(false);
});

test('a clipboardSet that fails leaves the clipboard as it was', () => {
  app.mw.clipboardSet('kept');
  expect(() => app.mw.clipboardSet({ format: 'INTEGER' }, 'lost')).toThrow('bad format');
  expect(app.mw.clipboardGet()).toBe('kept');
});
