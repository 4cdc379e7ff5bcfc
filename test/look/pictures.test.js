// To take a change of the look as right, run this with UPDATE_GOLDEN=1 and look at the pictures.
import { readFileSync, writeFileSync } from 'node:fs';
import { fromPng, toPng } from '../reference/lib/picture.mjs';
import { drawScene, SCENES } from './scenes.js';

const NAMES = Object.keys(SCENES);
/** Allows for the rounding of another Node. */
const SLACK = 2;

function differences(actual, expected) {
  if (actual.width !== expected.width || actual.height !== expected.height)
    return `${actual.width}x${actual.height}, not ${expected.width}x${expected.height}`;
  const at = actual.data.findIndex((level, index) => Math.abs(level - expected.data[index]) > SLACK) >> 2;
  return at < 0 ? undefined : `the pixel at ${at % actual.width},${Math.floor(at / actual.width)}`;
}

function expectGolden(picture, name) {
  const file = new URL(`golden/${name}.png`, import.meta.url);
  if (process.env.UPDATE_GOLDEN) writeFileSync(file, toPng(picture));
  expect(differences(picture, fromPng(readFileSync(file)))).toBeUndefined();
}

afterEach(() => void delete process.env.PERLTK_SCALE);

describe.each(['light', 'dark'])('%s', (theme) => {
  test.each(NAMES)('%s look as in the golden picture', (name) => {
    expectGolden(drawScene(SCENES[name], { theme }), `${name}-${theme}`);
  });
});

test.each([
  ['buttons', 2],
  ['ranges', 1.5],
])('%s are sharp at scale %d', (name, scale) => {
  process.env.PERLTK_SCALE = String(scale);
  expectGolden(drawScene(SCENES[name], { theme: 'light' }), `${name}-at-${scale}`);
});

test('a derived theme has its own colours and radius', () => {
  const theme = { window: '#f4efe4', field: '#fffdf7', button: '#fbf7ee', accent: '#9a3412', radius: 12 };
  expectGolden(drawScene(SCENES.fields, { theme }), 'fields-derived');
});

describe.each([
  ['classic', 'dark'],
  ['dark', 'light'],
  ['light', 'classic'],
])('a change from %s to %s', (from, to) => {
  test.each(NAMES)('leaves the %s as if they had been made there', (name) => {
    const changed = drawScene(SCENES[name], { theme: from }, (mw) => mw.configure({ theme: to }));
    expect(differences(changed, drawScene(SCENES[name], { theme: to }))).toBeUndefined();
  });
});
