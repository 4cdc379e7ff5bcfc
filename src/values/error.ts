/** Enough frames of a stack to reach the user's code from deep in ours. */
export const DEEP_ENOUGH = 100;

/**
 * What a call throws where Perl/Tk would `die`. The message starts with Perl/Tk's words, and may go on
 * to help. The call that threw has changed nothing.
 *
 * @category Values
 */
export class TkError extends Error {
  /** Always `TkError`. */
  override name = 'TkError';

  /** @hidden */
  constructor(message?: string, options?: ErrorOptions) {
    // The user's own line may lie under many of ours.
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = Math.max(limit, DEEP_ENOUGH);
    super(message, options);
    Error.stackTraceLimit = limit;
  }
}

/** `a`, `a or b`, `a, b, or c`. */
export function alternatives(words: readonly string[]): string {
  if (words.length < 3) return words.join(' or ');
  return `${words.slice(0, -1).join(', ')}, or ${words.at(-1)}`;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = above[column] + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(replace, above[column + 1] + 1, current[column] + 1));
    }
    above = current;
  }
  return above[to.length];
}

const LONGEST_NAME = 40;

/** A hint to append to a message about `word`, or '' when no candidate is close to it. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  if (word.length < 2 || word.length > LONGEST_NAME) return '';
  const wanted = word.toLowerCase();
  let close = candidates.filter((candidate) => candidate.toLowerCase().startsWith(wanted));
  for (let allowed = 1; !close.length && allowed <= (word.length > 4 ? 2 : 1); allowed++) {
    close = candidates.filter((candidate) => editDistance(wanted, candidate.toLowerCase()) <= allowed);
  }
  return close.length ? `; did you mean ${alternatives(close.slice(0, 4))}?` : '';
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | undefined)?.message ?? error;
  // An object with no prototype cannot be made a string.
  return message && !message.toString ? '[object Object]' : String(message);
}
