import { Ev } from '../../core/events/event.js';
import type { FontSpec } from '../../core/fonts/font.js';
import type { ImageSpec } from '../../core/image.js';
import type { Timer } from '../../core/loop/timer.js';
import { font } from '../../core/options/app-option-types.js';
import { Construct, Exists, type Extended, type Factory, type Widget } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { Callback } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { type Inputs, option, type Parsed } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { clamp, numberIn, textOf, toInteger } from '../../values/scalar.js';
import type { CallbackSpec } from '../../values/typing.js';
import { Frame } from '../../widgets/containers/frame.js';
import { asPart } from '../../widgets/shared/parts.js';
import { declareOptions } from '../own-options.js';
import { IconSheet } from './icon-sheet.js';

export const iconListOptions = {
  /** Called with the list when its selection has changed. */
  browsecmd: option(types.callback<[list: IconList]>(), '', 'browseCommand BrowseCommand'),
  /** Called when the user double-clicks an icon or presses Return. */
  command: option(types.callback(), '', 'command Command'),
  /** The font of the names. */
  font: option(font, 'Helvetica -12', 'font Font'),
  /** The colour of the names. Short form: `fg`. */
  foreground: option(types.color, 'Black', 'foreground Foreground'),
  /** Whether Shift and Control select several icons. */
  multiple: option(types.flag, false, 'multiple Multiple'),
  /** The colour behind a selected name. */
  selectbackground: option(types.color, '#a0a0ff', 'selectBackground Foreground'),
  /** With `multiple` or `extended`, the same as setting `multiple`. */
  selectmode: option(types.text, 'browse', 'selectMode SelectMode'),
};

/**
 * What an {@link IconList} takes beside the options of a {@link Frame}.
 *
 * @category Widget options
 */
export interface IconListOptions extends Inputs<typeof iconListOptions> {}

/**
 * An icon of an {@link IconList}: its number from 0, `'active'`, `'anchor'`, `'end'`, or the one nearest to `'@x,y'`.
 *
 * @category Option values
 */
export type IconIndex = number | 'active' | 'anchor' | 'end' | `@${number},${number}`;

const TYPING_MILLISECONDS = 500;
const SCAN_MILLISECONDS = 50;

/**
 * Icons with names, in columns that scroll sideways, as in a file dialog. Its subwidgets are `canvas` and `sbar`.
 *
 * | the user | the list |
 * | --- | --- |
 * | clicks or drags, or presses an arrow key | selects an icon |
 * | clicks with Shift, or with Control | with `multiple`, selects from the anchor to there, or toggles the icon |
 * | types | selects the first icon whose name starts so |
 * | double-clicks, or presses Return | calls `command` |
 *
 * @example
 * ```ts
 * const list = mw.IconList({ command: () => console.log(list.Get()) }).pack();
 * for (const name of ['docs', 'src']) list.Add(mw.Getimage('folder'), name);
 * list.Arrange();
 * ```
 * @see {@link TList}, whose entries can have styles.
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class IconList<Extra extends object = object> extends Frame<Extended<IconListOptions, Extra>> {
  #sheet!: IconSheet;
  #own!: Parsed<typeof iconListOptions>;
  readonly #selected = new Set<number>();
  #anchor = 0;
  #active = 0;
  #typed = '';
  #typing?: Timer;
  #scan?: Timer;

  /** Makes the canvas and the scrollbar. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    const bar = this.Component('Scrollbar', 'sbar', {
      orient: 'horizontal',
      highlightthickness: 0,
      takefocus: false,
    });
    const canvas = this.Component('Canvas', 'canvas', { borderwidth: 2, relief: 'sunken', takefocus: true });
    asPart('iconSheet', canvas);
    bar.pack({ side: 'bottom', fill: 'x', padx: 2 }).configure({ command: ['xview', canvas] });
    canvas
      .pack({ expand: true, fill: 'both' })
      .configure({ width: 400, height: 120, xscrollcommand: ['set', bar] });
    this.#sheet = new IconSheet(canvas);
    this.#own = declareOptions(this, iconListOptions, () => {
      if (!this.#sheet.icons.length) return;
      canvas.itemconfigure('text', this.#look);
      this.Arrange();
    });
    this.Delegates({ focus: { focus: () => canvas.CanvasFocus() } });
    const on = (sequence: string, method: string, ...args: unknown[]): void =>
      canvas.CanvasBind(sequence, new Callback([this, method, ...args] as CallbackSpec<never>));
    const mouse = {
      'Button-1': 'Btn1',
      'Shift-Button-1': 'ShiftBtn1',
      'Control-Button-1': 'CtrlBtn1',
      'B1-Motion': 'Motion1',
    };
    for (const [event, method] of Object.entries(mouse)) on(`<${event}>`, method, Ev('x'), Ev('y'));
    for (const held of ['Shift', 'Control'])
      for (const event of [
        `<${held}-B1-Motion>`,
        `<Double-${held}-ButtonRelease-1>`,
        `<${held === 'Shift' ? 'Alt' : held}-KeyPress>`,
      ])
        canvas.CanvasBind(event, () => undefined);
    for (const event of ['<ButtonRelease-1>', '<B1-Enter>'])
      canvas.CanvasBind(event, () => this.#scan?.cancel());
    on('<Double-ButtonRelease-1>', 'Double1');
    on('<B1-Leave>', 'AutoScan');
    on('<Configure>', 'Arrange');
    on('<Return>', 'ReturnKey');
    on('<KeyPress>', 'KeyPress', Ev('A'));
    for (const [count, vertical, sideways, end, wheel] of [
      [-1, 'Up', 'Left', 'Home', 4],
      [1, 'Down', 'Right', 'End', 5],
    ] as const) {
      on(`<${vertical}>`, 'UpDown', count);
      on(`<${sideways}>`, 'LeftRight', count);
      canvas.CanvasBind(`<${end}>`, ['xview', 'moveto', Math.max(0, count)]);
      canvas.CanvasBind(`<Button-${wheel}>`, ['xview', 'scroll', count, 'units']);
    }
  }

  get #look(): { font: FontSpec; fill: string } {
    return { font: (this as Widget).cget('font') as FontSpec, fill: this.#own.foreground.name };
  }

  get #allowsSeveral(): boolean {
    return this.#own.multiple || /^(multiple|extended)$/.test(this.#own.selectmode);
  }

  /** Adds an icon after the others. It gets its place at the next `Arrange`. */
  Add(image: ImageSpec, text: string | number): void {
    this.#sheet.add(image, textOf(text), this.#look);
  }

  /** Puts the icons in columns. It runs by itself when the list changes size. */
  Arrange(): void {
    this.#sheet.arrange();
    this.DrawSelection();
  }

  /** Removes all icons. */
  DeleteAll(): void {
    this.#sheet.clear();
    this.#selected.clear();
    this.#anchor = this.#active = 0;
    this.Arrange();
  }

  /** The number of an icon. */
  Index(index: IconIndex): number {
    const last = this.#sheet.icons.length - 1;
    const point = /^@(-?\d+),(-?\d+)$/.exec(textOf(index));
    if (point) return this.#sheet.nearest(Number(point[1]), Number(point[2]));
    const number =
      index === 'active'
        ? this.#active
        : index === 'anchor'
          ? this.#anchor
          : index === 'end'
            ? last
            : numberIn(index);
    if (number !== undefined) return clamp(Math.trunc(number), 0, last);
    throw new TkError(
      `Unrecognized Index parameter \`${textOf(index)}', use active, anchor, end, @x,y, or x`,
    );
  }

  /** The name of an icon, by default of the first that is selected. */
  Get(index?: IconIndex): string | undefined {
    return this.#sheet.icons[index === undefined ? this.Curselection()[0] : this.Index(index)]?.name;
  }

  /** The numbers of the selected icons, in order. */
  Curselection(): number[] {
    return [...this.#selected].sort((a, b) => a - b);
  }

  /** Whether an icon is selected. */
  override Selection(name: 'includes', index: IconIndex): boolean;
  /** Selects or deselects an icon or a range, and calls `browsecmd`; or sets the anchor. */
  override Selection(name: 'set' | 'clear' | 'anchor', from: IconIndex, to?: IconIndex): void;
  /** @hidden */
  override Selection(name: string, ...args: unknown[]): never;
  override Selection(name: string, ...[from, to = from]: unknown[]): unknown {
    if (!['anchor', 'clear', 'includes', 'set'].includes(name))
      throw new TkError(
        `Unrecognized Selection parameter \`${textOf(name)}', use anchor, clear, includes, or set`,
      );
    const ends = [from, to].map((end) => this.Index(end as IconIndex));
    if (name === 'includes') return this.#selected.has(ends[0]);
    if (name === 'anchor') return void (this.#anchor = ends[0]);
    for (let at = Math.min(...ends); at <= Math.max(...ends) && this.#sheet.icons[at]; at++)
      this.#selected[name === 'set' ? 'add' : 'delete'](at);
    this.DrawSelection();
    return void this.Callback('browsecmd', this);
  }

  /** Marks the selected icons afresh. */
  DrawSelection(): void {
    this.#sheet.mark(this.#selected, this.#own.selectbackground.name);
  }

  /** Scrolls an icon into view. */
  See(index: IconIndex): void {
    this.#sheet.see(this.Index(index));
  }

  /** Calls the `command`, if an icon is selected. */
  Invoke(): unknown {
    return this.#selected.size ? this.Callback('command') : undefined;
  }

  #choose(index: IconIndex): void {
    this.#anchor = this.#active = this.Index(index);
    this.#selected.clear();
    this.See('active');
    this.Selection('set', 'active');
  }

  /** Selects the first icon whose name starts with `text`, in any case. */
  Goto(text: string): void {
    const index = this.#sheet.icons.findIndex(({ name }) =>
      name.toLowerCase().startsWith(textOf(text).toLowerCase()),
    );
    if (index >= 0) this.#choose(index);
  }

  /** Button 1 was pressed at a point of the canvas. */
  Btn1(x: number, y: number): void {
    this.focus();
    this.Motion1(x, y);
  }

  /** It was dragged to that point. */
  Motion1(x: number, y: number): void {
    this.#choose(`@${toInteger(x)},${toInteger(y)}`);
  }

  /** It was pressed with Shift. */
  ShiftBtn1(x: number, y: number): void {
    if (!this.#allowsSeveral) return this.Btn1(x, y);
    this.#active = this.Index(`@${toInteger(x)},${toInteger(y)}`);
    this.#selected.clear();
    this.Selection('set', 'anchor', 'active');
  }

  /** It was pressed with Control. */
  CtrlBtn1(x: number, y: number): void {
    if (!this.#allowsSeveral) return this.Btn1(x, y);
    this.#anchor = this.#active = this.Index(`@${toInteger(x)},${toInteger(y)}`);
    this.Selection(this.#selected.has(this.#active) ? 'clear' : 'set', 'active');
  }

  /** It was released for the second time. */
  Double1(): unknown {
    return this.Invoke();
  }

  /** Return was pressed. */
  ReturnKey(): unknown {
    return this.Invoke();
  }

  /** Scrolls after a pointer that was dragged past the left or the right edge. */
  AutoScan(): void {
    const { canvas } = this.#sheet;
    const [x, y] = [canvas.pointerx() - canvas.rootx(), canvas.pointery() - canvas.rooty()];
    this.#scan?.cancel();
    if (x >= 0 && x < canvas.width()) return;
    canvas.xview('scroll', Math.sign(x), 'units');
    this.#scan = this.after(SCAN_MILLISECONDS, () => this.AutoScan());
    this.Motion1(x, y);
  }

  /** Moves the selection by so many icons. */
  UpDown(count: number): void {
    this.#choose(this.#selected.size ? this.#active + toInteger(count) : 0);
  }

  /** Moves the selection by so many columns. */
  LeftRight(count: number): void {
    this.UpDown(toInteger(count) * this.#sheet.perColumn);
  }

  /** A character was typed. Those that follow each other closely spell the start of a name. */
  KeyPress(typed: string): void {
    if (textOf(typed) < ' ') return;
    this.#typing?.cancel();
    this.Goto((this.#typed += textOf(typed)));
    if (Exists(this)) this.#typing = this.after(TYPING_MILLISECONDS, () => void (this.#typed = ''));
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes an {@link IconList} in this widget. */
    IconList: Factory<IconList>;
  }
}

Construct('IconList', IconList);
