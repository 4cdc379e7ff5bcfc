import * as Tk from 'perltk-ts';
import { useApplication } from '../support/application.js';
import { savedForms, useFolder } from '../support/files.js';

const app = useApplication();
const folder = useFolder();
const RESOURCES = '*Label.text: Größe \\\nändern\n! a comment\n\n*Label.background: red\n';

test.each(Object.entries(savedForms(RESOURCES)))('a resource file in %s is read', (_, bytes) => {
  app.mw.optionReadfile(folder.write('resources', bytes));
  const label = app.mw.Label();
  expect([label.cget('text'), label.cget('background')]).toEqual(['Größe ändern', 'red']);
});

test('a bad line is named, and nothing of the file is kept', () => {
  const path = folder.write('resources', '*Label.text: a\nno colon\n');
  expect(() => app.mw.optionReadfile(path)).toThrow('missing colon on line 2');
  expect(app.mw.Label().cget('text')).toBe('');
});

test('a missing file and a folder are refused', () => {
  for (const path of [`${folder.path}/none`, folder.path])
    expect(() => app.mw.optionReadfile(path)).toThrow(Tk.TkError);
});
