// A theme's colours. They give way to those that a program chose, so that any half of a pair can be read.
import { BLACK, Color, TEXT_CONTRAST, WHITE } from '../../values/color.js';

/** Black or white, whichever stands out more. */
export function opposite(paper: Color): Color {
  return paper.contrastWith(BLACK) > paper.contrastWith(WHITE) ? BLACK : WHITE;
}

const STEPS = 40;

/** `ink`, made just light or dark enough. */
export function withContrast(ink: Color, paper: Color, least: number): Color {
  const extreme = opposite(paper);
  // White alone would wash a dark colour out, so it first goes to its full brightness.
  const gain = extreme === WHITE ? 0xffff / Math.max(...ink.wide, 1) : 1;
  const vivid = ink.derive((channel) => channel * gain);
  let shown = ink;
  for (let step = 1; step <= 2 * STEPS && shown.contrastWith(paper) < least; step++)
    shown = step <= STEPS ? ink.mixedWith(vivid, step / STEPS) : vivid.mixedWith(extreme, step / STEPS - 1);
  return shown;
}

/** What must change goes a little past the least, where there is room for that. */
function readable(ink: Color, paper: Color, least: number): Color {
  const comfortable = Math.min(1.2 * least, 0.6 * opposite(paper).contrastWith(paper));
  return ink.contrastWith(paper) >= least ? ink : withContrast(ink, paper, Math.max(least, comfortable));
}

function remembered(work: (color: Color) => Color): (color: Color) => Color {
  const known = new WeakMap<Color, Color>();
  return (color) => {
    let result = known.get(color);
    if (!result) known.set(color, (result = work(color)));
    return result;
  };
}

export class Tone extends Color {
  readonly #vary?: (base: Color) => Color;
  readonly #inks = new Map<number, (ink: Color) => Color>();

  /**
   * @param usual What `cget` gives.
   * @param vary Gives it for a base colour. Without this it is always the same.
   */
  constructor(usual: Color, vary?: (base: Color) => Color) {
    super(usual.channels);
    this.#vary = vary && remembered(vary);
  }

  override on(base: Color): Color {
    return this.#vary?.(base) ?? this;
  }

  override legible(ink: Color, contrast = TEXT_CONTRAST): Color {
    if (ink instanceof Tone) return ink.on(this);
    let adjusted = this.#inks.get(contrast);
    if (!adjusted)
      this.#inks.set(contrast, (adjusted = remembered((each) => readable(each, this, contrast))));
    return adjusted(ink);
  }
}

/** A variation of a theme's colour is the theme's too, and one of a program's is the program's. */
export function blend(base: Color, other: Color, share: number): Color {
  const mixed = base.mixedWith(other, share);
  return base instanceof Tone ? new Tone(mixed) : mixed;
}

/** A colour a little away from whatever it lies on: darker on light ones, and lighter on dark ones. */
export function shade(usualBase: Color, onLight: number, onDark = onLight): Tone {
  const vary = (base: Color): Color => {
    const extreme = opposite(base);
    return blend(base, extreme, extreme === BLACK ? onLight : onDark);
  };
  return new Tone(vary(usualBase), vary);
}

/** `color`, wherever it stands out enough. */
export function standingOut(color: Color, contrast: number): Tone {
  return new Tone(color, (paper) => withContrast(color, paper, contrast));
}
