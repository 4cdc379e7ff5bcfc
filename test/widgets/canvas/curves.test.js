// The recorded cases compare the jagged pictures with Perl/Tk's. These compare the smooth ones with the jagged.
import { colorAt, useApplication } from '../../support/application.js';

const app = useApplication();
const ZIGZAG = [10, 80, 35, 15, 60, 75, 90, 25];
const SHAPES = {
  oval: ['oval', 10, 15, 90, 80, { fill: 'black' }],
  polygon: ['polygon', 10, 20, 90, 10, 55, 90, { fill: 'black' }],
  arc: ['arc', 10, 10, 90, 90, { start: 20, extent: 230, fill: 'black' }],
  arrow: ['line', 10, 20, 90, 70, { width: 5, arrow: 'both' }],
  'wide line': ['line', ...ZIGZAG, { width: 9, capstyle: 'round', joinstyle: 'miter' }],
  'smooth line': ['line', ...ZIGZAG, { width: 7, smooth: true }],
};

/** How dark each pixel is, from 0 to 1. */
function inkOf(shape, options) {
  const canvas = app.mw.Canvas({
    width: 100,
    height: 100,
    background: 'white',
    highlightthickness: 0,
    ...options,
  });
  canvas.pack().create(...shape);
  const snapshot = canvas.update().snapshot();
  return Array.from(
    { length: 100 * 100 },
    (_, at) => 1 - parseInt(colorAt(snapshot, at, 0).slice(1, 3), 16) / 255,
  );
}

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const isBlend = (ink) => ink > 0 && ink < 1;

test.each(Object.entries(SHAPES))('the edge of the %s is smooth, unless antialias is off', (_, shape) => {
  const [smooth, jagged] = [inkOf(shape, {}), inkOf(shape, { antialias: false })];
  expect(jagged.filter(isBlend)).toEqual([]);
  expect(smooth.filter(isBlend).length).toBeGreaterThan(50);
  expect(sum(smooth) / sum(jagged)).toBeCloseTo(1, 1);
  const around = (at) => [-101, -100, -99, -1, 1, 99, 100, 101].map((step) => jagged[at + step]);
  const isAtEdge = (at) => around(at).some((ink) => ink !== jagged[at]);
  expect(smooth.filter((ink, at) => Math.abs(ink - jagged[at]) > 0.25 && !isAtEdge(at))).toEqual([]);
});
