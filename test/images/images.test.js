import * as Tk from 'perltk-ts';
import { drawingOf, photoOf, xbm, xpm } from '../reference/generators/basics-art.mjs';
import { countOf, useApplication } from '../support/application.js';
import { useFolder } from '../support/files.js';

const app = useApplication();
const folder = useFolder();

function shown(options) {
  const label = app.mw.Label({ ...options, background: 'yellow', borderwidth: 0 }).pack();
  app.mw.update();
  return label.snapshot();
}

test('results have JavaScript types', () => {
  const photo = new Tk.Photo(app.mw, 'dot', { width: '2', height: 1 });
  photo.put('#010203');
  expect([photo.get(0, 0), photo.transparencyGet(0, 0), photo.transparency('get', 1, 0)]).toEqual([
    [1, 2, 3],
    false,
    true,
  ]);
  expect([photo.cget('width'), photo.cget('file'), photo.inuse()]).toEqual([2, undefined, false]);
  expect(app.mw.image('names')).toEqual([photo]);
  expect(app.mw.imageTypes()).toEqual(['Pixmap', 'Bitmap', 'Photo']);
});

test('options of several values may be flat, in arrays or in an object', () => {
  const source = photoOf(app.mw, ['rgb', 'ywk']);
  for (const options of [
    ['-from', 1, 0, 3, 1, '-shrink', '-zoom', 2, 1, '-to', 1, 0],
    ['-fr', [1, 0, 3, 1], '-shrink', 1, '-z', [2, 1], '-to', '1', '0'],
    [{ from: [1, 0, 3, 1], shrink: true, zoom: [2, 1], '-to': [1, 0], subsample: undefined }],
  ]) {
    const photo = photoOf(app.mw, ['kkkkkk', 'kkkkkk']);
    photo.copy(source, ...options);
    expect(drawingOf(photo)).toEqual(['kggbb']);
  }
});

test('a photo can be copied onto itself', () => {
  const photo = photoOf(app.mw, ['rgb']);
  photo.copy(photo, { to: [1, 0] });
  expect(drawingOf(photo)).toEqual(['rrgb']);
});

test('a photo grown pixel by pixel shows just those pixels, and none come back after a crop', () => {
  const image = app.mw.Photo();
  for (let y = 0; y < 150; y++) for (let x = 0; x < 150; x++) image.put('red', '-to', x, y);
  expect(countOf(shown({ image }), '#ff0000')).toBe(150 * 150);
  image.configure({ width: 10 });
  image.configure({ width: 150 });
  expect(countOf(shown({ image }), '#ff0000')).toBe(10 * 150);
});

test('a call that would pass the size limit changes nothing', () => {
  const photo = photoOf(app.mw, ['rg']);
  for (const call of [
    () => photo.put('red', { to: [0, 0, 20000, 20000] }),
    () => photo.copy(photo, { zoom: 1e9 }),
    () => photo.configure({ height: 1e6 }),
  ])
    expect(call).toThrow('too large');
  expect([drawingOf(photo), photo.cget('height')]).toEqual([['rg'], 0]);
});

test('a palette dithers what is shown, and leaves the pixels', () => {
  const image = app.mw.Photo({ palette: 2 });
  image.put('#404040', { to: [0, 0, 20, 20] });
  const snapshot = shown({ image });
  expect(countOf(snapshot, '#000000') + countOf(snapshot, '#ffffff')).toBe(400);
  expect(countOf(snapshot, '#ffffff') / 400).toBeCloseTo(0.25, 1);
  expect(image.get(0, 0)).toEqual([64, 64, 64]);
});

test('a failed creation leaves the image of that name, and a deleted image refuses calls', () => {
  const photo = app.mw.Photo('logo', { data: xpm(['r']) });
  expect(() => app.mw.Bitmap('logo', { data: 'junk' })).toThrow(Tk.TkError);
  expect(drawingOf(photo)).toEqual(['r']);
  photo.delete();
  expect(() => photo.put('red')).toThrow('image "logo" doesn\'t exist');
});

test('Getimage finds a file by its base name, once', () => {
  folder.write('mark.xbm', xbm(['k.k']));
  const image = app.mw.Getimage(`${folder.path}/mark`);
  expect([image.type(), image.width()]).toEqual(['bitmap', 3]);
  expect(app.mw.Getimage(`${folder.path}/mark`)).toBe(image);
  image.delete();
  expect(app.mw.Getimage(`${folder.path}/mark`).width()).toBe(3);
  expect(() => app.mw.Getimage('foldr')).toThrow('did you mean folder');
});

test('DefineBitmap takes bytes too', () => {
  app.mw.DefineBitmap('dots', 3, 2, Uint8Array.of(0b101, 0b010));
  expect(countOf(shown({ bitmap: 'dots', foreground: 'red' }), '#ff0000')).toBe(3);
});
