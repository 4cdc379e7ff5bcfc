// What passes between a program and the viewer that shows it in a browser. Lengths are CSS pixels.
import type { Insets, Rect, Size } from '../../values/rect.js';
import type { AccessibleAction, AccessibleTree } from '../accessibility.js';
import type { WindowId, WindowState } from '../display.js';

/** All that the viewer knows of a window. Each one replaces the last. */
export interface WindowMessage {
  readonly type: 'window';
  readonly id: WindowId;
  readonly title: string;
  readonly state: WindowState;
  readonly area: Rect;
  /** All zero for a window with no frame. */
  readonly frame: Insets;
  readonly isResizable: boolean;
  readonly isActive: boolean;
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

export type ToViewer =
  | WindowMessage
  | PixelsMessage
  | { readonly type: 'tree'; readonly id: WindowId; readonly tree: AccessibleTree }
  | { readonly type: 'gone'; readonly id: WindowId }
  | { readonly type: 'grab'; readonly isOn: boolean }
  /** The program asks for the keyboard. */
  | { readonly type: 'focus' }
  | { readonly type: 'copy'; readonly text: string }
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
  | { readonly type: 'blur' }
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
