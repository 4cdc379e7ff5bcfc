import { seeds } from '../generators/random.mjs';
import { hidings, paintings, scrollings, tabulations } from '../generators/text-sessions.mjs';

function textOf(mw, options = {}) {
  const text = mw.Text({ font: 'Courier -15', width: 20, height: 5, insertofftime: 0, ...options }).pack();
  text.insert('end', 'one two three\nfour five six\nseven');
  mw.update();
  return text;
}

export default {
  'a point above the first row is the start of that row'({ mw, see }) {
    const text = textOf(mw, { pady: 8 });
    see(text.index('@60,3'), text.index('@60,12'));
  },
  'the distances of a text read back in pixels, and those of a tag as written'({ mw, see }) {
    const text = textOf(mw, { padx: '2m', spacing1: '2m', borderwidth: '1m' });
    text.tagConfigure('a', { lmargin1: '1c', tabs: ['1c', 'right'] });
    see(['-padx', '-spacing1', '-bd'].map((name) => text.cget(name)), text.tagConfigure('a'));
  },
  'marks that a deletion brings together keep an order'({ mw, see }) {
    const text = textOf(mw);
    for (const [mark, index] of Object.entries({ a: '1.2', b: '1.2', c: '1.5', d: '1.7', e: '1.4' })) text.markSet(mark, index);
    text.markGravity('e', 'left');
    text.delete('1.1', '1.7');
    see(text.dump('-mark', '1.1', '1.2'));
  },
  'indices count a character outside the basic plane as one'({ mw, see }) {
    const text = textOf(mw);
    text.Contents('a😀b é_ñ, 日本');
    see(text.index('1.end'), text.get('1.1'), text.get('1.2'), text.search('b', '1.0'));
  },
  'a tag keeps the pointer while a button is held, and loses it when its text moves away'({ mw, see, user }) {
    const text = textOf(mw);
    text.tagAdd('a', '1.4', '1.7');
    for (const event of ['Enter', 'Leave', 'Motion', 'ButtonRelease-1', 'B1-Motion', 'Key-x']) text.tagBind('a', `<${event}>`, () => see(event));
    user.moveTo(text, 51, 12);
    user.down();
    user.moveTo(text, 51, 30);
    see(text.index('current'));
    user.up();
    see(text.index('current'));
    user.moveTo(text, 60, 12);
    user.key('x');
    text.insert('1.0', '         ');
    mw.update();
  },
  'a window is embedded in one place only, and another manager can take it'({ mw, see }) {
    const text = textOf(mw);
    const label = mw.Label({ text: 'x' });
    text.windowCreate('1.2', { window: label });
    text.windowCreate('2.2', { window: label });
    mw.update();
    see(text.index(label), text.windowCget('1.2', '-window'), label.geometry());
    label.pack();
    mw.update();
    see(text.windowNames(), text.bbox('2.3'));
  },
  ...scrollings(seeds(1, 6)),
  ...tabulations(seeds(1, 6)),
  ...paintings(seeds(1, 6)),
  ...hidings(seeds(1, 4)),
};
