import * as Tk from 'perltk-ts';

const mw = new Tk.MainWindow();
const tree = mw.Tree({ separator: '/', height: 6 }).pack();
for (const path of ['fruit', 'fruit/apple', 'fruit/pear', 'nuts', 'nuts/hazel']) {
  tree.add(path, { text: path.split('/').pop() });
}
tree.autosetmode();
tree.close('nuts');
await Tk.MainLoop();
