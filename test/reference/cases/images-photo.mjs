import { base64, drawingOf, gif, photoOf, png, ppm, swatch, withFile, xbm } from '../generators/basics-art.mjs';
import { random } from '../generators/random.mjs';

const FLAG = ['rrgb', 'y.gb', 'ykw.'];
const plain = (mw, options) => mw.Label({ ...options, borderwidth: 0, highlightthickness: 0 }).pack();

function edits(seed, { mw, see }) {
  const { int, pick, chance } = random(seed);
  const rows = ['rrgb.', 'y.gbk', 'ykw.r', 'b.yyw'];
  // Perl/Tk loses track of what is transparent when it scales, so only an opaque source is scaled.
  const scales = seed % 2 === 0;
  const source = photoOf(mw, scales ? rows.map((row) => row.replace('.', 'w')) : rows);
  const photo = mw.Photo({ width: pick([0, 0, 6]), height: pick([0, 0, 5]) });
  const to = () => ['-to', int(0, 4), int(0, 4), ...(chance(0.4) ? [int(5, 9), int(5, 9)] : [])];
  const maybe = (...args) => (chance(0.45) ? args : []);
  for (let step = 0; step < 5; step++) {
    if (chance(0.25)) photo.put([['black', 'white']], ...to());
    else {
      photo.copy(
        source,
        ...maybe('-from', int(0, 2), int(0, 2), ...maybe(int(3, 5), int(3, 4))),
        ...maybe(...to()),
        ...(scales ? maybe('-zoom', int(1, 3), ...maybe(int(1, 2))) : []),
        ...(scales ? maybe('-subsample', pick([-2, -1, 1, 2, 3]), ...maybe(pick([-2, -1, 1, 2]))) : []),
        ...maybe('-compositingrule', 'set'),
        ...maybe('-shrink'),
      );
    }
    see(drawingOf(photo));
  }
}

export default {
  'the gray bitmaps are fixed patterns'({ mw, picture }) {
    for (const bitmap of ['gray12', 'gray25', 'gray50', 'gray75', 'transparent']) picture(plain(mw, { bitmap }));
  },
  'the standard bitmaps have fixed sizes'({ mw, see }) {
    for (const bitmap of ['error', 'hourglass', 'info', 'questhead', 'question', 'warning', 'Tk']) {
      const label = plain(mw, { bitmap });
      see(label.reqwidth(), label.reqheight());
    }
  },
  'the built-in pixmaps have fixed sizes'({ mw, see }) {
    for (const id of ['folder', 'openfold', 'act_fold', 'file', 'srcfile', 'textfile', 'plus', 'plusarm', 'minus', 'minusarm', 'info', 'warning']) {
      const image = mw.Getimage(id);
      see(id, image.type(), image.width(), image.height());
    }
  },
  'DefineBitmap names a picture once'({ mw, fails, picture }) {
    mw.DefineBitmap('steps', 10, 4, '\x01\x00\x07\x00\x1f\x01\x7f\x03');
    picture(plain(mw, { bitmap: 'steps' }));
    fails(() => mw.DefineBitmap('steps', 2, 1, '\x01'));
    fails(() => mw.DefineBitmap('short', 20, 2, '\x01\x02'));
  },
  'gamma changes how a photo is shown, and not its pixels'({ mw, see, picture }) {
    const image = mw.Photo({ gamma: 2.2 });
    image.put([['#204080', '#c06010', 'gray50']], '-to', 0, 0, 12, 8);
    const label = plain(mw, { image });
    picture(label);
    image.configure({ gamma: 0.5 });
    picture(label);
    see(image.get(0, 0));
  },
  'data gives greys, one column, or nothing'({ mw, see }) {
    const photo = photoOf(mw, ['rgb', 'ywk']);
    see(photo.data('-grayscale'), photo.data('-from', 2, 0), mw.Photo().data());
  },
  'put takes image data, and tiles it'({ mw, see }) {
    const photo = photoOf(mw, ['bbb', 'bbb']);
    photo.put(base64(gif(['r.', '.y'])), '-to', 1, 0);
    see(drawingOf(photo));
    photo.put(base64(png(['k.', '.w'])));
    see(drawingOf(photo));
  },
  'read replaces pixels, and can shrink'({ mw, see }) {
    const photo = photoOf(mw, ['bbbbbb', 'bbbbbb', 'bbbbbb', 'bbbbbb']);
    withFile('art.gif', gif(FLAG), (file) => photo.read(file));
    see(drawingOf(photo));
    withFile('art.ppm', ppm(['rg']), (file) => photo.read(file, '-to', 1, 1, '-shrink'));
    see(drawingOf(photo));
  },
  'half transparent pixels are laid over those of the photo'({ mw, see }) {
    const photo = photoOf(mw, ['ywk']);
    photo.copy(mw.Photo({ data: base64(png(['hhh'])) }));
    see(drawingOf(photo));
  },
  'a mask has no effect without a background'({ mw, picture }) {
    picture(plain(mw, { image: mw.Bitmap({ data: xbm(['kkkk', 'k..k', 'kkkk']), maskdata: xbm(['kk..', 'kk..', 'kk..']) }) }));
  },
  'a disabled picture is greyed with the default background, not that of its widget'({ mw, picture }) {
    const image = swatch(mw, 'navy');
    picture(plain(mw, { image, state: 'disabled', background: 'yellow' }));
    mw.optionAdd('*background', 'green');
    picture(plain(mw, { image, state: 'disabled', background: 'yellow' }));
    picture(plain(mw, { image, state: 'disabled', background: 'yellow', disabledforeground: '' }));
  },
  'bad options, regions and formats are refused'({ mw, fails }) {
    const photo = mw.Photo('flag', { data: base64(gif(FLAG)) });
    fails(() => mw.Photo({ colour: 1 }));
    fails(() => mw.Bitmap({ colour: 1 }));
    fails(() => photo.configure({ colour: 1 }));
    fails(() => photo.put('red', '-to', -1, 0));
    fails(() => photo.put('red', '-from', 0, 0));
    fails(() => photo.copy(photo, '-from', 0, 0, 9, 9));
    fails(() => photo.copy(photo, '-compositingrule', 'under'));
    fails(() => photo.copy('nothing'));
    fails(() => photo.data('-format', 'tga'));
    fails(() => photo.read('no-such-file'));
    fails(() => photo.transparencyGet(4, 0));
    fails(() => mw.Photo({ data: base64(gif(FLAG)), format: 'gif -index 1' }));
    fails(() => mw.Pixmap({ data: 'not a pixmap' }));
    fails(() => mw.Bitmap({ data: xbm(['kk']), maskdata: xbm(['k']) }));
  },
  ...Object.fromEntries(
    Array.from({ length: 30 }, (_, seed) => [`random puts and copies ${seed}`, (given) => edits(seed + 1, given)]),
  ),
};
