// The tags of one text: their names, options and order.
import { Configuration, type OptionContext } from '../../values/configuration.js';
import { TkError } from '../../values/error.js';
import type { Parsed } from '../../values/option-table.js';
import { PartOptionTable, textTagOptions } from './text-options.js';

export type TagLook = Omit<Parsed<typeof textTagOptions>, 'data'>;

/** One that is not in the table is the library's own, and users never see it. */
export interface Tag {
  readonly name: string;
  readonly options?: Configuration<typeof textTagOptions>;
  /** The options that are set. */
  look: Partial<TagLook>;
  /** The higher wins. */
  priority: number;
}

export interface NamedTag extends Tag {
  readonly options: Configuration<typeof textTagOptions>;
  /** A list of just this tag, for all text that has no other to share. */
  readonly alone: Tag[];
}

const TABLE = new PartOptionTable(textTagOptions);

export function isNamed(tag: Tag): tag is NamedTag {
  return tag.options !== undefined;
}

/** The lowest first, and only those that users know. */
export function inOrder(tags: Iterable<Tag>): Tag[] {
  return [...tags].filter(isNamed).sort((a, b) => a.priority - b.priority);
}

export function hasLook(tag: Tag): boolean {
  return Object.keys(tag.look).length > 0;
}

export class TagTable {
  /** Those that set `elide`, either way. */
  readonly eliding = new Set<Tag>();
  readonly #byName = new Map<string, NamedTag>();
  #highest = 0;
  #lowest = 0;

  /** @param onRestyle Hears of each change in how a tag's text looks. */
  constructor(
    private readonly context: OptionContext,
    private readonly onRestyle: (tag: Tag, names: readonly string[]) => void,
  ) {}

  get all(): Tag[] {
    return inOrder(this.#byName.values());
  }

  lookUp(name: string): NamedTag | undefined {
    return this.#byName.get(name);
  }

  find(name: string): NamedTag {
    const tag = this.lookUp(name);
    if (!tag) throw new TkError(`tag "${name}" isn't defined in text widget`);
    return tag;
  }

  /** A new tag is above all others. */
  define(name: string): NamedTag {
    return this.lookUp(name) ?? this.#create(name);
  }

  defineAll(names: readonly string[]): readonly Tag[] {
    if (names.length === 1) return this.define(names[0]).alone;
    return [...new Set(names)].map((name) => this.define(name));
  }

  #create(name: string): NamedTag {
    const options = new Configuration(TABLE, this.context, {
      optionsChanged: (names, effect) => void (effect && this.#restyle(tag, names)),
    });
    // These two are listed with a default, but start unset like the rest.
    options.values.borderwidth = options.values.elide = undefined;
    const tag: NamedTag = { name, options, look: {}, priority: ++this.#highest, alone: [] };
    tag.alone.push(tag);
    this.#byName.set(name, tag);
    return tag;
  }

  #restyle(tag: NamedTag, names: readonly string[]): void {
    const set = Object.entries(tag.options.values).filter(
      ([key, value]) => value !== undefined && key !== 'data',
    );
    tag.look = Object.fromEntries(set);
    if (tag.look.elide === undefined) this.eliding.delete(tag);
    else this.eliding.add(tag);
    this.onRestyle(tag, names);
  }

  /** Puts a tag just above or below another, or else above or below all. */
  restack(tag: Tag, isAbove: boolean, other: Tag | undefined): void {
    if (other === tag) return;
    if (other) {
      const order = this.all.filter((each) => each !== tag);
      order.splice(order.indexOf(other) + Number(isAbove), 0, tag);
      order.forEach((each, at) => (each.priority = this.#lowest + at));
    } else tag.priority = isAbove ? ++this.#highest : --this.#lowest;
    if (hasLook(tag)) this.onRestyle(tag, []);
  }

  delete(tag: Tag): void {
    tag.options?.release();
    this.eliding.delete(tag);
    this.#byName.delete(tag.name);
  }

  dispose(): void {
    for (const tag of this.#byName.values()) tag.options.release();
  }
}
