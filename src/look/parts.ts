// What widgets tell a look about the parts that it draws.
import type { Circle } from '../paint/circles.js';
import type { Color } from '../values/color.js';
import type { Relief } from '../values/option-types.js';
import type { Rect } from '../values/rect.js';

/** A `field` holds text or a list, a `choice` has an indicator, and a `slider` has a part that moves. */
export type EdgeKind = 'panel' | 'field' | 'button' | 'choice' | 'slider';

export interface Edges {
  readonly kind: EdgeKind;
  readonly area: Rect;
  /** The thickness of the focus ring, which is outermost, and of the border. */
  readonly ring: number;
  readonly border: number;
  readonly relief: Relief;
  /** The colour that the border is shaded from. */
  readonly base: Color;
  /** The colour of what the widget lies on. */
  readonly surround: Color;
  readonly ringColor: Color;
  /** Whether the program chose the thickness of the ring. */
  readonly isRingChosen: boolean;
  /** Given while it has the focus. */
  readonly focusColor?: Color;
  /** Whether even a flat border is painted, to cover what lies under it. */
  readonly covers?: boolean;
  readonly defaultRing?: 'active' | 'normal';
}

export type Selection = 'on' | 'off' | 'mixed';

export interface ButtonState {
  readonly background: Color;
  /** What the options give for its state. */
  readonly stateBackground: Color;
  readonly state: 'normal' | 'active' | 'disabled';
  readonly relief: Relief;
  readonly isPressed: boolean;
  readonly isDefault?: boolean;
  /** Of a check or radio button that has no indicator. */
  readonly selection?: Selection;
  readonly selectColor?: Color;
}

export type IndicatorShape = 'check' | 'radio' | 'switch';

export interface Indicator {
  readonly shape: IndicatorShape;
  readonly selection: Selection;
  readonly state: 'normal' | 'active' | 'disabled';
  readonly isPressed?: boolean;
  /** The colour around it, and that of the widget at rest. */
  readonly paper: Color;
  readonly background: Color;
  /** The colour of the text beside it. */
  readonly ink: Color;
  readonly selectColor?: Color;
  readonly border: number;
}

export interface Anchor {
  readonly area: Rect;
  readonly ink: Color;
  /** Given where the gaps of a dashed line are painted too. */
  readonly gapColor?: Color;
  readonly thickness?: number;
  readonly hasFocus: boolean;
}

export interface SpinButton {
  readonly area: Rect;
  readonly isUp: boolean;
  readonly isPressed: boolean;
  readonly isHovered: boolean;
  readonly relief: Relief;
  readonly background: Color;
  /** The colour of the field. */
  readonly paper: Color;
  readonly ink: Color;
}

/** The state of the part that the user drags. */
export interface Grip {
  readonly state: 'normal' | 'active' | 'disabled';
  readonly isPressed: boolean;
  readonly hasFocus: boolean;
  readonly background: Color;
  readonly activeBackground: Color;
  readonly troughColor: Color;
}

export interface Slider {
  readonly grip: Grip;
  readonly isVertical: boolean;
  /** With its border. */
  readonly trough: Rect;
  readonly slider: Rect;
  readonly border: number;
  readonly relief: Relief;
  /** Whether the least value is at the right or the bottom. */
  readonly isReversed: boolean;
}

export interface Knob {
  readonly grip: Grip;
  readonly socket: Circle;
  readonly knob: Circle;
  readonly color: Color;
  readonly border: number;
  readonly relief: Relief;
  /** In degrees, clockwise from noon. */
  readonly angles: { readonly begin: number; readonly value: number; readonly end: number };
}

export interface ScrollbarParts {
  readonly bounds: Rect;
  readonly isVertical: boolean;
  /** Distances along the bar, apart from `breadth`. */
  readonly shape: Record<'inset' | 'breadth' | 'length' | 'arrowEnd' | 'sliderStart' | 'sliderEnd', number>;
  readonly active: string | undefined;
  readonly activeRelief: Relief;
  readonly isPressed: boolean;
  readonly isNeeded: boolean;
  readonly hasFocus: boolean;
  readonly background: Color;
  readonly activeBackground: Color;
  readonly troughColor: Color;
  readonly border: number;
}

export interface Progress {
  /** The room that the full bar has, and the part of it that is filled. */
  readonly bar: Rect;
  readonly filled: Rect;
  readonly troughColor: Color;
  /** The colour around the bar. */
  readonly paper: Color;
  readonly bounds: Rect;
}

export interface Tab {
  readonly area: Rect;
  readonly base: Color;
  /** The colour behind the tabs. */
  readonly paper: Color;
  readonly border: number;
  readonly isRaised: boolean;
  readonly isHovered: boolean;
  /** Given while the keys act on it. */
  readonly focusColor?: Color;
}

export interface MenuRow {
  readonly area: Rect;
  readonly color: Color;
  readonly border: number;
  readonly isInBar: boolean;
  readonly isPosted: boolean;
}

/** That of a cascade points right. The others scroll a long menu. */
export interface MenuArrow {
  readonly direction: 'right' | 'up' | 'down';
  readonly ink: Color;
  readonly activeBackground: Color;
  readonly isPosted: boolean;
}
