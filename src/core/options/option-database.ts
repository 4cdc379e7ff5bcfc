// Defaults for widgets, chosen by patterns such as `*Button.background`.
import type { GivenOptions } from '../../values/arguments.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import type { Option, OptionTable } from '../../values/option-table.js';
import { numberIn, textOf } from '../../values/scalar.js';

/** A Perl program's `*disabledBackground` is meant for the widgets that have that option in Perl/Tk. */
export function takesResources(option: Option): boolean {
  return !(option.isExtension && dialect.isPerls);
}

/** A widget, as patterns see it. */
export interface Named {
  readonly name: string;
  readonly className: string;
  readonly parent: Named | undefined;
}

interface Step {
  readonly word: string;
  /** After a star: any number of widgets may come before it. */
  readonly isLoose: boolean;
}

interface Entry {
  readonly steps: readonly Step[];
  readonly isLoose: boolean;
  readonly value: unknown;
  /** The priority, with the order of adding as its fraction. */
  readonly rank: number;
}

const PRIORITIES = { widgetDefault: 20, startupFile: 40, userDefault: 60, interactive: 80 };

/**
 * How strongly an entry of the option database counts: a name, or a number from 0 to 100.
 *
 * @category Option values
 */
export type Priority = 'widgetDefault' | 'startupFile' | 'userDefault' | 'interactive' | number;

export function toPriority(value: unknown = 'interactive'): number {
  const text = textOf(value);
  const level =
    numberIn(value) ?? Object.entries(PRIORITIES).find(([name]) => text && name.startsWith(text))?.[1];
  if (level !== undefined && Number.isInteger(level) && level >= 0 && level <= 100) return level;
  throw new TkError(
    `bad priority level "${text}": must be ${Object.keys(PRIORITIES).join(', ')}, or a number between 0 and 100`,
  );
}

/** Follows every way of matching at once, so that many stars cost no more than a few. */
function matches({ steps, isLoose }: Entry, widget: Named): boolean {
  const reachedAt = (level: Named | undefined): boolean[] => {
    if (!level) return [true];
    const before = reachedAt(level.parent);
    const reached: boolean[] = [];
    for (let done = 0; done <= steps.length; done++) {
      if (!before[done]) continue;
      const step = steps[done] as Step | undefined;
      if (step?.isLoose ?? isLoose) reached[done] = true;
      if (step && (step.word === level.name || step.word === level.className)) reached[done + 1] = true;
    }
    return reached;
  };
  return reachedAt(widget)[steps.length] ?? false;
}

/** What every new database starts with. */
export const startupResources: { readonly text: string; readonly priority: number }[] = [];

export class OptionDatabase {
  /** By the pattern's last word, then by the whole pattern. */
  readonly #entries = new Map<string, Map<string, Entry>>();
  #count = 0;

  constructor() {
    for (const { text, priority } of startupResources) this.addResources(text, priority);
  }

  add(pattern: string, value: unknown, priority: number): void {
    const steps = [...pattern.matchAll(/([.*]*)([^.*]+)/g)].map(([, lead, word]) => ({
      word,
      isLoose: lead.includes('*'),
    }));
    const last = steps.pop();
    if (!last) throw new TkError(`bad option pattern "${pattern}"`);
    const entries = this.#entries.get(last.word) ?? new Map<string, Entry>();
    const rank = priority + ++this.#count / 2 ** 32;
    if (rank > (entries.get(pattern)?.rank ?? -1))
      entries.set(pattern, { steps, isLoose: last.isLoose, value, rank });
    this.#entries.set(last.word, entries);
  }

  /** Adds the `pattern: value` lines of a resource file, or none of them. */
  addResources(text: string, priority: number): void {
    const rules: [string, string][] = [];
    const lines = text.split('\n');
    for (let at = 0; at < lines.length; at++) {
      const number = at + 1;
      let line = lines[at];
      while (line.endsWith('\\') && at + 1 < lines.length) line = line.slice(0, -1) + lines[++at];
      if (/^\s*([!#]|$)/.test(line)) continue;
      const colon = line.indexOf(':');
      if (colon < 0) throw new TkError(`missing colon on line ${number}`);
      const [pattern, value] = [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
      if (!/[^.*]/.test(pattern)) throw new TkError(`missing name on line ${number}`);
      rules.push([pattern, value.replaceAll('\\n', '\n')]);
    }
    for (const [pattern, value] of rules) this.add(pattern, value, priority);
  }

  clear(): void {
    this.#entries.clear();
  }

  /** The entry of the highest priority wins, and among those the newest. */
  get(widget: Named, name: string | undefined, className: string | undefined): unknown {
    let best: Entry | undefined;
    for (const word of [name, className]) {
      for (const entry of this.#entries.get(word ?? '')?.values() ?? []) {
        if ((!best || entry.rank > best.rank) && matches(entry, widget)) best = entry;
      }
    }
    return best?.value;
  }

  /** `given`, on top of what the database says about the other options of `table`. */
  withDefaults(widget: Named, table: OptionTable, given: GivenOptions): GivenOptions {
    if (!this.#entries.size) return given;
    const taken = new Set(Object.keys(given).map((key) => table.lookUp(key)));
    const found: GivenOptions = {};
    for (const option of table.options) {
      if (taken.has(option) || !takesResources(option)) continue;
      const value = this.get(widget, option.databaseName, option.databaseClass);
      if (value !== undefined) found[option.name] = value;
    }
    return { ...found, ...given };
  }
}
