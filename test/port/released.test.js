// The files in released/ are what version 0.1 of the converter wrote for the scripts of those names.
import { readdirSync, readFileSync } from 'node:fs';
import { beside, runAlone } from './support.js';

test.each(readdirSync(beside('released')))('%s still runs', async (name) => {
  const stdout = readFileSync(beside(`scripts/${name.replace('.mts', '.out')}`), 'latin1');
  expect(await runAlone(beside(`released/${name}`))).toEqual({ status: 0, stdout, stderr: '' });
});
