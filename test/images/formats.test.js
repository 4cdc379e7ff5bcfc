import fc from 'fast-check';
import * as Tk from 'perltk-ts';
import { GifWriter } from 'omggif';
import { drawingOf, enlarge, gif, photoOf, xbm, xpm } from '../reference/generators/basics-art.mjs';
import { useApplication } from '../support/application.js';
import { savedForms, useFolder } from '../support/files.js';

const app = useApplication();
const folder = useFolder();
const FLAG = ['rrgb.', 'y.gbk', 'ykw.r'];
const SOLID = ['rrgbw', 'ywgbk', 'ykwwr'];
const FORMATS = ['png', 'gif', 'jpeg', 'bmp', 'ppm', 'xpm', 'xbm'];

function bytesAs(format, rows = SOLID) {
  const data = photoOf(app.mw, rows).data({ format });
  return Buffer.from(data, format.startsWith('x') ? 'latin1' : 'base64');
}

test.each([
  ['png', FLAG],
  ['gif', FLAG],
  ['xpm', FLAG],
  ['bmp', SOLID],
  ['ppm', SOLID],
  ['xbm', ['k.k.kk..k', '.kk....k.']],
])('%s keeps its pixels, as a file, as text and as bytes', (format, rows) => {
  const [photo, file] = [photoOf(app.mw, rows), `${folder.path}/art.${format}`];
  photo.write(file);
  const bytes = bytesAs(format, rows);
  const sources = [
    { file },
    { data: photo.data({ format }) },
    { data: bytes },
    { data: bytes.toString('latin1') },
  ];
  for (const source of sources) expect(drawingOf(app.mw.Photo({ ...source, format }))).toEqual(rows);
});

test('JPEG comes back nearly the same, and is smaller at a lower quality', () => {
  const photo = photoOf(app.mw, enlarge(['rb', 'yg'], 16));
  const [fine, coarse] = [95, 10].map((quality) => photo.data({ format: ['jpeg', '-quality', quality] }));
  const again = app.mw.Photo({ data: fine });
  again.get(24, 8).forEach((level, at) => expect(Math.abs(level - photo.get(24, 8)[at])).toBeLessThan(4));
  expect(coarse.length).toBeLessThan(fine.length);
});

test('many colours fit in XPM but not in GIF', () => {
  const photo = app.mw.Photo();
  photo.put([Array.from({ length: 300 }, (_, at) => `#${(0x100000 + 999 * at).toString(16)}`)]);
  expect(app.mw.Photo({ data: photo.data({ format: 'xpm' }) }).data()).toBe(photo.data());
  expect(() => photo.data({ format: 'gif' })).toThrow('too many colors');
  const fewer = photo.data({ format: 'gif', from: [0, 0, 256, 1] });
  expect(app.mw.Photo({ data: fewer }).data()).toBe(photo.data({ from: [0, 0, 256, 1] }));
});

test('an index picks a frame of a GIF, in its place and without the earlier ones', () => {
  const bytes = new Uint8Array(200);
  const writer = new GifWriter(bytes, 3, 1, { palette: [0x000000, 0xffffff] });
  writer.addFrame(0, 0, 3, 1, [0, 0, 0]);
  writer.addFrame(1, 0, 2, 1, [1, 0]);
  const photo = app.mw.Photo({ data: bytes.subarray(0, writer.end()) });
  expect(drawingOf(photo)).toEqual(['kkk']);
  photo.configure({ format: 'gif -index 1' });
  expect(drawingOf(photo)).toEqual(['.wk']);
});

test.each([
  ['P2 2 1 4 0 4'],
  ['P3\n# a remark\n2 1\n255\n0 0 0 # black\n255 255 255\n'],
  ['P5 2 1 65535\n\0\0\xff\xff'],
])('reads the Netpbm data %j', (data) => expect(drawingOf(app.mw.Photo({ data }))).toEqual(['kw']));

test('XPM colours may have spaces, symbols and several keys', () => {
  const data = '/* XPM */ {"2 1 2 2", /* "no" */ "a  s c m white c light blue", "   m black", "a   "}';
  expect(app.mw.Photo({ data }).data()).toBe('{#add8e6 #000000}');
});

test.each([
  ['Pixmap', xpm(['kw'])],
  ['Bitmap', xbm(['k.'])],
  ['Photo', xpm(['kw'])],
  ['Photo', xbm(['k.'])],
  ['Photo', 'P2\n# café\n2 1\n1\n0 1\n'],
])('%s reads a text file however it was saved (%#)', (type, text) => {
  const shown = (options) => {
    const label = app.mw.Label({ image: app.mw[type](options) }).pack();
    app.mw.update();
    const { data } = label.snapshot();
    label.destroy();
    return data;
  };
  for (const bytes of Object.values(savedForms(text)))
    expect(shown({ file: folder.write('art', bytes) })).toEqual(shown({ data: text }));
});

test.each(FORMATS)('%s that is cut short is refused, and changes nothing', (format) => {
  const bytes = bytesAs(format);
  const photo = photoOf(app.mw, FLAG);
  // The last few bytes of a text format or a GIF only close it.
  for (let length = 1; length < bytes.length - 4; length++)
    expect(() => photo.configure({ data: bytes.subarray(0, length), width: 1 })).toThrow(Tk.TkError);
  expect(drawingOf(photo)).toEqual(FLAG);
});

test('a JPEG that lacks only its end marker is read', () => {
  const bytes = bytesAs('jpeg');
  const pixels = (data) => app.mw.Photo({ data }).data({ format: 'ppm' });
  expect(pixels(bytes.subarray(0, -2))).toBe(pixels(bytes));
});

test("OS/2's BMP is read, unless it is cut short", () => {
  const usual = bytesAs('bmp');
  const header = Buffer.alloc(26);
  header.write('BM');
  [usual.length - 28, 0, 26, 12].forEach((value, at) => header.writeUInt32LE(value, 2 + 4 * at));
  [SOLID[0].length, SOLID.length, 1, 24].forEach((value, at) => header.writeUInt16LE(value, 18 + 2 * at));
  const data = Buffer.concat([header, usual.subarray(54)]);
  expect(drawingOf(app.mw.Photo({ data }))).toEqual(SOLID);
  expect(() => app.mw.Photo({ data: data.subarray(0, -8) })).toThrow(Tk.TkError);
});

test.each(FORMATS)('damaged %s is read or refused, and nothing else', (format) => {
  const whole = bytesAs(format);
  const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.property(damage, (changes) => {
    const data = Buffer.from(whole);
    for (const [at, byte] of changes) data[at] = byte;
    try {
      app.mw.Photo({ data }).delete();
    } catch (error) {
      expect(error).toBeInstanceOf(Tk.TkError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a file that claims to be huge is refused', () => {
  const hugeGif = gif(FLAG);
  hugeGif.writeUInt32LE(0x4e204e20, 6);
  const hugeJpeg = bytesAs('jpeg');
  hugeJpeg.writeUInt32BE(0x4e204e20, hugeJpeg.indexOf('\xff\xc0', 0, 'latin1') + 5);
  for (const data of [hugeGif, hugeJpeg, 'P6 20000 20000 255\n', '/* XPM */ "20000 20000 1 1"'])
    expect(() => app.mw.Photo({ data })).toThrow('too large');
});
