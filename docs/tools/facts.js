// What the library itself says of its options and bindings, so that no default is written down twice.
import { readdirSync, readFileSync } from 'node:fs';
import { basesOf, DIST, Tk } from './library.js';

const { standard } = await import(new URL('core/options/standard-options.js', DIST));

/** What each interface of options extends: the names of others, and declarations such as `buttonOptions`. */
async function sourcesByInterface() {
  const found = new Map();
  for (const file of readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const types = readFileSync(new URL(file, DIST), 'utf8');
    for (const [, name, bases] of types.matchAll(/interface (\w+Options) extends ([^{]*)/g)) {
      const table = /Inputs<typeof (\w+)>/.exec(bases)?.[1];
      const declarations = table && (await import(new URL(file.replace('.d.ts', '.js'), DIST)))[table];
      found.set(name, { declarations, bases: bases.match(/(?<!typeof )\b\w+Options\b/g) ?? [] });
    }
  }
  return found;
}

const sources = await sourcesByInterface();

function declarationIn(interfaceNames, option) {
  const found = interfaceNames.flatMap((name) => sources.get(name) ?? []);
  return found
    .map(({ declarations, bases }) => declarations?.[option] ?? declarationIn(bases, option))
    .find(Boolean);
}

/** A value as a program would write it. Empty values, variables and functions have no such form. */
function written(value) {
  if (value instanceof Tk.Widget) return 'this';
  if (value instanceof Tk.Font) return written(String(value));
  if (Array.isArray(value)) return value.length ? `[${value.map(written).join(', ')}]` : undefined;
  if (typeof value === 'string') return value ? `'${JSON.stringify(value).slice(1, -1)}'` : undefined;
  return ['number', 'boolean'].includes(typeof value) ? String(value) : undefined;
}

function factsOf(option, { default: value, databaseName, databaseClass, isExtension } = {}) {
  const kind = isExtension ? 'extension' : option in standard ? 'standard' : 'own';
  return { default: written(value), databaseName, databaseClass, kind };
}

/** The default and the database names of an option of an interface, if it is declared in a table. */
export function declaredFacts(interfaceName, option) {
  const declared = declarationIn([interfaceName], option);
  return declared && factsOf(option, declared);
}

/** The classes whose interface of options has another name than their own. */
const SHARED_OPTIONS = { ColorDialog: 'ColorSelect', ReindexedText: 'Reindex', ReindexedROText: 'Reindex' };
const REQUIRED_OPTIONS = { LabRadiobutton: { radiobuttons: ['a'] } };

/** The interfaces that hold the options of a widget class. An earlier one overrules a later. */
export function optionInterfacesOf(className) {
  return [className, ...basesOf(className)].map((name) => `${SHARED_OPTIONS[name] ?? name}Options`);
}

function rowOf(widget, option) {
  try {
    return widget.configure(option);
  } catch (error) {
    if (error instanceof Tk.TkError) return undefined;
    throw error;
  }
}

/** A composite's options are made by `ConfigSpecs`, so only a widget of the class can tell about them. */
function factsIn(widget, className, option) {
  const declared = declarationIn(optionInterfacesOf(className), option);
  const row = rowOf(widget, option);
  // What `configure` does not know is either for creation only, or an option of the base that is not passed on.
  if (!row) return !declared || declared.isFixed ? factsOf(option, declared) : undefined;
  const [name, databaseName, databaseClass, value, current] = row;
  // A synonym answers for the option that it stands for.
  const database = databaseName && name === `-${option}` && { databaseName, databaseClass };
  const initial = value ?? (declared ? declared.default : current);
  return factsOf(option, { ...declared, ...database, default: initial });
}

/**
 * Makes a widget of a class, and asks it.
 *
 * @returns The facts of those `options` that it has, and the sequences that its class binds.
 */
export function widgetFacts(className, options) {
  const mainWindow = new Tk.MainWindow();
  try {
    const widget =
      className === 'MainWindow' ? mainWindow : mainWindow[className](REQUIRED_OPTIONS[className]);
    const facts = new Map(options.map((option) => [option, factsIn(widget, className, option)]));
    return { facts, sequences: mainWindow.bind(Tk[className]).toSorted() };
  } finally {
    mainWindow.destroy();
  }
}
