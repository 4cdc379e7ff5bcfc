// Each script's .out file is what Perl 5.36 with Perl/Tk printed for it: `perl NAME.pl > NAME.out`, in an empty folder.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { beside, runAlone } from './support.js';

/** These are asked of an installed Perl. A script that uses one is skipped where it is missing. */
const INSTALLED = /^(?:use|# Needs) (DBI|Digest::MD5|Moose|XML::Parser|Tk::(?:HistEntry|NumEntry))\b/gm;

const contentsOf = (name) => readFileSync(beside(`scripts/${name}`), 'latin1');
const isInstalled = ([, module]) => spawnSync('perl', [`-m${module}`, '-e1']).status === 0;

for (const name of readdirSync(beside('scripts')).filter((each) => each.endsWith('.pl'))) {
  const canRun = process.env.CI || [...contentsOf(name).matchAll(INSTALLED)].every(isInstalled);
  (canRun ? test : test.skip)(`${name} prints what Perl printed`, async () => {
    const { status, stdout, stderr } = await runAlone(beside(`scripts/${name}`));
    expect(stderr).not.toMatch(/\.p[lm]:\d+: /);
    expect({ status, stdout }).toEqual({ status: 0, stdout: contentsOf(name.replace(/pl$/, 'out')) });
  });
}
