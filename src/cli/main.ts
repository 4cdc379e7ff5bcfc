#!/usr/bin/env node
// The `perltk` command.
import { readFileSync } from 'node:fs';
import { messageOf } from '../values/error.js';

const HELP = `Usage:
  perltk port SCRIPT.pl [-o OUT.mts] [--force]
      Converts a Perl/Tk script, and the modules beside it, to TypeScript.
      Without -o the result goes to standard output. --force overwrites files.
      What cannot be converted is listed, and the exit status is then 1.

  perltk run [--snapshot OUT.png] FILE [ARGS...]
      Runs a .ts, .mts, .js or .pl program.
      --snapshot draws its main window when it reaches MainLoop, and exits.

  perltk --help | --version
`;

/** For a command that could not do its work at all. */
const TROUBLE = 2;

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** Does the command's work, and gives back the program that is to be started, if there is one. */
async function prepare([command, ...args]: string[]): Promise<(() => Promise<void>) | void> {
  const asksForHelp =
    [command, args[0]].some((word) => word === '--help' || word === '-h') || command === 'help';
  if (asksForHelp) return void process.stdout.write(HELP);
  if (command === '--version' || command === '-v') return console.log(version());
  if (command === 'port') return (await import('./port.js')).portCommand(args);
  if (command === 'run') return (await import('./run.js')).runCommand(args);
  throw new Error(`${command ? `there is no command "${command}"` : 'a command is needed'}\n\n${HELP}`);
}

const start = await prepare(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.name === 'PerlSyntaxError' ? error.message : `perltk: ${messageOf(error)}`);
  process.exitCode = TROUBLE;
});
await start?.();
