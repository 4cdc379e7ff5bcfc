import * as Tk from 'perltk-ts';
import { peerOf } from '../../../dist/core/tree/handle.js';
import { useApplication } from '../../support/application.js';
import { clickEntries, find } from '../../support/example.js';
import { shown } from './support.js';

const app = useApplication();
const FAMILY = '👨‍👩‍👧';

test('results have JavaScript types', () => {
  const text = shown(app.mw, 'one two');
  const count = Tk.ref();
  expect([text.compare('1.0', '>', 'end'), text.search('x', '1.0'), text.markNext('end')]).toEqual([
    false,
    undefined,
    undefined,
  ]);
  expect([text.bbox('1.1'), text.tagNextrange('sel', '1.0'), text.get('end')]).toEqual([
    [13, 4, 9, 18],
    [],
    '',
  ]);
  expect([text.search({ backwards: true, nocase: true, count }, /T\w+/g, 'end'), count.value]).toEqual([
    '1.4',
    3,
  ]);
  expect(text.dump({ text: true }, 1.0, 1.3)).toEqual(['text', 'one', '1.0']);
});

test('a call that fails changes nothing', () => {
  const text = shown(app.mw, 'one two', {}, 'TextUndo');
  const state = () => [text.dump('1.0', 'end'), text.tagNames(), text.imageNames(), text.numberChanges()];
  const before = state();
  for (const action of [
    () => text.delete('1.0', '1.2', 'nowhere'),
    () => text.insert('1.0', 'a', 'new', 'b', '{'),
    () => text.tagAdd('new', '1.0', '1.2', 'nowhere'),
    () => text.tagConfigure('new', { foreground: 'red', justify: 'both' }),
    () => text.tagBind('new', '<Configure>', () => {}),
    () => text.windowCreate('1.0', { window: app.mw }),
    () => text.imageCreate('1.0'),
    () => text.FindAndReplaceAll('-regexp', '-case', '(', 'x'),
  ])
    expect(action).toThrow(Tk.TkError);
  expect(state()).toEqual(before);
});

test('delete takes several ranges, in any order and overlapping', () => {
  const text = shown(app.mw, '0123456789');
  text.delete('1.7', '1.9', '1.1', '1.3', '1.2', '1.5', '1.0');
  expect(text.Contents()).toBe('569');
});

test('the keys and the mouse never split a character', () => {
  const text = shown(app.mw, `e\u0301${FAMILY}x`);
  text.SetCursor('1.0');
  const stops = ['Right', 'Right', 'Left'].map((key) => (app.user.key(key), text.index('insert')));
  expect(stops).toEqual(['1.2', '1.7', '1.2']);
  for (let x = 0; x < 60; x += 2) expect(['1.0', '1.2', '1.7', '1.8']).toContain(text.index(`@${x},10`));
  app.user.key('Control-t');
  expect(text.Contents()).toBe(`${FAMILY}e\u0301x`);
  app.user.key('BackSpace').key('Home').key('Delete');
  expect(text.Contents()).toBe('x');
});

test('a key from an input method inserts all of its text', () => {
  const text = shown(app.mw);
  peerOf(text).app.bindings.dispatch(peerOf(text), { type: 'KeyPress', keysym: 0, text: '日本語' });
  expect([text.Contents(), text.index('insert')]).toEqual(['日本語', '1.3']);
});

test('a subclass that overrides insert and delete sees what the user does', () => {
  class Shouting extends Tk.Text {
    insert(index, text) {
      super.insert(index, text.toUpperCase());
    }

    delete() {}
  }
  Tk.Construct('Shouting', Shouting);
  const text = shown(app.mw, '', {}, 'Shouting');
  app.user.type('hey').key('BackSpace');
  expect(text.Contents()).toBe('HEY');
});

test.each(['<<Modified>>', '<<Selection>>'])('a binding of %s may destroy the text', (event) => {
  const text = shown(app.mw, 'one');
  text.editModified(false);
  text.bind(event, () => text.destroy());
  app.user.key('Shift-Left');
  if (Tk.Exists(text)) app.user.type('x');
  expect(Tk.Exists(text)).toBe(false);
  for (const error of app.takeErrors()) expect(error).toBeInstanceOf(Tk.TkError);
});

test('a tag binding may delete its own text and tag', () => {
  const text = shown(app.mw);
  text.insert('end', 'link', 'link', ' rest');
  text.tagBind('link', '<Enter>', () => (text.delete('link.first', 'link.last'), text.tagDelete('link')));
  app.user.click(text, 10, 10);
  expect([text.Contents(), text.tagNames()]).toEqual([' rest', ['sel']]);
});

test('columns are cut and pasted with a tab counted as its spaces', () => {
  const text = shown(app.mw, '\tabc\n12345678def');
  text.tagAdd('sel', '1.2', '2.11');
  app.user.key('F2');
  expect([text.Contents(), app.mw.clipboardGet()]).toEqual(['\ta\n12345678d', 'bc\nef\n']);
  text.SetCursor('2.0');
  app.user.key('F3');
  expect(text.Contents()).toBe('\ta\nbc12345678d\nef');
});

test('PRINT follows the end only while that is in view', () => {
  const text = shown(app.mw);
  text.PRINT('line\n'.repeat(20), 1);
  expect(text.yview()[1]).toBe(1);
  text.yviewMoveto(0);
  text.PRINT('more');
  expect(text.yview()[0]).toBe(0);
});

test('the menu is made at the first press of button 3, and its entries act on the text', () => {
  const text = shown(app.mw, 'one two');
  expect(text.children()).toEqual([]);
  app.user.moveTo(text, 20, 20).down(3);
  expect(app.mw.grabCurrent()).toBe(text.menu());
  app.user.up(3);
  text.PostPopupMenu(20, 20);
  clickEntries(app.user, text.menu(), 'View', 'Wrap', 'None');
  expect(text.cget('wrap')).toBe('none');
});

test('the find window starts with the selection, and shows a bad pattern', () => {
  const text = shown(app.mw, 'a (b (b');
  text.tagAdd('sel', '1.2', '1.4');
  text.FindPopUp();
  text.FindPopUp();
  app.mw.update();
  expect(text.children()).toHaveLength(1);
  app.user.key('Return');
  expect(text.tagRanges('sel')).toEqual(['1.5', '1.7']);
  app.user.click(find(text, 'Radiobutton', 'regexp')).click(find(text, 'Button', 'Find'));
  const labels = text
    .children()[0]
    .children()
    .filter((child) => child.class() === 'Label');
  expect(labels.at(-1).cget('text')).toMatch(/couldn't compile/);
});

test('the goto window moves the cursor', () => {
  const text = shown(app.mw, 'line\n'.repeat(50));
  text.GotoLineNumberPopUp();
  app.mw.update();
  app.user.type('33').key('Return');
  expect([text.index('insert'), text.children(), app.mw.focusCurrent()]).toEqual(['33.0', [], text]);
});

test('a screen reader gets the text near the cursor, and the selection', () => {
  const text = shown(app.mw, 'one two', {}, 'ROText');
  text.tagAdd('sel', '1.4', '1.7');
  expect(peerOf(text).accessible()).toMatchObject({ value: 'one two', selection: [4, 7], readonly: true });
  text.insert('1.0', 'long\n'.repeat(100_000));
  const { value, selection } = peerOf(text).accessible();
  expect([value.length, value.slice(...selection)]).toEqual([20_000, 'two']);
});

test('a screen reader can replace the text that it was given, unless that is read-only', () => {
  const texts = [shown(app.mw, 'one two three'), shown(app.mw, 'kept', {}, 'ROText')];
  texts[0].tagAdd('a', '1.0', '1.3', '1.8', '1.13');
  for (const text of texts) peerOf(text).accessible().setValue?.('one 2 three');
  expect(texts.map((text) => text.Contents())).toEqual(['one 2 three', 'kept']);
  expect(texts[0].tagRanges('a')).toEqual(['1.0', '1.3', '1.6', '1.11']);
});
