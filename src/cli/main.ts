#!/usr/bin/env node
// The `perltk` command.
import { keepCompiledCode } from '../host/cache.js';
import { messageOf } from '../values/error.js';
import { manifest } from './manifest.js';

const HELP = `Usage:
  perltk port [-I DIR]... SCRIPT [-o OUT.mts | --project DIR] [--force]
      Converts a Perl/Tk script or module, and the modules that it loads, to
      TypeScript. Given a folder, it converts the script and every module there.
      The result goes to standard output, or with -o to files.
      What cannot be converted is listed, and the exit status is then 1.
      --project DIR     writes a project that runs with npm install && npm start
      --force           overwrites files
      -I DIR            looks for modules in DIR too, as in PERL5LIB
      --exact-integers  keeps all 64 bits of every whole number

  perltk run [-I DIR]... [--exact-integers] [--theme NAME] [--snapshot OUT.png] FILE [ARGS...]
      Runs a .ts, .mts, .js or .pl program.
      --theme is classic, light, dark or system, for a program that chooses none.
      --snapshot draws its main window when it reaches MainLoop, and exits.

  perltk build [-I DIR]... [--exact-integers] [--force] FILE -o OUT.mjs | OUT.html
      Makes of a .ts, .mts, .js or .pl program one file that runs wherever Node is,
      or one page that opens from the disk. What may not work there is listed.
      --force overwrites a file that build did not make.

  perltk --help | --version
`;

/** For a command that could not do its work at all. */
const TROUBLE = 2;

/** Does the command's work, and gives back the program that is to be started, if there is one. */
async function prepare([command, ...args]: string[]): Promise<(() => Promise<void>) | void> {
  const asksForHelp =
    [command, args[0]].some((word) => word === '--help' || word === '-h') || command === 'help';
  if (asksForHelp) return void process.stdout.write(HELP);
  if (command === '--version' || command === '-v') return console.log(manifest().version);
  if (command === 'port') return (await import('./port.js')).portCommand(args);
  if (command === 'run') return (await import('./run.js')).runCommand(args);
  if (command === 'build') return (await import('./shipping/command.js')).buildCommand(args);
  throw new Error(`${command ? `there is no command "${command}"` : 'a command is needed'}\n\n${HELP}`);
}

keepCompiledCode();
const start = await prepare(process.argv.slice(2)).catch((error: Error) => {
  if (process.env.PERLTK_STACK) throw error;
  console.error(error.name === 'PerlSyntaxError' ? error.message : `perltk: ${messageOf(error)}`);
  process.exitCode = TROUBLE;
});
await start?.();
