import type { ConfigSpec } from '../../core/classes/composite.js';
import { Construct, type Extended, type Factory } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { COLOR_NAMES } from '../../values/color-names.js';
import { type Channels, toColor } from '../../values/color.js';
import { TkError } from '../../values/error.js';
import { toKeyword } from '../../values/keyword.js';
import { Ref } from '../../values/ref.js';
import { clamp } from '../../values/scalar.js';
import type { ColorSpec } from '../../values/typing.js';
import { Frame } from '../../widgets/containers/frame.js';
import { accessors } from '../own-options.js';
import { channelsFrom, levelsOf, SPACES, wideHexOf } from './color-spaces.js';

/**
 * What a {@link ColorSelect}, a {@link ColorDialog} and a {@link ColorEditor} take.
 *
 * @category Widget options
 */
export interface ColorSelectOptions {
  /** The colour that is shown. It reads back as `#` and twelve hex digits. At first it is the background. */
  color?: ColorSpec;
  /** Another name for `color`. */
  initialcolor?: ColorSpec;
  /** What the sliders set: hue, saturation and brightness; red, green and blue; or cyan, magenta and yellow. */
  color_space?: 'hsb' | 'rgb' | 'cmy';
}

type SpaceName = keyof typeof SPACES;

const STEPS = 1000;
const SPACE_NAMES = ['hsb', 'rgb', 'cmy'] as const;
const labelOf = (space: SpaceName): string => `${space.toUpperCase()} color space`;

/** For the dialogs: sends these options to their ColorSelect. */
export function selectSpecs(select: ColorSelect): Record<string, ConfigSpec> {
  return { color: [select], initialcolor: '-color', color_space: [select] };
}

/**
 * The controls for choosing a colour: a list of names, which is the subwidget `Names`, three sliders, a field and
 * a sample.
 *
 * | the user | the colour |
 * | --- | --- |
 * | picks a name in the list, or types one and presses Return | becomes that one |
 * | moves a slider | follows it |
 *
 * @example
 * ```ts
 * const select = mw.ColorSelect({ color: 'orange' }).pack();
 * mw.Button({ text: 'Use', command: () => mw.configure({ background: select.cget('color') }) }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class ColorSelect<Extra extends object = object> extends Frame<Extended<ColorSelectOptions, Extra>> {
  #channels: Channels = [0, 0, 0];
  #space: SpaceName = 'hsb';
  #isFollowing = false;
  #sample?: Frame;
  readonly #levels = [0, 1, 2].map(() => new Ref(0));
  readonly #captions = [0, 1, 2].map(() => new Ref(''));
  readonly #spaceLabel = new Ref(labelOf('hsb'));
  readonly #hex = new Ref('');
  readonly #typed = new Ref('');

  /** Makes the controls. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    this.#addNames();
    this.#addSliders(this.Frame().pack({ side: 'left', expand: true, fill: 'y' }));
    const right = this.Frame().pack({ side: 'left', fill: 'y', padx: 9, pady: 9 });
    right
      .Label({ textvariable: this.#hex, font: 'Courier -12', width: 13 })
      .pack({ side: 'bottom', pady: 9 });
    this.#sample = right.Frame({ relief: 'sunken', borderwidth: 2 }).pack({ expand: true, fill: 'both' });
    const setSpace = (space: unknown): void => {
      this.#space = toKeyword(space, SPACE_NAMES, 'color space');
      this.#show(this.#channels);
    };
    this.#show(toColor((this as Frame).configure('background')[3]).wide);
    this.ConfigSpecs({
      color: [
        accessors(
          () => wideHexOf(this.#channels),
          (color) => this.#show(toColor(color).wide),
        ),
      ],
      initialcolor: '-color',
      color_space: [accessors(() => this.#space, setSpace), undefined, undefined, 'hsb'],
    });
  }

  #addNames(): void {
    const list = this.Scrolled('Listbox', { scrollbars: 'e', height: 12, exportselection: false });
    const names = this.Advertise('Names', list.Subwidget('scrolled') ?? list);
    list
      .pack({ side: 'left', fill: 'y', padx: 9, pady: 9 })
      .insert('end', ...(COLOR_NAMES.match(/\w+(?=:)/g) ?? []));
    names.bind('<<ListboxSelect>>', () =>
      list.curselection().forEach((at) => this.#showNamed(list.get(at) ?? '')),
    );
  }

  #addSliders(column: Frame): void {
    const command = (space: unknown): void =>
      (this as ColorSelect).configure({ color_space: space as SpaceName });
    const menuitems = SPACE_NAMES.map(
      (space) => ['command', labelOf(space), { command: () => command(space) }] as const,
    );
    const looks = { indicatoron: true, relief: 'raised', tearoff: false, takefocus: true } as const;
    column.Menubutton({ textvariable: this.#spaceLabel, menuitems, ...looks }).pack({ fill: 'x' });
    this.#levels.forEach((variable, at) => {
      column.Label({ textvariable: this.#captions[at] }).pack({ anchor: 'w' });
      this.Scale({ variable, orient: 'horizontal', to: STEPS, length: 227 }).pack({
        in: column,
        expand: true,
      });
      variable.on('change', (value, before) => value === before || this.#followSliders());
    });
    const row = column.Frame().pack({ expand: true, fill: 'x' });
    row.Label({ text: 'Name:' }).pack({ side: 'left' });
    const field = row.Entry({ textvariable: this.#typed, width: 10 }).pack({ expand: true, fill: 'x' });
    field.bind('<Return>', () => this.#showNamed(this.#typed.value.trim()));
  }

  #showNamed(name: string): void {
    try {
      this.#show(toColor(name).wide);
      this.#typed.value = name;
    } catch (error) {
      if (!(error instanceof TkError)) throw error;
      this.bell();
    }
  }

  /** The sliders stay as they are, so that a grey keeps its hue. */
  #followSliders(): void {
    if (this.#isFollowing) return;
    const [first, second, third] = this.#levels.map(({ value }) => clamp(Number(value) / STEPS || 0, 0, 1));
    this.#setChannels(channelsFrom(SPACES[this.#space], [first, second, third]));
  }

  #setChannels(channels: Channels): void {
    this.#channels = channels;
    this.#hex.value = this.#typed.value = wideHexOf(channels);
    this.#sample?.configure({ background: this.#hex.value });
  }

  #show(channels: Channels): void {
    const space = SPACES[this.#space];
    this.#isFollowing = true;
    levelsOf(space, channels).forEach((level, at) => {
      this.#levels[at].value = Math.round(level * STEPS);
      this.#captions[at].value = space.labels[at];
    });
    this.#isFollowing = false;
    this.#spaceLabel.value = labelOf(this.#space);
    this.#setChannels(channels);
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link ColorSelect} in this widget. */
    ColorSelect: Factory<ColorSelect>;
  }
}

Construct('ColorSelect', ColorSelect);
