// `perltk build`
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildForNode } from './for-node.js';
import { buildForPage } from './for-page.js';
import { Obstacles } from './obstacles.js';
import { Program } from './program.js';

const OPTIONS = {
  output: { type: 'string', short: 'o' },
  force: { type: 'boolean', short: 'f' },
  include: { type: 'string', short: 'I', multiple: true },
  'exact-integers': { type: 'boolean' },
} as const;

const SIGNATURE = /^(#!.*\n\/\/ Made by perltk build|<!doctype html>[^]*content="perltk build")/;

function mayOverwrite(path: string): boolean {
  return !existsSync(path) || SIGNATURE.test(readFileSync(path).toString('latin1', 0, 300));
}

export async function buildCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { output = '', force, include = [] } = values;
  if (positionals.length !== 1) throw new Error('build takes one program; see perltk --help');
  const [file] = positionals;
  const isForPage = output.endsWith('.html');
  if (!isForPage && !output.endsWith('.mjs'))
    throw new Error('build needs -o NAME.mjs, for Node, or -o NAME.html, for a page');
  if (resolve(output) === resolve(file)) throw new Error(`"${output}" is the program itself`);
  if (!force && !mayOverwrite(output))
    throw new Error(`"${output}" exists, and build did not make it; give --force to overwrite it`);

  // The converter asks the library what its widgets can do, which must not open a display.
  process.env.PERLTK_DISPLAY = 'headless';
  const program = await Program.open(file, { includes: include, isExact: values['exact-integers'] });
  const obstacles = new Obstacles(program, isForPage);
  const text = isForPage
    ? await buildForPage(program, basename(file, extname(file)), [obstacles.plugin])
    : await buildForNode(program, [obstacles.plugin]);
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, text, { mode: isForPage ? 0o666 : 0o777 });

  console.error(`Wrote ${output} (${(Buffer.byteLength(text) / 1e6).toFixed(1)} MB).`);
  const { lines } = obstacles;
  if (lines.length)
    console.error(
      [`\nWhat may not work ${isForPage ? 'in a page' : 'on another machine'}:`, ...lines].join('\n  '),
    );
  if (program.findings.some(({ type }) => type === 'todo')) process.exitCode = 1;
}
