import * as Tk from 'perltk-ts';
import { typeOf } from './expect.js';

declare const mw: Tk.MainWindow;
const text = mw.Text({ wrap: 'word', tabs: ['2c', 200, 'right'] }).pack();

typeOf(text.cget('wrap')).is<Tk.WrapMode>();
typeOf(text.get('1.0', 'end')).is<string>();
typeOf(text.get('1.0', '1.2', '2.0', '2.2')).is<string[]>();
typeOf(text.Contents()).is<string>();
typeOf(text.search({ nocase: true }, /cat/, '1.0')).is<string | undefined>();
typeOf(text.search('-regexp', '-count', Tk.ref(0), '--', 'c.t', '1.0', 'end')).is<string | undefined>();
typeOf(text.tagCget('sel', 'underline')).is<boolean | undefined>();
typeOf(text.tag('ranges', 'sel')).is<string[]>();
typeOf(text.edit('modified')).is<boolean>();
typeOf(text.imageNames()).is<string[]>();
typeOf(mw.TextUndo().FileName()).is<string | undefined>();

text.insert('end', 'Error: ', ['red', 'bold'], 404);
text.tagBind('link', '<Button-1>', (widget) => widget.see('current'));
text.windowCreate('end', { window: text.Button(), align: 'top' });
text.dump('-text', '-command', (key: string) => key, '1.0', 'end');
mw.Scrolled('ROText', { wrap: 'none' }).insert('end', 'log');
export const widgets: Tk.Widget[] = [text, mw.ROText(), mw.TextUndo()];

// @ts-expect-error There is no such wrap mode.
mw.Text({ wrap: 'tight' });
// @ts-expect-error A tag has no such option.
text.tagConfigure('link', { colour: 'red' });
// @ts-expect-error There is no such operator.
text.compare('1.0', '=>', 'end');
// @ts-expect-error Only a TextUndo has files.
text.Load('notes.txt');
