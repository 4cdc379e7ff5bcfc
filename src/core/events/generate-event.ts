import type { GivenOptions } from '../../values/arguments.js';
import { type Distance, toPixels } from '../../values/distance.js';
import { TkError } from '../../values/error.js';
import { characterOf, keysymNamed, SHIFT } from '../../values/keysyms.js';
import { toKeyword, toOptionName } from '../../values/keyword.js';
import { textOf, toBoolean, toInteger } from '../../values/scalar.js';
import type { Flag } from '../../values/typing.js';
import { usKeyFor } from '../../values/us-keyboard.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';
import type { Widget } from '../widget.js';
import type { EventData, EventType } from './event-data.js';
import { isButtonEvent, isKeyEvent, parseSequence, type Pattern } from './sequence.js';

/**
 * The fields of an event made by `eventGenerate`. Each is refused for a type of event that lacks it.
 *
 * @category Events
 */
export interface EventOptions {
  /** The pointer's place in the widget, or for `Configure` and `Expose` the area's. */
  x?: Distance;
  /** Like `x`. */
  y?: Distance;
  /** The pointer's place on the screen. By default it follows from `x`. */
  rootx?: Distance;
  /** Like `rootx`. */
  rooty?: Distance;
  /** The mouse button, if the pattern names none. */
  button?: number;
  /** The name of the key, if the pattern names none. */
  keysym?: string;
  /** The keyboard's own code for the key. */
  keycode?: number;
  /** The bits of the held modifiers, in place of the pattern's; for `Visibility`, its text. */
  state?: number | string;
  /** In milliseconds. It decides whether two clicks are a double click. */
  time?: number;
  /** How far the wheel turned, for `MouseWheel`. */
  delta?: number;
  /** For `Configure` and `Expose`. */
  width?: Distance;
  /** For `Configure` and `Expose`. */
  height?: Distance;
  /** For crossing and focus events, such as `NotifyAncestor`. */
  detail?: string;
  /** For crossing and focus events, such as `NotifyNormal`. */
  mode?: string;
  /** `now`, the default, runs the bindings at once; the others say where in the queue the event waits. */
  when?: 'now' | 'tail' | 'head' | 'mark';
  /** Also moves the real pointer there. */
  warp?: Flag;
  /** For `Configure`. Passed on to the binding, as the remaining fields are. */
  above?: Widget | string;
  /** For `Configure`. */
  borderwidth?: Distance;
  /** For `Expose`. */
  count?: number;
  /** For `Enter` and `Leave`. */
  focus?: Flag;
  /** For `Map`, `Reparent` and `Configure`. */
  override?: Flag;
  /** For `Circulate`. */
  place?: 'PlaceOnTop' | 'PlaceOnBottom';
  /** For key and pointer events. */
  root?: Widget | string;
  /** For any event. */
  sendevent?: Flag;
  /** For any event. */
  serial?: number;
  /** For key and pointer events. */
  subwindow?: Widget | string;
}

type Accepts = (type: EventType) => boolean;
type Field = readonly [accepts: Accepts, parse: (value: unknown, peer: Peer, type: EventType) => unknown];

const only =
  (...types: EventType[]): Accepts =>
  (type) =>
    types.includes(type);
const always: Accepts = () => true;
const fromDevice: Accepts = (type) =>
  isKeyEvent(type) || isButtonEvent(type) || only('Motion', 'Enter', 'Leave', 'MouseWheel', 'Virtual')(type);
const hasPlace: Accepts = (type) =>
  fromDevice(type) || only('Expose', 'Configure', 'Gravity', 'Reparent')(type);
const isCrossing = only('Enter', 'Leave', 'FocusIn', 'FocusOut');
const distance = (value: unknown, peer: Peer): number => toPixels(value, peer.app);

function toKeysym(value: unknown): number {
  const keysym = keysymNamed(textOf(value));
  if (keysym === undefined) throw new TkError(`unknown keysym "${textOf(value)}"`);
  return keysym;
}

function toWhen(value: unknown): string {
  return toKeyword(value, ['now', 'head', 'mark', 'tail'], '-when value');
}

const FIELDS: Record<keyof EventOptions, Field> = {
  when: [always, toWhen],
  above: [only('Configure'), textOf],
  borderwidth: [only('Configure'), distance],
  button: [isButtonEvent, toInteger],
  count: [only('Expose'), toInteger],
  delta: [only('MouseWheel'), toInteger],
  detail: [isCrossing, textOf],
  focus: [only('Enter', 'Leave'), toBoolean],
  height: [only('Expose', 'Configure'), distance],
  keycode: [isKeyEvent, toInteger],
  keysym: [isKeyEvent, toKeysym],
  mode: [isCrossing, textOf],
  override: [only('Map', 'Reparent', 'Configure'), toBoolean],
  place: [only('Circulate'), textOf],
  root: [fromDevice, textOf],
  rootx: [fromDevice, distance],
  rooty: [fromDevice, distance],
  sendevent: [always, toBoolean],
  serial: [always, toInteger],
  state: [
    (type) => fromDevice(type) || type === 'Visibility',
    (value, _, type) => (fromDevice(type) ? toInteger(value) : textOf(value)),
  ],
  subwindow: [fromDevice, textOf],
  time: [(type) => fromDevice(type) || type === 'Property', toInteger],
  warp: [fromDevice, toBoolean],
  width: [only('Expose', 'Configure'), distance],
  x: [hasPlace, distance],
  y: [hasPlace, distance],
};

type Fields = Omit<EventData, 'type'> & {
  rootx?: number;
  rooty?: number;
  warp?: boolean;
  when?: EventOptions['when'];
};

function parseFields(source: string, type: EventType, given: GivenOptions, peer: Peer): Fields {
  const entries = Object.entries(given).map(([key, value]) => {
    const name = toOptionName(key, Object.keys(FIELDS) as (keyof EventOptions)[]);
    const [accepts, parse] = FIELDS[name];
    if (!accepts(type)) throw new TkError(`${source} event doesn't accept "-${name}" option`);
    return [name === 'state' && type === 'Visibility' ? 'detail' : name, parse(value, peer, type)];
  });
  return Object.fromEntries(entries) as Fields;
}

function detailFields({ type, detail, modifiers }: Pattern, fields: Fields): Partial<EventData> {
  if (type === 'Virtual') return { name: detail as string };
  if (!isKeyEvent(type)) return { button: fields.button ?? (detail as number | undefined) };
  const keysym = fields.keysym ?? (detail as number | undefined) ?? 0;
  const key = usKeyFor(keysym);
  const state = (fields.state ?? modifiers) | (key?.needsShift ? SHIFT : 0);
  return { keysym, state, keycode: fields.keycode ?? key?.keycode, text: characterOf(keysym, state) };
}

export function generateEvent(peer: Peer, source: string, given: GivenOptions): void {
  const { patterns } = parseSequence(source);
  if (patterns.length > 1) throw new TkError('only one event specification allowed');
  const [pattern] = patterns;
  const { type } = pattern;
  if (pattern.count > 1) throw new TkError('Double or Triple modifier not allowed');
  const { when = 'now', warp, rootx, rooty, ...fields } = parseFields(source, type, given, peer);
  const origin = peer.screenOrigin;
  const rootX = rootx ?? (fields.x === undefined ? -1 : origin.x + fields.x);
  const rootY = rooty ?? (fields.y === undefined ? -1 : origin.y + fields.y);
  const event: EventData = {
    type,
    rootX,
    rootY,
    state: pattern.modifiers,
    ...fields,
    ...detailFields(pattern, fields),
  };
  const { app } = peer;
  const deliver = (): void => {
    const focused = app.screen.focus.current;
    const target = isKeyEvent(type) || type === 'MouseWheel' ? focused : peer;
    if (target?.app === app && event.detail !== 'NotifyInferior') app.bindings.dispatch(target, event);
  };
  if (warp) app.screen.display.warpPointer(origin.x + (fields.x ?? 0), origin.y + (fields.y ?? 0));
  if (when === 'now') deliver();
  else loop.post(deliver, when);
}
