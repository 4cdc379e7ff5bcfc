// A theme's colours. They give way to those that a program chose, so that any half of a pair can be read.
import { BLACK, Color, TEXT_CONTRAST, WHITE } from '../../values/color.js';

/** Black or white, whichever stands out more. */
export function opposite(paper: Color): Color {
  return paper.contrastWith(BLACK) > paper.contrastWith(WHITE) ? BLACK : WHITE;
}

const STEPS = 40;

type Recipe = (one: Color, other: Color, amount: number) => Color;

/** Painting asks for the same few colours again and again. */
function remembered(recipe: Recipe): Recipe {
  const known = new WeakMap<Color, WeakMap<Color, Map<number, Color>>>();
  return (one, other, amount) => {
    let byOther = known.get(one);
    if (!byOther) known.set(one, (byOther = new WeakMap()));
    let byAmount = byOther.get(other);
    if (!byAmount) byOther.set(other, (byAmount = new Map()));
    let result = byAmount.get(amount);
    if (!result) byAmount.set(amount, (result = recipe(one, other, amount)));
    return result;
  };
}

/** `ink`, made just light or dark enough for `paper`. */
export const withContrast = remembered((ink, paper, least) => {
  const extreme = opposite(paper);
  // White alone would wash a dark colour out, so it first goes to its full brightness.
  const gain = extreme === WHITE ? 0xffff / Math.max(...ink.wide, 1) : 1;
  const vivid = ink.derive((channel) => channel * gain);
  let shown = ink;
  for (let step = 1; step <= 2 * STEPS && shown.contrastWith(paper) < least; step++)
    shown = step <= STEPS ? ink.mixedWith(vivid, step / STEPS) : vivid.mixedWith(extreme, step / STEPS - 1);
  return shown;
});

/** What must change goes a little past the least, where there is room for that. */
function readable(ink: Color, paper: Color, least: number): Color {
  if (ink.contrastWith(paper) >= least) return ink;
  const comfortable = Math.min(1.2 * least, 0.6 * opposite(paper).contrastWith(paper));
  return withContrast(ink, paper, Math.max(least, comfortable));
}

export class Tone extends Color {
  readonly #varied = new WeakMap<Color, Color>();

  /**
   * @param usual What `cget` gives.
   * @param vary Gives it for a base colour. Without this it is always the same.
   */
  constructor(
    usual: Color,
    private readonly vary?: (base: Color) => Color,
  ) {
    super(usual.channels);
  }

  override on(base: Color): Color {
    if (!this.vary) return this;
    let varied = this.#varied.get(base);
    if (!varied) this.#varied.set(base, (varied = this.vary(base)));
    return varied;
  }

  override legible(ink: Color, contrast = TEXT_CONTRAST): Color {
    return ink instanceof Tone ? ink.on(this) : readable(ink, this, contrast);
  }
}

/** A variation of a theme's colour is the theme's too, and one of a program's is the program's. */
export const blend = remembered((base, other, share) => {
  const mixed = base.mixedWith(other, share);
  return base instanceof Tone ? new Tone(mixed) : mixed;
});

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
