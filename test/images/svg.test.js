import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { describeInChromium, launchChromium, PATIENCE } from '../display/browser/support.js';
import { countOf, useApplication } from '../support/application.js';
import { savedForms, useFolder } from '../support/files.js';

const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
const svg = (body, attributes = 'width="40" height="40"') => `<svg ${NAMESPACES} ${attributes}>${body}</svg>`;
const BOX = '<rect width="40" height="40" fill="red"/>';
const STOPS = '<stop stop-color="red"/><stop offset="100%" style="stop-color:blue;stop-opacity:.5"/>';
const BLUE_PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPj/HwADBwIAMCbHYQAAAABJRU5ErkJggg==';

const FEATURES = {
  shapes: `<rect x="1" y="1" width="18" height="12" rx="5" fill="green"/><circle cx="30" cy="8" r="7" fill="#f80"/>
    <ellipse cx="10" cy="22" rx="9" ry="5" fill="hsl(200 80% 40%)"/><polygon points="22,18 38,18 30,30" fill="gray"/>
    <line x2="40" y1="33" y2="33" stroke="#00f8" stroke-width="2"/><polyline points="0,40 20,35 40,40 7" fill="purple"/>`,
  'terse paths': '<path d="m4 4 12.5.5-.5 12zM22 10a7 7 0 1114 0q0 9-7 9t-9 9s-4 9-9 9C2 37 2 30 2 25"/>',
  'a path with a mistake': '<path d="M2 2H38V38L20 oops H2z"/>',
  'fill rules':
    '<path fill-rule="evenodd" d="M0 0h20v40H0zM5 5h10v30H5z"/><path d="M22 0h18v40H22zM25 5h9v30h-9z"/>',
  transforms: `<g transform="translate(20,2) rotate(30) scale(1.5 .8)"><rect width="12" height="12"/></g>
    <rect width="9" height="9" transform="matrix(1 0 0 1 2 24),skewX(20)skewY(10) rotate(10 4 4)"/>`,
  strokes: `<g fill="none" stroke="navy" stroke-width="5"><path d="M4 16 12 5 20 16" stroke-linejoin="round" stroke-linecap="square"/>
    <path d="M24 18 30 8 36 18" stroke-miterlimit="1"/><path d="M0 26H40" stroke-dasharray="6 2 3" stroke-dashoffset="2"/>
    <path d="M6 35h0" stroke-linecap="round"/><rect x="20" y="33" width="15" height="4" fill="red" paint-order="stroke"/></g>`,
  opacity:
    '<g opacity=".5"><rect width="30" height="30"/><rect x="10" y="10" width="30" height="30" fill="red" fill-opacity="60%"/></g>',
  gradients: `<linearGradient id="a" x2="40%" spreadMethod="reflect" gradientTransform="rotate(20)">${STOPS}</linearGradient>
    <radialGradient id="b" xlink:href="#a" gradientUnits="userSpaceOnUse" cx="30" cy="20" r="12" fx="34"/>
    <rect width="40" height="18" fill="url(#a)"/><rect y="20" width="30" height="20" fill="url('#b')"/>
    <rect x="30" y="20" width="10" height="20" fill="url(#none) lime"/>`,
  'use and symbol': `<defs><rect id="r" width="8" height="8"/></defs><symbol id="s" viewBox="0 0 2 1"><circle cx="1" cy=".5" r=".8"/></symbol>
    <use href="#r" x="2" y="2" fill="red"/><use xlink:href="#s" y="14" width="40" height="26" fill="teal"/>`,
  viewports: `<svg width="50%" height="20" viewBox="0 0 4 2" preserveAspectRatio="xMaxYMax"><rect width="4" height="2"/></svg>
    <svg x="20" width="20" height="20" viewBox="0 0 4 2" preserveAspectRatio="xMinYMin slice"><circle cx="2" cy="1" r="1"/></svg>
    <svg y="22" width="1cm" height="12pt" viewBox="1 1 2 2" preserveAspectRatio="none"><circle cx="2" cy="2" r="1"/></svg>`,
  'clip paths': `<clipPath id="c" transform="translate(4)"><circle cx="8" cy="10" r="8" fill="none"/><rect x="20" width="9" height="19"/></clipPath>
    <clipPath id="d" clipPathUnits="objectBoundingBox"><path clip-rule="evenodd" d="M0 0H1V1H0zM.2.2h.5v.5h-.5z"/></clipPath>
    <g clip-path="url(#c)">${BOX}</g><rect y="20" width="40" height="20" clip-path="url(#d)"/>`,
  masks: `<mask id="m"><rect width="30" height="30" fill="#fff"/><circle cx="15" cy="15" r="9" fill="#444"/></mask><g mask="url(#m)">${BOX}</g>`,
  blur: '<filter id="f" x="-1" y="-1" width="3" height="3"><feGaussianBlur stdDeviation="3"/></filter><rect x="10" y="10" width="20" height="20" filter="url(#f)"/>',
  'style sheets': `<style><![CDATA[ /* } */ @media print { rect { fill: pink } } #b { fill: lime } .a, .z { fill: red } rect { fill: blue }
    g > .c { fill: teal !important } svg g .d { fill: currentColor } rect:hover { fill: pink } ]]></style>
    <rect class="x a" width="20" height="13" fill="gold"/><rect id="b" class="a" x="20" width="20" height="13"/>
    <g color="orange"><rect class="c" y="13" width="20" height="13" style="fill:red"/><a><rect class="c d" x="20" y="13" width="20" height="13"/></a></g>
    <rect class="a" y="26" width="20" height="14" style="fill: black; fill: nonsense"/><rect x="20" y="26" width="20" height="14"/>`,
  hiding: `<g visibility="hidden">${BOX}<rect width="20" height="20" visibility="visible"/></g><g display="none">${BOX}</g>
    <switch><foreignObject requiredExtensions="x"/><circle cx="30" cy="30" r="9"/>${BOX}</switch>`,
  'an image': `<image x="4" y="4" width="30" height="20" href="data:image/png;base64,${BLUE_PIXEL}"/>`,
};

const app = useApplication();
const folder = useFolder();
const sizeOf = (photo) => [photo.width(), photo.height()];

describeInChromium('beside Chromium', () => {
  let browser, page;
  beforeAll(async () => (page = await (browser = await launchChromium()).newPage()), PATIENCE);
  afterAll(() => browser?.close(), PATIENCE);

  /** On white. It runs in the page. */
  async function pixelsAt(src) {
    const image = Object.assign(new globalThis.Image(), { src });
    await image.decode();
    const context = new globalThis.OffscreenCanvas(80, 80).getContext('2d');
    context.fillStyle = 'white';
    context.fillRect(0, 0, 80, 80);
    context.drawImage(image, 0, 0, 80, 80);
    return [...context.getImageData(0, 0, 80, 80).data];
  }

  test.each(Object.entries(FEATURES))('%s', async (_, body) => {
    const png = app.mw.Photo({ data: svg(body), format: 'svg -scale 2' }).data({ format: 'png' });
    const ours = await page.evaluate(pixelsAt, `data:image/png;base64,${png}`);
    const theirs = await page.evaluate(pixelsAt, `data:image/svg+xml;base64,${btoa(svg(body))}`);
    expect(theirs.filter((byte) => byte < 200).length).toBeGreaterThan(500);
    expect(ours.filter((byte, at) => Math.abs(byte - theirs[at]) > 32).length).toBeLessThan(20);
  });
});

test.each([
  ['width="30" height="20"', 'svg', [30, 20]],
  ['width="30" height="20"', 'svg -scale 1.51', [46, 31]],
  ['width="30" height="20"', ['svg', '-scaletowidth', 60], [60, 40]],
  ['width="30" height="20"', 'svg -scaletoheight 10', [15, 10]],
  ['width="1in" height="4.2333334mm"', undefined, [96, 16]],
  ['width="1in" height="20"', 'svg -dpi 72', [72, 20]],
  ['width="100%" viewBox="5 5 24 12"', undefined, [24, 12]],
  ['height="2em" viewBox="0 0 24 12"', undefined, [64, 32]],
  ['', undefined, [40, 40]],
])('%s in the format %j has the size %j', (attributes, format, size) => {
  expect(sizeOf(app.mw.Photo({ data: svg(BOX, attributes), format }))).toEqual(size);
});

test('a new format draws it again, and a bad one changes nothing', () => {
  const photo = app.mw.Photo({ data: svg('<rect width="40" height="40" fill="currentColor"/>') });
  expect(photo.get(1, 1)).toEqual([0, 0, 0]);
  photo.configure({ format: 'svg -scale 2 -currentcolor orange' });
  for (const [words, message] of [
    ['-scale 0', '-scale value must be positive'],
    ['-scale 2 -scaletowidth 3', 'only one of'],
    ['-size 3', 'bad option "-size"'],
    ['-dpi', 'requires a value'],
    ['-currentcolor nope', 'unknown color name'],
  ])
    expect(() => photo.configure({ format: `svg ${words}` })).toThrow(message);
  expect([sizeOf(photo), photo.get(79, 79)]).toEqual([
    [80, 80],
    [255, 165, 0],
  ]);
  expect(() => photo.data({ format: 'svg' })).toThrow('cannot be written as SVG');
});

const ILLUSTRATED = `<?xml version="1.0" encoding="utf-8"?>\n<!-- é -->\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
<!ENTITY st0 "fill:#00F;">\n]>\n${svg('<rect style="&st0;" width="40"\n height="40"/>')}`;

test.each(Object.entries(savedForms(ILLUSTRATED)))('a file with entities, saved as %s', (_, bytes) => {
  expect(app.mw.Photo({ file: folder.write('a.svg', bytes) }).get(39, 39)).toEqual([0, 0, 255]);
});

test('another file is never read', () => {
  const other = folder.write('other.svg', svg(`<g id="a">${BOX}</g>`));
  const png = folder.write('other.png', Buffer.from(BLUE_PIXEL, 'base64'));
  const data = svg(`<use href="${other}#a"/><image href="${png}" width="40" height="40"/>`);
  expect(app.mw.Photo({ data }).transparencyGet(20, 20)).toBe(true);
  expect(() => app.mw.Photo({ data: `<!DOCTYPE svg [<!ENTITY e SYSTEM "${other}">]>${svg('&e;')}` })).toThrow(
    '&e; is not defined as plain text',
  );
});

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');

test.each([
  ['unclosed', '<svg><g></svg>', 'Missing end tag for element g (line 1'],
  ['other XML', '<?xml version="1.0"?><html/>', 'starts with <html>'],
  ['empty', svg('', ''), 'no width or no height'],
  [
    'nested entities',
    `<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>${svg('&b;')}`,
    'holds other entities',
  ],
  [
    'long entities',
    `<!DOCTYPE svg [<!ENTITY a "${'x'.repeat(1e4)}">]>${svg('&a;'.repeat(1e3))}`,
    'entities come to more',
  ],
  ['a cycle', svg('<g id="a"><use href="#b"/></g><use id="b" href="#a"/>'), '"#a" refers to itself'],
  [
    'a clip in itself',
    svg(
      '<clipPath id="a"><rect clip-path="url(#a)" width="1" height="1"/></clipPath><circle r="1" clip-path="url(#a)"/>',
    ),
    'refers to itself',
  ],
  [
    'uses that multiply',
    svg(times(30, (at) => `<g id="g${at}">${`<use href="#g${at + 1}"/>`.repeat(9)}</g>`)),
    'too much to draw',
  ],
  ['deep', svg('<g>'.repeat(300) + '</g>'.repeat(300)), 'nested more than 200 deep'],
  ['deeper than the stack', svg('<g>'.repeat(1e5) + '</g>'.repeat(1e5)), 'nested more than 200 deep'],
  ['huge', svg(BOX, 'width="1e9" height="1e9"'), 'too large'],
  ['large', svg(BOX, 'width="8000" height="8000"'), 'too much to draw at 8000 x 8000'],
  ['painted over and over', svg(BOX.repeat(999), 'width="4000" viewBox="0 0 40 40"'), 'too much to draw at'],
  ['endless dashes', svg('<path d="M0 0H40" stroke="red" stroke-dasharray="1e-9"/>'), 'too much to draw at'],
])('it refuses a file that is %s', (_, data, message) => {
  expect(() => app.mw.Photo({ data })).toThrow(message);
});

test('any numbers give a picture or a clear error', () => {
  const odd = fc.constantFrom('0', '-1', '1e38', '-1e400', '1e-30', '', 'x', '50%', '3');
  const spoilt = fc.tuple(
    fc.constantFrom(...Object.values(FEATURES)),
    fc.nat(),
    fc.integer({ min: 2, max: 9 }),
    odd,
  );
  const check = ([body, first, period, word]) => {
    const data = svg(body.replace(/(?<=[" (])[\d.]+/g, (number) => (first++ % period ? number : word)));
    try {
      return app.mw.Photo({ data }).width() === 40;
    } catch (error) {
      return error instanceof Tk.TkError;
    }
  };
  fc.assert(fc.property(spoilt, check), { seed: 1, numRuns: 400 });
});

describe('on a dense screen', () => {
  beforeAll(() => (process.env.PERLTK_SCALE = '2'));
  afterAll(() => delete process.env.PERLTK_SCALE);
  const data = svg(
    '<rect width="40" height="40" fill="#fff"/><rect x="10" width=".5" height="40" fill="#f00"/>',
  );
  const redIn = (label) => countOf(label.update().snapshot(), '#ff0000');

  test('half a pixel is sharp, until a pixel changes', () => {
    const image = app.mw.Photo({ data });
    const label = app.mw.Label({ image }).pack();
    expect(redIn(label)).toBe(80);
    image.configure({ gamma: 2 });
    expect(redIn(label)).toBe(0);
    image.configure({ gamma: 1 });
    expect(redIn(label)).toBe(80);
    image.put('#ff0000', { to: [0, 0] });
    expect(redIn(label)).toBe(4);
    image.blank();
    image.read(folder.write('a.svg', data));
    expect(redIn(label)).toBe(80);
    image.configure({ height: 10 });
    expect(redIn(label)).toBe(0);
  });
});
