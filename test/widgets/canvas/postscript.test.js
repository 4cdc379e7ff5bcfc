import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { colorAt, useApplication } from '../../support/application.js';
import { useFolder } from '../../support/files.js';

const app = useApplication();
const folder = useFolder();
const pathOf = (name) => `${folder.path}/${name}`;
const hasGhostscript = !spawnSync('gs', ['--version']).error;

function drawing() {
  const canvas = app.mw
    .Canvas({ width: 240, height: 160, background: 'white', highlightthickness: 0 })
    .pack();
  const image = app.mw.Photo({ width: 21, height: 20 });
  image.put('orange', { to: [0, 0, 21, 10] });
  canvas.createRectangle(10, 10, 50, 40, { fill: 'red', width: 4, dash: [6, 4] });
  canvas.createOval(60, 10, 120, 40, { fill: 'gold', outline: 'navy', width: 3 });
  canvas.createArc(130, 5, 180, 55, { start: 45, extent: -200, fill: 'green' });
  canvas.createPolygon(190, 10, 230, 10, 230, 50, { fill: 'blue', smooth: true });
  canvas.createLine(10, 60, 60, 90, 110, 60, { width: 6, arrow: 'last', fill: 'purple' });
  canvas.createRectangle(130, 64, 170, 96, { fill: 'blue', stipple: 'gray50' });
  canvas.createImage(200, 80, { image });
  canvas.createBitmap(20, 130, { bitmap: 'question', background: 'cyan' });
  canvas.createText(100, 130, { text: 'Été (100%)\\\n€ it’s', font: 'Times -16 bold' });
  canvas.createWindow(200, 130, { window: canvas.Frame({ width: 30, height: 20, background: 'brown' }) });
  canvas.createRectangle(0, 0, 240, 160, { fill: 'black', state: 'hidden' });
  app.mw.update();
  return canvas;
}

test.each([
  [{}, '216 336 397 457'],
  [{ rotate: true }, '246 306 367 487'],
  [{ pagewidth: '5i', pageanchor: 'nw', pagex: 10, pagey: 500 }, '10 260 371 501'],
  [{ width: 40, height: 80, pageheight: 160, pageanchor: 'sw' }, '306 396 387 557'],
])('with %j the bounding box is %s', (options, bounds) => {
  expect(drawing().postscript(options)).toContain(`%%BoundingBox: ${bounds}\n`);
});

test('colours and fonts can be mapped, and a file is written in place of the result', () => {
  const canvas = drawing();
  const options = {
    colormode: 'gray',
    colormap: { red: '0 1 1 0 setcmykcolor' },
    fontmap: { 'Times -16 bold': ['Palatino-Bold', 9] },
  };
  const document = canvas.postscript(options);
  expect(document).toMatch(/0 1 1 0 setcmykcolor[^]*\/Palatino-Bold 12 UseFont/);
  expect(document).not.toContain('setrgbcolor');
  expect(canvas.postscript({ ...options, file: pathOf('out.eps') })).toBe('');
  expect(readFileSync(pathOf('out.eps'), 'latin1')).toBe(document);
  expect(() => canvas.postscript({ file: pathOf('missing/out.eps') })).toThrow("couldn't open");
});

(hasGhostscript ? test : test.skip)('Ghostscript draws what the screen shows', () => {
  const canvas = drawing();
  const input = canvas.postscript({ pageanchor: 'sw', pagex: 0, pagey: 0 });
  const { status, stdout } = spawnSync(
    'gs',
    ['-q', '-dSAFER', '-dBATCH', '-dNOPAUSE', '-sDEVICE=ppmraw', '-r96', '-g240x160', '-sOutputFile=-', '-'],
    { input },
  );
  expect(status).toBe(0);
  const printed = stdout.subarray(-3 * 240 * 160);
  const screen = canvas.snapshot();
  const samples = [
    [30, 25],
    [90, 25],
    [165, 35],
    [140, 15],
    [220, 20],
    [60, 88],
    [200, 74],
    [200, 86],
    [13, 118],
    [200, 130],
    [120, 100],
  ];
  const printedAt = ([x, y]) => `#${printed.toString('hex', 3 * (240 * y + x), 3 * (240 * y + x + 1))}`;
  expect(samples.map(printedAt)).toEqual(samples.map((sample) => colorAt(screen, ...sample)));
});
