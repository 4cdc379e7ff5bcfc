// What the built-in composites use to declare their options, beyond the keywords of `ConfigSpecs`.
import type { ConfigSpec } from '../core/classes/composite.js';
import type { HasOptions } from '../core/classes/config-targets.js';
import { peerOf } from '../core/tree/handle.js';
import type { Widget } from '../core/widget.js';
import { type GivenOptions, takeOption } from '../values/arguments.js';
import { Configuration } from '../values/configuration.js';
import { type Declarations, OptionTable, type Parsed } from '../values/option-table.js';

/** An application keeps the parsed defaults of each table for good, so widgets must share theirs. */
const tables = new WeakMap<Declarations, OptionTable>();

function tableOf<All extends Declarations>(declarations: All): OptionTable<All> {
  if (!tables.has(declarations)) tables.set(declarations, new OptionTable(declarations));
  return tables.get(declarations) as OptionTable<All>;
}

/** Options that are checked and parsed as those of a built-in widget are. They last as long as `composite`. */
export function optionsFor<All extends Declarations>(
  composite: Widget,
  declarations: All,
  optionsChanged: (names: readonly string[]) => void = () => undefined,
): Configuration<All> {
  const options = new Configuration(tableOf(declarations), peerOf(composite).app, { optionsChanged });
  const unwatch = peerOf(composite).app.watchLook((before) => options.restyle(before));
  composite.OnDestroy(() => (unwatch(), options.release()));
  return options;
}

/** Makes such options the composite's own. Call it from `Populate`. The values that it returns are kept up to date. */
export function declareOptions<All extends Declarations>(
  composite: Widget,
  declarations: All,
  optionsChanged?: (names: readonly string[]) => void,
): Parsed<All> {
  const options = optionsFor(composite, declarations, optionsChanged);
  const holder = {
    configure: (given: GivenOptions) => options.apply(given),
    cget: (name: string) => options.read(name),
  };
  const specs = options.table.options.map((each): [string, ConfigSpec] => [
    each.name,
    [holder, each.databaseName, each.databaseClass, each.default],
  ]);
  composite.ConfigSpecs(Object.fromEntries(specs));
  return options.values;
}

/** The target of one option. Unlike a `METHOD`, it gets back what `get` gave if a `configure` fails. */
export function accessors(get: () => unknown, set: (value: unknown) => void): HasOptions {
  return { cget: get, configure: (given: GivenOptions) => set(Object.values(given)[0]) };
}

/** A further target of an option, which only hears that it was set. */
export function whenSet(action: () => void): HasOptions {
  return { cget: () => undefined, configure: () => action() };
}

/** In `Populate`: has an option configured after the others, for one that depends on them. */
export function configureLast(options: GivenOptions, name: string): void {
  if (name in options) options[name] = takeOption(options, name);
}
