// `perltk port`
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { folderContents } from './port-folder.js';
import { copyLibrary, projectFiles } from './port-project.js';
import { summary } from './port-summary.js';

/** Milliseconds. A port that is over sooner shows no progress. */
const QUIET_TIME = 2000;

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  project: { type: 'string' },
  force: { type: 'boolean', short: 'f' },
  include: { type: 'string', short: 'I', multiple: true },
  'exact-integers': { type: 'boolean' },
} as const;

function showProgress(step: string): void {
  if (performance.now() < QUIET_TIME) return;
  if (process.stderr.isTTY) process.stderr.write(`${step.slice(0, process.stderr.columns - 1)}\x1b[K\r`);
  else if (performance.now() > 5 * QUIET_TIME && step) console.error(step);
}

export async function portCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { output, project, force, include = [] } = values;
  if (positionals.length !== 1) throw new Error('port takes one script, module or folder; see perltk --help');
  if (output !== undefined && !/\.m?ts$/.test(output))
    throw new Error(`"${output}" must end with .mts or .ts`);
  if (output !== undefined && project !== undefined) throw new Error('give -o or --project, not both');
  const isFolder = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  const missing = include.find((folder) => !isFolder(folder));
  if (missing !== undefined) throw new Error(`-I "${missing}" is not a folder`);
  const [input] = positionals;
  const { first, others, includes } = isFolder(input)
    ? folderContents(input)
    : { first: input, others: [], includes: [] };

  // The run is over before V8 could earn back the time that it spends on inlining.
  setFlagsFromString('--no-turbo-inlining');
  // The converter asks the library what its widgets can do, which must not open a display.
  process.env.PERLTK_DISPLAY = 'headless';
  const { format, port } = await import('../port/index.js');
  const extension = output ? extname(output) : '.mts';
  const ported = port(first, {
    name: output && basename(output, extension),
    importExtension: extension === '.ts' ? '.js' : '.mjs',
    includes: [...include, ...includes],
    others,
    isExact: values['exact-integers'],
    onFile: (name) => showProgress(`Reading ${name}`),
  });
  const folder = project ?? (output && dirname(output));
  const texts = project === undefined ? new Map<string, string>() : projectFiles(ported.files[0].path);
  const names = [...texts.keys(), ...ported.files.map(({ path }) => path + extension)];
  const existing =
    folder && !force && names.map((name) => join(folder, name)).find((path) => existsSync(path));
  if (existing) throw new Error(`"${existing}" exists already; give --force to overwrite it`);

  for (const [at, { path, code }] of ported.files.entries()) {
    showProgress(`Writing ${path}${extension} (${at + 1} of ${ported.files.length})`);
    texts.set(path + extension, await format(code));
  }
  showProgress('');
  for (const [at, [name, text]] of [...texts].entries()) {
    if (!folder) process.stdout.write(at ? `\n// ---- ${name} ----\n\n${text}` : text);
    else {
      mkdirSync(dirname(resolve(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
  }
  if (project !== undefined) copyLibrary(project);
  if (folder || ported.findings.length) console.error(summary(ported));
  if (ported.todos.length) process.exitCode = 1;
}
