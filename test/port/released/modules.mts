import * as Tk from 'perltk-ts';
import {
  dclone,
  FileHandle,
  fileTest,
  glob,
  type Hash,
  increment,
  join,
  lstat,
  makePath,
  mktime,
  num,
  print,
  printf,
  qq,
  type Scalar,
  stat,
  strftime,
  system,
  timegm,
  timelocal,
} from 'perltk-ts/perl';

let log;
(log = new FileHandle()).open('>', 'log');
log.print('abc');
log.close();
(log = new FileHandle()).open('>>', 'log');
print(log.tell(), ' ');
log.print('de');
print(log.tell(), '\n');
log.close();
if (fileTest.exists('log') && !fileTest.isDirectory(fileTest.latest()))
  print(fileTest.size(fileTest.latest()), '\n');
system('ln', '-s', 'log', 'link');
print(lstat('link')[7], fileTest.isLink(fileTest.latest()) ? ' link ' : ' file ', stat('link')[7], '\n');
makePath(2024);
if (fileTest.isDirectory('2024')) print('made\n');
print([...glob('a['), ...glob('l[aeo]g')].join('|'), '\n');
if (
  num(process.getuid?.() ?? 0) === num(process.geteuid?.() ?? 0) &&
  num(process.geteuid?.() ?? 0) === num(stat('log')[4])
)
  print('own\n');
const shared: Scalar[] = [1];
const count = Tk.ref<Scalar>(4);
const tree: Hash = { left: shared, right: shared, count };
tree.top = tree;
const copy: Scalar = dclone(tree);
count.value = increment(count.value);
(copy.left ??= []).push(2);
print(
  qq`${join(' ', copy?.right ?? [])}|${join(' ', shared)}|${copy?.count.value}|`,
  num(copy?.top) === num(copy) ? 'loop' : 'none',
  '\n',
);
for (const item of [
  [1, 0, 121],
  [4, 0, 121],
  [30, 11, 124],
  [31, 11, 126],
] as Scalar[])
  print(strftime('%G-W%V %g %C %P\n', 0, 0, 0, ...item));
print([2020, 120, 20].map((item) => timegm(0, 0, 0, 1, 0, item)).join(' '), '\n');
print(timelocal(0, 0, 0, 1, 0, 20) - mktime(0, 0, 0, 1, 0, 120), '\n');
printf('%.0e %.0e %.1e %.2g %.3g %.*f\n', 2.5, 3.5, 0.125, 0.125, 1000.5, -1, 2.5);
