// The steps of `npm run build` that follow the compiler.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, relative, sep } from 'node:path';
import { build } from 'rolldown';
import { BUNDLED_FONT_FILES } from './dist/paint/bundled-fonts.js';

const NODE_BUNDLE = 'dist/node';

const require = createRequire(import.meta.url);
const read = (file) => readFileSync(require.resolve(file), 'utf8');

/** CanvasKit's loader as a module that names none of Node's, which a bundler would refuse. */
function canvasKitLoader() {
  const licence = readFileSync(
    require.resolve('canvaskit-wasm/package.json').replace('package.json', 'LICENSE'),
    'utf8',
  );
  const [loader] = read('canvaskit-wasm').split("if (typeof exports === 'object'");
  return `/*! CanvasKit\n${licence}*/\n${loader.replace(/require\("(fs|path)"\)/g, 'undefined')}`;
}

/** Only the characters are kept of each description. */
function keysyms() {
  const entries = Object.entries(require('x11/lib/keysyms.js')).filter(([name]) => name.startsWith('XK_'));
  const short = entries.map(([name, { code, description }]) => [
    name,
    { code, description: /^\(\(?.\) /u.exec(description)?.[0] ?? null },
  ]);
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

/** A joined module still finds its neighbours from where the compiler put it. */
function keepLocation(code, file) {
  const location = JSON.stringify(relative(NODE_BUNDLE, file).replaceAll(sep, '/'));
  return code.replaceAll('import.meta.url', `new URL(${location}, import.meta.url).href`);
}

/** The X thread's entry is joined too, as a script, since a thread takes long to start its module loader. */
function useJoinedThread(code, file) {
  if (basename(file) !== 'x11-thread.js') return code;
  const entry = "'./worker/x11.worker.js'";
  if (!code.includes(entry)) throw new Error(`${file} no longer names ${entry}`);
  return code.replace(entry, "'../../node/x11-thread.cjs'");
}

/** To import a CommonJS package, Node first starts a lexer to find its exports. `require` needs none. */
function requireEmitter(code) {
  return code.replace(
    "import { EventEmitter } from 'eventemitter3';",
    "import { createRequire } from 'node:module';\nconst EventEmitter = createRequire(import.meta.url)('eventemitter3');",
  );
}

/** One character beyond Latin-1 would make V8 hold the whole file at two bytes each. */
function escapeWideCharacters(_options, bundle) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  for (const chunk of Object.values(bundle)) chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escaped);
}

function join(input, output) {
  const transform = (code, file) => keepLocation(requireEmitter(useJoinedThread(code, file)), file);
  return build({
    input,
    platform: 'node',
    external: /^(node:|[@\w-]+(\/|$))/,
    plugins: [{ name: 'for-node', transform, generateBundle: escapeWideCharacters }],
    output: { dir: NODE_BUNDLE, comments: false, keepNames: true, ...output },
  });
}

/** What the head start and the command need. None of it waits for CanvasKit. */
const BASE = /dist.(display.(chosen-display|x11.x11-thread)|host.packages|values.text-file)\.js$/;

// Node takes longer to find and link some 400 modules than to start CanvasKit, so it gets them joined.
rmSync(NODE_BUNDLE, { recursive: true, force: true });
await join(
  {
    'head-start': './dist/head-start.js',
    library: './dist/index.js',
    testing: './dist/testing/index.js',
    perl: './dist/perl/index.js',
    cli: './dist/cli/main.js',
  },
  {
    codeSplitting: {
      groups: [
        { name: 'base', test: BASE, priority: 1 },
        { name: 'toolkit', test: /dist.index\.js$/ },
      ],
    },
  },
);
await join('./dist/display/x11/worker/x11.worker.js', { format: 'cjs', entryFileNames: 'x11-thread.cjs' });

// Node compiles every static import before it runs any, so only a dynamic one leaves room for the head start.
const names = Object.keys(await import('./dist/index.js'));
writeFileSync(
  `${NODE_BUNDLE}/index.js`,
  `import './head-start.js';\nexport const { ${names.join(', ')} } = await import('./library.js');\n`,
);
