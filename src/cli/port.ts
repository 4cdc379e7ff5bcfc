// `perltk port`
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';

export async function portCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { output: { type: 'string', short: 'o' }, force: { type: 'boolean', short: 'f' } },
  });
  const { output, force } = values;
  if (positionals.length !== 1) throw new Error('port takes one script; see perltk --help');
  if (output !== undefined && !/\.m?ts$/.test(output))
    throw new Error(`"${output}" must end with .mts or .ts`);

  // The run is over before V8 could earn back the time that it spends on inlining.
  setFlagsFromString('--no-turbo-inlining');
  // The converter asks the library what its widgets can do, which must not open a display.
  process.env.PERLTK_DISPLAY = 'headless';
  const { format, port } = await import('../port/index.js');
  const extension = output ? extname(output) : '.mts';
  const name = output && basename(output, extension);
  const importExtension = extension === '.ts' ? '.js' : '.mjs';
  const { files, todos } = port(positionals[0], { name, importExtension });
  const targets = files.map(({ path }) => join(dirname(output ?? '.'), path + extension));
  const existing = output && !force ? targets.find((target) => existsSync(target)) : undefined;
  if (existing) throw new Error(`"${existing}" exists already; give --force to overwrite it`);

  const texts = await Promise.all(files.map(({ code }) => format(code)));
  for (const [at, text] of texts.entries()) {
    if (!output) process.stdout.write(at ? `\n// ---- ${targets[at]} ----\n\n${text}` : text);
    else {
      mkdirSync(dirname(resolve(targets[at])), { recursive: true });
      writeFileSync(targets[at], text);
    }
  }
  for (const todo of todos) console.error(todo);
  if (todos.length) process.exitCode = 1;
}
