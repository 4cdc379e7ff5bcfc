// CSS's `rgb()` and `hsl()`, with commas or with spaces.
import { clamp } from './scalar.js';

const FUNCTION = /^\s*(rgb|hsl)a?\(([^()]*)\)\s*$/i;
const QUANTITY = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d{1,2})?)(%|deg|turn|rad|grad)?$/i;
const DEGREES: Record<string, number> = { '': 1, deg: 1, turn: 360, rad: 180 / Math.PI, grad: 0.9 };

type Quantity = readonly [amount: number, unit: string];

function quantityIn(word: string): Quantity | undefined {
  const found = QUANTITY.exec(word);
  return found ? [Number(found[1]), (found[2] ?? '').toLowerCase()] : undefined;
}

/** From 0 to 1. A bare number counts out of `whole`. */
function shareOf([amount, unit]: Quantity, whole: number): number {
  return unit === '%' || unit === '' ? clamp(amount / (unit ? 100 : whole), 0, 1) : NaN;
}

/** Red, green and blue from 0 to 1, for a hue in degrees. */
function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const hour = (((offset + hue / 30) % 12) + 12) % 12;
    return lightness - reach * clamp(Math.min(hour - 3, 9 - hour), -1, 1);
  });
}

/** Red, green and blue from 0 to 255, and then the opacity from 0 to 1. Nothing if `text` is no such colour. */
export function cssChannels(text: string): number[] | undefined {
  const [, model, list] = FUNCTION.exec(text) ?? [];
  const words = list?.trim().split(/\s*[,/]\s*|\s+/) ?? [];
  const parts = words.map(quantityIn).filter((part) => part !== undefined);
  if (parts.length !== words.length || parts.length < 3 || parts.length > 4) return undefined;
  const [first, second, third, opacity = [1, '']] = parts;
  const shares =
    model.toLowerCase() === 'rgb'
      ? [first, second, third].map((part) => shareOf(part, 255))
      : fromHsl(first[0] * DEGREES[first[1]], shareOf(second, 100), shareOf(third, 100));
  const channels = [...shares.map((share) => Math.round(255 * share)), shareOf(opacity, 1)];
  return channels.some(Number.isNaN) ? undefined : channels;
}
