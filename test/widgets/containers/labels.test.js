import { useApplication } from '../../support/application.js';

const app = useApplication();

test("a pane's label scrolls with its contents, and a scrolled pane's does not", () => {
  const pane = app.mw.Pane({ label: 'Inside' });
  expect(pane.packSlaves().map((slave) => slave.cget('text'))).toEqual(['Inside']);
  const scrolled = app.mw.Scrolled('Pane');
  const row = scrolled.Label().pack();
  scrolled.configure({ label: 'Outside' });
  expect(scrolled.Subwidget('label').packInfo().in).toBe(scrolled);
  expect(scrolled.packSlaves()).toEqual([row]);
});

test('a look that is given before the label is kept for it', () => {
  const frame = app.mw.Frame({ labelRelief: 'groove' });
  expect(frame.children()).toEqual([]);
  frame.configure({ label: 'Late' });
  expect(frame.Subwidget('label').cget('relief')).toBe('groove');
});
