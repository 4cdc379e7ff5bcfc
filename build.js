// The steps of `npm run build` that follow the compiler.
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { noticesFor } from './dist/cli/shipping/notices.js';
import { BUNDLED_FONT_FILES } from './dist/paint/bundled-fonts.js';
import { describeApi } from './dist/port/toolkit/describe-api.build.js';

const NODE_BUNDLE = 'dist/node';

const require = createRequire(import.meta.url);
const sources = readdirSync('src', { recursive: true }).filter((file) => statSync(`src/${file}`).isFile());

// Data files, for `packageFile` to find.
for (const file of sources) if (!file.endsWith('.ts')) cpSync(`src/${file}`, `dist/${file}`);

// The packages of the fonts are three times the size of the files that are used.
const fontSources = BUNDLED_FONT_FILES.map((file) => {
  const [, family, cut] = /^([A-Za-z]+)_(.*)\.ttf$/.exec(file) ?? [];
  const folder = family ? `@expo-google-fonts/${family.toLowerCase()}/${cut}` : 'dejavu-fonts-ttf/ttf';
  return require.resolve(`${folder}/${file}`);
});
for (const source of fontSources) cpSync(source, `dist/fonts/${basename(source)}`);
writeFileSync('dist/fonts/NOTICES.txt', noticesFor(fontSources));

// What the converter knows of the toolkit's methods.
writeFileSync('dist/port/toolkit/api.json', JSON.stringify(describeApi('dist/index.d.ts')));

// CanvasKit's loader names two of Node's modules, which a bundler for a page would refuse.
const canvasKitManifest = pathToFileURL(require.resolve('canvaskit-wasm/package.json'));
await build({
  input: require.resolve('canvaskit-wasm'),
  resolve: { alias: { fs: false, path: false } },
  output: {
    file: 'dist/host/page/canvaskit-loader.js',
    banner: `/*! CanvasKit\n${readFileSync(new URL('LICENSE', canvasKitManifest), 'utf8')}*/`,
    minify: true,
  },
});

/** Only the characters are kept of each description. */
function keysyms() {
  const entries = Object.entries(require('x11/lib/keysyms.js')).filter(([name]) => name.startsWith('XK_'));
  const short = entries.map(([name, { code, description }]) => [
    name,
    { code, description: /^\(\(?.\) /u.exec(description)?.[0] ?? null },
  ]);
  return JSON.stringify(Object.fromEntries(short));
}

// Vite takes `?url` as it is; esbuild needs a loader for the two extensions.
writeFileSync(
  'dist/host/page/assets.js',
  [
    "export { default as wasmAddress } from 'canvaskit-wasm/bin/canvaskit.wasm?url';",
    ...BUNDLED_FONT_FILES.map((file, at) => `import font${at} from '../../fonts/${file}?url';`),
    `export const fontAddresses = { ${BUNDLED_FONT_FILES.map((file, at) => `'${file}': font${at}`).join(', ')} };`,
    `export const keysyms = JSON.parse(${JSON.stringify(keysyms())});`,
    "export { default as startCanvasKit } from './canvaskit-loader.js';",
  ].join('\n'),
);

writeFileSync(
  'dist/host/page/NOTICES.txt',
  noticesFor([require.resolve('x11/lib/keysyms.js'), ...fontSources]),
);

/** One character beyond Latin-1 would make V8 hold the whole file at two bytes each. */
function escapeWideCharacters(_options, bundle) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  for (const chunk of Object.values(bundle)) chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, escaped);
}

function join(input, output) {
  return build({
    input,
    platform: 'node',
    resolve: { alias: { koffi: require.resolve('koffi') } },
    external: /^(node:|(?!koffi$)[@\w-]+(\/|$))/,
    plugins: [{ name: 'escape-wide-characters', generateBundle: escapeWideCharacters }],
    output: { dir: NODE_BUNDLE, comments: false, keepNames: true, ...output },
  });
}

/** What the head start and the command need. None of it waits for CanvasKit. */
const BASE =
  /dist.(display.(chosen-display|x11.wire.open-line)|host.(cache|own-files|packages)|look.theme-names|values.(text-file|user-frames))\.js$/;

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

// Node 20 runs the command's module hooks in a thread, which should load nothing else.
await join('./dist/cli/hooks.js');

writeFileSync(`${NODE_BUNDLE}/keysyms.json`, keysyms());

// For `workerEntry`. Each is a script, since a thread takes long to start its module loader.
for (const file of sources.filter((name) => name.endsWith('.worker.ts'))) {
  const entryFileNames = `${basename(file, '.ts')}.cjs`;
  await join(`./dist/${file.replace(/ts$/, 'js')}`, { format: 'cjs', entryFileNames });
}

// For `loadForWindows`. Koffi's small loader is joined in, so that no other system installs a binary of Koffi's.
for (const file of ['display/win32/win32-display', 'host/win32-locks'])
  await join(`./dist/${file}.js`, { format: 'cjs', entryFileNames: '[name].cjs' });
writeFileSync(
  `${NODE_BUNDLE}/NOTICES.txt`,
  noticesFor([require.resolve('koffi'), require.resolve('x11'), ...fontSources]),
);

// For `loadTool`. Joined, they take a tenth of the room that their packages would in every application.
for (const file of sources.filter((name) => name.endsWith('.tool.ts'))) {
  const name = `${NODE_BUNDLE}/tools/${basename(file, '.tool.ts')}`;
  const { output } = await build({
    input: `./dist/${file.replace(/ts$/, 'js')}`,
    platform: 'node',
    external: ['fsevents'],
    output: { file: `${name}.cjs`, format: 'cjs', minify: true, codeSplitting: false },
  });
  writeFileSync(`${name}-NOTICES.txt`, noticesFor(output[0].moduleIds));
}
const parser = require.resolve('@rollup/wasm-node/dist/wasm-node/bindings_wasm_bg.wasm');
cpSync(parser, `${NODE_BUNDLE}/tools/${basename(parser)}`);

// Node compiles every static import before it runs any, so only a dynamic one leaves room for the head start.
const names = Object.keys(await import('./dist/index.js'));
writeFileSync(
  `${NODE_BUNDLE}/index.js`,
  `import './head-start.js';\nexport const { ${names.join(', ')} } = await import('./library.js');\n`,
);
