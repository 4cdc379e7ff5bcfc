import { finish } from '../../core/classes/widget-class.js';
import {
  Construct,
  type CreationArguments,
  type Extended,
  type CreationOptions,
  type OptionsOf,
  type Widget,
} from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { Ref, toRef } from '../../values/ref.js';
import { clamp, isEmpty, type Scalar, textOf } from '../../values/scalar.js';
import type {
  CallbackSpec,
  Checked,
  Dashed,
  FlatOptions,
  RefSpec,
  SomeFunction,
} from '../../values/typing.js';
import { Menubutton, type MenubuttonOptions } from '../../widgets/menu/menubutton.js';
import { asPart } from '../../widgets/shared/parts.js';
import { bindWheelTurning } from '../../widgets/shared/wheel-habits.js';
import { accessors, configureLast } from '../own-options.js';
import { ChoiceVariable, CHOOSER_LOOK } from './choice-variable.js';

/**
 * One choice of an {@link Optionmenu}: a value that is its own label, or `[label, value]`.
 *
 * @category Menus
 */
export type OptionmenuChoice = Scalar | readonly [label: string | number, value: unknown];

/**
 * What an {@link Optionmenu} takes beside the options of a {@link Menubutton}.
 *
 * @category Widget options
 */
export interface OptionmenuOptions {
  /** Called with the value, whose type follows from `options`, whenever one is chosen; also when the first is chosen for lack of another. */
  command?: CallbackSpec<[value: never]>;
  /** The choices. If the label that is shown is not among them, the first is chosen. */
  options?: readonly OptionmenuChoice[];
  /** Holds the label of the choice. Set it beforehand to start with a `[label, value]` pair chosen. */
  textvariable?: RefSpec;
  /** Holds the value of the choice. Without a `textvariable`, the label follows it. */
  variable?: RefSpec;
}

function toChoices(value: unknown): OptionmenuChoice[] {
  if (isEmpty(value)) return [];
  if (Array.isArray(value)) return [...(value as OptionmenuChoice[])];
  throw new TkError(`options must be an array, not "${textOf(value)}"`);
}

function labelAndValue(choice: OptionmenuChoice): [label: string, value: unknown] {
  return Array.isArray(choice) ? [textOf(choice[0]), choice[1]] : [textOf(choice), choice];
}

/**
 * A button that shows one choice out of a list, and posts the list as a menu. It is worked like a
 * {@link Menubutton}, and Tab stops at it. It grows to fit its longest label, and never narrows.
 *
 * @example
 * ```ts
 * const month = Tk.ref(1);
 * mw.Optionmenu({ options: [['January', 1], ['February', 2]], variable: month }).pack();
 * ```
 * @see {@link Choicebutton}, whose variable holds an index.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Optionmenu<Extra extends object = object> extends Menubutton<
  Extended<OptionmenuOptions, Extra>
> {
  #choices: OptionmenuChoice[] = [];
  readonly #variable = new ChoiceVariable(this as Widget, () => this.#follow());
  /** The label of the variable's value. It is what shows, unless the program gives a `textvariable`. */
  readonly #ownText = new Ref<unknown>(undefined);
  #shownText = this.#ownText;

  /**
   * @param parent The widget that it lies in.
   * @param options Its options. If one is bad, no widget is made.
   */
  constructor(
    parent: Widget,
    ...options: CreationArguments<Extended<MenubuttonOptions, Extended<OptionmenuOptions, Extra>>>
  ) {
    super(parent, ...options);
    if (new.target === Optionmenu) finish(this);
  }

  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    bindWheelTurning(mainWindow, this, (chooser, notches) => (chooser as Optionmenu).#step(-notches));
  }

  #step(count: number): unknown {
    const choices = this.#choices.map(labelAndValue);
    const shown = textOf(this.textvariable().value);
    const isChosen = ([label, value]: [string, unknown]): boolean =>
      label === shown && value === this.variable().value;
    const now = choices.some(isChosen)
      ? choices.findIndex(isChosen)
      : choices.findIndex(([label]) => label === shown);
    const next = clamp(now + count, 0, choices.length - 1);
    const isEnabled = (this as unknown as Menubutton).cget('state') !== 'disabled';
    return isEnabled && choices.length > 0 && next !== now && this.menu().invoke(next);
  }

  /** Makes its menu and declares its options. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const menu = this.menu({ tearoff: false });
    asPart('chooser', this as Widget);
    this.ConfigSpecs({
      command: ['CALLBACK'],
      options: ['METHOD'],
      variable: [
        accessors(
          () => this.variable(),
          (given) => this.variable(given as RefSpec),
        ),
      ],
      textvariable: [
        accessors(
          () => this.textvariable(),
          (given) => this.textvariable(given as RefSpec),
        ),
      ],
      font: [['SELF', menu]],
      ...CHOOSER_LOOK,
    });
    this.configureSelf({ textvariable: this.#shownText });
    // Choosing the first one needs the variables and the command. An empty list is what a failed change restores.
    options.options ??= [];
    configureLast(options, 'options');
    // Perl/Tk leaves it to the order of a hash whether a long choice widens it past this.
    if (Number(options.width) > 0) configureLast(options, 'width');
  }

  #follow(): void {
    const { value } = this.#variable.ref;
    const isShown = ([label, each]: [string, unknown]): boolean =>
      each === value && label === this.#ownText.value;
    const choices = this.#choices.map(labelAndValue);
    if (choices.some(isShown)) return;
    this.#ownText.value = choices.find(([, each]) => textOf(each) === textOf(value))?.[0] ?? value;
  }

  /** The `variable` option. An argument sets it. */
  variable(...given: [] | [RefSpec]): Ref {
    if (given.length) this.#variable.link(given[0]);
    return this.#variable.ref;
  }

  /** The `textvariable` option. An argument sets it. */
  textvariable(...given: [] | [RefSpec]): Ref {
    if (given.length) {
      this.#shownText = isEmpty(given[0]) ? this.#ownText : toRef(given[0]);
      this.configureSelf({ textvariable: this.#shownText });
    }
    return this.#shownText;
  }

  /** The `options` option. An argument sets it. */
  options(...given: [] | [readonly OptionmenuChoice[]]): OptionmenuChoice[] {
    if (given.length) {
      const choices = toChoices(given[0]);
      this.#choices = [];
      this.menu().delete(0, 'end');
      this.addOptions(...choices);
    }
    return [...this.#choices];
  }

  /** Adds choices at the end, and chooses the first of them unless another of them is shown. */
  addOptions(...choices: OptionmenuChoice[]): void {
    const button = this as unknown as Menubutton;
    let width = Number(button.cget('width'));
    for (const [label, value] of choices.map(labelAndValue)) {
      this.menu().add('command', { label, command: () => this.setOption(label, value) });
      width = Math.max(width, [...label].length);
    }
    this.#choices = this.#choices.concat(choices);
    if (width) button.configure({ width });
    const added = choices.map(labelAndValue);
    const shown = this.textvariable().value;
    const isChosen = shown !== undefined && added.some(([label]) => label === textOf(shown));
    if (added.length && !isChosen) this.setOption(...added[0]);
  }

  /** Shows `label`, stores `value`, and runs the command with it, as choosing from the menu does. */
  setOption(label: string | number, value: unknown = label): unknown {
    this.#ownText.value = textOf(label);
    if (this.#shownText !== this.#ownText) this.#shownText.value = label;
    this.variable().value = value;
    return this.Callback('command', value);
  }
}

type ChosenValue<Choice> = Choice extends readonly [unknown, infer Value]
  ? Value
  : Choice extends readonly (infer Item)[]
    ? Item
    : Choice;

type NoFunction = Exclude<CallbackSpec, SomeFunction>;

interface Choosing<Choice, Value> {
  options?: readonly Choice[];
  // As a method, it lets a function name a narrower type than the compiler can tell from the choices.
  command?: { command(value: NoInfer<Value>): unknown }['command'] | NoFunction;
}

type FactoryOptions = OptionsOf<Optionmenu> & CreationOptions;
type OtherOptions = Omit<Dashed<FactoryOptions>, 'command'> & { command?: CallableFunction | NoFunction };

/**
 * Makes an {@link Optionmenu}, whose `command` takes the values of its `options`.
 *
 * @category Typing
 */
export interface OptionmenuFactory {
  /** With Perl's flat list of options. */
  (...options: FlatOptions): Optionmenu;
  /** With choices that are their own labels, or with none. */
  <const Given extends OtherOptions, const Choice extends Scalar = never>(
    options?: Given & Checked<Given, FactoryOptions> & Choosing<Choice, Choice>,
  ): Optionmenu;
  /** With `[label, value]` among the choices. */
  <const Given extends OtherOptions, const Choice>(
    options: Given & Checked<Given, FactoryOptions> & Choosing<Choice, ChosenValue<Choice>>,
  ): Optionmenu;
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes an {@link Optionmenu} in this widget. */
    Optionmenu: OptionmenuFactory;
  }
}

Construct('Optionmenu', Optionmenu);
