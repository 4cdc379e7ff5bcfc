// Converts a Perl script and its own modules: syntax/ reads them, analysis/ understands them, print/ writes.
import { statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { passesTest } from '../host/folders.js';
import { decodeText, readFile } from '../values/text-file.js';
import { analyse } from './analysis/analyse.js';
import { Unit } from './analysis/model.js';
import { printFile } from './print/file.js';
import { parse } from './syntax/parser.js';
import { MAX_SIZE, PerlSyntaxError, Source } from './syntax/source.js';

export { PerlSyntaxError };

export interface PortedFile {
  /** Its place relative to the script's, with `/` and without an extension. */
  path: string;
  /** TypeScript that runs, but that only `format` makes fit to read. */
  code: string;
}

export interface Ported {
  /** The script comes first. */
  files: PortedFile[];
  /** What was not converted, each as `file:line: reason`. */
  todos: string[];
}

export interface PortOptions {
  /** The script's text, in place of what is in the file. */
  text?: string;
  /** What the converted script is called, without its extension. */
  name?: string;
  /** What the files import one another with. The default is `.mjs`. */
  importExtension?: string;
}

function readScript(file: string): string {
  // No encoding takes more than four bytes for a character.
  const isHuge = (statSync(file, { throwIfNoEntry: false })?.size ?? 0) > 4 * MAX_SIZE;
  if (isHuge) throw new PerlSyntaxError(file, 1, 1, `the file is longer than ${MAX_SIZE} characters`);
  return decodeText(readFile(file));
}

/** A file from outside the script's folder goes in `lib`, under the name that it was asked for by. */
function outputPath(fromScript: string, askedFor: string): string {
  const inLibrary = join(
    'lib',
    askedFor.startsWith('/') ? basename(askedFor) : askedFor.replaceAll('../', ''),
  );
  const path = fromScript.startsWith('..') ? inLibrary : fromScript;
  return path.replaceAll(sep, '/').replace(/\.\w+$/, '');
}

/** @throws A {@link PerlSyntaxError}, or a `TkError` if a file cannot be read. */
export function port(file: string, options: PortOptions = {}): Ported {
  const folder = dirname(file);
  const units = new Map<string, Unit>();
  const read = (name: string, wanted: string, text = readScript(name)): Unit => {
    const source = new Source(name, text);
    const isTaken = [...units.values()].some(({ path }) => path.toLowerCase() === wanted.toLowerCase());
    const unit = new Unit(source, parse(source), isTaken ? wanted + extname(name).replace('.', '-') : wanted);
    units.set(resolve(name), unit);
    return unit;
  };
  const first = read(file, options.name ?? basename(file, extname(file)), options.text);
  const analysis = analyse(first, (name, folders) => {
    const candidates = folders.map((each) => relative('.', resolve(folder, each, name)));
    const found = candidates.find((path) => passesTest('f', path));
    if (!found) return undefined;
    return units.get(resolve(found)) ?? read(found, outputPath(relative(folder, found), name));
  });
  const todos: string[] = [];
  const files = analysis.program.units.map((unit) => {
    const printed = printFile(analysis, unit, options.importExtension ?? '.mjs');
    const { source } = unit;
    for (const [at, reason] of [...printed.todos].sort(([a], [b]) => a - b))
      todos.push(`${source.name}:${source.lineOf(at)}: ${reason}`);
    return { path: unit.path, code: printed.code };
  });
  return { files, todos };
}

/** Lays converted code out with Prettier. */
export async function format(code: string): Promise<string> {
  const [prettier, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  try {
    return await prettier.format(code, {
      parser: 'babel-ts',
      plugins: plugins as object[],
      singleQuote: true,
      embeddedLanguageFormatting: 'off',
      printWidth: 110,
    });
  } catch (error) {
    // Hundreds of branches or operators in a row are too deep for it, and the code is right as it is.
    if (error instanceof RangeError) return code;
    throw error;
  }
}
