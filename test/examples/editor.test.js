import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as Tk from 'perltk-ts';
import { clickEntries, find, menubarOf, useExample } from '../support/example.js';
import { useFolder } from '../support/files.js';

const app = useExample('editor.ts');
const folder = useFolder();

async function settle() {
  await new Promise((resolve) => setTimeout(resolve, 5));
  if (Tk.Exists(app.mw)) app.mw.update();
}

async function choose(...labels) {
  clickEntries(app.user, menubarOf(app.mw), ...labels);
  await settle();
}

test('typing shows in the title and the status line, and the Edit menu undoes it by words', async () => {
  app.user.type('Dear').key('Return').type('old friend');
  expect([app.mw.title(), app.find('Label').cget('text')]).toEqual([
    '*Untitled - Editor',
    'Line 2, column 11',
  ]);
  await choose('Edit', 'Undo');
  expect(app.find('TextUndo').Contents()).toBe('Dear\nold');
});

test('a file is opened through the dialog, edited and saved with its own line ends', async () => {
  const path = folder.write('note.txt', 'one\r\ntwo\r\n');
  await choose('File', 'Open...');
  app.user.type(path).key('Return');
  await settle();
  expect(app.mw.title()).toBe('note.txt - Editor');
  app.user.click(app.find('TextUndo'), 200, 8).key('Return').type('more').key('Control-s');
  await settle();
  expect([readFileSync(path, 'utf8'), app.mw.title()]).toEqual([
    'one\r\nmore\r\ntwo\r\n',
    'note.txt - Editor',
  ]);
});

test('the Search menu replaces every match', async () => {
  app.user.type('cat and cat');
  await choose('Search', 'Replace');
  app.user.type('cat').key('Tab').type('dog').click(app.find('Button', 'Replace All'));
  expect(app.find('TextUndo').Contents()).toBe('dog and dog');
});

test('a failed save is shown, and the text stays modified', async () => {
  app.find('TextUndo').FileName(join(folder.path, 'missing', 'note.txt'));
  app.user.type('x').key('Control-s');
  await settle();
  const dialog = app.mw.grabCurrent();
  expect(dialog.cget('text')).toMatch(/Cannot save/);
  app.user.click(find(dialog, 'Button', 'Ok'));
  await settle();
  expect(app.mw.title()).toBe('*note.txt - Editor');
});

test('quitting with unsaved changes asks first', async () => {
  app.user.type('x');
  for (const [answer, stays] of [
    ['Cancel', true],
    ['No', false],
  ]) {
    await choose('File', 'Quit');
    app.user.click(find(app.mw.grabCurrent(), 'Button', answer));
    await settle();
    expect(Tk.Exists(app.mw)).toBe(stays);
  }
});
