// Where a composite's option goes: the first item of a `ConfigSpecs` entry.
import { bare, type GivenOptions, isPlainObject } from '../../values/arguments.js';
import { toOptionalCallback } from '../../values/callback.js';
import { Configuration, type OptionAccess } from '../../values/configuration.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { textOf } from '../../values/scalar.js';
import type { Peer } from '../peer.js';
import { isWidget, PEER } from '../tree/handle.js';
import type { Widget } from '../widget.js';

/**
 * Anything that has options of its own, such as an image or a menu item.
 *
 * @category Widget classes
 */
export interface HasOptions {
  /** Called with one option. */
  configure(options: never): unknown;
  /** Called with the option's name. */
  cget(name: never): unknown;
}

/**
 * Where an option of a composite goes.
 *
 * | value | setting the option |
 * | --- | --- |
 * | `'SELF'` | sets it on the built-in widget that the class extends |
 * | `'PASSIVE'` | only stores it |
 * | `'CALLBACK'` | stores it as a callback, for `Callback` to run |
 * | `'METHOD'` | calls the method of that name with the value; `cget` calls it with none |
 * | `'CHILDREN'`, `'DESCENDANTS'`, `'ADVERTISED'` | sets it on those of these widgets that have it |
 * | a widget, or the name of an advertised one | sets it there |
 * | `{ other: widgets }` | sets the option `other` there |
 * | an array of these | does each; `cget` asks the first |
 *
 * @category Widget classes
 */
export type ConfigTarget =
  | 'SELF'
  | 'PASSIVE'
  | 'CALLBACK'
  | 'METHOD'
  | 'CHILDREN'
  | 'DESCENDANTS'
  | 'ADVERTISED'
  | (string & {})
  | HasOptions
  | { readonly [option: string]: HasOptions | readonly HasOptions[] }
  | readonly ConfigTarget[];

/** One place that holds the value. */
export interface Destination {
  get(): unknown;
  set(value: unknown): void;
  /** Returns a function that brings back the present value. */
  checkpoint(): () => void;
  /** Missing unless it is a widget's option. */
  readonly options?: OptionAccess;
}

/** What the keywords refer to. */
export interface TargetScope {
  readonly peer: Peer;
  readonly subwidgets: ReadonlyMap<string, Widget>;
  /** The last value given to each option, under its name with the dash. Programs know it as `Configure`. */
  readonly stored: GivenOptions;
}

function destination(
  get: () => unknown,
  set: (value: unknown) => void,
  options?: OptionAccess,
  name = '',
): Destination {
  const checkpoint = (): (() => void) => {
    if (options instanceof Configuration && options.has(name)) return options.checkpoint([name]);
    const before = get();
    return () => set(before);
  };
  return { get, set, checkpoint, options };
}

function inObject(holder: HasOptions, name: string): Destination {
  const options = isWidget(holder) ? holder[PEER].access : undefined;
  return destination(
    () => holder.cget(name as never),
    (value) => holder.configure({ [name]: value } as never),
    options,
    name,
  );
}

function inMethod({ peer, stored }: TargetScope, name: string): Destination {
  const call = (...args: unknown[]): unknown => {
    const method = (peer.widget as unknown as Record<string, unknown>)[name];
    if (typeof method !== 'function')
      throw new TkError(`${peer.className} has no method "${name}" for its option -${name}`);
    return Reflect.apply(method, peer.widget, args);
  };
  // Perl/Tk never calls the method as a getter while configuring, and programs rely on that.
  const checkpoint = (): (() => void) => {
    const [wasSet, before] = [`-${name}` in stored, stored[`-${name}`]];
    return () => wasSet && call(before);
  };
  return { get: call, set: call, checkpoint };
}

function descendantsOf(peer: Peer): Peer[] {
  return [...peer.children].flatMap((child) => [child, ...descendantsOf(child)]);
}

function inEach(peers: Iterable<Peer>, name: string): Destination[] {
  const having = [...peers].filter((peer) => !peer.isDestroyed && peer.access.has(name));
  return having.map((peer) => inObject(peer.widget, name));
}

function forKeyword(keyword: string, name: string, scope: TargetScope): Destination[] {
  const { peer, subwidgets, stored } = scope;
  const { options } = peer;
  const slot = `-${name}`;
  switch (keyword) {
    case 'SELF':
      return [
        destination(
          () => options.read(name),
          (value) => options.apply({ [name]: value }),
          options,
          name,
        ),
      ];
    case 'PASSIVE':
      return [
        destination(
          () => stored[slot],
          () => undefined,
        ),
      ];
    case 'CALLBACK':
      return [
        destination(
          () => toOptionalCallback(stored[slot]),
          (value) => (stored[slot] = toOptionalCallback(value)),
        ),
      ];
    case 'METHOD':
      return [inMethod(scope, name)];
    case 'CHILDREN':
      return inEach(peer.children, name);
    case 'DESCENDANTS':
      return inEach(descendantsOf(peer), name);
    case 'ADVERTISED':
      return inEach(
        [...subwidgets.values()].map((widget) => widget[PEER]),
        name,
      );
    default: {
      const subwidget = subwidgets.get(keyword);
      if (!subwidget)
        throw new TkError(`bad ConfigSpecs target "${keyword}" for -${name}: no subwidget has that name`);
      return [inObject(subwidget, name)];
    }
  }
}

export function destinationsOf(target: unknown, name: string, scope: TargetScope): Destination[] {
  if (typeof target === 'string') return forKeyword(target, name, scope);
  if (Array.isArray(target)) {
    const all = target.flatMap((each) => destinationsOf(each, name, scope));
    // Perl/Tk is content if one of several has the option.
    const able = dialect.isPerls ? all.filter(({ options }) => !options || options.has(name)) : all;
    return able.length && !target.some(isPlainObject) ? able : all;
  }
  if (target === scope.peer.widget) return forKeyword('SELF', name, scope);
  if (typeof (target as Partial<HasOptions> | undefined)?.configure === 'function')
    return [inObject(target as HasOptions, name)];
  if (isPlainObject(target))
    return Object.entries(target).flatMap(([other, each]) => destinationsOf(each, bare(other), scope));
  throw new TkError(`bad ConfigSpecs target "${textOf(target)}" for -${name}`);
}
