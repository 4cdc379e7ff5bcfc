import { bare, type GivenOptions } from '../../values/arguments.js';
import { asDefaults, type OptionAccess } from '../../values/configuration.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { SYNONYMS, unknownOption } from '../../values/option-table.js';
import { textOf } from '../../values/scalar.js';
import type { OptionRow, SynonymRow } from '../../values/typing.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';
import { isWidget } from '../tree/handle.js';
import type { Widget } from '../widget.js';
import { type ConfigTarget, type Destination, destinationsOf, type TargetScope } from './config-targets.js';

/**
 * One option of a composite: where it goes, its name and class in the option database, and its default.
 * A string such as `'-foreground'` makes it a synonym.
 *
 * @category Widget classes
 */
export type ConfigSpec =
  | readonly [where: ConfigTarget, databaseName?: string, databaseClass?: string, defaultValue?: unknown]
  | `-${string}`;

type FullSpec = Exclude<ConfigSpec, string>;

const DEFAULT = 'DEFAULT';

/** The options, subwidgets and delegation that a widget class has added to a built-in one. */
export class Composite implements OptionAccess, TargetScope {
  readonly specs = new Map<string, ConfigSpec>();
  readonly subwidgets = new Map<string, Widget>();
  readonly stored: GivenOptions = {};
  /** Where each method goes, and under `DEFAULT` the rest. */
  readonly delegates = new Map<string, object>();
  isPopulating = false;
  /** Whether its class overrides `ConfigChanged`. */
  hearsChanges = false;
  /** Perl/Tk asks for that call through `afterIdle`, which some classes override to hear of changes at once. */
  hasOwnAfterIdle = false;
  /** The parent of the widgets that users make in this one. */
  childHost?: Peer;
  readonly #lastGiven = new Map<string, unknown>();
  #isStarted = false;
  #hasGivenDefaults = false;

  constructor(readonly peer: Peer) {}

  addSpecs(given: GivenOptions): void {
    for (const [key, spec] of Object.entries(given)) {
      if (typeof spec === 'string' || (Array.isArray(spec) && spec.length)) continue;
      throw new TkError(
        `bad ConfigSpecs entry for ${key}: must be [where, name, class, default] or another option's name`,
      );
    }
    for (const [key, spec] of Object.entries(given)) {
      // A lone keyword is a common short form of `[keyword]`.
      const isKeyword = typeof spec === 'string' && /^[A-Z]+$/.test(spec);
      this.specs.set(bare(key), (isKeyword ? [spec] : spec) as ConfigSpec);
    }
  }

  /** After `Populate`: gives every option its default, or the value that the user passed. */
  start(given: GivenOptions): void {
    const chosen = new Set<string>();
    const defaults = this.#hasGivenDefaults ? {} : this.takeDefaults(given, chosen);
    this.#apply(
      { ...defaults, ...given },
      Object.keys(defaults).filter((name) => !chosen.has(name)),
    );
    this.#isStarted = true;
  }

  /**
   * The defaults of the options that `given` lacks. It is then the caller's job to set them.
   *
   * @param chosen Gets the names of those that come from the option database.
   */
  takeDefaults(given: GivenOptions, chosen = new Set<string>()): GivenOptions {
    const { peer, specs } = this;
    this.#hasGivenDefaults = true;
    for (const name of ['background', 'foreground']) {
      const own = peer.options.table.lookUp(name);
      if (specs.has(name)) continue;
      // In Perl/Tk a class on a canvas takes a foreground too, and only keeps it.
      if (!peer.children.size && !own && dialect.isPerls)
        specs.set(name, ['PASSIVE', name, 'Foreground', 'Black']);
      if (!peer.children.size) continue;
      const isChosen = own && peer.options.isChosen(name);
      const shown = isChosen ? peer.options.read(name) : own ? peer.options.plainDefault(name) : 'Black';
      if (isChosen) chosen.add(name);
      specs.set(name, [
        [own ? 'SELF' : 'PASSIVE', 'CHILDREN'],
        name,
        own?.databaseClass ?? 'Foreground',
        shown,
      ]);
    }
    const taken = new Set(Object.keys(given).map((key) => this.resolve(key)));
    const defaults: GivenOptions = {};
    for (const [name, spec] of specs) {
      if (typeof spec === 'string' || name === DEFAULT || taken.has(name)) continue;
      const resource = peer.app.database.get(peer, spec[1], spec[2]);
      if ((resource ?? spec[3]) !== undefined) defaults[name] = resource ?? spec[3];
      if (resource !== undefined) chosen.add(name);
    }
    return defaults;
  }

  #fallbacks(name: string): Destination[] {
    return destinationsOf(this.specs.get(DEFAULT)?.[0] ?? 'SELF', name, this);
  }

  /** The full name of the option that `key` stands for, through abbreviations and synonyms. */
  resolve(key: string): string | undefined {
    let name = bare(textOf(key));
    if (!this.specs.has(name)) name = SYNONYMS.get(name) ?? name;
    if (!this.specs.has(name)) {
      const [fallback] = this.#fallbacks(name) as (Destination | undefined)[];
      if (fallback && !fallback.options) return name;
      const delegated = fallback?.options?.has(name) ? [fullName(fallback.options, name)] : [];
      const matches = new Set([
        ...delegated,
        ...[...this.specs.keys()].filter((each) => name && each.startsWith(name)),
      ]);
      if (!matches.has(name) && matches.size !== 1) return undefined;
      if (!matches.has(name)) [name] = matches;
    }
    for (let hops = 0, spec; typeof (spec = this.specs.get(name)) === 'string'; name = bare(spec)) {
      if (++hops > this.specs.size) throw new TkError(`the synonym "-${name}" stands for itself`);
    }
    return name;
  }

  /** A part that is written in Perl may have a `configure` that knows more options than it lists. */
  #passedOn(name: string): string | undefined {
    return dialect.isPerls && isWidget(this.specs.get(DEFAULT)?.[0]) ? name : undefined;
  }

  #find(key: string): { name: string; spec?: FullSpec; destinations: Destination[] } {
    const name = this.resolve(key) ?? this.#passedOn(bare(textOf(key)));
    if (name === undefined) throw unknownOption(textOf(key), this.listedNames());
    const spec = this.specs.get(name) as FullSpec | undefined;
    return { name, spec, destinations: spec ? destinationsOf(spec[0], name, this) : this.#fallbacks(name) };
  }

  has(key: string): boolean {
    return this.resolve(key) !== undefined;
  }

  apply(given: GivenOptions): void {
    this.#apply(given, []);
  }

  /** @param defaults The keys whose values the program did not choose. */
  #apply(given: GivenOptions, defaults: readonly string[]): void {
    const keys = Object.keys(given);
    const inherited = keys.filter((key) => !this.#find(key).spec && !this.specs.has(DEFAULT));
    const undo: (() => void)[] = [];
    const changed = this.#changesIn(given);
    try {
      for (const key of keys) {
        if (key === inherited[0]) this.#setInherited(inherited, given, undo);
        else if (defaults.includes(key)) asDefaults(() => this.#set(key, given[key], undo));
        else if (!inherited.includes(key)) this.#set(key, given[key], undo);
      }
    } catch (error) {
      // A widget that fails at creation is destroyed, so there is nothing to put back.
      if (this.#isStarted && !this.peer.isDestroyed) for (const step of undo.reverse()) step();
      throw error;
    }
    if (!changed) return;
    if (this.hasOwnAfterIdle) this.peer.widget.afterIdle(() => this.#announce(changed));
    else loop.whenIdle(() => this.#announce(changed));
  }

  /** The options that are given new values, if the class wants to hear of them. */
  #changesIn(given: GivenOptions): GivenOptions | undefined {
    if (!this.hearsChanges) return undefined;
    const changes = Object.entries(given).flatMap(([key, value]) => {
      const { name, spec } = this.#find(key);
      const before = spec ? this.stored[`-${name}`] : this.read(name);
      // A widget may keep `10.5` as 11. To count that as a change each time would let `ConfigChanged` loop.
      const isRepeated = !spec && this.#lastGiven.get(name) === value;
      if (!spec) this.#lastGiven.set(name, value);
      return !this.#isStarted || (before !== value && !isRepeated) ? [[name, value]] : [];
    });
    return changes.length ? (Object.fromEntries(changes) as GivenOptions) : undefined;
  }

  #announce(changed: GivenOptions): void {
    const { peer } = this;
    if (!peer.isDying) peer.app.guard(peer, () => peer.widget.ConfigChanged(changed));
  }

  /** Options of the built-in class go in together, since one can depend on another, as a range's ends do. */
  #setInherited(keys: readonly string[], given: GivenOptions, undo: (() => void)[]): void {
    const { options } = this.peer;
    const values = Object.fromEntries(keys.map((key) => [this.#find(key).name, given[key]]));
    const restore = options.checkpoint(Object.keys(values));
    options.apply(values);
    undo.push(restore);
  }

  #set(key: string, value: unknown, undo: (() => void)[]): void {
    const { name, destinations } = this.#find(key);
    const { stored } = this;
    const slot = `-${name}`;
    const [wasSet, before] = [slot in stored, stored[slot]];
    const checkpoints = this.#isStarted ? destinations.map((each) => each.checkpoint()) : [];
    let done = 0;
    undo.push(() => {
      if (wasSet) stored[slot] = before;
      else delete stored[slot];
      for (const restore of checkpoints.slice(0, done)) restore();
    });
    stored[slot] = value;
    for (; done < destinations.length; done++) destinations[done].set(value);
  }

  read(key: string): unknown {
    const { name, destinations } = this.#find(key);
    return destinations.length ? destinations[0].get() : this.stored[`-${name}`];
  }

  describe(key: string): OptionRow {
    const { name, spec, destinations } = this.#find(key);
    const delegated = spec ? undefined : destinations[0]?.options?.describe(name);
    return delegated ?? [`-${name}`, spec?.[1], spec?.[2], spec?.[3], this.read(name)];
  }

  listedNames(): string[] {
    const names = new Set([...this.specs.keys(), ...namesIn(this.#fallbacks('')[0]?.options)]);
    for (const [synonym, name] of SYNONYMS) if (names.has(name)) names.add(synonym);
    names.delete(DEFAULT);
    return [...names].sort();
  }

  describeAll(): (OptionRow | SynonymRow)[] {
    return this.listedNames().map((listed) => {
      const name = this.resolve(listed);
      return name === listed ? this.describe(name) : [`-${listed}`, `-${name}`];
    });
  }
}

export function compositeOf(peer: Peer): Composite {
  // What shows at the corners of its field depends on whether it is one.
  if (!peer.composite && peer.isMapped) peer.redraw();
  return (peer.composite ??= new Composite(peer));
}

/** Runs `make`, whose new children go in `peer` itself even where it delegates `Construct`. */
export function withoutDelegation<Made>(peer: Peer, make: () => Made): Made {
  const { composite } = peer;
  if (!composite) return make();
  const host = composite.childHost;
  composite.childHost = undefined;
  try {
    return make();
  } finally {
    composite.childHost = host;
  }
}

// Describing an option reads it, and a user's METHOD may not expect to be read. Names alone are safe.

export function namesIn(options: OptionAccess | undefined): string[] {
  if (options instanceof Composite) return options.listedNames();
  return options?.describeAll().map(([name]) => bare(name)) ?? [];
}

function fullName(options: OptionAccess, key: string): string {
  return options instanceof Composite ? (options.resolve(key) ?? key) : bare(options.describe(key)[0]);
}
