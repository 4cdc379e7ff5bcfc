// Makes one page that opens from the disk.
import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from '@rollup/wasm-node';
import { manifest } from '../manifest.js';
import { bundle, LIBRARY_IMPORT, libraryPath } from './bundle.js';
import { noticesFor } from './notices.js';
import type { Program } from './program.js';

const NODE_MODULE = '\0node:';
const ASSET = '\0asset:';

/** What a page has in place of these files of the library. */
const REPLACED = new Map([
  [
    libraryPath('dist/port/fragments.js'),
    "export function compileFragment() { throw new Error('eval of a string needs Node, and this program runs in a web page'); }",
  ],
]);

/** @param assets Gets the files that the library would fetch. Each is known in the page by its place in this list. */
function libraryInPage(assets: string[]): Plugin {
  const inPage = new Map(
    Object.entries(manifest().browser).map(([usual, own]) => [libraryPath(usual), libraryPath(own)]),
  );
  const library = libraryPath('dist/');
  return {
    name: 'library-in-page',
    resolveId(specifier, importer = '') {
      const found = LIBRARY_IMPORT.exec(specifier);
      if (found) return join(library, found[1] ?? '', 'index.js');
      if (isBuiltin(specifier))
        return { id: NODE_MODULE + specifier.replace('node:', ''), syntheticNamedExports: true };
      if (!importer.startsWith(library)) return undefined;
      if (specifier.endsWith('?url'))
        return ASSET + (assets.push(createRequire(importer).resolve(specifier.slice(0, -4))) - 1);
      if (!specifier.startsWith('.')) return undefined;
      const path = join(dirname(importer), specifier);
      return inPage.get(path) ?? path;
    },
    load(id) {
      if (id.startsWith(ASSET)) return `export default perltkAssets[${id.slice(ASSET.length)}];`;
      if (!id.startsWith(NODE_MODULE)) return REPLACED.get(id);
      const [modules, name] = [join(library, 'host/page/node/modules.js'), id.slice(NODE_MODULE.length)];
      return `import { standIn } from ${JSON.stringify(modules)};\nexport default standIn(${JSON.stringify(name)});`;
    },
  };
}

function escaped(text: string): string {
  return text.replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Runs in the page, which gets its text. Each part is a gzipped file in base64, and the last is the program. */
async function start(parts: readonly (readonly [type: string, base64: string])[]): Promise<void> {
  const show = (error: Error | undefined): void => {
    if (error?.name === 'Exit') return;
    const report = Object.assign(document.createElement('pre'), {
      role: 'alert',
      textContent: String(error),
    });
    document.body.append(report);
  };
  addEventListener('error', ({ error, message }) => show((error ?? message) as Error));
  addEventListener('unhandledrejection', ({ reason }) => show(reason as Error));
  const blobs = await Promise.all(
    parts.map(async ([type, base64]) => {
      const { body } = await fetch(`data:;base64,${base64}`);
      const bytes = await new Response(body?.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
      return new Blob([bytes], { type });
    }),
  );
  const text = await blobs.pop()?.text();
  Object.assign(globalThis, { perltkAssets: blobs.map((blob) => URL.createObjectURL(blob)) });
  document.head.append(Object.assign(document.createElement('script'), { type: 'module', text }));
}

export async function buildForPage(program: Program, title: string, plugins: Plugin[]): Promise<string> {
  const assets: string[] = [];
  const { code, files } = await bundle(program, true, [libraryInPage(assets), ...plugins], ['node:process']);
  const packed = (bytes: string | Uint8Array): string => gzipSync(bytes).toString('base64');
  const parts = [
    ...assets.map((path) => [
      path.endsWith('.wasm') ? 'application/wasm' : 'font/ttf',
      packed(readFileSync(path)),
    ]),
    ['text/javascript', packed(code)],
  ];
  const joined = readFileSync(libraryPath('dist/host/page/NOTICES.txt'), 'utf8');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="perltk build">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
<body data-perltk-alone style="margin: 12px">
<noscript>This program needs JavaScript.</noscript>
<pre id="notices" hidden>
${escaped(`${noticesFor([...files, ...assets])}\n\n${joined}`)}
</pre>
<script type="module">(${start.toString()})(${JSON.stringify(parts)});</script>
</body>
</html>
`;
}
