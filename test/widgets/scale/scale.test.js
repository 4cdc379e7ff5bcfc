import { peerOf } from '../../../dist/core/tree/handle.js';
import { numberFormat } from '../../../dist/widgets/scale/number-format.js';
import { colorAt, useApplication } from '../../support/application.js';
import { afterKeys, shown } from './support.js';

const app = useApplication();
const scaleWith = (options) => shown(app.mw, 'Scale', { orient: 'horizontal', length: 300, ...options });

test('button 2 in the trough jumps to the pointer and follows a drag', () => {
  const scale = scaleWith();
  app.user.moveTo(scale, ...scale.coords(70)).down(2);
  expect(scale.get()).toBe(70);
  app.user.moveTo(scale, ...scale.coords(25)).up(2);
  app.user.moveTo(scale, ...scale.coords(90));
  expect(scale.get()).toBe(25);
});

test('keys move the way they point even if the resolution is negative', () => {
  expect(afterKeys(app.user, scaleWith({ resolution: -1 }), 'Right', 'Right', 'Left')).toEqual([1, 2, 1]);
});

test('steps too small for digits to show still add up', () => {
  const scale = scaleWith({ to: 9, resolution: 0.2, digits: 1 });
  expect(afterKeys(app.user, scale, 'Right', 'Right', 'Right')).toEqual([0, 0, 1]);
});

test('a wide number at the right end stays inside the widget', () => {
  const scale = scaleWith({ to: 1e6, sliderlength: 6, highlightthickness: 0 });
  scale.set(1e6);
  const picture = scale.snapshot();
  const edge = Array.from({ length: 18 }, (_, y) => colorAt(picture, picture.width - 2, y));
  expect(new Set(edge)).toEqual(new Set(['#d9d9d9']));
});

test('height gives the trough of a horizontal scale what the texts leave', () => {
  const scale = scaleWith({ height: 90 });
  const rows = Array.from({ length: 90 }, (_, y) => y).filter((y) => scale.identify(150, y));
  expect([rows[0], rows.at(-1)]).toEqual([21, 86]);
});

test('a move paints only around the slider and its number', () => {
  const scale = scaleWith({ length: 600, tickinterval: 10 });
  const peer = peerOf(scale);
  const paint = peer.paint.bind(peer);
  let pixels = 0;
  peer.paint = (painter) => ((pixels += painter.clip.width * painter.clip.height), paint(painter));
  scale.set(1);
  app.mw.update();
  expect(pixels).toBeGreaterThan(0);
  expect(pixels).toBeLessThan((scale.width() * scale.height()) / 12);
});

test.each([
  [138750, 4, '1.388e+05'],
  [125000, 2, '1.2e+05'],
  [486770, 4, '4.868e+05'],
])(
  '%d to %d digits is %s: a half goes to the even digit, and the exponent stays whole',
  (value, digits, text) => {
    expect(numberFormat(1e12, 1, digits)(value)).toBe(text);
  },
);
