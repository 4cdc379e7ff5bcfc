import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as Tk from 'perltk-ts';
import { useApplication } from '../../support/application.js';
import { useFolder } from '../../support/files.js';

const app = useApplication();
const folder = useFolder();
const at = (...names) => join(folder.path, ...names);
const made = (options) =>
  app.mw
    .DirTree({ directory: folder.path, height: 30, ...options })
    .pack()
    .update();

/** The name and the mode of each child that is shown. */
const shownIn = (tree, path) =>
  tree
    .infoChildren(path)
    .filter((child) => !tree.infoHidden(child))
    .map((child) => `${tree.entrycget(child, 'text')} ${tree.getmode(child)}`);

beforeEach(() => {
  for (const path of ['a/x/deep', 'a/y', 'b', 'C', '.h/in', 'e/.only'])
    mkdirSync(at(path), { recursive: true });
  folder.write('b/file', '');
  symlinkSync(at('a'), at('link'));
});

test('it opens its directory, below ancestors that show nothing else', () => {
  const tree = made();
  expect(shownIn(tree, folder.path)).toEqual(['C none', 'a open', 'b none', 'e none', 'link open']);
  expect([shownIn(tree), tree.infoChildren(dirname(folder.path))]).toEqual([['/ open'], [folder.path]]);
  expect([tree.getmode(folder.path), tree.entrycget(at('a'), 'image')]).toEqual([
    'close',
    tree.Getimage('folder'),
  ]);
});

test('options that are configured before idle time count, and the default is the working folder', () => {
  const [tree, plain] = [app.mw.DirTree({ value: folder.path }), app.mw.DirTree()];
  tree.configure({ showhidden: true });
  app.mw.update();
  expect(shownIn(tree, folder.path)).toEqual([
    '.h open',
    'C none',
    'a open',
    'b none',
    'e open',
    'link open',
  ]);
  expect([plain.cget('directory'), plain.getmode(process.cwd())]).toEqual(['.', 'close']);
});

test('the user opens a folder by its sign, and the callbacks get full paths', () => {
  const chosen = [];
  const tree = made({ width: 0, command: (path) => chosen.push(path) });
  const middleOf = (path) => tree.infoBbox(path)[1] + 8;
  const y = middleOf(at('a'));
  const sign = [...Array(tree.width()).keys()].find((x) => tree.infoItem(x, y)[1] === 'indicator');
  app.user.click(tree, sign + 4, y);
  expect(shownIn(tree, at('a'))).toEqual(['x open', 'y none']);
  app.user.doubleClick(tree, tree.width() - 10, middleOf(at('a', 'y')));
  expect(chosen).toEqual([at('a', 'y')]);
});

test('a folder is read again each time that it is opened', () => {
  const tree = made({ directory: at('a') });
  tree.close(at('a'));
  mkdirSync(at('a', 'new'));
  rmSync(at('a', 'y'), { recursive: true });
  tree.open(at('a'));
  expect(shownIn(tree, at('a'))).toEqual(['new none', 'x open']);
});

test('chdir adds a folder in its place, even under a closed one, and leaves the option', () => {
  const tree = made({ directory: at('e') });
  tree.chdir(at('a', '..', 'b'));
  expect([shownIn(tree, folder.path), tree.cget('directory')]).toEqual([['b close', 'e close'], at('e')]);
  tree.open(folder.path);
  tree.close(folder.path);
  tree.chdir(at('a', 'x'));
  expect([shownIn(tree, folder.path), shownIn(tree, at('a', 'x'))]).toEqual([['a open'], ['deep none']]);
});

test('a folder that cannot be read is empty', () => {
  const tree = made({ directory: at('gone', 'too') });
  expect([shownIn(tree, at('gone')), shownIn(tree, at('gone', 'too'))]).toEqual([['too close'], []]);
});

test('dircmd may name folders that are not on the disk, but no files', () => {
  const listings = { [at('b')]: ['remote', '..', 'file', '.'], [at('b', 'remote')]: ['inner'] };
  const tree = made({ directory: at('b'), dircmd: (path) => listings[path] });
  expect(shownIn(tree, at('b'))).toEqual(['remote open']);
});

test.each([['/'], ['a'], ['']])('dircmd may destroy the tree when it is asked about "%s"', (name) => {
  const fatal = name === '/' ? name : at(name);
  const dircmd = (path) => {
    if (path === fatal) tree.destroy();
    return ['a', 'b'];
  };
  const tree = app.mw.DirTree({ directory: folder.path, dircmd });
  app.mw.update();
  expect(Tk.Exists(tree)).toBe(false);
});

test('a configure that fails shows no other folder', () => {
  const tree = made({ directory: at('b') });
  expect(() => tree.configure({ directory: at('a'), showhidden: 'perhaps' })).toThrow(Tk.TkError);
  expect([shownIn(tree.update(), folder.path), tree.cget('directory')]).toEqual([['b close'], at('b')]);
});
