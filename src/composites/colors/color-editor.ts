import type { Peer } from '../../core/peer.js';
import { peerOf, toPeer } from '../../core/tree/handle.js';
import { Construct, Exists, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { toColor } from '../../values/color.js';
import { toList } from '../../values/list.js';
import { Ref } from '../../values/ref.js';
import { isEmpty, numberIn, textOf, toBoolean } from '../../values/scalar.js';
import type { CallbackSpec, ColorSpec, Flag, ReadsAs } from '../../values/typing.js';
import type { Label } from '../../widgets/labels/label.js';
import type { Menu } from '../../widgets/menu/menu.js';
import { asPart } from '../../widgets/shared/parts.js';
import { Toplevel } from '../../widgets/toplevels/toplevel.js';
import { accessors } from '../own-options.js';
import { type ColorSelect, type ColorSelectOptions, selectSpecs } from './color-select.js';

/**
 * What a {@link ColorEditor} takes beside the options of a {@link Toplevel}.
 *
 * @category Widget options
 */
export interface ColorEditorOptions extends ColorSelectOptions {
  /** Setting it adds an attribute to the menu, or with `'SEP'` a separator. */
  add_menu_item?: string;
  /** Called in place of `set_colors`, with the attribute and the colour. With no colour, it asks for the default. */
  command?: CallbackSpec<[attribute: string, color: string | undefined]>;
  /** Setting it removes an attribute from the menu: by its name, by its place, or with `'SEP'` a separator. */
  delete_menu_item?: string | number;
  /** Whether a line at the bottom tells what was last coloured. */
  display_status?: Flag;
  /** The attribute that Apply sets. The default is `background`. */
  highlight?: string;
  /** The widgets to colour. By default they are its parent and all within that, when the editor is made. */
  widgets?: readonly Widget[] | ReadsAs<Widget[]>;
}

const SEPARATOR = 'SEP';
const ATTRIBUTES = `foreground background SEP activeForeground activeBackground SEP highlightColor highlightBackground
  SEP selectForeground selectBackground SEP disabledForeground insertBackground selectColor troughColor`;
const USAGE =
  'Choose an attribute in the Colors menu. Set a colour with the sliders, the list or the Name field. ' +
  'Then press Apply to give it to the widgets.';

/**
 * A window in which the user recolours the program. It is hidden until `Show`, and does not block.
 *
 * | the user | the editor |
 * | --- | --- |
 * | chooses an attribute in the Colors menu, and presses Apply | gives the colour to those of its `widgets` that have the attribute |
 * | chooses Apply Default Colors | gives them their defaults for every attribute of the menu |
 * | chooses Set Palette | calls `setPalette` with the colour |
 *
 * @example
 * ```ts
 * const editor = mw.ColorEditor({ title: 'Colours', widgets: [mw] });
 * mw.Button({ text: 'Colours...', command: () => editor.Show() }).pack();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Dialogs
 */
export class ColorEditor<Extra extends object = object> extends Toplevel<
  Extended<ColorEditorOptions, Extra>
> {
  #select!: ColorSelect;
  #menu!: Menu;
  #status!: Label;
  #widgets: Widget[] = [];
  #attribute = 'background';
  readonly #applyLabel = new Ref('');

  /** Makes the menus and the controls. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const [editor, widget] = [peerOf(this), this as Widget];
    const within = (peer: Peer): Widget[] =>
      peer === editor ? [] : [...[...peer.children].flatMap(within), peer.widget];
    this.#widgets = editor.parent ? within(editor.parent) : [];
    asPart('dialogWindow', widget);
    this.withdraw();
    this.title(' ');
    this.protocol('WM_DELETE_WINDOW', () => this.withdraw());
    this.#addMenus();
    this.#status = this.Label({ anchor: 'w', relief: 'sunken', borderwidth: 1 });
    this.#select = this.ColorSelect().pack({ expand: true, fill: 'both' });
    const apply = (): unknown => this.#apply(this.#attribute, this.#select.cget('color'));
    const button = this.Button({ textvariable: this.#applyLabel, command: apply }).pack({ pady: 6 });
    const showStatus = (isOn: unknown): void =>
      void (toBoolean(isOn) ? this.#status.pack({ after: button, fill: 'x' }) : this.#status.packForget());
    const setWidgets = (widgets: unknown): void =>
      void (this.#widgets = toList(widgets)
        .filter((each) => typeof each === 'string' || Exists(each))
        .map((each) => toPeer(each, editor).widget));
    const action = (act: (item: string) => void): ReturnType<typeof accessors> =>
      accessors(
        () => undefined,
        (item) => isEmpty(item) || act(textOf(item)),
      );
    this.ConfigSpecs({
      ...selectSpecs(this.#select),
      add_menu_item: [action((item) => this.add_menu_item(item))],
      command: ['CALLBACK', undefined, undefined, ['set_colors', widget]],
      delete_menu_item: [action((item) => this.delete_menu_item(item))],
      display_status: [
        accessors(() => this.#status.manager() === 'pack', showStatus),
        undefined,
        undefined,
        false,
      ],
      highlight: [
        accessors(
          () => this.#attribute,
          (name) => this.#highlight(textOf(name)),
        ),
        undefined,
        undefined,
        'background',
      ],
      widgets: [accessors(() => this.#widgets.filter(Exists), setWidgets)],
    });
  }

  #addMenus(): void {
    const bar = this.Menubar({ tearoff: false });
    bar
      .cascade({ label: '~File', tearoff: false })
      .command({ label: '~Close', command: () => this.withdraw() });
    const edit = bar.cascade({ label: '~Colors', tearoff: false });
    this.#menu = edit.cascade({ label: 'Color ~Attributes' }).menu();
    edit.command({ label: 'Apply ~Default Colors', command: () => this.ApplyDefault() });
    edit.command({ label: 'Set ~Palette', command: () => this.setPalette(this.#select.cget('color')) });
    const explain = (): unknown => this.messageBoxAsync({ title: 'Usage', message: USAGE });
    bar.cascade({ label: '~Help', tearoff: false }).command({ label: '~Usage', command: explain });
    this.add_menu_item(...ATTRIBUTES.split(/\s+/));
  }

  #highlight(attribute: string): void {
    this.#attribute = attribute;
    this.#applyLabel.value = `Apply ${attribute} Color`;
  }

  #apply(attribute: string, color: string | undefined): unknown {
    return this.Callback('command', attribute, color);
  }

  /** The label of each entry of the menu of attributes, by its index. */
  get #entries(): (string | undefined)[] {
    const menu = this.#menu;
    const labelAt = (at: number): string | undefined =>
      menu.type(at) === 'separator'
        ? SEPARATOR
        : menu.type(at) === 'command'
          ? menu.entrycget(at, 'label')
          : undefined;
    return Array.from({ length: Number(menu.index('last')) + 1 }, (_, at) => labelAt(at));
  }

  /** Shows the window, and returns at once. */
  Show(): void {
    this.deiconify();
    this.raise();
  }

  /** Adds attributes to the menu. `'SEP'` adds a separator. */
  add_menu_item(...items: string[]): void {
    for (const label of items.map(textOf)) {
      if (label === SEPARATOR) this.#menu.add('separator');
      else this.#menu.add('command', { label, command: () => this.#highlight(label) });
    }
  }

  /** Removes entries from the menu: by name in any case, by index, or with `'SEP'` the first separator. */
  delete_menu_item(...items: (string | number)[]): void {
    for (const item of items) {
      const index =
        numberIn(item) ??
        this.#entries.findIndex((label) => label?.toLowerCase() === textOf(item).toLowerCase());
      if (this.#entries[index] !== undefined) this.#menu.delete(index);
    }
  }

  /** Takes widgets off its list. */
  delete_widgets(widgets: readonly Widget[]): void {
    this.#widgets = this.#widgets.filter((each) => !toList(widgets).includes(each));
  }

  /** Sets an attribute of those of its widgets that have it. With no colour, each gets its default. */
  set_colors(attribute: string, color?: ColorSpec): void {
    if (!isEmpty(color)) toColor(color);
    const name = textOf(attribute).toLowerCase();
    const holders = this.#widgets
      .filter(Exists)
      .map((each) => peerOf(each))
      .filter(({ access }) => access.has(name));
    for (const { access, options } of holders) {
      const value = isEmpty(color) ? (options.has(name) ? options : access).describe(name)[3] : color;
      if (value !== undefined) access.apply({ [name]: value });
    }
    this.#status.configure({
      text: `Set the ${textOf(attribute)} of ${holders.length} widgets to ${textOf(color) || 'its default'}`,
    });
  }

  /** Calls the `command` with no colour, for each attribute of the menu. */
  ApplyDefault(): void {
    for (const label of this.#entries)
      if (label && label !== SEPARATOR && Exists(this)) this.#apply(label, undefined);
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link ColorEditor} for this widget and those within it. */
    ColorEditor: Factory<ColorEditor>;
  }
}

Construct('ColorEditor', ColorEditor);
