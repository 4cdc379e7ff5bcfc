import type { EventData } from '../../core/events/event-data.js';
import { Peer } from '../../core/peer.js';
import { remeasure } from '../../core/tree/layout.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import { TkError } from '../../values/error.js';
import { evenInsets } from '../../values/rect.js';
import { writeText } from '../../values/ref.js';
import { clamp, half, numberIn, textOf } from '../../values/scalar.js';
import { paintEdges } from '../shared/edges.js';
import { exportSelection, InsertCursor, ownsSelection } from '../shared/insert-cursor.js';
import { type ScrollingPeer, ScrollReporter } from '../shared/scrolling.js';
import { Characters } from './characters.js';
import { LineHistory, type LineState } from './line-history.js';
import { LineLayout } from './line-layout.js';
import type { lineOptions } from './line-options.js';
import { paintField } from './line-paint.js';
import { LineView } from './line-view.js';
import { type Occasion, Validator } from './validator.js';

const USUAL_INSERT_WIDTH = 2;

type Range = readonly [start: number, end: number];

/** One line of text that can be edited, with its cursor, selection and view. */
export class LinePeer<All extends typeof lineOptions = typeof lineOptions>
  extends Peer<All>
  implements ScrollingPeer
{
  characters = new Characters('');
  insertIndex = 0;
  /** Whether it is the field of a BrowseEntry. That holds the arrow, or else looks disabled while it is `readonly`. */
  isCombo = false;
  anchor = 0;
  /** Never empty. */
  selection?: Range;
  readonly line: LineView = new LineView(this as LinePeer);
  readonly #insertCursor = new InsertCursor(this as LinePeer);
  readonly #reporter = new ScrollReporter(this);
  readonly #validator = new Validator(this as LinePeer);
  /** What error messages call the widget. */
  protected readonly noun: string = 'entry';
  #storing?: string;
  #layout?: LineLayout;
  /** Of the user's edits since the program last set the text. */
  #history?: LineHistory;

  get #own(): Peer<typeof lineOptions>['values'] {
    return this.values;
  }

  /** Hook: the character to show in place of each of the text's. */
  protected get mask(): string | undefined {
    return undefined;
  }

  /** Hook: the room that is kept free right of the text. */
  protected get buttonWidth(): number {
    return this.isCombo ? this.look.measures.comboArrow : 0;
  }

  /** Hook: paints that room. */
  protected paintButtons(_painter: Painter, _fill: Color): void {}

  get text(): string {
    return this.characters.text;
  }

  get isDisabled(): boolean {
    return this.#own.state === 'disabled';
  }

  get layout(): LineLayout {
    if (this.#layout) return this.#layout;
    const { mask, characters } = this;
    const shown = mask ? new Characters(mask.repeat(characters.length)) : characters;
    return (this.#layout = new LineLayout(this.#own.font.face, shown));
  }

  get textLeft(): number {
    return this.#own.highlightthickness + this.#own.borderwidth + this.look.measures.fieldPadding.x;
  }

  get textRight(): number {
    return this.width - this.textLeft - this.buttonWidth;
  }

  get textTop(): number {
    return half(this.height - this.layout.face.linespace);
  }

  /** As it is shown, so a password never leaves the widget this way. */
  get selectedText(): string | undefined {
    return this.selection && this.layout.characters.slice(...this.selection);
  }

  view(): LineView {
    return this.line;
  }

  toIndex(index: unknown): number {
    const number = numberIn(index);
    if (number !== undefined) return clamp(Math.trunc(number), 0, this.characters.length);
    const text = textOf(index);
    const means = (word: string): boolean => text !== '' && word.startsWith(text);
    if (means('anchor')) return this.anchor;
    if (means('end')) return this.characters.length;
    if (means('insert')) return this.insertIndex;
    const [isFirst, isLast] = [means('sel.first'), means('sel.last')];
    if (isFirst || isLast) {
      if (!this.selection) throw new TkError(`selection isn't in widget ${this.path}`);
      if (isFirst !== isLast) return this.selection[isFirst ? 0 : 1];
    }
    const x = text.startsWith('@') ? numberIn(text.slice(1)) : undefined;
    if (x !== undefined) return this.characters.clusterAt(this.line.characterAt(Math.trunc(x)))[0];
    throw new TkError(`bad ${this.noun} index "${text}"`);
  }

  moveCursor(index: number): void {
    [this.insertIndex] = this.characters.clusterAt(index);
    this.#insertCursor.restart();
    this.redraw();
  }

  /** An empty range deselects. */
  select(start: number, end: number): void {
    if (this.isDisabled) return;
    this.selection = start < end ? [start, end] : undefined;
    this.redraw();
    if (this.selection || ownsSelection(this)) this.#export();
  }

  #export(): void {
    if (!this.#own.exportselection) return;
    const read = (): string | undefined => (this.#own.exportselection ? this.selectedText : undefined);
    exportSelection(this, read, () => {
      if (this.#own.exportselection) this.selection = undefined;
      this.redraw();
    });
  }

  insert(index: number, added: string): void {
    if (!added || !this.#edit(index, index, added)) return;
    const count = new Characters(added).length;
    const shifted = (place: number): number => (place > index ? place + count : place);
    const [start, end] = this.selection ?? [-1, -1];
    this.anchor = start >= index ? this.anchor + count : shifted(this.anchor);
    this.selection &&= [start === index ? start + count : shifted(start), shifted(end)];
    this.line.first = shifted(this.line.first);
    if (this.insertIndex >= index) this.insertIndex += count;
    this.#textChanged();
  }

  delete(start: number, end: number): void {
    if (start >= end || !this.#edit(start, end, '')) return;
    const shifted = (place: number): number => place - clamp(place - start, 0, end - start);
    this.anchor = shifted(this.anchor);
    this.selection &&= [shifted(this.selection[0]), shifted(this.selection[1])];
    this.line.first = shifted(this.line.first);
    this.insertIndex = shifted(this.insertIndex);
    this.#textChanged();
  }

  /** Replaces a range, if the state and validation allow it. */
  #edit(start: number, end: number, added: string): boolean {
    if (this.#own.state !== 'normal') return false;
    const { characters } = this;
    const proposed = characters.slice(0, start) + added + characters.slice(end);
    const change = added || characters.slice(start, end);
    if (!this.#validator.allows('key', proposed, change, this.text, start, added ? 1 : 0)) return false;
    this.#remember(start, end, added);
    this.characters = new Characters(proposed);
    return true;
  }

  get #state(): LineState {
    return { text: this.text, insertIndex: this.insertIndex, selection: this.selection };
  }

  /** What was typed as a password is not kept. */
  #remember(start: number, end: number, added: string): void {
    const cause = this.look.habits.has('editingKeys') && !this.mask && this.app.bindings.causeIn(this);
    if (cause) (this.#history ??= new LineHistory()).record(this.#state, cause, start, end, added);
    else this.#history = undefined;
  }

  /** Undoes or redoes one of the user's edits, if the state and validation allow it. */
  travel(isBack: boolean): void {
    this.#history?.travel(isBack, this.#state, ({ text, insertIndex, selection = [0, 0] }) => {
      if (this.#own.state !== 'normal' || !this.#validator.allows('key', text, text, this.text, 0, 1))
        return false;
      this.characters = new Characters(text);
      this.insertIndex = insertIndex;
      this.line.first = clamp(this.line.first, 0, this.characters.length - 1);
      this.select(...selection);
      this.#textChanged();
      return true;
    });
  }

  /** Replaces the whole text, in any state. */
  setText(text: string, isFromVariable = false): void {
    if (text === this.text) {
      if (!isFromVariable) this.#store();
      return;
    }
    if (!this.#validator.allows('variable', text, undefined, this.text, -1, -1)) return;
    this.#history = undefined;
    this.characters = new Characters(text);
    this.line.first = clamp(this.line.first, 0, this.characters.length - 1);
    this.#textChanged(isFromVariable);
  }

  #textChanged(isFromVariable = false): void {
    const { characters, selection } = this;
    const { length } = characters;
    this.#validator.textChanged();
    this.#layout = undefined;
    this.anchor = Math.min(this.anchor, length);
    const end = Math.min(selection?.[1] ?? 0, length);
    this.selection = selection && selection[0] < end ? [selection[0], end] : undefined;
    // An edit may have joined the characters on either side of the cursor.
    const cluster = characters.clusterAt(this.insertIndex);
    this.moveCursor(cluster[0] < this.insertIndex ? cluster[1] : this.insertIndex);
    if (this.#own.width <= 0) remeasure(this);
    if (selection && ownsSelection(this)) this.#export();
    this.viewChanged();
    if (!isFromVariable) this.#store();
  }

  #store(): void {
    const { textvariable } = this.#own;
    if (!textvariable) return;
    this.#storing = this.text;
    try {
      writeText(textvariable, this.text);
    } finally {
      this.#storing = undefined;
    }
  }

  /** Its own `1.` comes back from a variable of numbers as 1, which must not undo the typing. */
  #follow(value: unknown): void {
    const isEcho = typeof value === 'number' && value === numberIn(this.#storing);
    if (!isEcho) this.setText(textOf(value), true);
  }

  /** Asks `validatecommand` about the text as it is. */
  validate(occasion: Occasion): boolean {
    return this.#validator.allows(occasion, this.text, undefined, this.text, -1, -1);
  }

  viewChanged(): void {
    this.line.settle();
    if (this.#own.xscrollcommand) this.#reporter.viewChanged();
    this.redraw();
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    const own = this.#own;
    if (own.insertwidth <= 0) own.insertwidth = USUAL_INSERT_WIDTH;
    own.insertborderwidth = Math.min(own.insertborderwidth, half(own.insertwidth));
    if (effect) this.#layout = undefined;
    super.optionsChanged(names, effect);
    if (names.includes('insertofftime') || names.includes('insertontime')) this.#insertCursor.restart();
    if (this.selection && (names.includes('exportselection') || names.includes('show'))) this.#export();
    this.viewChanged();
    if (names.includes('textvariable') && own.textvariable) this.#follow(own.textvariable.value);
  }

  override measure(): void {
    const { width, font } = this.#own;
    const { digitWidth, linespace } = font.face;
    const { x, y } = this.look.measures.fieldPadding;
    const inset = this.textLeft;
    this.insets = evenInsets(inset, inset - x + y);
    const textWidth = width > 0 ? width * digitWidth : this.layout.width || digitWidth;
    this.request(textWidth + 2 * inset + this.buttonWidth, linespace + 2 * this.insets.top);
  }

  override resized(): void {
    this.viewChanged();
  }

  override focusChanged(): void {
    this.#insertCursor.restart();
    this.redraw();
  }

  override notice({ type, detail }: EventData): void {
    if (detail === 'NotifyInferior') return;
    if (type === 'FocusIn') this.validate('focusin');
    else if (type === 'FocusOut') this.validate('focusout');
  }

  /** That of a BrowseEntry with its arrow beside it does so while it is `readonly`. */
  get looksDisabled(): boolean {
    return this.isDisabled || (this.isCombo && this.#own.state === 'readonly' && !this.buttonWidth);
  }

  override paint(painter: Painter): void {
    const fill = paintField(painter, this as LinePeer, this.#insertCursor);
    this.paintButtons(painter, fill);
    paintEdges(painter, this as LinePeer, 'field', fill);
  }

  override accessible(): Accessible {
    const shown = this.layout.characters;
    const [start, end] = this.selection ?? [this.insertIndex, this.insertIndex];
    return {
      role: 'textbox',
      value: shown.text,
      placeholder: this.#own.placeholder || undefined,
      selection: [shown.offsetOf(start), shown.offsetOf(end)],
      disabled: this.isDisabled,
      readonly: this.#own.state === 'readonly',
      setValue: (text) => {
        if (text !== this.text && this.#edit(0, this.characters.length, text)) this.#textChanged();
      },
    };
  }

  override dispose(): void {
    this.#insertCursor.dispose();
  }
}
