// The files that make a folder of converted TypeScript a project.
import { realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifest, PACKAGE_ROOT } from './manifest.js';

/** By name. The project depends on the copy of the library that wrote it. */
export function projectFiles(folder: string, script: string): Map<string, string> {
  const library = relative(resolve(folder), realpathSync(fileURLToPath(PACKAGE_ROOT))).replaceAll(sep, '/');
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
    dependencies: { 'perltk-ts': `file:${library}` },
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
  return new Map([
    ['package.json', `${JSON.stringify(project, undefined, 2)}\n`],
    ['tsconfig.json', `${JSON.stringify({ compilerOptions }, undefined, 2)}\n`],
  ]);
}
