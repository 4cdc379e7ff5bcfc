// Joins a program and the packages that it imports into one module.
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin, RollupError, RollupLog } from '@rollup/wasm-node';
import { loadTool, packageFile } from '../../host/own-files.js';
import type { Program } from './program.js';
import type * as Bundler from './rollup.tool.js';

export const LIBRARY_IMPORT = /^perltk-ts(?:\/(perl|testing))?$/;

const START = '\0start';

export function libraryPath(path: string): string {
  return fileURLToPath(packageFile(path));
}

export interface Bundle {
  readonly code: string;
  /** All that went into it. */
  readonly files: readonly string[];
}

/** These mean that the program would fail as it starts. */
const FATAL = ['UNRESOLVED_IMPORT', 'MISSING_EXPORT'];

function described({ message, loc }: RollupLog, program: Program): string {
  const problem = message
    .replace(/^(\[plugin [^\]]*\] |\S+ \(\d+:\d+\): )+/, '')
    .replace(/ – treating it.*/, '');
  if (!loc?.file) return problem.replace(/^Could not load \S+( \(imported by \S+\))?: /, '').trimEnd();
  const [file, line] = program.origin(loc.file, loc.line);
  return `${relative('.', file)}:${line}: ${problem}`;
}

/**
 * @param plugins They come first, and say what the library's and Node's modules are.
 * @param first Modules to run before the program.
 */
export async function bundle(
  program: Program,
  isForPage: boolean,
  plugins: Plugin[],
  first: readonly string[] = [],
): Promise<Bundle> {
  const { rollup, commonjs, json, nodeResolve } = loadTool<typeof Bundler>('rollup');
  const start = [...first, program.entry].map((each) => `import ${JSON.stringify(each)};`).join('\n');
  const own: Plugin = {
    name: 'program',
    resolveId: (specifier, importer) => (specifier === START ? START : program.resolve(specifier, importer)),
    load: (path) => (path === START ? start : program.load(path)),
  };
  const library = libraryPath('dist/');
  const packages = [
    nodeResolve({
      browser: isForPage,
      exportConditions: ['production', isForPage ? 'browser' : 'node'],
      preferBuiltins: true,
      extensions: ['.mjs', '.js', '.json', '.ts', '.mts'],
    }),
    (json as unknown as () => Plugin)(),
    (commonjs as unknown as (options: object) => Plugin)({
      // It would only parse the library's modules a second time.
      exclude: new RegExp(`^${library.replaceAll('\\', '/').replace(/\W/g, '\\$&')}`),
      ignoreDynamicRequires: true,
    }),
  ] as Plugin[];
  try {
    const joined = await rollup({
      input: START,
      plugins: [...plugins, own, ...packages],
      // Classes register themselves as they load, so there is little to shake out, and it takes long.
      treeshake: false,
      onLog(_level, log) {
        if (FATAL.includes(log.code ?? '')) throw Object.assign(new Error(log.message), log);
      },
    });
    const [chunk] = (await joined.generate({ format: 'es', inlineDynamicImports: true })).output;
    return { code: chunk.code, files: chunk.moduleIds };
  } catch (error) {
    throw new Error(described(error as RollupError, program), { cause: error });
  }
}
