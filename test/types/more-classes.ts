import * as Tk from 'perltk-ts';
import { typeOf } from './expect.js';

const mw = new Tk.MainWindow();

const icons = mw.Scrolled('TList', { orient: 'horizontal', command: (index) => index + 1 });
typeOf(icons.info('selection')).is<number[]>();
typeOf(icons.entrycget(0, 'text')).is<string>();
// @ts-expect-error a direction needs an index
icons.info('up');

const sheet = mw.TixGrid({ editnotifycmd: (x, y) => x > y });
typeOf(sheet.index('max', 'end')).is<[x: number, y: number]>();
typeOf(sheet.selection('includes', 1, 1)).is<boolean>();
// @ts-expect-error a border has no lines
sheet.formatBorder(0, 0, 1, 1, { bordercolor: 'red' });

const lines = mw.TextList({ selectmode: 'extended' });
typeOf(lines.get(0, 'end')).is<string[]>();
typeOf(mw.ReindexedText().cget('linestart')).is<number>();
typeOf(mw.MsgBox({ type: 'yesno' }).Show()).is<Tk.MsgBoxAnswer>();
// @ts-expect-error no such type
mw.MsgBox({ type: 'maybe' });
typeOf(mw.ColorSelect().cget('color')).is<string>();
typeOf(mw.ColorEditor().cget('widgets')).is<Tk.Widget[]>();
typeOf(mw.Menubar()).is<Tk.Menu>();
typeOf(mw.IconList().Selection('includes', 0)).is<boolean>();
typeOf(new Tk.IO({ linecommand: (line) => line.trim() }).wait()).is<number | undefined>();

mw.Label().DragDrop({ text: 'tea', startcommand: (token, event) => token.FindSite(event.X(), event.Y()) });
mw.Label({ image: mw.Compound() }).DropSite({ droptypes: ['Local', 'XDND'] });
// @ts-expect-error a space has no text
mw.Compound().Space({ text: 'tea' });
