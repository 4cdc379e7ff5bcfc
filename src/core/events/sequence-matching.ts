// Decides whether the recent events complete a sequence, and which of two sequences is the more specific.
import { ALT, isModifierKey } from '../../values/keysyms.js';
import type { EventData } from './event-data.js';
import { isButtonEvent, isKeyEvent, LONGEST_SEQUENCE, type Pattern, type Sequence } from './sequence.js';

export interface PastEvent {
  readonly event: EventData;
  /** The path of its widget. */
  readonly path: string;
}

const NEARBY_PIXELS = 5;
const NEARBY_MILLISECONDS = 500;
const META_OR_ALT = 0b11 << 16;

/** Meta and Alt are the same key on today's keyboards, and displays report it as Mod1. */
export function resolved(modifiers: number): number {
  return modifiers & META_OR_ALT ? (modifiers & ~META_OR_ALT) | ALT : modifiers;
}

function detailOf(event: EventData): number | string | undefined {
  return event.type === 'Virtual' ? event.name : isKeyEvent(event.type) ? event.keysym : event.button;
}

function fits(pattern: Pattern, event: EventData): boolean {
  const needed = resolved(pattern.modifiers);
  const hasModifiers = (resolved(event.state ?? 0) & needed) === needed;
  return (
    event.type === pattern.type &&
    hasModifiers &&
    (pattern.detail === undefined || pattern.detail === detailOf(event))
  );
}

/** Only another key or button breaks a sequence. */
function isSkipped(pattern: Pattern, event: EventData): boolean {
  if (isKeyEvent(event.type) && isModifierKey(event.keysym ?? 0)) return pattern.detail !== event.keysym;
  if (event.type === pattern.type) return false;
  if (isKeyEvent(pattern.type)) return !isButtonEvent(event.type);
  return !(isButtonEvent(pattern.type) && isKeyEvent(event.type));
}

function isNearby(earlier: EventData, later: EventData): boolean {
  const apart = (field: 'rootX' | 'rootY' | 'time'): number =>
    Math.abs((later[field] ?? 0) - (earlier[field] ?? 0));
  return (
    apart('rootX') <= NEARBY_PIXELS && apart('rootY') <= NEARBY_PIXELS && apart('time') <= NEARBY_MILLISECONDS
  );
}

/** The recent events of an application, the newest first. */
export class History {
  #past: readonly PastEvent[] = [];

  /** Returns the history as it now is, which later events leave unchanged. */
  add(event: EventData, path: string): readonly PastEvent[] {
    const replacesLast = event.type === 'Motion' && this.#past[0]?.event.type === 'Motion';
    return (this.#past = [{ event, path }, ...this.#past.slice(Number(replacesLast), 2 * LONGEST_SEQUENCE)]);
  }
}

export function completes({ patterns }: Sequence, past: readonly PastEvent[]): boolean {
  let at = 0;
  for (let index = patterns.length - 1; index >= 0; index--) {
    const pattern = patterns[index];
    let later: EventData | undefined;
    for (let repeat = 0; repeat < pattern.count; repeat++, at++) {
      while (at > 0 && at < past.length && isSkipped(pattern, past[at].event)) at++;
      if (at >= past.length || past[at].path !== past[0].path || !fits(pattern, past[at].event)) return false;
      if (later && !isNearby(past[at].event, later)) return false;
      later = past[at].event;
    }
  }
  return true;
}

/** The newest pattern first, with Double written out as two. */
function unrolled({ patterns }: Sequence): Pattern[] {
  return patterns.flatMap((pattern) => Array<Pattern>(pattern.count).fill(pattern)).reverse();
}

/** Positive if `a` is the more specific: by a named key or button, then by length, then by modifiers. */
export function compareSpecificity(a: Sequence, b: Sequence): number {
  const [first, second] = [unrolled(a), unrolled(b)];
  const byDetail = (at: number): number =>
    Number(first[at].detail !== undefined) - Number(second[at].detail !== undefined);
  const difference = byDetail(0) || first.length - second.length;
  if (difference) return difference;
  for (let at = 0; at < first.length; at++) {
    const [mine, theirs] = [resolved(first[at].modifiers), resolved(second[at].modifiers)];
    const byModifiers = Number((mine & theirs) === theirs) - Number((mine & theirs) === mine);
    if (byDetail(at) || byModifiers) return byDetail(at) || byModifiers;
  }
  return 0;
}
