import type { App } from '../../core/application/app.js';
import { finish } from '../../core/classes/widget-class.js';
import type { ImageSpec } from '../../core/image.js';
import { delegateMethodsOf } from '../../core/methods/composite-methods.js';
import type { TakeFocusSpec } from '../../core/options/app-option-types.js';
import { mixIn, peerOf } from '../../core/tree/handle.js';
import {
  Construct,
  type CreationArguments,
  Exists,
  type Extended,
  type Factory,
  type Widget,
} from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { toKeyword } from '../../values/keyword.js';
import { toList } from '../../values/list.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { Ref, writeText } from '../../values/ref.js';
import { textOf, toInteger } from '../../values/scalar.js';
import type { CallbackSpec, ReadsAs, RefSpec } from '../../values/typing.js';
import type { Button } from '../../widgets/buttons/button.js';
import { Frame, type FrameOptions } from '../../widgets/containers/frame.js';
import { Entry } from '../../widgets/entry/entry.js';
import { LinePeer } from '../../widgets/entry/line-peer.js';
import type { ListboxIndex } from '../../widgets/lists/index.js';
import { asPart, followLook } from '../../widgets/shared/parts.js';
import { accessors, configureLast, declareOptions } from '../own-options.js';
import { BrowseEntryBoundMethods, dropLists } from './browse-entry-bindings.js';
import { DropList } from './drop-list.js';
import type { EntryMethods, LabEntry, LabEntryOptions } from './lab-entry.js';

export const browseEntryOptions = {
  /** Whether the list has no more rows than there are choices. */
  autolimitheight: option(types.flag, false, 'autoLimitHeight AutoLimitHeight'),
  /** Whether the list is as wide as its widest choice. */
  autolistwidth: option(types.flag, false, 'autoListWidth AutoListWidth'),
  /** Whether the entry is almost white while it can be edited, and grey otherwise. */
  colorstate: option(types.flag, false, 'colorState ColorState'),
  /** The rows of the list. Under `autolimitheight` it is the most, and reads back as the rows that there are. */
  listheight: option(types.integer, 10, 'listHeight ListHeight'),
  /** The least width of the list in pixels, in place of the widget's own. It grows to three times that. */
  listwidth: option(types.optional(types.integer), undefined, 'listWidth ListWidth'),
  /** With `MSWin32`, the list touches the entry, and a click in a `readonly` entry opens it too. */
  style: option(types.keyword('style', ['unix', 'MSWin32']), 'unix'),
};

/**
 * The options of a {@link BrowseEntry}: those of a {@link LabEntry}, and these.
 *
 * @category Widget options
 */
export interface BrowseEntryOptions extends LabEntryOptions, Inputs<typeof browseEntryOptions> {
  /** An image to show on the button in place of the arrow. */
  arrowimage?: ImageSpec;
  /** Called with the widget and the choice, once the variable has that. */
  browsecmd?: CallbackSpec<[widget: BrowseEntry, choice: string]>;
  /** Like `browsecmd`, with the index of the choice. */
  browse2cmd?: CallbackSpec<[widget: BrowseEntry, index: number]>;
  /** Whether Tab stops at the button. By default it does. */
  buttontakefocus?: TakeFocusSpec;
  /** What the list offers. If the variable has a value that is not among them, it gets the first. */
  choices?: readonly (string | number)[] | ReadsAs<string[]>;
  /** Another name for `browsecmd`. */
  command?: BrowseEntryOptions['browsecmd'];
  /** Another name for `choices`. */
  options?: BrowseEntryOptions['choices'];
  /** Called with the widget just before the list opens, so it can fill the list. */
  listcmd?: CallbackSpec<[widget: BrowseEntry]>;
  /** With `readonly` the value can be chosen but not typed, and with `disabled` neither. Both show it in `disabledforeground`. */
  state?: 'normal' | 'readonly' | 'disabled';
  /** The variable that holds the value: another name for `textvariable`. */
  variable?: RefSpec;
}

const ARROW_NAME = 'browse-arrow';
/** The length of each row of the arrow, which is centred. */
const ARROW_ROWS = [0, 0, 0, 0, 11, 9, 7, 5, 3, 1, 0, 0, 0, 0];
const ARROW_WIDTH = 11;
const ARROW_INSET = 5;
const EDITABLE_COLOR = 'gray95';
/** Between the entry and the list, by `style`. */
const LIST_GAPS = { unix: 3, MSWin32: 0 };

export interface BrowseEntry<Extra extends object = object>
  extends BrowseEntryBoundMethods, Omit<EntryMethods, 'get' | 'insert' | 'delete'> {}

/**
 * An entry with a button that drops down a list of choices: a combo box. `insert`, `delete` and `get` work on
 * the choices, and the other methods of an {@link Entry} on the entry. The value is in its `variable`.
 *
 * | the user | the widget |
 * | --- | --- |
 * | presses the button, or space on it, or Down in the entry | opens the list |
 * | releases the mouse button over a choice, or presses Return | takes that choice |
 * | clicks elsewhere, or presses Escape | closes the list |
 *
 * Its subwidgets are `entry`, `arrow`, `choices` (the list's window) and `slistbox`.
 *
 * @example
 * ```ts
 * const colour = Tk.ref('green');
 * mw.BrowseEntry({ label: 'Colour', variable: colour, choices: ['red', 'green', 'blue'] }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class BrowseEntry<Extra extends object = object> extends Frame<Extended<BrowseEntryOptions, Extra>> {
  #settings!: Parsed<typeof browseEntryOptions>;
  #entry!: LabEntry;
  #arrow!: Button;
  #drop!: DropList;

  /** See {@link Widget}. */
  constructor(
    parent: Widget,
    ...options: CreationArguments<Extended<FrameOptions, Extended<BrowseEntryOptions, Extra>>>
  ) {
    super(parent, ...options);
    if (new.target === BrowseEntry) finish(this);
  }

  /** Makes the class bindings, and the arrow. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    // Its grab brings it the clicks that are meant for other widgets.
    mainWindow.bind(this, '<Button-1>', 'Popdown');
    mainWindow.bind(this, '<Unmap>', 'Popdown');
    peerOf(mainWindow).app.shared(defineArrow);
  }

  /** The factory of the entry. A subclass may name another, such as `Spinbox`. */
  LabEntryWidget(): string {
    return 'LabEntry';
  }

  /** The factory of the button. */
  ButtonWidget(): string {
    return 'Button';
  }

  /** The factory of the list. */
  ListboxWidget(): string {
    return 'Listbox';
  }

  /** Makes the parts. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const entry = (this.#entry = this.Component(this.LabEntryWidget() as 'LabEntry', 'entry'));
    const arrow = (this.#arrow = this.Component(this.ButtonWidget() as 'Button', 'arrow', {
      bitmap: ARROW_NAME,
    }));
    const drop = (this.#drop = new DropList(this, this.ListboxWidget()));
    arrow.pack({ side: 'right', padx: 1 });
    entry.pack({ side: 'right', fill: 'x', expand: true });
    entry.configure({ textvariable: new Ref(undefined) });
    const field = peerOf(entry.Subwidget('entry') ?? entry);
    if (field instanceof LinePeer) this.#holdArrow(field as LinePeer);
    dropLists.set(this, drop);
    this.SetBindings();
    entry.bind('<Button-1>', () => this.#clickEntry());
    this.#declareOptions(entry, arrow, drop);
    this.Delegates({ DEFAULT: entry, focus: entry, focusForce: entry });
    // The choices are compared with the variable, so that must be in place first.
    configureLast(options, 'choices');
  }

  /** Puts the arrow in the field or beside it, as each look wants. */
  #holdArrow(field: LinePeer): void {
    const arrow = asPart('comboArrow', this.#arrow);
    field.isCombo = true;
    asPart('comboField', field.widget);
    followLook(this as Widget, ({ comboArrow: width }) => {
      if (field.isDying || !Exists(arrow) || !arrow.manager()) return;
      const over = {
        in: field.widget,
        bordermode: 'outside',
        anchor: 'e',
        relx: 1,
        rely: 0.5,
        relheight: 1,
      } as const;
      if (width) arrow.place({ ...over, x: -ARROW_INSET, height: -2 * ARROW_INSET, width });
      else if (arrow.manager() === 'place') arrow.pack({ side: 'right', padx: 1, before: this.#entry });
    });
  }

  #declareOptions(entry: LabEntry, arrow: Button, drop: DropList): void {
    const choices = accessors(
      () => drop.choices,
      (given) => this.choices(given as string[]),
    );
    const state = accessors(
      () => entry.cget('state'),
      (given) => this.#setState(given),
    );
    this.#settings = declareOptions(this, browseEntryOptions, (names) => {
      if (names.includes('colorstate')) this.#useStateColors(this.#settings.colorstate);
      if (names.some((name) => name.endsWith('height'))) this.#limitHeight();
    });
    const listheight = accessors(
      () => drop.list.cget('height'),
      (given) => {
        this.#settings.listheight = toInteger(given);
        this.#limitHeight();
      },
    );
    const hasLabel = peerOf(entry).options.has('labelPack');
    const ofLabel = <Target>(target: Target): Target[] => (hasLabel ? [target] : []);
    this.ConfigSpecs({
      arrowimage: [{ image: arrow }, 'arrowImage', 'ArrowImage'],
      background: [[entry, 'SELF', arrow], 'background', 'Background'],
      browsecmd: ['CALLBACK', 'browseCmd', 'BrowseCmd'],
      browse2cmd: ['CALLBACK', 'browse2Cmd', 'Browse2Cmd'],
      buttontakefocus: [{ takefocus: arrow }, 'buttonTakefocus', 'ButtonTakefocus', true],
      choices: [choices],
      command: '-browsecmd',
      font: [[entry, ...ofLabel({ labelFont: entry }), drop.list], 'font', 'Font'],
      foreground: [[entry, ...ofLabel({ labelForeground: entry }), arrow], 'foreground', 'Foreground'],
      ...(hasLabel && {
        label: [entry, 'label', 'Label'],
        labelPack: [entry, 'labelPack', 'LabelPack', { side: 'left', anchor: 'e' }],
        labelVariable: [entry],
      }),
      listheight: [listheight, 'listHeight', 'ListHeight', browseEntryOptions.listheight.default],
      options: '-choices',
      listcmd: ['CALLBACK', 'listCmd', 'ListCmd'],
      state: [state, 'state', 'State', 'normal'],
      variable: [{ textvariable: entry }],
      DEFAULT: [entry],
    });
  }

  /** The entry has colours of its own for the other states, so only its normal one needs changing. */
  #useStateColors(isOn: boolean): void {
    if (isOn || this.#entry.cget('background') === EDITABLE_COLOR)
      this.#entry
        .Subwidget('entry')
        ?.configure({ background: isOn ? EDITABLE_COLOR : this.#arrow.cget('background') });
  }

  #setState(given: unknown): void {
    const state = toKeyword(given, ['disabled', 'normal', 'readonly'], 'state');
    this.#entry.configure({ state });
    this.#arrow.configure({ state: state === 'disabled' ? state : 'normal' });
    if (state === 'disabled') this.Popdown();
  }

  #setChoices(choices: string[]): void {
    this.#drop.choices = choices;
    this.#limitHeight();
    const variable = this.#entry.cget('textvariable');
    const isStale = variable?.value !== undefined && !choices.includes(textOf(variable.value));
    if (variable && isStale && choices.length) writeText(variable, choices[0]);
  }

  #clickEntry(): void {
    const opens = this.#settings.style === 'MSWin32' && this.#entry.cget('state') === 'readonly';
    if (opens) this.BtnDown();
    else this.Popdown();
  }

  /** Under `autolimitheight`, the list is as high as its choices, up to `listheight`. */
  #limitHeight(): void {
    const { list } = this.#drop;
    const { autolimitheight, listheight } = this.#settings;
    list.configure({ height: autolimitheight ? Math.min(listheight, list.size()) : listheight });
  }

  /** The `choices` option. An argument sets it. */
  choices(...given: [] | [choices: readonly (string | number)[]]): string[] {
    if (given.length) this.#setChoices(toList(given[0]).map(textOf));
    return this.#drop.choices;
  }

  /** Runs `listcmd` and opens the list. */
  PopupChoices(): void {
    if (this.#drop.isOpen) return;
    this.Callback('listcmd', this);
    if (!Exists(this) || !this.viewable()) return;
    const settings = this.#settings;
    const [entry, arrow, { list }] = [this.#entry, this.#arrow, this.#drop];
    this.#limitHeight();
    if (settings.autolistwidth) list.configure({ width: 0 });
    const width = settings.listwidth ?? arrow.rootx() + arrow.width() - entry.rootx();
    this.#drop.open({ below: entry, width, gap: LIST_GAPS[settings.style], current: entry.get() });
  }

  /** Closes the list. */
  Popdown(): void {
    this.#drop.close();
  }

  /** Adds choices before the one at `index`. */
  insert(index: ListboxIndex, ...choices: (string | number)[]): void {
    this.#drop.list.insert(index, ...choices);
    this.#limitHeight();
  }

  /** Removes the choices from `first` to `last`, or just one. */
  delete(first: ListboxIndex, last?: ListboxIndex): void {
    this.#drop.list.delete(first, last);
    this.#limitHeight();
  }

  /** One choice. */
  get(index: ListboxIndex): string | undefined;
  /** The choices from `first` to `last`. */
  get(first: ListboxIndex, last: ListboxIndex): string[];
  get(first: ListboxIndex, last?: ListboxIndex): unknown {
    const { list } = this.#drop;
    return last === undefined ? list.get(first) : list.get(first, last);
  }
}

function defineArrow({ root }: App): void {
  const rows = ARROW_ROWS.map((length) => (2 ** length - 1) << ((ARROW_WIDTH - length) >> 1));
  const bits = Uint8Array.from(rows.flatMap((row) => [row & 0xff, row >> 8]));
  root.widget.DefineBitmap(ARROW_NAME, ARROW_WIDTH, rows.length, bits);
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link BrowseEntry} in this widget. */
    BrowseEntry: Factory<BrowseEntry>;
  }
}

mixIn(BrowseEntry, BrowseEntryBoundMethods);
delegateMethodsOf(BrowseEntry, Entry);
Construct('BrowseEntry', BrowseEntry);
