// The files that make a folder of converted TypeScript a project.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifest, PACKAGE_ROOT } from './manifest.js';

/** The project has its own copy of the library, so that it can be moved and shared. */
const LIBRARY = 'vendor/perltk-ts';

export function copyLibrary(folder: string): void {
  const built = fileURLToPath(new URL('dist', PACKAGE_ROOT));
  cpSync(built, join(folder, LIBRARY, 'dist'), {
    recursive: true,
    filter: (path) => !/\.tsbuildinfo$|\.build\./.test(path.slice(built.length)),
  });
}

/** By name. */
export function projectFiles(script: string): Map<string, string> {
  const { typescript, '@types/node': nodeTypes } = manifest().devDependencies;
  const project = {
    name:
      script
        .toLowerCase()
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^-|-$/g, '') || 'ported',
    private: true,
    type: 'module',
    scripts: { start: `perltk run "${script}.mts"`, check: 'tsc' },
    dependencies: { 'perltk-ts': `file:${LIBRARY}` },
    devDependencies: { '@types/node': nodeTypes, typescript },
  };
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    noEmit: true,
    skipLibCheck: true,
    strict: true,
    noImplicitAny: false,
    types: ['node'],
  };
  // npm would run the library's scripts, and there is nothing left to build.
  const library = { ...manifest(), scripts: undefined, devDependencies: undefined, jest: undefined };
  return new Map([
    [`${LIBRARY}/package.json`, `${JSON.stringify(library, undefined, 2)}\n`],
    ['package.json', `${JSON.stringify(project, undefined, 2)}\n`],
    [
      'tsconfig.json',
      `${JSON.stringify({ compilerOptions, exclude: ['node_modules', 'vendor'] }, undefined, 2)}\n`,
    ],
  ]);
}
