import { existsSync, mkdirSync, utimesSync } from 'node:fs';
import { join, parse } from 'node:path';
import { useApplication } from '../support/application.js';
import { useFolder } from '../support/files.js';

const app = useApplication();
const folder = useFolder();
let box;

beforeEach(() => {
  app.mw.configure({ theme: 'light' });
  mkdirSync(join(folder.path, 'sub'));
  folder.write('.secret.txt', '');
  folder.write('b10.txt', 'x');
  folder.write('B9.txt', 'x'.repeat(45_600));
  const date = new Date(2020, 0, 2, 3, 4);
  utimesSync(folder.write('a.pl', 'x'.repeat(1234)), date, date);
});

function open(options) {
  box = app.mw.FBox({ initialdir: folder.path, ...options });
  const answer = box.ShowAsync();
  box.update();
  return answer;
}

const list = () => box.Subwidget('list').Subwidget('scrolled');
const cell = (row, column) => (list().itemExists(row, column) ? list().itemCget(row, column, 'text') : '');
const column = (index) =>
  list()
    .infoChildren()
    .map((row) => cell(row, index));
const pointAt = (name) => [
  list(),
  40,
  list()
    .update()
    .infoBbox(String(column(0).indexOf(name)))[1] +
    list().headerSize(0)[1] +
    8,
];
const topmost = () => app.mw.grabCurrent();

test('lists folders first, then files in natural order, with sizes and dates', () => {
  void open();
  expect(column(0)).toEqual(['sub', 'a.pl', 'B9.txt', 'b10.txt']);
  expect(column(1)).toEqual(['', '1.2 kB', '46 kB', '1 byte']);
  expect(column(2)[1]).toBe('2020-01-02 03:04');
});

test('a click on a header sorts by it, and another turns the order round', () => {
  void open();
  const orders = [0, 1].map(
    (shift) => (app.user.click(list(), list().columnWidth(0) + 20 + 10 * shift, 12), column(0)),
  );
  expect(orders).toEqual([
    ['sub', 'b10.txt', 'a.pl', 'B9.txt'],
    ['sub', 'B9.txt', 'a.pl', 'b10.txt'],
  ]);
});

test('hidden files show on request, as far as the file type allows', () => {
  void open({ filetypes: [['Text', '.txt']] });
  app.user.click(box.Subwidget('hidden'));
  expect(column(0)).toEqual(['sub', '.secret.txt', 'B9.txt', 'b10.txt']);
});

test('a double click enters a folder, and chooses a file', async () => {
  const answer = open();
  app.user.doubleClick(...pointAt('sub'));
  expect(box.Subwidget('folder').get()).toBe(join(folder.path, 'sub'));
  app.user.click(box.Subwidget('up')).doubleClick(...pointAt('a.pl'));
  expect(await answer).toBe(join(folder.path, 'a.pl'));
});

test('several files can be chosen', async () => {
  const answer = open({ multiple: true });
  app.user
    .click(...pointAt('a.pl'))
    .keyDown('Control_L')
    .click(...pointAt('b10.txt'))
    .keyUp('Control_L');
  app.user.click(box.Subwidget('accept'));
  expect(await answer).toEqual(['a.pl', 'b10.txt'].map((name) => join(folder.path, name)));
});

test('a place leads to its folder', () => {
  void open();
  const places = box.Subwidget('places');
  const row = places.infoChildren().find((path) => places.entrycget(path, 'text') === 'Computer');
  app.user.click(places, 40, places.infoBbox(row)[1] + 8);
  expect(box.Subwidget('folder').get()).toBe(parse(process.cwd()).root);
});

test('a new folder is made and entered', async () => {
  const answer = open({ type: 'save', initialfile: 'notes' });
  app.user.click(box.Subwidget('newfolder')).type('fresh').key('Return');
  app.user.click(box.Subwidget('accept'));
  expect(await answer).toBe(join(folder.path, 'fresh', 'notes'));
});

test.each([
  ['sub', 'that name is taken'],
  ['x/y', 'cannot hold a slash'],
])('a new folder named %s is refused', (name, reason) => {
  void open({ type: 'dir' });
  app.user.click(box.Subwidget('newfolder')).type(name).key('Return');
  expect(topmost().cget('text')).toContain(reason);
  expect(existsSync(join(folder.path, 'x'))).toBe(false);
});

test('its icons go with it', () => {
  void open();
  const count = () => app.mw.imageNames().filter((image) => /^image\d/.test(image)).length;
  const before = count();
  box.destroy();
  expect(count()).toBeLessThanOrEqual(before - 3);
});
