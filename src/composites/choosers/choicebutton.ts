import type { ConfigSpec } from '../../core/classes/composite.js';
import { finish } from '../../core/classes/widget-class.js';
import { peerOf } from '../../core/tree/handle.js';
import {
  Construct,
  type CreationArguments,
  type Extended,
  type Factory,
  type Widget,
} from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import type { Distance } from '../../values/distance.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import { Ref } from '../../values/ref.js';
import { capitalized, numberIn, textOf } from '../../values/scalar.js';
import type { CallbackSpec, ColorSpec, ReadsAs, RefSpec } from '../../values/typing.js';
import type { MenubuttonPeer } from '../../widgets/menu/menubutton-peer.js';
import { Menubutton, type MenubuttonOptions } from '../../widgets/menu/menubutton.js';
import { asPart } from '../../widgets/shared/parts.js';
import { accessors } from '../own-options.js';
import { ChoiceVariable, CHOOSER_LOOK } from './choice-variable.js';

/**
 * What a {@link Choicebutton} takes beside the options of a {@link Menubutton}.
 *
 * @category Widget options
 */
export interface ChoicebuttonOptions {
  /** Called when the user chooses a value, or on `invoke`. The variable has its new index by then. */
  command?: CallbackSpec;
  /** The height of the whole button, as a distance. The default, 0, fits the values. */
  height?: Distance;
  /** The colour of the mark beside the chosen value in the menu. If empty, there is no special colour. */
  selectcolor?: ColorSpec;
  /** The values to choose from. The index stays if it is still among them, and else becomes 0. */
  values?: readonly (string | number)[] | string | ReadsAs<string[]>;
  /** Holds the index of the chosen value. Writing an index that is in range chooses it; anything else is ignored. */
  variable?: RefSpec;
  /** The width of the whole button, as a distance. The default, 0, fits the widest value. */
  width?: Distance;
}

/**
 * From Inferno: a button that shows one of a list of values, and posts the list as a menu. Its variable
 * holds the index of the value. It is worked like a {@link Menubutton}, and Tab stops at it.
 *
 * @example
 * ```ts
 * const size = Tk.ref(1);
 * const choice = mw.Choicebutton({ values: ['Small', 'Medium', 'Large'], variable: size }).pack();
 * console.log(choice.getvalue());
 * ```
 * @see {@link Optionmenu}, whose variable holds the value itself.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Choicebutton<Extra extends object = object> extends Menubutton<
  Extended<ChoicebuttonOptions, Extra>
> {
  #values: string[] = [];
  /** Always in range, whatever the user's variable holds. The menu's entries show this one. */
  readonly #index = new Ref(0);
  readonly #variable = new ChoiceVariable(this as Widget, () => this.#follow());
  readonly #size: Record<'width' | 'height', Distance> = { width: 0, height: 0 };
  #selectColor = '';

  /**
   * @param parent The widget that it lies in.
   * @param options Its options. If one is bad, no widget is made.
   */
  constructor(
    parent: Widget,
    ...options: CreationArguments<Extended<MenubuttonOptions, Extended<ChoicebuttonOptions, Extra>>>
  ) {
    super(parent, ...options);
    if (new.target === Choicebutton) finish(this);
  }

  /** Makes its menu and declares its options. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const menu = this.menu({ tearoff: false });
    const menuOptions = peerOf(menu).options;
    asPart('chooser', this as Widget);
    this.ConfigSpecs({
      command: ['CALLBACK', 'command', 'Command'],
      values: ['METHOD', 'values', 'Values', []],
      variable: [
        accessors(
          () => this.variable(),
          (given) => this.variable(given as RefSpec),
        ),
      ],
      selectcolor: [
        'METHOD',
        'selectColor',
        'Background',
        menuOptions.isChosen('selectcolor')
          ? menu.cget('selectcolor')
          : menuOptions.plainDefault('selectcolor'),
      ],
      width: this.#sizeSpec('width'),
      height: this.#sizeSpec('height'),
      font: [['SELF', menu]],
      anchor: ['SELF', 'anchor', 'Anchor', 'w'],
      ...CHOOSER_LOOK,
    });
    this.#resize();
  }

  /** `width` and `height` are methods of every widget already, so these options cannot be `METHOD`s. */
  #sizeSpec(name: 'width' | 'height'): ConfigSpec {
    const set = (distance: unknown): void => {
      // It throws for a bad distance, before that is kept.
      this.pixels(distance as Distance);
      this.#size[name] = distance as Distance;
      this.#resize();
    };
    return [accessors(() => this.#size[name], set), name, capitalized(name), 0];
  }

  #resize(): void {
    peerOf<MenubuttonPeer>(this).reserve({
      texts: this.#values,
      width: this.pixels(this.#size.width),
      height: this.pixels(this.#size.height),
    });
  }

  #isIndex(value: number | undefined): value is number {
    return value !== undefined && Number.isInteger(value) && value >= 0 && value < this.#values.length;
  }

  #toIndex(given: unknown): number {
    const index = numberIn(given);
    if (this.#isIndex(index)) return index;
    throw new TkError(`bad index "${textOf(given)}": the choicebutton has ${this.#values.length} values`);
  }

  #follow(): void {
    const wanted = numberIn(this.#variable.ref.value);
    const index = [wanted, this.#index.value].find((each) => this.#isIndex(each)) ?? 0;
    this.#index.value = index;
    if (this.#values.length) this.configureSelf({ text: this.#values[index] });
  }

  /** The `values` option. An argument sets it. */
  values(...given: [] | [readonly (string | number)[] | string]): string[] {
    if (given.length) {
      this.#values = toList(given[0]).map(textOf);
      const menu = this.menu();
      menu.delete(0, 'end');
      this.#values.forEach((label, value) => {
        menu.add('radiobutton', { label, value, variable: this.#index, command: () => this.invoke(value) });
      });
      this.configureSelf({ text: '' });
      this.#follow();
      this.#resize();
    }
    return [...this.#values];
  }

  /** The `variable` option. An argument sets it. */
  variable(...given: [] | [RefSpec]): Ref {
    if (given.length) this.#variable.link(given[0]);
    return this.#variable.ref;
  }

  /** The `selectcolor` option. An argument sets it. */
  selectcolor(...given: [] | [string]): string {
    if (given.length) {
      const menu = this.menu();
      menu.configure({ selectcolor: given[0] || menu.cget('background') });
      this.#selectColor = given[0] ?? '';
    }
    return this.#selectColor;
  }

  /** The index of the chosen value, or of the first one that equals `value`. It is -1 if there is none. */
  get(value?: string | number): number {
    peerOf(this);
    if (value !== undefined) return this.#values.indexOf(textOf(value));
    return this.#values.length ? this.#index.value : -1;
  }

  /** Chooses the value at `index` and writes the variable, without running the command. */
  set(index: number): void {
    peerOf(this);
    this.#variable.ref.value = this.#toIndex(index);
  }

  /** The chosen value, or the one at `index`. With no values, the chosen one is `''`. */
  getvalue(index?: number): string {
    return this.#values[index === undefined ? this.get() : this.#toIndex(index)] ?? '';
  }

  /** Like `set`, for the first value that equals `value`. Throws if none does. */
  setvalue(value: string | number): void {
    const index = this.get(textOf(value));
    if (index < 0)
      throw new TkError(`bad value "${textOf(value)}": it is not among the choicebutton's values`);
    this.set(index);
  }

  /** Chooses the value at `index` and runs the command, unless it is disabled. Returns the command's result. */
  invoke(index: number): unknown {
    const wanted = this.#toIndex(index);
    if ((this as unknown as Menubutton).cget('state') === 'disabled') return undefined;
    this.set(wanted);
    return this.Callback('command');
  }

  /** How many values it has. */
  valuecount(): number {
    peerOf(this);
    return this.#values.length;
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Choicebutton} in this widget. */
    Choicebutton: Factory<Choicebutton>;
  }
}

Construct('Choicebutton', Choicebutton);
