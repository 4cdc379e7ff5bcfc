// Node's module hooks for `perltk run`. They never wait, so they serve in the main thread or in one of their own.
import { existsSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { recall, remember } from '../host/cache.js';
import { readTextFile } from '../values/text-file.js';
import { stripTypes } from './strip-types.js';

/** Converted Perl, by the address that it would have if it were saved. */
let converted = new Map<string, string>();

export function initialize(sources: Map<string, string>): void {
  converted = sources;
}

export const resolve: ResolveHook = (specifier, context, next) => {
  // The program gets the very modules that the command has loaded, wherever it lies.
  if (/^perltk-ts($|\/)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  if (!/^(\.|file:)/.test(specifier) || !context.parentURL) return next(specifier, context);
  // TypeScript files name one another by what they would be compiled to.
  const url = new URL(specifier, context.parentURL);
  const source = url.href.replace(/\.(m?)js$/, '.$1ts');
  const isSource =
    converted.has(source) || (url.protocol === 'file:' && !existsSync(url) && existsSync(new URL(source)));
  return isSource ? { url: source, shortCircuit: true } : next(specifier, context);
};

/** Loading Sucrase takes longer than most programs take to start, so its work is kept. */
function withoutTypes(text: string, filePath: string): string {
  const key = `typescript ${filePath}`;
  const last = recall(key) as { text: string; code: string } | undefined;
  if (last?.text === text) return last.code;
  const code = stripTypes(text, filePath);
  remember(key, { text, code });
  return code;
}

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith('file:')) return next(url, context);
  const filePath = fileURLToPath(url);
  if (/\.m?ts$/.test(filePath)) {
    const source = withoutTypes(converted.get(url) ?? readTextFile(filePath), filePath);
    return { format: 'module', source, shortCircuit: true };
  }
  // A lone `.js` file has no package.json to say that it is a module.
  const isLone =
    context.format === 'commonjs' && filePath.endsWith('.js') && !filePath.includes('node_modules');
  const isModule = isLone && /^\s*(import|export)[\s{*'"]/m.test(readTextFile(filePath));
  return next(url, isModule ? { ...context, format: 'module' } : context);
};
