import { useApplication } from '../support/application.js';

const app = useApplication();

test.each([
  ['rgb(255, 128, 0)', [255, 128, 0]],
  ['RGB(10 20 30)', [10, 20, 30]],
  ['rgb(100%, 50%, 0%)', [255, 128, 0]],
  ['rgba(300, -4, 7.6, 1)', [255, 0, 8]],
  ['hsl(120, 100%, 25%)', [0, 128, 0]],
  ['hsl(-0.25turn 50% 40% / 100%)', [102, 51, 153]],
])('%s is a colour', (name, channels) => {
  expect(app.mw.rgb(name)).toEqual(channels.map((channel) => 257 * channel));
  expect(app.mw.Label({ background: name }).cget('background')).toBe(name);
});

test.each(['rgb(1, 2)', 'rgb(1, 2, x)', 'rgb(1deg, 2, 3)', 'hsl(10%, 2%, 3%)', 'rgb()'])(
  '%s is none',
  (name) => {
    expect(() => app.mw.rgb(name)).toThrow(`unknown color name "${name}"`);
  },
);

test('a colour that would let the background through is refused', () => {
  expect(() => app.mw.rgb('rgb(1 2 3 / 50%)')).toThrow('it must be opaque');
});
