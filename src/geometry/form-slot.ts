// The options of `form`: what users write, and what is kept for each slave.
import type { Peer } from '../core/peer.js';
import { isWidget, toPeer } from '../core/tree/handle.js';
import type { Widget } from '../core/widget.js';
import { bare } from '../values/arguments.js';
import { type Distance, toPixels } from '../values/distance.js';
import { didYouMean, TkError } from '../values/error.js';
import { toKeyword } from '../values/keyword.js';
import { toList } from '../values/list.js';
import { textOf, toInteger } from '../values/scalar.js';
import type { Attachment, End } from './form-engine.js';

/**
 * What one edge of a widget is attached to. An offset moves it right or down.
 *
 * | written | the edge lies at |
 * | --- | --- |
 * | `'%25'`, `['%25', offset]` | that grid line of the master, of 0 to 100 unless `formGrid` says otherwise |
 * | `other`, `[other, offset]` | the facing edge of another slave, as its bottom is for `top` |
 * | `['&', other]`, `['&', other, offset]` | the same edge of another slave |
 * | `10` | that far from the master's left or top |
 * | `-10`, `'-0'` | that far from the master's right or bottom |
 * | `'none'` | where the opposite edge and the widget's requested size put it |
 *
 * @category Geometry
 */
export type FormAttachment =
  | 'none'
  | Distance
  | `%${number}`
  | Widget
  | readonly [anchor: `%${number}` | Widget | 'none', offset?: Distance]
  | readonly [same: '&', other: Widget, offset?: Distance];

/**
 * The options of `form`. Calling it again keeps those that are not given.
 *
 * @category Geometry
 */
export interface FormOptions {
  /** The master, which is its parent or lies within that. A new master drops the other options. */
  in?: Widget;
  /** What the left edge is attached to. With neither this nor `right`, it is the master's left edge. */
  left?: FormAttachment;
  /** What the right edge is attached to. */
  right?: FormAttachment;
  /** What the top edge is attached to. With neither this nor `bottom`, it is the master's top edge. */
  top?: FormAttachment;
  /** What the bottom edge is attached to. */
  bottom?: FormAttachment;
  /** Room left of the widget. */
  padleft?: Distance;
  /** Room right of the widget. */
  padright?: Distance;
  /** Room above the widget. */
  padtop?: Distance;
  /** Room below the widget. */
  padbottom?: Distance;
  /** Sets `padleft` and `padright`. */
  padx?: Distance;
  /** Sets `padtop` and `padbottom`. */
  pady?: Distance;
  /** The weight of a spring on the left. Between two attachments, springs share the spare room by weight. */
  leftspring?: number;
  /** The weight of a spring on the right. */
  rightspring?: number;
  /** The weight of a spring above. */
  topspring?: number;
  /** The weight of a spring below. */
  bottomspring?: number;
  /** The directions in which the widget grows over its springs. The default is `none`. */
  fill?: 'none' | 'x' | 'y' | 'both';
}

/**
 * The short names that `form` also takes: `l` for `left`, `lp` for `padleft`, `ls` for `leftspring`, and so on.
 *
 * @category Geometry
 */
export type FormShortOptions = { [Name in 'l' | 'r' | 't' | 'b']?: FormAttachment } & {
  [Name in 'lp' | 'rp' | 'tp' | 'bp']?: Distance;
} & { [Name in 'ls' | 'rs' | 'ts' | 'bs']?: number };

/**
 * What `formInfo` gives, with distances in pixels. `form` takes it back.
 *
 * @category Geometry
 */
export type FormInfo = Required<Omit<FormOptions, 'padx' | 'pady' | `pad${FormSide}`>> & {
  [Side in FormSide as `pad${Side}`]: number;
};

/**
 * An edge of a widget.
 *
 * @category Geometry
 */
export type FormSide = 'left' | 'right' | 'top' | 'bottom';

export const FORM_SIDES: readonly FormSide[] = ['left', 'right', 'top', 'bottom'];

export interface FormEdge {
  attachment?: Attachment<Peer>;
  pad: number;
  spring: number;
  /** Where it last lay within the master's border. */
  pixel: number;
}

export type FormSlot = Record<FormSide, FormEdge> & Required<Pick<FormOptions, 'fill'>>;

/** A copy of `slot`, or a slot with the defaults. */
export function newSlot(slot?: FormSlot): FormSlot {
  const edge = (side: FormSide): FormEdge => ({ pad: 0, spring: 0, pixel: 0, ...slot?.[side] });
  const fill = slot?.fill ?? 'none';
  return { left: edge('left'), right: edge('right'), top: edge('top'), bottom: edge('bottom'), fill };
}

const LONG_NAMES = new Map<string, string>([
  ...['in', 'fill', 'padx', 'pady'].map((name) => [name, name] as const),
  ...FORM_SIDES.flatMap((side) =>
    [
      [side[0], side],
      [`${side[0]}p`, `pad${side}`],
      [`${side[0]}s`, `${side}spring`],
    ].flatMap(([short, long]) => [[short, long] as const, [long, long] as const]),
  ),
]);

/** Unlike other options, these cannot be cut to a prefix. */
export function toFormOption(key: unknown, complaint: string): keyof FormOptions {
  const name = bare(textOf(key));
  const found = LONG_NAMES.get(name);
  if (found) return found as keyof FormOptions;
  const known = [...new Set(LONG_NAMES.values())].map((each) => `-${each}`);
  throw new TkError(`${complaint} option "-${name}".${didYouMean(`-${name}`, known)}`);
}

function endOf(side: FormSide): End {
  return side === 'left' || side === 'top' ? 0 : 1;
}

function toAttachment(
  value: unknown,
  side: FormSide,
  slave: Peer,
  lastLine: number,
): Attachment<Peer> | undefined {
  const words = typeof value === 'string' || Array.isArray(value) ? toList(value) : [value];
  const isParallel = words[0] === '&';
  const [anchor, distance = 0, ...extra] = words.slice(Number(isParallel));
  const malformed = (): TkError => new TkError(`Malformed attachment value "${textOf(value)}"`);
  if (anchor === undefined || extra.length) throw malformed();
  const text = textOf(anchor);
  const offset = toPixels(distance, slave.app);
  if (isWidget(anchor) || /^\.(\D|$)/.test(text)) {
    const end = (isParallel ? endOf(side) : 1 - endOf(side)) as End;
    return { to: toPeer(anchor, slave), end, offset };
  }
  if (isParallel) throw malformed();
  if (text.startsWith('%')) return { line: toInteger(text.slice(1)), offset };
  if (text === 'none' && !offset) return undefined;
  if (words.length > 1) throw malformed();
  const isFromEnd = text.startsWith('-') || Object.is(anchor, -0);
  // The sum turns -0 into 0.
  return { line: isFromEnd ? lastLine : 0, offset: toPixels(anchor, slave.app) + 0 };
}

/** @param grid The numbers of the master's last grid lines. */
export function setFormOption(
  slot: FormSlot,
  name: Exclude<keyof FormOptions, 'in'>,
  value: unknown,
  slave: Peer,
  grid: readonly [x: number, y: number],
): void {
  if (name === 'fill') slot.fill = toKeyword(value, ['none', 'x', 'y', 'both'], 'fill style');
  for (const side of FORM_SIDES) {
    const axis = side === 'left' || side === 'right' ? 0 : 1;
    const edge = slot[side];
    if (name === side) edge.attachment = toAttachment(value, side, slave, grid[axis]);
    else if (name === `${side}spring`) edge.spring = Math.max(0, toInteger(value));
    else if (name === `pad${side}` || name === `pad${'xy'[axis]}`) edge.pad = toPixels(value, slave.app);
  }
}

function writtenForm(attachment: Attachment<Peer> | undefined, side: FormSide): FormAttachment {
  if (!attachment) return 'none';
  if ('line' in attachment) return [`%${attachment.line}`, attachment.offset];
  const { to, end, offset } = attachment;
  return end === endOf(side) ? ['&', to.widget, offset] : [to.widget, offset];
}

export function describeSlot(slot: FormSlot, master: Peer): FormInfo {
  const edges = FORM_SIDES.flatMap((side) => [
    [side, writtenForm(slot[side].attachment, side)],
    [`pad${side}`, slot[side].pad],
    [`${side}spring`, slot[side].spring],
  ]);
  return { in: master.widget, ...Object.fromEntries(edges), fill: slot.fill } as FormInfo;
}
