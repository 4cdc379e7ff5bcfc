// Makes one file that runs wherever Node is.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { brotliCompressSync, constants } from 'node:zlib';
import type { Plugin } from '@rollup/wasm-node';
import { bundle, LIBRARY_IMPORT, libraryPath } from './bundle.js';
import { libraryFiles } from './library-files.js';
import { noticesFor } from './notices.js';
import type { Program } from './program.js';
import type { Archive } from './unpack.js';

const LIBRARY = '\0perltk-ts/';
const UNPACKED = '\0unpacked';
/** The next one takes three times as long, to save a tenth. */
const QUALITY = 5;

function archiveOf(files: Map<string, string>): Archive {
  const contents = [...files.values()].map((path) => readFileSync(path));
  const all = Buffer.concat(contents);
  const params = { [constants.BROTLI_PARAM_QUALITY]: QUALITY, [constants.BROTLI_PARAM_LGWIN]: 24 };
  return {
    name: createHash('sha256')
      .update([...files.keys()].join())
      .update(all)
      .digest('hex')
      .slice(0, 20),
    files: [...files.keys()].map((place, at) => [place, contents[at].length]),
    bytes: brotliCompressSync(all, { params }).toString('base64'),
  };
}

/** Has the program take the library from where the archive is unpacked. */
const unpackedLibrary: Plugin = {
  name: 'unpacked-library',
  resolveId(specifier) {
    if (specifier === UNPACKED) return specifier;
    if (isBuiltin(specifier)) return false;
    const found = LIBRARY_IMPORT.exec(specifier);
    return found && { id: LIBRARY + (found[1] ?? 'index'), syntheticNamedExports: 'library' };
  },
  load(id) {
    if (id === UNPACKED) {
      const unpack = JSON.stringify(libraryPath('dist/cli/shipping/unpack.js'));
      return `import { unpack } from ${unpack};\nexport const address = unpack(perltkArchive());`;
    }
    if (!id.startsWith(LIBRARY)) return undefined;
    const entry = `dist/node/${id.slice(LIBRARY.length)}.js`;
    return `import { address } from '${UNPACKED}';\nexport const library = await import(address + '${entry}');`;
  },
};

export async function buildForNode(program: Program, plugins: Plugin[]): Promise<string> {
  const { code, files } = await bundle(program, false, [unpackedLibrary, ...plugins]);
  const library = libraryFiles(files.includes(`${LIBRARY}perl`));
  const joined = readFileSync(libraryPath('dist/node/NOTICES.txt'), 'utf8');
  const notices = `${noticesFor([...files, ...library.values()])}\n\n${joined}`;
  return [
    '#!/usr/bin/env node',
    '// Made by perltk build. The notices of the packages in it are at the end.',
    // For packages that decide only as they run what to load.
    /\brequire\(/.test(code) && !/\b(const|let|var) require\b/.test(code)
      ? "const require = (await import('node:module')).createRequire(import.meta.url);"
      : '',
    code.replace(/^#!.*/, ''),
    `function perltkArchive() { return ${JSON.stringify(archiveOf(library))}; }`,
    notices.replace(/^/gm, '// '),
    '',
  ].join('\n');
}
