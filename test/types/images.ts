import * as Tk from 'perltk-ts';
import { typeOf } from './expect.js';

const mw = new Tk.MainWindow();
const photo = mw.Photo('logo', { data: new Uint8Array(), format: 'gif -index 1' });
typeOf(photo).is<Tk.Photo>();
typeOf(photo.cget('width')).is<number>();
typeOf(photo.cget('-file')).is<string | undefined>();
typeOf(photo.transparency('get', 0, 0)).is<boolean>();
photo.put([['red', 'blue']], { to: [0, 0, 5, 5] });
photo.copy(photo, '-zoom', 2, 1, '-shrink');
mw.Label({ image: photo });
mw.Label({ image: mw.Bitmap('-file', 'a.xbm') });
mw.Label({ image: new Tk.Pixmap(mw, { file: 'a.xpm' }) });
mw.Label({ image: mw.Getimage('folder') });

// @ts-expect-error an option of another type of image
mw.Photo({ maskfile: 'a.xbm' });
// @ts-expect-error an option of another method
photo.put('red', { zoom: 2 });
// @ts-expect-error only a photo can be copied
photo.copy(mw.Bitmap());
