// The steps of `npm run build` that follow the compiler.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { BUNDLED_FONT_FILES } from './dist/paint/bundled-fonts.js';

const require = createRequire(import.meta.url);
const read = (file) => readFileSync(require.resolve(file), 'utf8');

/** CanvasKit's loader as a module that names none of Node's, which a bundler would refuse. */
function canvasKitLoader() {
  const licence = readFileSync(require.resolve('canvaskit-wasm/package.json').replace('package.json', 'LICENSE'), 'utf8');
  const [loader] = read('canvaskit-wasm').split("if (typeof exports === 'object'");
  return `/*! CanvasKit\n${licence}*/\n${loader.replace(/require\("(fs|path)"\)/g, 'undefined')}`;
}

/** Only the characters are kept of each description. */
function keysyms() {
  const entries = Object.entries(require('x11/lib/keysyms.js')).filter(([name]) => name.startsWith('XK_'));
  const short = entries.map(([name, { code, description }]) => [name, { code, description: /^\(\(?.\) /u.exec(description)?.[0] ?? null }]);
  return JSON.stringify(JSON.stringify(Object.fromEntries(short)));
}

// Vite takes `?url` as it is; esbuild needs a loader for the two extensions.
writeFileSync(
  'dist/host/page/assets.js',
  [
    "export { default as wasmAddress } from 'canvaskit-wasm/bin/canvaskit.wasm?url';",
    ...BUNDLED_FONT_FILES.map((file, at) => `import font${at} from '${file}?url';`),
    `export const fontAddresses = { ${BUNDLED_FONT_FILES.map((file, at) => `'${file}': font${at}`).join(', ')} };`,
    `export const keysyms = JSON.parse(${keysyms()});`,
    canvasKitLoader(),
    'export const startCanvasKit = CanvasKitInit;',
  ].join('\n'),
);
