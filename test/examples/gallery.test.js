import * as Tk from 'perltk-ts';
import { clickEntries, menubarOf, useExample } from '../support/example.js';

const app = useExample('gallery.ts');
const status = () => app.find('Label').cget('text');

test('the buttons report on the status line, but for the disabled one', () => {
  expect(status()).toBe('Ready');
  app.user.click(app.find('Button', 'Disabled'));
  expect(status()).toBe('Ready');
  app.user.click(app.find('Button', 'Press me'));
  expect(status()).toBe('Pressed');
  app.user.click(app.find('Checkbutton', 'Italic'));
  expect(status()).toBe('Italic: 1');
  app.user.click(app.find('Radiobutton', 'Right'));
  expect(status()).toBe('Align: right');
});

test("the cascade's entries share their variables with the buttons", () => {
  const valueOf = (className, text) => app.find(className, text).cget('variable').value;
  clickEntries(app.user, menubarOf(app.mw), 'Format', 'Style', 'Bold');
  clickEntries(app.user, menubarOf(app.mw), 'Format', 'Style', 'Centre');
  expect([valueOf('Checkbutton', 'Bold'), valueOf('Radiobutton', 'Left')]).toEqual([0, 'center']);
});

test.each([
  ['Menubutton', 'Paste', 'Action: Paste'],
  ['Optionmenu', 'Quince', 'Fruit: Quince'],
  ['Choicebutton', 'Large', 'Size: Large'],
])('the %s offers %s', (className, label, expected) => {
  const button = app.find(className);
  app.user.click(button);
  clickEntries(app.user, button.menu(), label);
  expect(status()).toBe(expected);
});

test.each([
  ['Entry', 'x', 'Name: xAda Lovelace'],
  ['Scale', 'Right', 'Volume: 41'],
  ['Dial', 'End', 'Balance: 10'],
])('the %s follows the key %s', (className, key, expected) => {
  app.find(className).focus();
  app.user.key(key);
  expect(status()).toBe(expected);
});

test('Quit ends the program', () => {
  clickEntries(app.user, menubarOf(app.mw), 'File', 'Quit');
  expect(Tk.Exists(app.mw)).toBe(false);
});
