import type { ConfigSpec } from '../../core/composite.js';
import { peerOf } from '../../core/handle.js';
import type { Widget } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { Configuration } from '../../values/configuration.js';
import type { Declarations, OptionTable, Parsed } from '../../values/option-table.js';

/**
 * Gives a composite options that are declared as those of a built-in widget are, and so are checked and parsed.
 * Call it from `Populate`. The values that it returns are kept up to date.
 */
export function declareOptions<All extends Declarations>(
  composite: Widget,
  table: OptionTable<All>,
  optionsChanged: (names: readonly string[]) => void = () => undefined,
): Parsed<All> {
  const options = new Configuration(table, peerOf(composite).app, { optionsChanged });
  const holder = {
    configure: (given: GivenOptions) => options.apply(given),
    cget: (name: string) => options.read(name),
  };
  const specs = table.options.map((each): [string, ConfigSpec] => [
    each.name,
    [holder, each.databaseName, each.databaseClass, each.default],
  ]);
  composite.ConfigSpecs(Object.fromEntries(specs));
  composite.OnDestroy(() => options.release());
  return options.values;
}
