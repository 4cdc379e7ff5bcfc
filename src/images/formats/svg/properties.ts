// The properties that say how an element is drawn. A value that makes no sense counts as not given.
import type { Rgba } from '../../../paint/vector-art.js';
import { toColor } from '../../../values/color.js';
import { cssChannels } from '../../../values/css-colors.js';
import { clamp } from '../../../values/scalar.js';
import { fractionIn, type Length, lengthIn, transformIn } from './measures.js';

/** CSS and X11 give these names to different colours. X11 has CSS's under `web`. */
const DISPUTED_NAMES = /^(gr[ae]y|green|maroon|purple)$/;

function hexColor(digits: string): Rgba | undefined {
  if (!/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(digits)) return undefined;
  const pairs = (digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).match(/../g) ?? [];
  const [red, green, blue, alpha = 1] = pairs.map((pair) => parseInt(pair, 16) / 255);
  return [red, green, blue, alpha];
}

function channelsIn(text: string): readonly number[] | undefined {
  try {
    return cssChannels(text) ?? toColor(text.replace(DISPUTED_NAMES, 'web$1')).channels;
  } catch {
    return undefined;
  }
}

function colorIn(given: string): Rgba | undefined {
  const text = given.toLowerCase().split(' icc-color')[0];
  if (text.startsWith('#')) return hexColor(text.slice(1));
  if (text === 'transparent') return [0, 0, 0, 0];
  const channels = channelsIn(text);
  return channels && [channels[0] / 255, channels[1] / 255, channels[2] / 255, channels[3] ?? 1];
}

export type ColorValue = Rgba | 'currentcolor';

function colorOrCurrentIn(text: string): ColorValue | undefined {
  return text.toLowerCase() === 'currentcolor' ? 'currentcolor' : colorIn(text);
}

function opacityIn(text?: string): number | undefined {
  const fraction = fractionIn(text);
  return fraction && clamp(fraction, 0, 1);
}

/** The address in `url(...)`. */
function addressIn(text: string): string | undefined {
  if (text === 'none') return '';
  return /^url\(([^)]*)\)/i
    .exec(text)?.[1]
    .trim()
    .replace(/^["']|["']$/g, '');
}

/** A gradient, with the colour to use if there is no such one. With neither, nothing is painted. */
export interface PaintValue {
  readonly address?: string;
  readonly color?: ColorValue;
}

function paintIn(text: string): PaintValue | undefined {
  const address = addressIn(text);
  const color = colorOrCurrentIn(address ? text.slice(text.indexOf(')') + 1).trim() : text);
  return address === undefined && !color ? undefined : { address, color };
}

function sizeIn(text: string): Length | undefined {
  const length = lengthIn(text);
  return length && length.count >= 0 ? length : undefined;
}

function dashesIn(text: string): Length[] | undefined {
  const lengths = text === 'none' ? [] : text.split(/[\s,]+/).map(sizeIn);
  return lengths.includes(undefined) ? undefined : (lengths as Length[]);
}

interface Property<Value> {
  parse(text: string): Value | undefined;
  readonly initial: Value;
  readonly isInherited: boolean;
}

function property<Value>(parse: (text: string) => Value | undefined, initial: string): Property<Value> {
  return { parse, initial: parse(initial) as Value, isInherited: true };
}

/** The first is the initial one. */
function keyword<const Word extends string>(...words: Word[]): Property<Word> {
  return property((text) => words.find((word) => word === text.toLowerCase()), words[0]);
}

function own<Value>(inherited: Property<Value>): Property<Value> {
  return { ...inherited, isInherited: false };
}

const PROPERTIES = {
  color: property(colorIn, '#000'),
  fill: property(paintIn, '#000'),
  'fill-opacity': property(opacityIn, '1'),
  'fill-rule': keyword('nonzero', 'evenodd'),
  'clip-rule': keyword('nonzero', 'evenodd'),
  stroke: property(paintIn, 'none'),
  'stroke-opacity': property(opacityIn, '1'),
  'stroke-width': property(sizeIn, '1'),
  'stroke-linecap': keyword('butt', 'round', 'square'),
  'stroke-linejoin': keyword('miter', 'round', 'bevel'),
  'stroke-miterlimit': property(fractionIn, '4'),
  'stroke-dasharray': property(dashesIn, 'none'),
  'stroke-dashoffset': property(lengthIn, '0'),
  'paint-order': property(String, 'normal'),
  'shape-rendering': keyword('auto', 'crispedges', 'optimizespeed', 'geometricprecision'),
  visibility: keyword('visible', 'hidden', 'collapse'),
  'font-size': own(property(sizeIn, '1em')),
  display: own(property(String, 'inline')),
  overflow: own(keyword('hidden', 'scroll', 'visible', 'auto')),
  opacity: own(property(opacityIn, '1')),
  transform: own(property(transformIn, '')),
  'clip-path': own(property(addressIn, 'none')),
  mask: own(property(addressIn, 'none')),
  'mask-type': own(keyword('luminance', 'alpha')),
  filter: own(property(addressIn, 'none')),
  'stop-color': own(property(colorOrCurrentIn, '#000')),
  'stop-opacity': own(property(opacityIn, '1')),
};

type Name = keyof typeof PROPERTIES;

export type Style = { readonly [Each in Name]: (typeof PROPERTIES)[Each]['initial'] };

export type Declaration = readonly [name: string, value: string];

const NAMES = Object.keys(PROPERTIES) as Name[];

export const INITIAL_STYLE = Object.fromEntries(
  NAMES.map((name) => [name, PROPERTIES[name].initial]),
) as Style;

const UNINHERITED = Object.fromEntries(
  NAMES.filter((name) => !PROPERTIES[name].isInherited).map((name) => [name, INITIAL_STYLE[name]]),
);

export function isProperty(name: string): name is Name {
  return Object.hasOwn(PROPERTIES, name);
}

/** @param declarations The weakest first. */
export function styleFrom(declarations: readonly Declaration[], parent: Style): Style {
  const style: Record<string, unknown> = { ...parent, ...UNINHERITED };
  for (const [name, text] of declarations) {
    if (!isProperty(name)) continue;
    style[name] = (text === 'inherit' ? parent[name] : PROPERTIES[name].parse(text)) ?? style[name];
  }
  return style as Style;
}

export function colorOf(value: ColorValue, style: Style): Rgba {
  return value === 'currentcolor' ? style.color : value;
}
