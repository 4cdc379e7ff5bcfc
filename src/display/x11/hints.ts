// A window's properties in the forms that window managers read (ICCCM and EWMH).
import { hostname } from 'node:os';
import type { Icon, Placement, WindowProperties } from '../display.js';

export type Property = [name: string, type: string, value: Buffer | number[] | undefined];

const GRAVITY = { northWest: 1, northEast: 3, southWest: 7, southEast: 9 };
const NORMAL_STATE = 1;
export const ICONIC_STATE = 3;

/** Bit `n` is set where the `n`th argument is true. */
function flagsOf(...present: unknown[]): number {
  return present.reduce<number>((flags, value, bit) => (value ? flags | (1 << bit) : flags), 0);
}

export function sizeHints(placement: Placement): number[] {
  const { position, width, height, positionFrom, sizeFrom, smallest, largest, steps, aspect } = placement;
  const byUser = [positionFrom === 'user', sizeFrom === 'user'];
  const byProgram = [positionFrom === 'program', sizeFrom === 'program'];
  const gravity =
    GRAVITY[`${placement.fromBottom ? 'south' : 'north'}${placement.fromRight ? 'East' : 'West'}`];
  return [
    flagsOf(...byUser, ...byProgram, smallest, largest, steps, aspect, steps, gravity),
    ...[position?.x ?? 0, position?.y ?? 0, width, height],
    ...[smallest, largest, steps?.step].flatMap((size) => [size?.width ?? 0, size?.height ?? 0]),
    ...(aspect ?? [0, 0, 0, 0]),
    ...[steps?.base.width ?? 0, steps?.base.height ?? 0, gravity],
  ];
}

export function managerHints(properties: WindowProperties, startsIconic: boolean): number[] {
  const { acceptsFocus, iconWindow, iconPosition, group } = properties;
  return [
    flagsOf(true, true, false, iconWindow, iconPosition, false, group),
    ...[Number(acceptsFocus), startsIconic ? ICONIC_STATE : NORMAL_STATE, 0, iconWindow ?? 0],
    ...[iconPosition?.x ?? 0, iconPosition?.y ?? 0, 0, group ?? 0],
  ];
}

function iconWords({ width, height, data }: Icon): number[] {
  const argb = (_: unknown, pixel: number): number => {
    const [red, green, blue, alpha] = data.subarray(4 * pixel);
    return (alpha << 24) | (red << 16) | (green << 8) | blue;
  };
  return [width, height, ...Array.from({ length: width * height }, argb)];
}

/** Old window managers read only the first of the two, and only Latin-1 in it. */
function textProperties(name: string, text: string): Property[] {
  const isLatin = !/[^\0-\xff]/.test(text);
  return [
    isLatin ? [name, 'STRING', Buffer.from(text, 'latin1')] : [name, 'UTF8_STRING', Buffer.from(text)],
    [`_NET_${name}`, 'UTF8_STRING', Buffer.from(text)],
  ];
}

function nulEnded(words: readonly string[]): Buffer {
  return Buffer.from(words.map((word) => `${word}\0`).join(''));
}

/** Those that need no atoms in their values. */
export function plainProperties(properties: WindowProperties): Property[] {
  const { title, iconName, icons, name, className, clientMachine, command, transientFor, alpha } = properties;
  return [
    ...textProperties('WM_NAME', title),
    ...textProperties('WM_ICON_NAME', iconName || title),
    ['WM_CLASS', 'STRING', nulEnded([name, className])],
    ['WM_CLIENT_MACHINE', 'STRING', Buffer.from(clientMachine ?? hostname())],
    ['_NET_WM_PID', 'CARDINAL', [process.pid]],
    ['WM_COMMAND', 'STRING', command && nulEnded(command)],
    ['WM_TRANSIENT_FOR', 'WINDOW', transientFor ? [transientFor] : undefined],
    ['_NET_WM_ICON', 'CARDINAL', icons.length ? icons.flatMap(iconWords) : undefined],
    ['_GTK_THEME_VARIANT', 'UTF8_STRING', properties.isDark ? Buffer.from('dark') : undefined],
    ['_NET_WM_WINDOW_OPACITY', 'CARDINAL', alpha < 1 ? [Math.round(alpha * 0xffffffff)] : undefined],
  ];
}

export const STATE_ATOMS = [
  ['topmost', ['_NET_WM_STATE_ABOVE']],
  ['zoomed', ['_NET_WM_STATE_MAXIMIZED_VERT', '_NET_WM_STATE_MAXIMIZED_HORZ']],
  ['fullscreen', ['_NET_WM_STATE_FULLSCREEN']],
] as const;

/** What showing a window needs. They are looked up together, since each round trip counts on a slow link. */
export const COMMON_ATOMS = `
  ATOM CARDINAL STRING UTF8_STRING WINDOW RESOURCE_MANAGER WM_CLASS WM_CLIENT_MACHINE WM_COMMAND WM_DELETE_WINDOW
  WM_HINTS WM_ICON_NAME WM_NAME WM_NORMAL_HINTS WM_PROTOCOLS WM_SIZE_HINTS WM_TRANSIENT_FOR XdndAware
  _GTK_THEME_VARIANT _NET_WM_ICON _NET_WM_ICON_NAME _NET_WM_NAME _NET_WM_PID _NET_WM_STATE`
  .trim()
  .split(/\s+/)
  .concat(STATE_ATOMS.flatMap(([, names]) => names));
