// Each script's .out file is what Perl 5.36 printed for it: `perl NAME.pl > NAME.out`, in an empty folder.
import { readdirSync, readFileSync } from 'node:fs';
import { beside, folderWith, perltk } from './support.js';

const scripts = readdirSync(beside('scripts')).filter((name) => name.endsWith('.pl'));

test.each(scripts)('%s prints what Perl printed', (name) => {
  const stdout = readFileSync(beside(`scripts/${name.replace('.pl', '.out')}`), 'utf8');
  expect(perltk(folderWith(), 'run', beside(`scripts/${name}`))).toEqual({ status: 0, stdout, stderr: '' });
});
