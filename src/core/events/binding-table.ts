import { printError } from '../../host/process.js';
import { type Callback, toOptionalCallback } from '../../values/callback.js';
import { dialect } from '../../values/dialect.js';
import { textOf } from '../../values/scalar.js';
import { compareSpecificity, completes, type PastEvent } from './sequence-matching.js';
import { keyOf, parseSequence, type Sequence } from './sequence.js';
import { webEventHint } from './web-events.js';

interface Binding {
  readonly sequence: Sequence;
  readonly callback: Callback;
}

/** An event, with what is needed to find its bindings. */
export interface Occurrence {
  readonly past: readonly PastEvent[];
  /** The virtual events that it completes, each with the sequence that it matched. */
  readonly virtuals: readonly { readonly name: string; readonly sequence: Sequence }[];
}

/** Perl/Tk does not mind the removal of a binding that could never have been made. */
function isSequence(text: string): boolean {
  try {
    return Boolean(parseSequence(text));
  } catch {
    return false;
  }
}

/** It is no error, since any word is a sequence of keys. */
function warnOfWebEvent(source: string): void {
  const hint = !source.startsWith('<') && webEventHint(source);
  if (hint) printError(`Tk: bind('${source}') waits for the keys ${[...source].join(', ')}${hint}`);
}

/** Callbacks by tag and sequence. Widgets have one table; a canvas or a text has another for its items. */
export class BindingTable<Tag = string> {
  /** Each tag's bindings, the oldest first. */
  readonly #byTag = new Map<Tag, Map<string, Binding>>();

  /** @param onBind Sees each sequence before it is bound, and may refuse it by throwing. */
  constructor(private readonly onBind?: (sequence: Sequence) => void) {}

  /** Tk's `bind`: with no arguments it lists, with a sequence it reads, and with a callback too it sets. */
  bind(tag: Tag, args: readonly unknown[]): string[] | Callback | undefined {
    if (!args.length) return this.sequences(tag).map(({ text }) => text);
    if (dialect.isPerls && args[1] === '' && !isSequence(textOf(args[0]))) return undefined;
    const sequence = parseSequence(textOf(args[0]));
    const bindings = this.#byTag.get(tag) ?? new Map<string, Binding>();
    if (args.length === 1) return bindings.get(keyOf(sequence))?.callback;
    const callback = toOptionalCallback(args[1]);
    if (callback) this.onBind?.(sequence);
    if (callback) warnOfWebEvent(textOf(args[0]));
    if (callback) bindings.set(keyOf(sequence), { sequence, callback });
    else bindings.delete(keyOf(sequence));
    if (bindings.size) this.#byTag.set(tag, bindings);
    else this.#byTag.delete(tag);
    return undefined;
  }

  /** The newest first. */
  sequences(tag: Tag): Sequence[] {
    return [...(this.#byTag.get(tag)?.values() ?? [])].map(({ sequence }) => sequence).reverse();
  }

  removeTag(tag: Tag): void {
    this.#byTag.delete(tag);
  }

  find(tag: Tag, occurrence: Occurrence): Callback | undefined {
    return this.match(tag, occurrence)?.callback;
  }

  /**
   * The most specific binding of `tag`, with the sequence that it matched. Among equals a physical one beats a
   * virtual one, then the newest.
   */
  match(tag: Tag, { past, virtuals }: Occurrence): Binding | undefined {
    let best: (Binding & { isVirtual: boolean }) | undefined;
    for (const { sequence: bound, callback } of this.#byTag.get(tag)?.values() ?? []) {
      const { type, detail } = bound.patterns[bound.patterns.length - 1];
      const isVirtual = type === 'Virtual' && past[0].event.type !== 'Virtual';
      if (!isVirtual && type !== past[0].event.type) continue;
      const sequence = isVirtual ? virtuals.find(({ name }) => name === detail)?.sequence : bound;
      if (!sequence || (!isVirtual && !completes(sequence, past))) continue;
      const lead = best ? compareSpecificity(sequence, best.sequence) : 1;
      if (lead > 0 || (lead === 0 && (!isVirtual || best?.isVirtual)))
        best = { sequence, callback, isVirtual };
    }
    return best;
  }
}
