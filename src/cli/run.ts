// `perltk run`
import { toThemeName } from '../look/theme-names.js';
import { writeFileSync } from 'node:fs';
import module from 'node:module';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DEEP_ENOUGH, messageOf } from '../values/error.js';
import { readFile } from '../values/text-file.js';
import { noteOrigin } from '../values/user-frames.js';
import { conversionOf } from './conversion.js';
import * as hooks from './hooks.js';

interface RunOptions {
  snapshot?: string;
  includes: string[];
  isExact: boolean;
}

function fail(message: string): never {
  console.error(message.trimEnd());
  process.exit(1);
}

/** Has the first main window drawn to a file when the program reaches `MainLoop`. */
async function arrangeSnapshot(target: string): Promise<void> {
  const { interceptMainLoop } = await import('../core/application/main-loop.js');
  let isReached = false;
  interceptMainLoop((mainWindow) => {
    isReached = true;
    if (!mainWindow) fail('perltk: the program has no main window at MainLoop');
    try {
      if (mainWindow.MainWindow().state() === 'iconic') mainWindow.MainWindow().deiconify();
      // Some programs withdraw their main window, and work in toplevels.
      const windows = [
        mainWindow.update(),
        ...mainWindow.children().filter((each) => each.toplevel() === each),
      ];
      const shown = windows.find((each) => each.viewable()) ?? mainWindow;
      shown.focusForce();
      writeFileSync(target, shown.update().update().snapshot().png());
    } catch (error) {
      fail(`perltk: ${messageOf(error)}`);
    }
    process.exit(0);
  });
  process.on('exit', (status) => {
    if (isReached || status) return;
    console.error('perltk: the program ended without reaching MainLoop');
    process.exitCode = 1;
  });
}

/** The converted files by their addresses, the script first. */
async function convert(file: string, { isExact }: RunOptions): Promise<Map<string, string>> {
  const { files, todos } = await conversionOf(file, isExact);
  for (const todo of todos) console.error(todo);
  return new Map(
    files.map(({ path, source, code, lines }) => {
      const url = pathToFileURL(join(dirname(file), `${path}.mts`)).href;
      noteOrigin(url, { file: source, lines });
      return [url, code];
    }),
  );
}

/** Node 20 can only run them in a thread, which later versions warn against. */
function installHooks(sources: Map<string, string>): void {
  const { registerHooks } = module as { registerHooks?(given: object): unknown };
  if (!registerHooks) return module.register('./hooks.js', import.meta.url, { data: sources });
  hooks.initialize(sources);
  return void registerHooks({ resolve: hooks.resolve, load: hooks.load });
}

/** Removes the options from the front of `args`. What follows the file is the program's own. */
function takeOptions(args: string[]): RunOptions {
  const options: RunOptions = { includes: [], isExact: false };
  while (args[0]?.startsWith('-')) {
    const [, option, attached] = /^(-I|[^=]*)=?(.*)/s.exec(args.shift()!)!;
    if (option === '--snapshot') options.snapshot = attached || args.shift();
    else if (option === '--theme') process.env.PERLTK_THEME = toThemeName(attached || args.shift());
    else if (option === '-I') options.includes.push(resolve(attached || (args.shift() ?? '')));
    else if (option === '--exact-integers') options.isExact = true;
    else throw new Error(`run has no option "${option}"; see perltk --help`);
  }
  return options;
}

/** Gets a program ready, and returns the function that starts it. */
export async function runCommand(args: string[]): Promise<() => Promise<void>> {
  const options = takeOptions(args);
  const { snapshot, includes } = options;
  const [file, ...rest] = args;
  if (!file) throw new Error('run needs a file; see perltk --help');
  // This says what is wrong with the file more plainly than the module loader would.
  readFile(file);

  // The library and the helpers read these as they load.
  process.argv.splice(1, Infinity, resolve(file), ...rest);
  if (snapshot) process.env.PERLTK_DISPLAY = 'headless';
  if (includes.length)
    process.env.PERL5LIB = [...includes, process.env.PERL5LIB ?? []].flat().join(delimiter);
  // The user's line is often far below the library's.
  Error.stackTraceLimit = DEEP_ENOUGH;
  await import('../head-start.js');
  const isPerl = !/\.([cm]?js|m?ts)$/.test(file);
  const sources = isPerl ? await convert(file, options) : new Map<string, string>();
  const [entry = pathToFileURL(file).href] = sources.keys();
  if (snapshot) await arrangeSnapshot(resolve(snapshot));
  // Loaded before the hooks are, the library does not have to pass through them.
  await (isPerl ? import('../perl/index.js') : import('../index.js'));
  installHooks(sources);
  return async () => {
    try {
      await import(entry);
    } catch (error) {
      (await import('./uncaught.js')).endWith(error, isPerl);
    }
  };
}
