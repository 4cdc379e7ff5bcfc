// The steps of `npm run build` that follow the compiler.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, sep } from 'node:path';
import { build } from 'rolldown';
import { BUNDLED_FONT_FILES } from './dist/paint/bundled-fonts.js';

const NODE_BUNDLE = 'dist/node';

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

/** A joined module still finds its neighbours, such as a thread's entry, from where the compiler put it. */
function keepLocation(code, file) {
  const location = JSON.stringify(relative(NODE_BUNDLE, file).replaceAll(sep, '/'));
  return code.replaceAll('import.meta.url', `new URL(${location}, import.meta.url).href`);
}

// Node takes longer to find and link some 400 modules than to start CanvasKit, so it gets them joined.
rmSync(NODE_BUNDLE, { recursive: true, force: true });
await build({
  input: { index: './dist/index.js', testing: './dist/testing/index.js' },
  platform: 'node',
  external: /^(node:|[@\w-]+(\/|$))/,
  plugins: [{ name: 'keep-location', transform: keepLocation }],
  output: { dir: NODE_BUNDLE, comments: false, keepNames: true },
});
