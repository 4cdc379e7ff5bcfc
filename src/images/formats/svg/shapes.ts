// Each of SVG's shapes as a path.
import type { Element } from './document.js';
import { lengthIn, lengthsOf, NUMBER, numbersIn, type Ruler } from './measures.js';

const [SEPARATED_NUMBER, FLAG] = [NUMBER, '[01]'].map((token) => new RegExp(`[\\s,]*(${token})`, 'y'));
const COMMAND = /[\s,]*([mzlhvcsqta])/iy;
const COUNTS: Record<string, number> = { m: 2, z: 0, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7 };

/** The part of a path before its first mistake, which SVG draws where Skia would refuse the whole. */
function soundPart(data: string): string {
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const token = pattern.exec(data)?.[1];
    if (token) at = pattern.lastIndex;
    return token;
  };
  let [path, implied] = ['', ''];
  for (let command; (command = take(COMMAND) ?? implied);) {
    const kind = command.toLowerCase();
    const numbers = Array.from({ length: COUNTS[kind] }, (_, index) =>
      take(kind === 'a' && (index === 3 || index === 4) ? FLAG : SEPARATED_NUMBER),
    );
    if (numbers.includes(undefined) || (!path && kind !== 'm')) break;
    path += command + numbers.join(' ');
    implied = { M: 'L', m: 'l', Z: '', z: '' }[command] ?? command;
  }
  return path;
}

function polyline(points?: string): string {
  const numbers = numbersIn(points);
  return numbers.length < 4 ? '' : `M${numbers.slice(0, numbers.length & ~1).join(' ')}`;
}

function ellipse(x: number, y: number, across: number, down: number): string {
  if (!(across > 0 && down > 0)) return '';
  const to = (right: number, below: number): string => `A${across} ${down} 0 0 1 ${x + right} ${y + below}`;
  return `M${x + across} ${y}${to(0, down)}${to(-across, 0)}${to(0, -down)}${to(across, 0)}Z`;
}

function rectangle(x: number, y: number, width: number, height: number, radii: number[]): string {
  if (!(width > 0 && height > 0)) return '';
  const [right, bottom] = [x + width, y + height];
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  if (!(rx > 0 && ry > 0)) return `M${x} ${y}H${right}V${bottom}H${x}Z`;
  const arc = `A${rx} ${ry} 0 0 1 `;
  return (
    `M${x + rx} ${y}H${right - rx}${arc}${right} ${y + ry}V${bottom - ry}${arc}${right - rx} ${bottom}` +
    `H${x + rx}${arc}${x} ${bottom - ry}V${y + ry}${arc}${x + rx} ${y}Z`
  );
}

/** Empty if it is no shape, or one with nothing to draw. */
export function pathOf({ name, attributes }: Element, ruler: Ruler): string {
  const of = lengthsOf(attributes, ruler);
  const radius = (own: string, other: string): number => of(lengthIn(attributes[own]) ? own : other);
  const radii = (): [number, number] => [radius('rx', 'ry'), radius('ry', 'rx')];
  switch (name) {
    case 'path':
      return soundPart(attributes.d ?? '');
    case 'rect':
      return rectangle(of('x'), of('y'), of('width'), of('height'), radii());
    case 'circle':
      return ellipse(of('cx'), of('cy'), of('r'), of('r'));
    case 'ellipse':
      return ellipse(of('cx'), of('cy'), ...radii());
    case 'line':
      return `M${of('x1')} ${of('y1')}L${of('x2')} ${of('y2')}`;
    case 'polyline':
      return polyline(attributes.points);
    case 'polygon':
      return polyline(attributes.points).replace(/\d$/, '$&Z');
    default:
      return '';
  }
}
