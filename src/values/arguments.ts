// Options arrive as an object, as Perl's flat `'-name', value` pairs, or as a mixture.
import { dialect } from './dialect.js';
import { TkError } from './error.js';
import { textOf } from './scalar.js';

export type GivenOptions = Record<string, unknown>;

/** True for an object literal, also one from another realm such as a test's sandbox. */
export function isPlainObject(value: unknown): value is GivenOptions {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function bare(name: string): string {
  return name.charCodeAt(0) === 0x2d ? name.slice(1) : name;
}

/** Keys keep their dashes. A lone object is returned itself, so do not change the result. */
export function optionsIn(args: readonly unknown[]): GivenOptions {
  if (args.length === 1 && isPlainObject(args[0])) return args[0];
  const options = Object.create(null) as GivenOptions;
  for (let at = 0; at < args.length; at++) {
    const head = args[at];
    if (isPlainObject(head)) Object.assign(options, head);
    else if (head === undefined) continue;
    else if (typeof head !== 'string') throw new TkError(`expected options but got "${textOf(head)}"`);
    else if (++at < args.length) options[head] = args[at];
    else throw new TkError(`value for "${head}" missing`);
  }
  return options;
}

/** Like `optionsIn`, but always a fresh object, with bare keys. */
export function bareOptionsIn(args: readonly unknown[]): GivenOptions {
  return Object.fromEntries(Object.entries(optionsIn(args)).map(([key, value]) => [bare(key), value]));
}

export function hasUndefined(options: GivenOptions): boolean {
  for (const key in options) if (options[key] === undefined) return true;
  return false;
}

/** For what is being made, to which an option that is `undefined` is one that was not given. */
export function givenOnly(options: GivenOptions): GivenOptions {
  if (dialect.isLoaded || !hasUndefined(options)) return options;
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Removes `name` from `options` and returns its value. */
export function takeOption(options: GivenOptions, name: string): unknown {
  const value = options[name];
  delete options[name];
  return value;
}
