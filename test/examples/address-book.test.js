import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as Tk from 'perltk-ts';
import { clickEntries, menubarOf, useExample } from '../support/example.js';
import { useFolder } from '../support/files.js';

const app = useExample('address-book.ts');
const folder = useFolder();

const list = () =>
  app.mw
    .children()
    .find((child) => child.Subwidget('listbox'))
    ?.Subwidget('listbox');
const field = (name) => app.find('ContactForm').Subwidget(name);
const dialog = () => app.mw.grabCurrent();
/** Lets the program go on from the dialog that it awaits. */
const settle = () => app.mw.afterAsync(0).then(() => app.mw.afterAsync(0));

async function answer(label) {
  app.user.click(dialog().Subwidget(`B_${label}`));
  await settle();
}

async function fileCommand(label, typedPath) {
  clickEntries(app.user, menubarOf(app.mw), 'File', label);
  await settle();
  if (!typedPath) return;
  app.user.type(typedPath).key('Return');
  await settle();
}

function add(name, email = '') {
  app.user.click(app.find('Button', 'New')).type(name).key('Tab').type(email).key('Return');
}

test('contacts are typed in, listed in order, edited and saved', async () => {
  add('Grace', 'grace@example.org');
  add('Ada');
  expect(list().get(0, 'end')).toEqual(['Ada', 'Grace']);
  app.user.click(list(), 10, list().bbox(1)[1] + 3);
  app.user.click(field('phone').Subwidget('entry')).type('+44 x20');
  const choices = field('group').Subwidget('slistbox').Subwidget('scrolled');
  app.user.click(field('group').Subwidget('arrow')).click(choices, 10, choices.bbox(2)[1] + 3);
  app.user.click(app.find('Button', 'Store'));
  await fileCommand('Save', join(folder.path, 'book'));
  const saved = JSON.parse(readFileSync(join(folder.path, 'book.json'), 'utf8'));
  expect(saved[1]).toEqual({ name: 'Grace', email: 'grace@example.org', phone: '+44 20', group: 'Work' });
  expect(app.mw.title()).toBe('Address book');
});

test('a book is opened, and a file that is none gives a message', async () => {
  const contact = { name: 'Alan', email: '', phone: '', group: 'Work' };
  await fileCommand('Open...', folder.write('good.json', JSON.stringify([contact])));
  await fileCommand('Open...', folder.write('bad.json', '[1]'));
  expect(dialog().cget('text')).toMatch('not an address book');
  await answer('Ok');
  expect(list().get(0, 'end')).toEqual(['Alan']);
});

test('deleting and quitting ask first', async () => {
  add('Ada');
  for (const [label, left] of [
    ['No', 1],
    ['Yes', 0],
  ]) {
    app.user.click(app.find('Button', 'Delete'));
    await answer(label);
    expect(list().size()).toBe(left);
  }
  await fileCommand('Quit');
  await answer('Cancel');
  await fileCommand('Quit');
  const closed = app.mw.waitWindowAsync();
  app.user.click(dialog().Subwidget('B_No'));
  await closed;
  expect(Tk.Exists(app.mw)).toBe(false);
});
