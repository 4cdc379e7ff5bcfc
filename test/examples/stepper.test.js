import { useExample } from '../support/example.js';

const app = useExample('stepper.ts');

test('steppers answer their buttons and the arrow keys, each by its own step', () => {
  const [apples, eggs] = app.mw.children().filter((child) => child.class() === 'Stepper');
  app.user.click(eggs.Subwidget('up')).key('Tab').key('Up').key('Up').key('Down');
  expect([apples.cget('value'), eggs.cget('value')]).toEqual([1, 12]);
  expect(app.mw.children().at(-1).cget('text')).toBe('13 items');
});
