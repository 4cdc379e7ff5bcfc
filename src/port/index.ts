// Converts a Perl script and its own modules: syntax/ reads them, analysis/ understands them, print/ writes.
import { basename, dirname, extname, resolve } from 'node:path';
import { loadTool } from '../host/own-files.js';
import { analyse } from './analysis/analyse.js';
import type { Remark } from './analysis/model.js';
import { Program } from './analysis/program.js';
import { Finder } from './loading/finder.js';
import { Loader, readSource } from './loading/loader.js';
import type * as Formatter from './prettier.tool.js';
import { printFiles } from './print/print-file.js';
import { PerlSyntaxError, Source } from './syntax/source.js';

export { PerlSyntaxError };

export interface PortedFile {
  /** Its place relative to the script's, with `/` and without an extension. */
  path: string;
  /** The Perl file that it was made from. */
  source: string;
  lineCount: number;
  /** TypeScript that runs, but that only `format` makes fit to read. */
  code: string;
}

/** Something that the owner is told of one line. */
export interface Finding extends Omit<Remark, 'at' | 'end'> {
  file: string;
  line: number;
  lineCount: number;
}

export interface Ported {
  /** The script comes first. */
  files: PortedFile[];
  findings: Finding[];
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
  /** More folders to look for modules in. */
  includes?: readonly string[];
  /** More files to convert with the script, each by its path and the name that it is loaded by. */
  others?: readonly (readonly [path: string, key: string])[];
  /** All whole numbers are to keep 64 bits. */
  isExact?: boolean;
  /** Each statement is to start with a comment that gives its line in the Perl. See {@link perlLines}. */
  marksLines?: boolean;
  /** Is told of each file as it is read. */
  onFile?(name: string): void;
}

/** @throws A {@link PerlSyntaxError} for a file past the limits, or a `TkError` if one cannot be read. */
export function port(file: string, options: PortOptions = {}): Ported {
  const program = new Program();
  program.isLibrary = file.endsWith('.pm');
  program.isExact = options.isExact ?? false;
  const loader = new Loader(
    program,
    new Finder(resolve(dirname(file)), options.includes ?? []),
    options.onFile,
  );
  const source = options.text === undefined ? readSource(file) : new Source(file, options.text);
  const first = loader.read(source, options.name ?? basename(file, extname(file)));
  for (const [path, key] of options.others ?? []) first.requires.add(loader.file(path, key));
  loader.readCandidates();
  const printed = printFiles(analyse(loader), options.importExtension ?? '.mjs', options.marksLines ?? false);
  const findings = program.units.flatMap(({ remarks, source: each }) =>
    remarks
      .toSorted((a, b) => a.at - b.at)
      .map(({ at, end, type, reason }) => ({
        file: each.name,
        line: each.lineOf(at),
        lineCount: each.lineOf(end) - each.lineOf(at) + 1,
        type,
        reason,
      })),
  );
  return {
    files: [...printed].map(([{ path, source: each }, code]) => ({
      path,
      source: each.name,
      lineCount: each.lineOf(each.text.length - 1),
      code,
    })),
    findings,
    todos: findings.flatMap(({ type, file: name, line, reason }) =>
      type === 'todo' ? `${name}:${line}: ${reason}` : [],
    ),
  };
}

/** For each line of code whose statements are marked, the line of the Perl that it comes from. */
export function perlLines(code: string): number[] {
  let line = 0;
  return code.split('\n').map((text) => (line = Number(/\/\*@(\d+)\*\/$/.exec(text)?.[1] ?? line)));
}

/** Lays converted code out with Prettier. */
export async function format(code: string): Promise<string> {
  const { prettier, plugins } = loadTool<typeof Formatter>('prettier');
  try {
    return await prettier.format(code, {
      parser: 'babel-ts',
      plugins,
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
