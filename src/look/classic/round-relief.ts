// The reliefs of `relief.ts`, bent into a circle and lit from the same top left.
import type { Color } from '../../values/color.js';
import type { Relief } from '../../values/option-types.js';
import { type Circle, drawDisc } from '../../paint/circles.js';
import type { Painter } from '../../paint/painter.js';
import { edgeColors } from './relief.js';
import type { Ink } from '../../paint/shapes.js';

/** The part of the diameter over which the lit edge turns into the shaded one. */
const TWILIGHT = 0.55;

function shading({ centre, radius }: Circle, [upper, lower]: [Color, Color]): Ink {
  if (upper === lower) return upper;
  const reach = TWILIGHT * radius * Math.SQRT1_2;
  const from = { x: centre.x - reach, y: centre.y - reach };
  return { kind: 'linear', from, to: { x: centre.x + reach, y: centre.y + reach }, colors: [upper, lower] };
}

interface RoundBevel {
  /** The colour that the edges are derived from. */
  readonly base: Color;
  readonly fill: Color;
  readonly thickness: number;
  readonly relief: Relief;
}

/** A disc with a border along its inside. Each layer is a whole disc, so that no seam shows between them. */
export function drawRoundPanel(painter: Painter, circle: Circle, bevel: RoundBevel): void {
  const { base, fill, relief } = bevel;
  const thickness = relief === 'flat' ? 0 : bevel.thickness;
  const inner = (depth: number): Circle => ({ ...circle, radius: circle.radius - depth });
  if (thickness > 0) drawDisc(painter, shading(circle, edgeColors(base, relief)), circle);
  if (thickness > 0 && (relief === 'groove' || relief === 'ridge'))
    drawDisc(painter, shading(circle, edgeColors(base, relief, false)), inner(thickness / 2));
  drawDisc(painter, fill, inner(thickness));
}
