import * as Tk from 'perltk-ts';
import {
  ARGV,
  basename,
  bits,
  chomp,
  copyFile,
  die,
  dirname,
  FileHandle,
  fileparse,
  FileSpec,
  fileTest,
  GetOptions,
  glob,
  join,
  length,
  mkdir,
  num,
  print,
  qq,
  refill,
  rename,
  rmdir,
  type Scalar,
  shellLines,
  special,
  stat,
  str,
  system,
  unlink,
} from 'perltk-ts/perl';

const LOG = new FileHandle();
const IN = new FileHandle();
const PIPE = new FileHandle();
const DATA = new FileHandle(`the \`data\` \${here}
`);

const out = new FileHandle();
if (!out.open('>', 'a.txt')) die(qq`cannot: ${special.osError}`);
out.print('one\ntwo\n');
out.printf('%03d\n', 3);
out.close();
if (!LOG.open('>> a.txt')) die();
LOG.print('four');
LOG.close();
IN.open('a.txt');
for (let item of IN) {
  item = chomp(item);
  if (/two/.test(str(item))) continue;
  print(qq`${special.lineNumber}:${item} `);
}
IN.close();
print('\n');
const in_ = new FileHandle();
in_.open('<', 'a.txt');
const first: Scalar = in_.getline();
let rest: Scalar[] = in_.getlines();
refill(
  rest,
  rest.map((line) => chomp(line)),
);
print(first, `${rest.join(' ')} `, in_.eof() ? 'end' : 'more', '\n');
in_.seek(4, 0);
let part;
(part = in_.read(3)).length;
print(`${part} `, in_.tell(), '\n');
const whole: Scalar = (() => {
  const saved = special.inputSeparator;
  special.inputSeparator = undefined;
  try {
    const f = new FileHandle();
    f.open('<', 'a.txt');
    return f.getline();
  } finally {
    special.inputSeparator = saved;
  }
})();
print(length(whole), '\n');
const missing = new FileHandle();
if (!missing.open('<', 'none.txt')) print(qq`${special.osError} (`, num(special.osError), ')\n');
mkdir('sub');
copyFile('a.txt', 'sub/b.txt');
rename('a.txt', 'c.txt');
print(
  fileTest.exists('a.txt') ? 'there' : 'gone',
  ' ',
  fileTest.size('c.txt'),
  ' ',
  fileTest.isDirectory('sub'),
  ' ',
  glob('*.txt sub/*').join(','),
  ' ',
  stat('c.txt')[7],
  '\n',
);
const folder = new FileHandle();
folder.opendir('sub');
print(
  folder
    .readdirAll()
    .filter((item) => !/^\./.test(item))
    .sort()
    .join(','),
  '\n',
);
folder.close();
print(unlink('c.txt', 'sub/b.txt', 'none'), rmdir('sub'), '\n');
print(
  join('|', [
    basename('/a/b.txt'),
    dirname('/a/b.txt'),
    ...fileparse('/a/b.tar.gz', /\.[^\n]*/),
    FileSpec.catfile('a/', 'b'),
  ]),
  '\n',
);
const said: Scalar[] = shellLines('echo a; echo b');
system('true; exit 3');
print(said.length, ' ', bits.right(special.childStatus, 8), '\n');
PIPE.open('echo piped |');
print(...PIPE.getlines());
PIPE.close();
refill(ARGV, ['--size=3', '-v', 'file', '--name', 'x', '--no-colour']);
const size = Tk.ref<Scalar>();
const verbose = Tk.ref<Scalar>();
const names: Scalar[] = [];
const colour = Tk.ref<Scalar>(1);
GetOptions('size=i', size, 'verbose', verbose, 'name=s', names, 'colour!', colour);
print(qq`${size.value} ${verbose.value} ${join(' ', names)} ${colour.value} ${join(' ', ARGV)}\n`);
for (const item of DATA) print(item);
