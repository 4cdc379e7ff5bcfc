import * as Tk from 'perltk-ts';
import { typeOf } from './expect.js';

const mw = new Tk.MainWindow();

const label = mw.Message({ text: 'a', aspect: 200 }).form({ left: 4, t: ['%50', '2m'] });
typeOf(label).is<Tk.Message>();
mw.Labelframe({ labelanchor: 'en' }).form({ left: [label, 4], top: ['&', label], right: '-0' });
typeOf(label.formInfo('-padleft')).is<number>();
typeOf(mw.form('check')).is<boolean>();
// @ts-expect-error not an attachment
label.form({ left: 'far' });

const group = mw.LabFrame({ label: 'a', labelside: 'left', relief: 'ridge' });
typeOf(group.cget('labelside')).is<'acrosstop' | 'top' | 'bottom' | 'left' | 'right'>();

const panes = mw.Panedwindow({ orient: 'vertical' });
panes.add(label, group, { minsize: 20 });
typeOf(panes.sash('coord', 0)).is<[x: number, y: number]>();
typeOf(panes.panecget(label, 'sticky')).is<string>();

const book = mw.NoteBook();
book.add('one', { label: 'One', createcmd: (page) => typeOf(page).is<Tk.Frame>() }).Label();
typeOf(book.raised()).is<string | undefined>();
// @ts-expect-error a page cannot be active
book.pageconfigure('one', { state: 'active' });

typeOf(mw.ProgressBar({ colors: [0, 'red'], variable: Tk.ref(0) }).value()).is<number>();

const pane = mw.Scrolled('Pane', { sticky: 'nw', scrollbars: 'oe' });
pane.see(label, { anchor: 'n' });
pane.yview(label);
pane.yviewScroll(1, 'pages');

const table = mw.Table({ fixedrows: 1 });
table.Create(0, 0, 'Button', { text: 'Go' });
typeOf(table.put(0, 1, 'text')).is<Tk.Widget | undefined>();

typeOf(label.packAdjust({ side: 'left', delay: false })).is<Tk.Message>();
mw.Adjuster({ restore: false }).packAfter(label, { side: 'left' }).packForget(true);
mw.Balloon({ statusbar: label, font: 'Times 12' }).attach(table, {
  msg: ['a', Tk.ref('b')],
  state: 'status',
});
