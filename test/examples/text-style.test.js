import { useExample } from '../support/example.js';

const app = useExample('text-style.ts');
const previewFont = () => app.mw.children().at(-1).cget('font').actual();

test('the toolbar and the panels change the preview and each other', () => {
  app.user.click(app.find('Checkbutton', 'B')).click(app.find('Radiobutton', 'Times'));
  expect(previewFont()).toMatchObject({ weight: 'bold', family: 'Tinos' });
  app.user.click(app.find('Checkbutton', 'Bold'));
  expect(previewFont().weight).toBe('normal');
});

test('Reset brings the first picture back', () => {
  const before = app.mw.snapshot().data;
  app.user.click(app.find('Radiobutton', '24 points')).click(app.find('Radiobutton', 'right'));
  expect(previewFont().size).toBe(-32);
  app.user.click(app.find('Button', 'Reset')).away();
  expect(Buffer.compare(app.mw.snapshot().data, before)).toBe(0);
});
