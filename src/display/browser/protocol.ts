// What passes between a program and the viewer that shows it in a browser. Lengths are CSS pixels.
import type { Insets, Rect, Size } from '../../values/rect.js';
import type { AccessibleAction, AccessibleTree } from '../accessibility.js';
import type { WindowId, WindowState } from '../display.js';

/** All that the viewer knows of a window. Each one replaces the last. */
export interface WindowMessage {
  readonly type: 'window';
  readonly id: WindowId;
  readonly title: string;
  /** A PNG, as a `data:` address. */
  readonly icon?: string;
  readonly state: WindowState;
  readonly area: Rect;
  /** All zero for a window with no frame. */
  readonly frame: Insets;
  readonly isResizable: boolean;
  readonly isActive: boolean;
  readonly isDark: boolean;
  /** Higher ones cover lower ones. */
  readonly level: number;
  readonly opacity: number;
  /** As CSS names it. */
  readonly cursor: string;
}

export interface PixelsMessage {
  readonly type: 'pixels';
  readonly id: WindowId;
  readonly scale: number;
  /** Of the whole window. It and `area` are in the device's pixels. */
  readonly size: Size;
  readonly area: Rect;
  /** RGBA. */
  readonly data: Uint8Array;
}

/** What a tab gets in place of pixels: only what its canvas lacks. Each rectangle is `[x, y, width, height]`. */
export interface ChangesMessage extends Omit<PixelsMessage, 'type' | 'area'> {
  readonly type: 'changes';
  /** These come first. */
  readonly scrolls: readonly (readonly [from: Box, to: Box])[];
  /** By a colour, as CSS writes it. */
  readonly fills: Record<string, readonly Box[]>;
  /** Their pixels follow one another in `data`. */
  readonly pictures: readonly Box[];
}

export type Box = readonly [x: number, y: number, width: number, height: number];

export type ToViewer =
  | WindowMessage
  | PixelsMessage
  | { readonly type: 'tree'; readonly id: WindowId; readonly tree: AccessibleTree }
  | { readonly type: 'gone'; readonly id: WindowId }
  | { readonly type: 'grab'; readonly isOn: boolean }
  /** The program asks for the keyboard. */
  | { readonly type: 'focus' }
  | { readonly type: 'copy'; readonly text: string }
  | { readonly type: 'dragAnswer'; readonly isAccepted: boolean }
  | { readonly type: 'bell' };

export type FromViewer =
  | { readonly type: 'screen'; readonly width: number; readonly height: number; readonly ratio: number }
  | {
      readonly type: 'motion' | 'press' | 'release' | 'leave';
      readonly x: number;
      readonly y: number;
      readonly button: number;
      readonly state: number;
      readonly time: number;
    }
  /** `key` is the browser's name for it, or the text that it types. */
  | {
      readonly type: 'keyDown' | 'keyUp';
      readonly key: string;
      readonly code: string;
      readonly state: number;
      readonly time: number;
    }
  /** From an input method or an on-screen keyboard. */
  | { readonly type: 'text'; readonly text: string }
  /** What the clipboard holds, sent just before the keys that paste it. */
  | { readonly type: 'paste'; readonly text: string }
  | { readonly type: 'activate' | 'close'; readonly id: WindowId }
  | { readonly type: 'blur' | 'dragLeave' }
  | { readonly type: 'colorScheme'; readonly isDark: boolean }
  | { readonly type: 'dragOver'; readonly x: number; readonly y: number }
  /** A tab names the files by what the server called them. The program gets their paths. */
  | { readonly type: 'drop'; readonly x: number; readonly y: number; readonly files: readonly string[] }
  | { readonly type: 'move'; readonly id: WindowId; readonly x: number; readonly y: number }
  | { readonly type: 'resize'; readonly id: WindowId; readonly width: number; readonly height: number }
  | {
      readonly type: 'action';
      readonly id: WindowId;
      readonly target: string;
      readonly action: AccessibleAction;
      readonly value: string;
    };

/** The server adds this one, when no tab has been open for the grace period. */
export type FromLink = FromViewer | { readonly type: 'abandoned' };
