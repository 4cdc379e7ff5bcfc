// `perltk run`
import { writeFileSync } from 'node:fs';
import { register } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../values/error.js';
import { readFile } from '../values/text-file.js';

/** Perl's exit status after `die`. */
const DIED = 255;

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
      mainWindow.update().focusForce();
      writeFileSync(target, mainWindow.update().update().snapshot().png());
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
async function convert(file: string): Promise<Map<string, string>> {
  const { port } = await import('../port/index.js');
  const { files, todos } = port(file);
  for (const todo of todos) console.error(todo);
  return new Map(
    files.map(({ path, code }) => [pathToFileURL(join(dirname(file), `${path}.mts`)).href, code]),
  );
}

/** Gets a program ready, and returns the function that starts it. */
export async function runCommand(args: string[]): Promise<() => Promise<void>> {
  const [option, attached] = args[0]?.startsWith('-') ? args.shift()!.split(/=(.*)/s) : [];
  if (option && option !== '--snapshot') throw new Error(`run has no option "${option}"; see perltk --help`);
  const snapshot = option && (attached ?? args.shift());
  const [file, ...rest] = args;
  if (!file) throw new Error('run needs a file; see perltk --help');
  // This says what is wrong with the file more plainly than the module loader would.
  readFile(file);

  // The library and the helpers read these as they load.
  process.argv.splice(1, Infinity, resolve(file), ...rest);
  if (snapshot) process.env.PERLTK_DISPLAY = 'headless';
  const isPerl = !/\.([cm]?js|m?ts)$/.test(file);
  const sources = isPerl ? await convert(file) : new Map<string, string>();
  const [entry = pathToFileURL(file).href] = sources.keys();
  if (snapshot) await arrangeSnapshot(resolve(snapshot));
  register('./hooks.js', import.meta.url, { data: sources });
  return async () => {
    try {
      await import(entry);
    } catch (error) {
      // What `die` says is complete, and ends with a newline.
      if (!messageOf(error).endsWith('\n')) throw error;
      process.stderr.write(messageOf(error));
      process.exit(DIED);
    }
  };
}
