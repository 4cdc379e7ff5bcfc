import {
  OptionDatabase,
  type Priority,
  startupResources,
  toPriority,
} from '../../core/options/option-database.js';
import { readBytes } from '../../host/files.js';
import { environment, programName } from '../../host/process.js';
import { bareOptionsIn, type GivenOptions } from '../../values/arguments.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { toOptionName } from '../../values/keyword.js';
import { capitalized, textOf, uncapitalized } from '../../values/scalar.js';
import { decodeText } from '../../values/text-file.js';
import type { OptionArguments } from '../../values/typing.js';
import { Toplevel } from './toplevel.js';

/**
 * What `CmdLine.LoadResources` takes.
 *
 * @category Application
 */
export interface LoadResourcesOptions {
  /** A resource file, which is skipped if it cannot be read. */
  file?: string;
  /** An environment variable that lists folders, or patterns with `%N`, `%L` and `%T`. The first file found is read. */
  symbol?: string;
  /** The default is `userDefault`. */
  priority?: Priority;
  /** Is told of each file that is tried, such as `process.stdout`. */
  echo?: Record<'write', (text: string) => unknown>;
}

const SYNONYMS = new Map(
  Object.entries({ bg: 'background', fg: 'foreground', fn: 'font', display: 'screen' }),
);
const RESOURCES = ['background', 'foreground', 'font'];
const VALUED = [...RESOURCES, 'class', 'geometry', 'name', 'screen', 'title', 'xrm'];
const SWITCHES = ['iconic', 'motif', 'synchronous'];

const settings = new Map<string, string>();
const taken: string[] = [];

function addResources(texts: readonly string[], priority: Priority): void {
  const added = texts.map((text) => ({ text, priority: toPriority(priority) }));
  // A trial finds a bad line now, and not when a main window is made.
  for (const each of added) new OptionDatabase().addResources(each.text, each.priority);
  startupResources.push(...added);
}

function filesNamedBy(symbol: string): string[] {
  const fallback =
    symbol === 'XUSERFILESEARCHPATH' ? (environment('XAPPLRESDIR') ?? environment('HOME')) : undefined;
  const parts: Record<string, string> = {
    N: CmdLine.cget('class') ?? '',
    L: environment('LANG') ?? 'C',
    T: 'app-defaults',
  };
  // The colon after a drive's letter parts nothing.
  const places = (environment(symbol) ?? fallback ?? '').split(/;|(?<!(?:^|;)[A-Za-z]):/).filter(Boolean);
  return places
    .flatMap((place) => (/%[A-Za-z]/.test(place) ? place : [`${place}/%L/%N`, `${place}/%N`]))
    .map((pattern) => pattern.replace(/%([A-Za-z])/g, (_, letter: string) => parts[letter] ?? ''));
}

function loadFirstOf(files: readonly string[], priority: Priority, echo: LoadResourcesOptions['echo']): void {
  for (const file of files) {
    let text: string;
    echo?.write(`Checking ${file}\n`);
    try {
      text = decodeText(readBytes(file));
    } catch {
      continue;
    }
    echo?.write(`Loading ${file}\n`);
    return addResources([text], priority);
  }
}

/**
 * The command-line options of X11 programs, and resources to start with. They hold for the main windows that are
 * made afterwards, unless those are given options of their own.
 *
 * @example
 * ```ts
 * const files = process.argv.slice(2);
 * Tk.CmdLine.SetArguments(files); // takes out -geometry 400x300, -bg white and the like
 * const mw = new Tk.MainWindow();
 * ```
 * @category Application
 */
export class CmdLine {
  private constructor() {}

  /**
   * Takes the options that it knows out of `args`, up to a `--`. Each may have two dashes, and `=` before its value.
   *
   * | option | sets |
   * | --- | --- |
   * | `-background` (`-bg`), `-foreground` (`-fg`), `-font` (`-fn`) | that option of all widgets |
   * | `-xrm` | a resource, as `pattern: value` |
   * | `-name`, `-class`, `-title`, `-screen` (`-display`) | that of each main window |
   * | `-geometry`, `-iconic` | how the next main window starts |
   * | `-motif`, `-synchronous` | nothing |
   */
  static SetArguments(args: string[]): void {
    if (!Array.isArray(args)) throw new TkError(`expected an array of arguments but got "${textOf(args)}"`);
    const [kept, used, found] = [[] as string[], [] as string[], [] as [string, string][]];
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    for (let at = 0; at < end; at++) {
      const [, spelling = '', joined] = /^--?(\w+)(?:=(.*))?$/s.exec(args[at]) ?? [];
      const name = SYNONYMS.get(spelling) ?? spelling;
      const takesNext = VALUED.includes(name) && joined === undefined;
      if (takesNext && at + 1 === end) throw new TkError(`value for "${args[at]}" missing`);
      if (!VALUED.includes(name) && !SWITCHES.includes(name)) kept.push(args[at]);
      else {
        used.push(...args.slice(at, at + 1 + Number(takesNext)));
        found.push([name, takesNext ? args[++at] : (joined ?? '')]);
      }
    }
    const resourceOf = ([name, value]: [string, string]): string | [] =>
      name === 'xrm' ? value : RESOURCES.includes(name) ? `*${name}: ${value}` : [];
    addResources(found.flatMap(resourceOf), 'interactive');
    for (const [name, value] of found) settings.set(name, value);
    taken.push(...used);
    args.splice(0, end, ...kept);
  }

  /** All that `SetArguments` has taken. */
  static GetArguments(): string[] {
    return [...taken];
  }

  /** What the main windows will have, by default their class. */
  static cget(name: 'class' | 'name' | 'screen' | 'title' | `-${string}` = 'class'): string | undefined {
    const which = toOptionName(name, ['class', 'name', 'screen', 'title']);
    const program = settings.get('name') ?? uncapitalized(programName());
    const standard = {
      name: program,
      class: capitalized(program),
      title: capitalized(program),
      screen: undefined,
    };
    return settings.get(which) ?? standard[which];
  }

  /** Adds resources, each as `'pattern: value'` or as `[pattern, value]`. */
  static SetResources(
    resources: string | readonly (string | readonly [pattern: string, value: string])[],
    priority: Priority = 'userDefault',
  ): void {
    const all = typeof resources === 'string' ? [resources] : resources;
    addResources(
      all.map((each) => (Array.isArray(each) ? each.join(': ') : textOf(each))),
      priority,
    );
  }

  /** Reads a resource file. With neither `file` nor `symbol`, it tries `XFILESEARCHPATH` and `XUSERFILESEARCHPATH`. */
  static LoadResources(...options: OptionArguments<LoadResourcesOptions>): void {
    const given = bareOptionsIn(options);
    for (const key of Object.keys(given)) toOptionName(key, ['echo', 'file', 'priority', 'symbol']);
    const { file, symbol, priority, echo } = given as LoadResourcesOptions;
    if (!file && !symbol) loadFirstOf(filesNamedBy('XFILESEARCHPATH'), priority ?? 'startupFile', echo);
    if (symbol || !file)
      loadFirstOf(filesNamedBy(symbol ?? 'XUSERFILESEARCHPATH'), priority ?? 'userDefault', echo);
    if (file) loadFirstOf([file], priority ?? 'userDefault', echo);
  }
}

/** A main window's arguments, with what the command line adds. */
export function withCommandLine<Args extends unknown[]>(args: Args): Args {
  dialect.takeArguments();
  if (!settings.size) return args;
  const wanted: GivenOptions = {};
  for (const name of ['Name', 'class', 'screen', 'title'])
    if (settings.has(name.toLowerCase())) wanted[name] = settings.get(name.toLowerCase());
  return [{ ...wanted, ...bareOptionsIn(args) }] as Args;
}

/** It avoids the window's own methods, since calling one would populate a subclass before its fields are ready. */
export function startAsAsked(mainWindow: object): void {
  const [geometry, isIconic] = [settings.get('geometry'), settings.delete('iconic')];
  settings.delete('geometry');
  if (geometry) Reflect.apply(Toplevel.prototype.geometry, mainWindow, [geometry]);
  if (isIconic) Reflect.apply(Toplevel.prototype.iconify, mainWindow, []);
}
