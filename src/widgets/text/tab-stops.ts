import { type Distance, toPixels } from '../../values/distance.js';
import { dialect } from '../../values/dialect.js';
import { toKeyword } from '../../values/keyword.js';
import { toList } from '../../values/list.js';
import type { OptionType } from '../../values/option-types.js';
import { isEmpty, numberIn, textOf } from '../../values/scalar.js';
import type { ReadsAs } from '../../values/typing.js';

/**
 * Which part of the text after a tab lies at the stop. `numeric` is its decimal point.
 *
 * @category Option values
 */
export type TabAlignment = 'left' | 'right' | 'center' | 'numeric';

/**
 * Tab stops, as in `['2c', '6c', 'right']`: distances from the left edge, each followed by its alignment
 * unless that is `left`. Further stops repeat the last gap and alignment.
 *
 * @category Option values
 */
export type TabsSpec =
  readonly (Distance | TabAlignment)[] | string | number | ReadsAs<(Distance | TabAlignment)[] | undefined>;

export interface TabStop {
  readonly x: number;
  readonly alignment: TabAlignment;
}

const ALIGNMENTS: TabAlignment[] = ['left', 'right', 'center', 'numeric'];

export const tabStops: OptionType<TabsSpec, readonly TabStop[] | undefined> = {
  parse(value, resolution) {
    if (isEmpty(value)) return undefined;
    const words = toList(value);
    const stops = [];
    for (let at = 0; at < words.length;) {
      const x = toPixels(words[at++], resolution);
      const isAligned = /^[a-z]/i.test(textOf(words[at]));
      stops.push({ x, alignment: isAligned ? toKeyword(words[at++], ALIGNMENTS, 'tab alignment') : 'left' });
    }
    return stops;
  },
  read(stops, written) {
    const words = stops && toList(written).map((word) => numberIn(word) ?? word);
    // Perl/Tk gives a single word back as it was given, with no list around it.
    return dialect.isPerls && words?.length === 1 && !Array.isArray(written) ? (words[0] as never) : words;
  },
};

/** The stop of a row's tab, by its number from 0. There must be at least one stop. */
export function nthStop(stops: readonly TabStop[], number: number): TabStop {
  if (number < stops.length) return stops[number];
  const { x, alignment } = stops[stops.length - 1];
  return { x: x + (number + 1 - stops.length) * (x - (stops.at(-2)?.x ?? 0)), alignment };
}
