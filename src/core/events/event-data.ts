// Events as plain data, which knows no widget.

export const EVENT_TYPES = [
  ...['KeyPress', 'KeyRelease', 'ButtonPress', 'ButtonRelease', 'Motion', 'Enter', 'Leave', 'MouseWheel'],
  ...['FocusIn', 'FocusOut', 'Expose', 'Visibility', 'Destroy', 'Unmap', 'Map', 'Reparent', 'Configure'],
  ...['Gravity', 'Circulate', 'Property', 'Colormap', 'Activate', 'Deactivate'],
] as const;

export type EventType = (typeof EVENT_TYPES)[number] | 'Virtual';

/** An event has the fields that make sense for its type. */
export interface EventData {
  readonly type: EventType;
  /** Of a virtual event, without the brackets. */
  readonly name?: string;
  readonly x?: number;
  readonly y?: number;
  readonly rootX?: number;
  readonly rootY?: number;
  readonly state?: number;
  readonly time?: number;
  readonly button?: number;
  readonly keysym?: number;
  readonly keycode?: number;
  readonly text?: string;
  readonly detail?: string;
  readonly mode?: string;
  readonly width?: number;
  readonly height?: number;
  readonly delta?: number;
  readonly count?: number;
  // Only `eventGenerate` sets these.
  readonly above?: string;
  readonly borderwidth?: number;
  readonly focus?: boolean;
  readonly override?: boolean;
  readonly place?: string;
  readonly root?: string;
  readonly sendevent?: boolean;
  readonly serial?: number;
  readonly subwindow?: string;
}

/** With the bit of each, in the order that Perl/Tk spells them. */
export const MODIFIERS: readonly (readonly [name: string, bit: number])[] = [
  ...([
    ['Control', 1 << 2],
    ['Shift', 1 << 0],
    ['Lock', 1 << 1],
    ['Meta', 1 << 16],
    ['Alt', 1 << 17],
  ] as const),
  ...[1, 2, 3, 4, 5].map((number) => [`B${number}`, 1 << (7 + number)] as const),
  ...[1, 2, 3, 4, 5].map((number) => [`Mod${number}`, 1 << (2 + number)] as const),
];

export function modifierText(state: number): string {
  return MODIFIERS.map(([name, bit]) => (state & bit ? `${name}-` : '')).join('');
}
