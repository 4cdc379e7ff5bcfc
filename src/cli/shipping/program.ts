// The program that is to be built: where it starts, and the code of each of its own files.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Finding } from '../../port/index.js';
import { readFile, readTextFile } from '../../values/text-file.js';
import { stripTypes } from '../strip-types.js';

export interface PerlOptions {
  readonly includes: readonly string[];
  readonly isExact?: boolean;
}

interface Converted {
  readonly code: string;
  /** The Perl file, and for each line of the code the line in that. */
  readonly source: string;
  readonly lines: readonly number[];
}

export class Program {
  private constructor(
    readonly entry: string,
    /** By the path that each would have if it were saved. */
    private readonly converted = new Map<string, Converted>(),
    readonly findings: readonly Finding[] = [],
  ) {}

  static async open(file: string, options: PerlOptions): Promise<Program> {
    // This says what is wrong with the file more plainly than the bundler would.
    readFile(file);
    if (/\.([cm]?js|m?ts)$/.test(file)) return new Program(resolve(file));
    const { perlLines, port } = await import('../../port/index.js');
    const { files, findings } = port(file, { ...options, marksLines: true });
    const converted = new Map(
      files.map(({ path, source, code }) => [
        resolve(dirname(file), `${path}.mts`),
        { code, source, lines: perlLines(code) },
      ]),
    );
    return new Program([...converted.keys()][0], converted, findings);
  }

  get isPerl(): boolean {
    return this.converted.size > 0;
  }

  /** TypeScript files name one another by what they would be compiled to. */
  resolve(specifier: string, importer = ''): string | undefined {
    if (!specifier.startsWith('.') && !isAbsolute(specifier)) return undefined;
    const path = isAbsolute(specifier) ? specifier : join(dirname(importer), specifier);
    const source = path.replace(/\.(m?)js$/, '.$1ts');
    return this.converted.has(source) || (!existsSync(path) && existsSync(source)) ? source : undefined;
  }

  /** JavaScript, if the file is TypeScript or Perl. */
  load(path: string): string | undefined {
    if (!/^[^\0]+\.m?ts$/.test(path)) return undefined;
    return stripTypes(this.converted.get(path)?.code ?? readTextFile(path), path);
  }

  /** Where a line of a file's code is in what the user wrote. */
  origin(path: string, line: number): [file: string, line: number] {
    const converted = this.converted.get(path);
    return converted ? [converted.source, converted.lines[line - 1]] : [path, line];
  }
}
