function square(mw, color, side) {
  const photo = mw.Photo({ width: side, height: side });
  photo.put(color, '-to', 0, 0, side, side);
  return photo;
}

const shown = (mw, image) => mw.Label({ image, background: 'white' }).pack();

export default {
  'a compound grows with its items'({ mw, see, fails }) {
    const image = mw.Compound();
    const after = (action) => (action(), mw.update(), see(image.width(), image.height()));
    see(image.type(), image.cget('-relief'), image.cget('-showbackground'), image.cget('-font'));
    after(() => image.Text({ text: 'Tea' }));
    after(() => image.Space({ width: 8, height: 20 }));
    after(() => image.Line({ padx: 3, pady: 2 }));
    after(() => image.Bitmap({ bitmap: 'gray50', padx: 20, pady: 1 }));
    after(() => image.add('image', { image: square(mw, 'red', 30) }));
    after(() => (image.configure({ padx: 4, pady: 5, borderwidth: 2 }), image.Space()));
    fails(() => image.Text({ foo: 1 }));
    fails(() => image.Image({ image: 'nothing' }));
  },
  'lines and items follow their anchors'({ mw, picture }) {
    const image = mw.Compound({ foreground: 'navy', padx: 3, pady: 2 });
    for (const anchor of ['w', 'center', 'ne']) {
      image.Line({ anchor, padx: 2 });
      image.Image({ image: square(mw, 'red', 25) });
      image.Image({ image: square(mw, 'blue', 8), anchor, padx: 3 });
      image.Text({ text: 'Tea', anchor: anchor === 'w' ? 's' : anchor, underline: 0, pady: 1 });
    }
    image.Line();
    image.Text({ text: 'A longer text that is wrapped', wraplength: 110, justify: 'right', foreground: 'black', font: 'Courier -12' });
    picture(shown(mw, image));
  },
  'the background and the border show only when asked'({ mw, picture }) {
    for (const showbackground of [0, 1]) {
      const image = mw.Compound({ showbackground, background: 'gold', borderwidth: 3, relief: 'raised', padx: 4, pady: 4 });
      image.Bitmap({ bitmap: 'gray50' });
      image.Bitmap({ bitmap: 'gray25', foreground: 'red', background: 'cyan', padx: 2 });
      image.Text({ text: 'Tea' });
      picture(shown(mw, image));
    }
  },
  'an animation steps through its frames'({ mw, see }) {
    const film = mw.Animation();
    film.add_frame(...['red', 'green', 'blue'].map((color) => square(mw, color, 2)));
    const after = (action) => (action(), see(film.get(0, 0)));
    for (let step = 0; step < 4; step++) after(() => film.next_image());
    for (let step = 0; step < 3; step++) after(() => film.prev_image());
    after(() => film.set_image(2));
    after(() => (film.start_animation(5000), film.stop_animation()));
    after(() => film.next_image(2));
    see(film.type(), film.width(), film.height());
  },
};
