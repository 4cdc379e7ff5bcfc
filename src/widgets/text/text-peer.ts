// Joins the document of a text to its view: every change goes through here, and marks what is stale.
import type { EventData } from '../../core/events/event-data.js';
import { Peer } from '../../core/peer.js';
import { afterLayout, rearrange } from '../../core/tree/layout.js';
import { destroy } from '../../core/tree/lifecycle.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import { TkError } from '../../values/error.js';
import { intersection, type Rect, rect } from '../../values/rect.js';
import { numberIn, textOf } from '../../values/scalar.js';
import { paintEdges } from '../shared/edges.js';
import { InsertCursor } from '../shared/insert-cursor.js';
import { type ScrollAxis, ScrollReporter, type View } from '../shared/scrolling.js';
import { type Embedded, type EmbeddedImage, type EmbeddedWindow, retire, WindowLayout } from './embedded.js';
import { Document, LONGEST_TEXT, PLACEHOLDER } from './model/document.js';
import { formatIndex, parseIndex } from './model/indices.js';
import { type Edit, History } from './model/undo-history.js';
import { newGesture } from './selection-gesture.js';
import { TagEvents } from './tag-events.js';
import { describeText } from './text-accessibility.js';
import type { textOptions } from './text-options.js';
import { TextSelection } from './text-selection.js';
import { hasLook, isNamed, type Tag, TagTable } from './text-tags.js';
import { embeddedBox } from './view/row.js';
import { Styles } from './view/style.js';
import { differences, paintScene, rowArea } from './view/text-painting.js';
import { HorizontalView, revealColumn, revealRow, Scan, VerticalView } from './view/text-scrolling.js';
import { type Scene, Viewport } from './view/viewport.js';

export class TextPeer extends Peer<typeof textOptions> {
  readonly document = new Document<Tag, Embedded>();
  readonly tagTable = new TagTable(this.app, (tag, names) => this.#restyle(tag, names));
  readonly styles = new Styles(this.values, this.document, this.tagTable.eliding);
  readonly viewport = new Viewport(this);
  readonly scan = new Scan(this.viewport);
  readonly tagEvents = new TagEvents(this);
  readonly selection = new TextSelection(this);
  readonly gesture = newGesture();
  readonly history = new History<Tag>();
  readonly images = new Map<string, EmbeddedImage>();
  readonly #insertMark = ['current', 'insert'].map((name) => this.document.marks.set(name, 0))[1];
  readonly #cursor = new InsertCursor(this);
  readonly #reporter = new ScrollReporter(this);
  #windows?: WindowLayout;
  #isModified = false;
  #isReplaying = false;
  #hasSetGrid = false;
  #isRefreshPending = false;
  /** What the window shows, or will once its damage is painted. */
  #shown?: { readonly scene: Scene; readonly cursorArea: Rect | undefined; readonly cursor: number };

  /** Whether the user may change the text, as far as its class is concerned. */
  get isEditable(): boolean {
    return true;
  }

  get isDisabled(): boolean {
    return this.values.state === 'disabled';
  }

  get recordsEdits(): boolean {
    return this.values.undo;
  }

  get windows(): WindowLayout {
    return (this.#windows ??= new WindowLayout(this));
  }

  offsetOf(index: unknown): number {
    // JavaScript cannot tell the number 1.0 from 1.
    const text = Number.isInteger(index) ? `${index as number}.0` : textOf(index);
    return parseIndex<Tag>(text, this);
  }

  /** Like `offsetOf`, but never past the last newline. */
  placeOf(index: unknown): number {
    return Math.min(this.offsetOf(index), this.document.length - 1);
  }

  indexOf(offset: number): string {
    return formatIndex(this.document, offset);
  }

  tagNamed(name: string): Tag | undefined {
    return this.tagTable.lookUp(name);
  }

  embeddedNamed(name: string): number | undefined {
    const window = this.#windows && this.app.peers.get(name);
    return ((window && this.#windows?.slots.get(window)) ?? this.images.get(name))?.offset;
  }

  offsetAtPoint(x: number, y: number): number {
    return this.viewport.offsetAtPoint(x, y);
  }

  /** The offset of the insertion cursor. */
  get insertion(): number {
    return this.#insertMark.offset;
  }

  setMark(name: string, offset: number): void {
    const isCursor = name === 'insert';
    this.document.marks.set(name, Math.min(offset, this.document.length - Number(isCursor)));
    if (!isCursor) return;
    this.#cursor.restart();
    this.viewChanged();
  }

  checkRoomFor(length: number): void {
    if (this.document.length + length > LONGEST_TEXT)
      throw new TkError(`a text cannot hold more than ${LONGEST_TEXT} characters`);
  }

  #inheritedTags(offset: number): readonly Tag[] {
    const tags = this.document.tagsAround(offset);
    return tags.every(isNamed) ? tags : tags.filter(isNamed);
  }

  /** The caller sets the modified flag afterwards, since that runs bindings. */
  insertText(offset: number, text: string, tags = this.#inheritedTags(offset)): void {
    if (!text) return;
    this.document.insert(offset, text, tags);
    this.viewport.changed(offset, offset, text.length);
    if (this.recordsEdits) this.#record({ kind: 'insert', offset, runs: [{ text, tags }] });
    if (tags.includes(this.selection.tag)) this.selection.textChanged();
  }

  embed(offset: number, item: Embedded, tags = this.#inheritedTags(offset)): void {
    if (this.recordsEdits)
      this.#record({ kind: 'insert', offset, runs: [{ text: PLACEHOLDER, tags, isEmbedded: true }] });
    this.document.embed(offset, item, tags);
    this.viewport.changed(offset, offset, 1);
  }

  /** Returns the embedded windows that were in the range, for `finishEdit`. */
  removeText(from: number, to: number): Peer[] {
    const { document } = this;
    if (from >= to) return [];
    if (this.recordsEdits) this.#record({ kind: 'delete', offset: from, runs: document.contents(from, to) });
    const gone = document.remove(from, to);
    this.viewport.changed(from, to, from - to);
    this.selection.textChanged();
    for (const item of gone) if (item.kind === 'image') this.images.delete(item.name);
    return gone.flatMap((item) => retire(item) ?? []);
  }

  /** Runs what may call back into the program, once the text is whole again. */
  finishEdit(windows: readonly Peer[] = [], isModified = true): void {
    for (const window of windows) destroy(window);
    this.isModified = isModified;
  }

  #record(edit: Edit<Tag>): void {
    if (this.#isReplaying) return;
    if (this.values.autoseparators) this.history.separate();
    this.history.record(edit, this.values.maxundo);
  }

  /** Makes several edits one step of the history. */
  inOneStep(action: () => void, continuesStep = false): void {
    this.history.beginGroup(continuesStep || !this.values.autoseparators);
    try {
      action();
    } finally {
      this.history.endGroup();
    }
  }

  /** Runs edits that the history must not record. */
  unrecorded<Result>(action: () => Result): Result {
    this.#isReplaying = true;
    try {
      return action();
    } finally {
      this.#isReplaying = false;
    }
  }

  get isModified(): boolean {
    return this.#isModified;
  }

  set isModified(isModified: boolean) {
    if (isModified === this.#isModified) return;
    this.#isModified = isModified;
    this.fire('Modified');
  }

  fire(virtualEvent: string): void {
    this.app.bindings.dispatch(this, { type: 'Virtual', name: virtualEvent });
  }

  setTag(tag: Tag, from: number, to: number, isTagged: boolean): void {
    const changed = this.document.setTag(tag, from, to, isTagged);
    if (changed && hasLook(tag)) this.viewport.changed(...changed);
    else if (changed) this.viewChanged();
  }

  #restyle(tag: Tag, names: readonly string[]): void {
    this.styles.forget();
    const extent = this.document.extent(tag);
    if (extent) this.viewport.changed(...extent);
    if (tag.name === 'sel') this.selection.tagConfigured(names);
  }

  embeddedChanged({ offset }: Embedded): void {
    this.viewport.changed(offset, offset + 1);
  }

  view(axis: ScrollAxis): View {
    if (axis === 'x') return new HorizontalView(this.viewport);
    return new VerticalView(this.viewport, (args) => {
      const index = args.at(-1);
      const line = /^-?\d+$/.test(textOf(index)) ? numberIn(index) : undefined;
      if (line !== undefined) this.viewport.top = this.document.startOfLine(line);
      else if (args.length > 1) revealRow(this.viewport, this.placeOf(index));
      else this.viewport.top = this.offsetOf(index);
    });
  }

  see(offset: number): void {
    revealRow(this.viewport, offset);
    revealColumn(this.viewport, offset);
  }

  get textArea(): Rect {
    const { borderwidth, highlightthickness, padx, pady } = this.values;
    const [x, y] = [borderwidth + highlightthickness + padx, borderwidth + highlightthickness + pady];
    return rect(x, y, Math.max(1, this.width - 2 * x), Math.max(1, this.height - 2 * y));
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    this.values.width = Math.max(1, this.values.width);
    this.values.height = Math.max(1, this.values.height);
    if (!this.recordsEdits) this.history.reset();
    super.optionsChanged(names, effect);
    this.selection.widgetConfigured(names);
    this.#reporter.viewChanged();
    if (!effect) return;
    this.styles.forget();
    this.viewport.reset();
    this.#cursor.restart();
  }

  override measure(): void {
    const { width, height, font, spacing1, spacing3, setgrid } = this.values;
    const { x, y } = this.textArea;
    const step = { width: this.viewport.columnWidth, height: font.face.linespace + spacing1 + spacing3 };
    this.insets = { left: x, top: y, right: x, bottom: y };
    this.request(width * step.width + 2 * x, height * step.height + 2 * y);
    if (setgrid || this.#hasSetGrid)
      this.shell.setGrid(setgrid ? { base: { width, height }, step } : undefined);
    this.#hasSetGrid = setgrid;
  }

  override resized(): void {
    this.viewport.reset();
  }

  override mappingChanged(): void {
    this.viewChanged();
  }

  override focusChanged(): void {
    super.focusChanged();
    this.#cursor.restart();
  }

  override notice(event: EventData): void {
    this.tagEvents.notice(event);
  }

  viewChanged(): void {
    if (this.#isRefreshPending || this.isDying) return;
    this.#isRefreshPending = true;
    if (this.#windows) rearrange(this.#windows);
    afterLayout(() => this.#refresh());
    this.#reporter.viewChanged();
  }

  #refresh(): void {
    this.#isRefreshPending = false;
    if (!this.isMapped || this.isDying) return;
    this.#damageChanges();
    if (this.#windows) {
      rearrange(this.#windows);
      for (const item of this.windowPlaces().keys()) item.createWindow();
    }
    this.tagEvents.repick();
  }

  #damageChanges(): void {
    const before = this.#shown;
    const { scene } = this.viewport;
    const cursorRow = this.viewport.rowWith(this.insertion);
    const cursorArea = cursorRow && rowArea(scene, cursorRow);
    const cursor = cursorRow ? this.insertion - cursorRow.row.start : 0;
    this.#shown = { scene, cursorArea, cursor };
    if (!before) return this.redraw();
    const areas: (Rect | undefined)[] = differences(before.scene, scene);
    if (this.hasFocus && (areas.length || cursor !== before.cursor || cursorArea?.y !== before.cursorArea?.y))
      areas.push(before.cursorArea, cursorArea);
    for (const area of areas) if (area) this.redrawArea(area);
  }

  windowPlaces(): Map<EmbeddedWindow, Rect> {
    const { area, rows, left } = this.viewport.scene;
    const places = new Map<EmbeddedWindow, Rect>();
    for (const { row, y } of rows) {
      for (const chunk of row.chunks) {
        if (chunk.embedded?.kind !== 'window') continue;
        if (!intersection(area, rect(left + chunk.x, area.y, Math.max(1, chunk.width), 1))) continue;
        const box = embeddedBox(row, chunk, chunk.embedded);
        places.set(chunk.embedded, rect(left + box.x, y + box.y, box.width, box.height));
      }
    }
    return places;
  }

  override paint(painter: Painter): void {
    const { background } = this.values;
    // A change made since the last refresh is painted now, in part, so all must be painted again after it.
    if (this.#shown?.scene !== this.viewport.scene) this.#shown = undefined;
    painter.fillRect(background, this.bounds);
    paintEdges(painter, this, 'field', background);
    const caret = this.isDisabled
      ? undefined
      : { cursor: this.#cursor, offset: this.insertion, paper: background };
    paintScene(painter, this.look, this.viewport.scene, caret);
  }

  override accessible(): Accessible {
    return describeText(this);
  }

  override dispose(): void {
    this.#cursor.dispose();
    this.tagTable.dispose();
    for (const item of this.document.embedded.all) item.options.release();
    if (this.#hasSetGrid && !this.shell.toplevel.isDying) this.shell.setGrid(undefined);
  }
}
