import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/, from the top down. A folder may import its own level and those below. */
const LAYERS = [
  ['cli', 'testing'],
  ['port'],
  ['perl'],
  ['ported'],
  ['composites'],
  ['widgets', 'images'],
  ['geometry'],
  ['core'],
  ['display'],
  ['look'],
  ['paint'],
  ['values'],
  ['host'],
];

/** The parts of src/core/, likewise. Types may point up, since all but fonts/ work on peers. */
const CORE_LAYERS = [
  ['widget.ts'],
  ['methods/'],
  ['classes/'],
  ['application/'],
  ['peer.ts'],
  ['windows/'],
  ['input/'],
  ['events/', 'options/'],
  ['image.ts'],
  ['tree/'],
  ['loop/'],
  ['fonts/'],
];

/** Only these may use Node, so that the rest runs in a page. */
const NODE_FOLDERS = ['host', 'display', 'cli', 'port', 'perl'];

function restrictedImports(folder) {
  const level = LAYERS.findIndex((folders) => folders.includes(folder));
  const above = LAYERS.slice(0, level).flat();
  const patterns = [{ regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point down the layers.' }];
  if (!['paint', 'host'].includes(folder))
    patterns.push({ regex: 'canvaskit', message: 'Only paint/ uses CanvasKit.' });
  if (!NODE_FOLDERS.includes(folder))
    patterns.push({ regex: '^node:', message: 'Reach Node through host/.' });
  if (folder === 'port')
    patterns.push({
      regex: '^node:(fs|child_process)$|/inquiry\\.js$',
      allowTypeImports: true,
      message: 'Ask port/outside.ts, or a cached conversion goes stale.',
    });
  if (folder !== 'host')
    patterns.push({ regex: '^eventemitter3$', message: 'Take it from host/emitter.ts.' });
  return patterns;
}

function layerRule(folder) {
  const hostGlobals = NODE_FOLDERS.includes(folder) ? [] : ['process', 'Buffer', 'document', 'window'];
  const rules = {
    'no-restricted-imports': ['error', { patterns: restrictedImports(folder) }],
    'no-restricted-globals': ['error', ...hostGlobals],
  };
  return { files: [`src/${folder}/**`], rules };
}

function coreRule(part, level) {
  const above = CORE_LAYERS.slice(0, level)
    .flat()
    .map((name) => name.replace('.ts', '\\.js'));
  const patterns = restrictedImports('core');
  if (above.length) {
    patterns.push({
      regex: `^\\.\\.?/(${above.join('|')})`,
      allowTypeImports: part !== 'fonts/',
      message: 'Imports point down the parts of core/.',
    });
  }
  const files = [`src/core/${part.replace('/', '/**')}`];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', 'build', 'docs/api', 'test/port/released'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.jest } },
  { files: ['test/display/browser/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.{ts,mts}'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true, varsIgnorePattern: '^(Options|Extra)$' },
      ],
      // Method families and factories join their classes through interfaces.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  LAYERS.flat().map(layerRule),
  CORE_LAYERS.flatMap((parts, level) => parts.map((part) => coreRule(part, level))),
);
