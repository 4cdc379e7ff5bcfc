import { clickEntries, useExample } from '../support/example.js';

const app = useExample('colour-menu.ts');

test('a colour is picked from one of four columns', () => {
  const button = app.find('Menubutton');
  const menu = button.menu();
  expect(new Set(['Black', 'Red', 'Cyan', 'White'].map((label) => menu.xposition(label))).size).toBe(4);
  app.user.key('Tab').key('space');
  clickEntries(app.user, menu, 'Cyan');
  expect([button.cget('text'), app.find('Frame').cget('background')]).toEqual(['Cyan', 'Cyan']);
});
