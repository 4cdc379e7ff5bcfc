// The numbers of the X protocol that more than one file needs.

export const REQUEST = {
  CreateWindow: 1,
  ChangeWindowAttributes: 2,
  GetWindowAttributes: 3,
  DestroyWindow: 4,
  MapWindow: 8,
  UnmapWindow: 10,
  ConfigureWindow: 12,
  GetGeometry: 14,
  QueryTree: 15,
  InternAtom: 16,
  GetAtomName: 17,
  ChangeProperty: 18,
  DeleteProperty: 19,
  GetProperty: 20,
  SetSelectionOwner: 22,
  GetSelectionOwner: 23,
  ConvertSelection: 24,
  SendEvent: 25,
  GrabPointer: 26,
  UngrabPointer: 27,
  GrabKeyboard: 31,
  UngrabKeyboard: 32,
  QueryPointer: 38,
  TranslateCoordinates: 40,
  WarpPointer: 41,
  SetInputFocus: 42,
  GetInputFocus: 43,
  OpenFont: 45,
  CreatePixmap: 53,
  FreePixmap: 54,
  CreateGC: 55,
  ChangeGC: 56,
  FreeGC: 60,
  CopyArea: 62,
  PolyPoint: 64,
  PolyFillRectangle: 70,
  PutImage: 72,
  CreateCursor: 93,
  CreateGlyphCursor: 94,
  FreeCursor: 95,
  QueryExtension: 98,
  Bell: 104,
} as const;

export const EVENT = {
  KeyPress: 2,
  KeyRelease: 3,
  ButtonPress: 4,
  ButtonRelease: 5,
  MotionNotify: 6,
  EnterNotify: 7,
  LeaveNotify: 8,
  FocusIn: 9,
  FocusOut: 10,
  DestroyNotify: 17,
  UnmapNotify: 18,
  MapNotify: 19,
  ReparentNotify: 21,
  ConfigureNotify: 22,
  PropertyNotify: 28,
  SelectionClear: 29,
  SelectionRequest: 30,
  SelectionNotify: 31,
  ClientMessage: 33,
  MappingNotify: 34,
} as const;

/** The bits by which a window asks for events. */
export const LISTEN = {
  keys: 0b11,
  /** Buttons, crossings and motion. */
  pointer: 0b11111 << 2,
  structure: 1 << 17,
  substructure: 1 << 19,
  redirect: 1 << 20,
  focus: 1 << 21,
  property: 1 << 22,
  /** A drag is reported to whichever of our windows it is over. */
  ownerGrabButton: 1 << 24,
} as const;

/** The bits that say which of a window's attributes follow. Their values come in this order. */
export const ATTRIBUTE = {
  backgroundPixmap: 1 << 0,
  bitGravity: 1 << 4,
  overrideRedirect: 1 << 9,
  eventMask: 1 << 11,
  cursor: 1 << 14,
} as const;

export const GC_FOREGROUND = 1 << 2;
export const NONE = 0;
export const CURRENT_TIME = 0;

/** Two fields of 16 bits in one word. */
export function pair(first: number, second: number): number {
  return (first & 0xffff) | (second << 16);
}

export function wordsOf(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, at) => bytes.readUInt32LE(4 * at));
}

/** A reply or an event. Its fields are read by their offsets, which the protocol's encoding gives. */
export class Packet {
  /** @param serial The number of the last request that the server had begun. */
  constructor(
    readonly bytes: Buffer,
    readonly serial: number,
  ) {}

  /** Of an event, whether it comes from the server or from a program. */
  get type(): number {
    return this.bytes[0] & 0x7f;
  }

  word(at: number): number {
    return this.bytes.readUInt32LE(at);
  }

  short(at: number): number {
    return this.bytes.readInt16LE(at);
  }

  /** The window that an event is about. */
  get window(): number {
    const { type } = this;
    if (type <= EVENT.LeaveNotify) return this.word(12);
    return this.word(type >= EVENT.DestroyNotify && type <= EVENT.ConfigureNotify ? 8 : 4);
  }
}
