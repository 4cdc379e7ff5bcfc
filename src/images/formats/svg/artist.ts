// Turns an SVG's elements into vector art.
import {
  around,
  type Art,
  group,
  type Group,
  IDENTITY,
  type Ink,
  type Outline,
  type Pen,
  type Stencil,
  transformed,
  widened,
} from '../../../paint/vector-art.js';
import { boundsOfPath } from '../../../paint/vector-painting.js';
import { type Rect, rect } from '../../../values/rect.js';
import { fromBase64 } from '../bytes.js';
import { gif } from '../gif.js';
import { jpeg } from '../jpeg.js';
import { png } from '../png.js';
import type { Cascade } from './cascade.js';
import { brokenSvg, DEEPEST, type Element, linkOf, type SvgDocument } from './document.js';
import { gradientFor, isGradient } from './gradients.js';
import {
  fitting,
  type Length,
  lengthsOf,
  measure,
  numbersIn,
  onto,
  type Ruler,
  shift,
  viewBoxIn,
} from './measures.js';
import { colorOf, type Style } from './properties.js';
import { pathOf } from './shapes.js';

const SOLID: Ink = { source: [1, 1, 1, 1], opacity: 1 };
const MARGINS = { x: '-10%', y: '-10%', width: '120%', height: '120%' };

/** What an element gets from those around it. */
interface Setting {
  readonly style: Style;
  readonly ruler: Ruler;
  /** In a clip path only the outlines count. */
  readonly isClip?: boolean;
}

/** The rectangle in `x`, `y`, `width` and `height`. */
function areaOf(attributes: Element['attributes'], ruler: Ruler, usualSize?: string): Rect {
  const of = lengthsOf(attributes, ruler);
  return rect(of('x'), of('y'), of('width', usualSize), of('height', usualSize));
}

/** Outside this a mask or a filter shows nothing. */
function regionOf({ name, attributes }: Element, bounds: Rect, ruler: Ruler): Rect {
  const given = { ...MARGINS, ...attributes };
  if (attributes[`${name}Units`] === 'userSpaceOnUse') return areaOf(given, ruler);
  return transformed(areaOf(given, { ...ruler, width: 1, height: 1 }), onto(bounds));
}

/** Whether a `switch` may choose it. */
function isUsable({ name, attributes: { requiredExtensions, systemLanguage = 'en' } }: Element): boolean {
  const isDrawn = !/^(foreignObject|title|desc|metadata)$|:/.test(name);
  return isDrawn && requiredExtensions === undefined && /\ben\b/.test(systemLanguage);
}

export class Artist {
  /** The elements that are being drawn, from the root inwards. */
  readonly #open = new Set<Element>();

  constructor(
    private readonly file: SvgDocument,
    private readonly cascade: Cascade,
  ) {}

  /** The whole picture, fitted into `port`. */
  picture(port: Rect, ruler: Ruler): Art {
    return group(this.#element(this.file.root, { style: this.cascade.outermost, ruler }, port));
  }

  #within<Result>(element: Element, draw: () => Result): Result {
    if (this.#open.has(element))
      throw brokenSvg(`"#${element.attributes.id ?? element.name}" refers to itself`);
    if (this.#open.size > DEEPEST) throw brokenSvg(`its references are nested more than ${DEEPEST} deep`);
    this.file.visit(element);
    this.#open.add(element);
    const result = draw();
    this.#open.delete(element);
    return result;
  }

  #elements(elements: readonly Element[], setting: Setting): Art[] {
    return elements.flatMap((each) => (each.name === 'symbol' ? [] : this.#element(each, setting)));
  }

  /** @param port For an `svg` or a `symbol`, in place of its own. */
  #element(element: Element, outer: Setting, port?: Rect): Art[] {
    return this.#within(element, () => {
      const style = this.cascade.styleOf(element, outer.style);
      if (style.display === 'none') return [];
      const { fontSize } = outer.ruler;
      const ownSize = measure(style['font-size'], 'width', { ...outer.ruler, width: fontSize });
      const setting = { ...outer, style, ruler: { ...outer.ruler, fontSize: ownSize } };
      const content = this.#content(element, setting, port);
      if (!content.length) return [];
      // The place of a `use` moves its clip and its mask too.
      const { x, y } = areaOf(element.name === 'use' ? element.attributes : {}, setting.ruler);
      const placed = group(this.#withEffects(content, setting), { matrix: shift(x, y) });
      return [group([placed], { matrix: style.transform })];
    });
  }

  #content(element: Element, setting: Setting, port?: Rect): Art[] {
    switch (element.name) {
      case 'g':
      case 'a':
        return this.#elements(element.children, setting);
      case 'switch':
        return this.#elements(element.children.filter(isUsable).slice(0, 1), setting);
      case 'svg':
      case 'symbol':
        return this.#viewport(element, setting, port ?? areaOf(element.attributes, setting.ruler, '100%'));
      case 'use':
        return this.#use(element, setting);
    }
    if (setting.style.visibility !== 'visible') return [];
    return element.name === 'image' ? this.#image(element, setting) : this.#shape(element, setting);
  }

  #viewport({ attributes, children, parent }: Element, setting: Setting, port: Rect): Art[] {
    const box = viewBoxIn(attributes.viewBox);
    const { width, height } = box ?? port;
    const members = this.#elements(children, { ...setting, ruler: { ...setting.ruler, width, height } });
    const matrix = box ? fitting(box, port, attributes.preserveAspectRatio) : shift(port.x, port.y);
    const isCut = parent && ['hidden', 'scroll'].includes(setting.style.overflow);
    return [group([group(members, { matrix })], { frame: isCut ? port : undefined })];
  }

  #use(use: Element, setting: Setting): Art[] {
    const target = this.file.at(linkOf(use));
    if (!target) return [];
    const { width = target.attributes.width, height = target.attributes.height } = use.attributes;
    return this.#element(
      target,
      setting,
      areaOf({ ...target.attributes, width, height }, setting.ruler, '100%'),
    );
  }

  /** Only one that the file itself holds. */
  #image(image: Element, { ruler }: Setting): Art[] {
    const base64 = /^data:[^,]*;base64,(.*)/s.exec(linkOf(image) ?? '')?.[1] ?? '';
    const bytes = fromBase64(base64) ?? new Uint8Array();
    const raster = [png, jpeg, gif].find((format) => format.recognizes(bytes))?.read(bytes, []);
    if (!raster) return [];
    this.file.spend(raster.data.length / 50);
    const bounds = rect(0, 0, raster.width, raster.height);
    const frame = areaOf(
      { width: `${raster.width}`, height: `${raster.height}`, ...image.attributes },
      ruler,
    );
    const matrix = fitting(bounds, frame, image.attributes.preserveAspectRatio);
    return [group([group([{ raster, bounds, reach: bounds }], { matrix })], { frame })];
  }

  #shape(element: Element, setting: Setting): Outline[] {
    const { style, isClip } = setting;
    const path = pathOf(element, setting.ruler);
    const bounds = path && boundsOfPath(path);
    if (!bounds) return [];
    if (isClip)
      return [{ path, bounds, reach: bounds, isEvenOdd: style['clip-rule'] === 'evenodd', inks: [SOLID] }];
    const pen = this.#pen(bounds, setting);
    const inks = [this.#ink('fill', bounds, setting), pen].flatMap((ink) => ink ?? []);
    if (/^(markers\s+)?stroke/.test(style['paint-order'])) inks.reverse();
    const overhang = pen
      ? (pen.width / 2) * Math.max(Math.SQRT2, pen.join === 'miter' ? pen.miterLimit : 0)
      : 0;
    const isEvenOdd = style['fill-rule'] === 'evenodd';
    const hasHardEdges = ['crispedges', 'optimizespeed'].includes(style['shape-rendering']);
    return [{ path, bounds, reach: widened(bounds, overhang), isEvenOdd, hasHardEdges, inks }];
  }

  #ink(part: 'fill' | 'stroke', bounds: Rect, { style, ruler }: Setting): Ink | undefined {
    const { address, color } = style[part];
    const server = this.file.at(address);
    const source = isGradient(server)
      ? gradientFor(server, bounds, ruler, this.file, this.cascade)
      : color && colorOf(color, style);
    return source && { source, opacity: style[`${part}-opacity`] };
  }

  #pen(bounds: Rect, setting: Setting): Pen | undefined {
    const { style, ruler } = setting;
    const measured = (length: Length): number => measure(length, 'diagonal', ruler);
    const [ink, width] = [this.#ink('stroke', bounds, setting), measured(style['stroke-width'])];
    if (!ink || !width) return undefined;
    const dashes = style['stroke-dasharray'].map(measured);
    this.file.spend(dashes.length);
    return {
      ...ink,
      width,
      cap: style['stroke-linecap'],
      join: style['stroke-linejoin'],
      miterLimit: style['stroke-miterlimit'],
      dashes: dashes.some(Boolean) ? dashes.concat(dashes.length % 2 ? dashes : []) : [],
      dashOffset: measured(style['stroke-dashoffset']),
    };
  }

  #withEffects(content: Art[], { style, ruler, isClip }: Setting): Art[] {
    const bounds = around(content.map((art) => art.bounds));
    const clips = this.#clips(style, bounds, ruler);
    if (isClip) return [group(content, { stencils: clips })];
    const stencils = [...clips, ...this.#masks(style, bounds, ruler)];
    return [group(content, { ...this.#blur(style, bounds, ruler), stencils, opacity: style.opacity })];
  }

  /** What a clip path or a mask holds, for something with those bounds. */
  #stencilArt(source: Element, units: string, bounds: Rect, setting: Setting): Group {
    const matrix = source.attributes[units] === 'objectBoundingBox' ? onto(bounds) : IDENTITY;
    return group(this.#elements(source.children, setting), { matrix });
  }

  #clips(user: Style, bounds: Rect, ruler: Ruler): Stencil[] {
    const clip = this.file.at(user['clip-path']);
    if (clip?.name !== 'clipPath') return [];
    return this.#within(clip, () => {
      const style = this.cascade.styleInPlace(clip);
      // A clip path takes no notice of a group in it.
      const source = { ...clip, children: clip.children.filter(({ name }) => name !== 'g') };
      const art = this.#stencilArt(source, 'clipPathUnits', bounds, { style, ruler, isClip: true });
      return [{ art: group([art], { matrix: style.transform }) }, ...this.#clips(style, bounds, ruler)];
    });
  }

  #masks(user: Style, bounds: Rect, ruler: Ruler): Stencil[] {
    const mask = this.file.at(user.mask);
    if (mask?.name !== 'mask') return [];
    return this.#within(mask, () => {
      const style = this.cascade.styleInPlace(mask);
      const art = this.#stencilArt(mask, 'maskContentUnits', bounds, { style, ruler });
      const isByLightness = style['mask-type'] === 'luminance';
      return [{ art: group([art], { frame: regionOf(mask, bounds, ruler) }), isByLightness }];
    });
  }

  /** Of all filters, the one that only blurs, which is how a drawing program makes a soft shadow. */
  #blur(user: Style, bounds: Rect, ruler: Ruler): Pick<Group, 'blur' | 'frame'> {
    const filter = this.file.at(user.filter);
    const [step, ...others] = filter?.name === 'filter' ? filter.children.slice(0, 2) : [];
    if (!filter || step?.name !== 'feGaussianBlur' || others.length) return {};
    for (const part of [filter, step]) this.file.visit(part);
    const [x = 0, y = x] = numbersIn(step.attributes.stdDeviation);
    const unit = filter.attributes.primitiveUnits === 'objectBoundingBox' ? bounds : { width: 1, height: 1 };
    const blur = [x * unit.width, y * unit.height] as const;
    return { blur: x >= 0 && y >= 0 ? blur : undefined, frame: regionOf(filter, bounds, ruler) };
  }
}
