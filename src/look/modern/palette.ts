// All the colours of a modern theme, from the few that it names.
import { BLACK, type Color, LINE_CONTRAST, TEXT_CONTRAST, toColor, WHITE } from '../../values/color.js';
import type { Theme } from '../theme.js';
import { blend, opposite, shade, standingOut, Tone, withContrast } from './tone.js';

// No background is a round number, since a colour with the name of one is taken for the theme's.
const BASES = {
  light: {
    accent: '#0f68d2',
    window: '#f5f5f7',
    field: '#fefeff',
    button: '#fdfdfe',
    menu: '#fcfcfd',
    text: '#1c1c1f',
  },
  dark: {
    accent: '#62a8f8',
    window: '#252528',
    field: '#1b1b1e',
    button: '#39393d',
    menu: '#303034',
    text: '#f0f0f2',
  },
};

const COMMON = { radius: 6, font: 'Helvetica -13', textFont: 'Courier -13' };

export class Palette {
  readonly radius: number;
  readonly font: string;
  readonly textFont: string;
  readonly isDark: boolean;

  readonly window: Tone;
  readonly field: Tone;
  readonly button: Tone;
  readonly menu: Tone;
  readonly accent: Tone;
  readonly selection: Tone;

  // These vary with what they lie on.
  readonly text: Tone;
  readonly disabledText: Tone;
  /** The accent, as a line. */
  readonly focus: Tone;
  readonly hover: Tone;
  readonly pressed: Tone;
  readonly trough: Tone;
  readonly dimmed: Tone;
  /** Lines that part areas, those around controls, and those that alone show a control. */
  readonly rule: Tone;
  readonly border: Tone;
  readonly outline: Tone;
  /** Whatever colour it varies. */
  readonly samePaper: Tone;
  readonly sameInk: Tone;

  constructor(theme: Theme) {
    const given = Object.entries(theme).filter(([, value]) => value !== undefined);
    const settings = {
      ...COMMON,
      ...BASES[theme.base === 'dark' ? 'dark' : 'light'],
      ...Object.fromEntries(given),
    };
    const tone = (name: string): Tone => new Tone(toColor(name));
    ({ radius: this.radius, font: this.font, textFont: this.textFont } = settings);
    const window = (this.window = tone(settings.window));
    this.field = tone(settings.field);
    this.button = tone(settings.button);
    this.menu = tone(settings.menu);
    this.accent = tone(settings.accent);
    this.isDark = opposite(window) === WHITE;
    this.selection = new Tone(this.field.mixedWith(this.accent, this.isDark ? 0.36 : 0.24));

    const text = toColor(settings.text);
    this.text = new Tone(text, (paper) => readable(text, paper));
    this.disabledText = shade(window, 0.42, 0.38);
    this.focus = standingOut(this.accent, LINE_CONTRAST);
    this.hover = shade(window, 0.065, 0.085);
    this.pressed = shade(window, 0.15, 0.18);
    this.trough = shade(window, 0.16, 0.2);
    this.dimmed = shade(window, 0.045, 0.04);
    this.rule = shade(window, 0.12, 0.13);
    this.border = shade(window, 0.2, 0.2);
    this.outline = shade(window, 0.46, 0.45);
    this.samePaper = new Tone(window, (base) => base);
    this.sameInk = new Tone(text, (ink) => (ink instanceof Tone ? ink : standingOut(ink, TEXT_CONTRAST)));
  }

  /** The accent, a little changed while the pointer is over it or presses it. */
  lit(accent: Color, { state, isPressed }: { state: string; isPressed?: boolean }): Color {
    // Away from the colour of its text, so that the contrast only grows.
    const away = opposite(accent) === BLACK ? WHITE : BLACK;
    return isPressed ? blend(accent, away, 0.34) : state === 'active' ? blend(accent, away, 0.17) : accent;
  }
}

/** The theme's text colour if it can be read on `paper`, and else the other extreme. */
function readable(text: Color, paper: Color): Color {
  if (text.contrastWith(paper) >= TEXT_CONTRAST) return text;
  const extreme = opposite(paper);
  return withContrast(extreme === BLACK ? toColor(BASES.light.text) : extreme, paper, TEXT_CONTRAST);
}
