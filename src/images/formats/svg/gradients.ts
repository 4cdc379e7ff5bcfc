import { type Gradient, IDENTITY, product, type Rgba } from '../../../paint/vector-art.js';
import type { Rect } from '../../../values/rect.js';
import { clamp } from '../../../values/scalar.js';
import type { Cascade } from './cascade.js';
import { type Element, linkOf, type SvgDocument } from './document.js';
import { fractionIn, lengthIn, lengthsOf, onto, type Ruler, transformIn } from './measures.js';
import { colorOf } from './properties.js';

export function isGradient(element?: Element): element is Element {
  return element?.name === 'linearGradient' || element?.name === 'radialGradient';
}

/** The gradient, and then those from which it takes what it lacks. */
function lineageOf(gradient: Element, file: SvgDocument): Element[] {
  const lineage = new Set([gradient]);
  for (const each of lineage) {
    file.visit(each);
    const next = file.at(linkOf(each));
    if (isGradient(next)) lineage.add(next);
  }
  return [...lineage];
}

function stopsOf(lineage: readonly Element[], cascade: Cascade): Gradient['stops'] {
  const lists = lineage.map(({ children }) => children.filter(({ name }) => name === 'stop'));
  let offset = 0;
  return (lists.find((stops) => stops.length) ?? []).map((stop) => {
    const style = cascade.styleInPlace(stop);
    const [red, green, blue, alpha] = colorOf(style['stop-color'], style);
    offset = clamp(fractionIn(stop.attributes.offset) ?? 0, offset, 1);
    return { offset, color: [red, green, blue, alpha * style['stop-opacity']] };
  });
}

/**
 * What a gradient paints a shape with. One with no length is its last colour.
 *
 * @param bounds The shape's.
 */
export function gradientFor(
  gradient: Element,
  bounds: Rect,
  ruler: Ruler,
  file: SvgDocument,
  cascade: Cascade,
): Gradient | Rgba | undefined {
  const lineage = lineageOf(gradient, file);
  const stops = stopsOf(lineage, cascade);
  const attributes: Record<string, string | undefined> = Object.create(null);
  for (const each of lineage.toReversed()) Object.assign(attributes, each.attributes);

  const isRelative = attributes.gradientUnits !== 'userSpaceOnUse';
  if (isRelative && !(bounds.width && bounds.height)) return undefined;
  const of = lengthsOf(attributes, isRelative ? { ...ruler, width: 1, height: 1 } : ruler);
  const focus = (name: string, centre: string): number =>
    of(lengthIn(attributes[name]) ? name : centre, '50%');
  const [from, to]: Gradient['from'][] =
    gradient.name === 'linearGradient'
      ? [
          [of('x1'), of('y1')],
          [of('x2', '100%'), of('y2')],
        ]
      : [
          [focus('fx', 'cx'), focus('fy', 'cy'), of('fr')],
          [of('cx', '50%'), of('cy', '50%'), of('r', '50%')],
        ];
  if (stops.length < 2 || to[2] === 0 || String(from) === String(to)) return stops.at(-1)?.color;

  const { spreadMethod, gradientTransform } = attributes;
  const matrix = product(isRelative ? onto(bounds) : IDENTITY, transformIn(gradientTransform) ?? IDENTITY);
  const spread = spreadMethod === 'reflect' || spreadMethod === 'repeat' ? spreadMethod : 'pad';
  return { from, to, stops, spread, matrix };
}
