import * as Tk from 'perltk-ts';
import { typeOf } from './expect.js';

const mw = new Tk.MainWindow();

const list = mw.Scrolled('Listbox', { scrollbars: 'osoe', selectmode: 'extended', bg: 'white' }).pack();
list.insert('end', 'a', 2);
list.configure({ scrollbars: 'e', height: 4 });
list.configure({ height: 4 });
typeOf(list.get(0, 'end')).is<string[]>();
typeOf(list.get('active')).is<string | undefined>();
typeOf(list.selection('includes', 0)).is<boolean>();
typeOf(list.cget('height')).is<number>();
typeOf(list.cget('scrollbars')).is<string>();
typeOf(list.Subwidget('scrolled')).is<Tk.Listbox>();
typeOf(list.Subwidget('yscrollbar')).is<Tk.Scrollbar | undefined>();
list.bind('<<ListboxSelect>>', (widget) => widget.curselection());
const plain: Tk.Listbox = list;
mw.Scrollbar({ command: (...request) => plain.yview(...request) });
// @ts-expect-error an option of another widget
mw.Scrolled('Listbox', { wrap: 'word' });
// @ts-expect-error no such factory
mw.Scrolled('Listbax');
// @ts-expect-error not an index
list.get('first');

class Log extends Tk.Listbox<{ limit?: number }> {
  write(line: string): number {
    this.insert('end', line);
    return this.size();
  }
}
declare module 'perltk-ts' {
  interface Factories {
    Log: Tk.Factory<Log>;
  }
}
typeOf(mw.Scrolled('Log', { limit: 3, scrollbars: 'e' }).write('x')).is<number>();
mw.Scrolled('Frame', { sticky: 'nw' }).Label({ text: 'in a pane' });

const tree = mw.Scrolled('Tree', {
  columns: 2,
  opencmd: (path) => path.length,
  browsecmd: (path) => path.length,
});
tree.add('a', { text: 'A', data: { id: 1 }, style: tree.ItemStyle('imagetext', { fg: 'red' }) });
tree.header('create', 0, { text: 'Name', headerbackground: 'pink' });
tree.item('create', 'a', 1, '-text', 'x');
typeOf(tree.info('children')).is<string[]>();
typeOf(tree.itemCget('a', 1, 'text')).is<string>();
typeOf(tree.getmode('a')).is<Tk.TreeMode>();
// @ts-expect-error not a type of item
tree.add('b', { itemtype: 'video' });

const folders = mw.Scrolled('DirTree', { directory: '~', dircmd: (path, all) => (all ? [path] : []) });
folders.chdir('/');
typeOf(folders.cget('showhidden')).is<boolean>();
typeOf(folders.getmode('/')).is<Tk.TreeMode>();
