import type { Timer } from '../../core/loop/timer.js';
import { peerOf } from '../../core/tree/handle.js';
import { Construct, Exists, type Factory, type Widget } from '../../core/widget.js';
import type { GivenOptions } from '../../values/arguments.js';
import { type Callback, toCallback } from '../../values/callback.js';
import { toList } from '../../values/list.js';
import { textOf } from '../../values/scalar.js';
import type { CallbackSpec, Flag } from '../../values/typing.js';
import type { TextIndex } from './methods/text-content-methods.js';
import type { TextPeer } from './text-peer.js';
import { TextUndo } from './text-undo.js';

/** The characters of each kind of pair, the colours of its tag within a line, and the one across lines. */
const PAIRS = {
  PARENS: ['()', 'white', 'violet', 'red'],
  CURLIES: ['{}', 'white', 'blue', 'orange'],
  BRACES: ['[]', 'white', 'purple', 'red'],
  DOUBLEQUOTE: ['""', 'black', 'green', 'red'],
  SINGLEQUOTE: ["''", 'black', 'grey', 'red'],
} as const;

const LINES_SEARCHED = 80;
const PAUSE_MILLISECONDS = 300;

/** The place of the first `wanted` that no `other` has used up, going by `step` from `from`. */
function unmatched(
  text: string,
  from: number,
  step: 1 | -1,
  wanted: string,
  other: string,
): number | undefined {
  for (let at = from, depth = 0; at >= 0 && at < text.length; at += step) {
    if (text[at] === wanted && depth-- === 0) return at;
    if (text[at] === other && other !== wanted) depth++;
  }
  return undefined;
}

function highlight(text: TextEdit<object>, pair: keyof typeof PAIRS): void {
  const [[open, close]] = PAIRS[pair];
  text.HighlightSinglePairBracketingCursor(
    open,
    close,
    '',
    `CURSOR_HIGHLIGHT_${pair}`,
    `BLOCK_HIGHLIGHT_${pair}`,
  );
}

/**
 * A {@link TextUndo} for source code: it indents and comments lines, and marks the brackets around the cursor.
 *
 * It has the bindings of that class, and these:
 *
 * | the user | the text |
 * | --- | --- |
 * | presses F5, F6 | indents the selected lines, or takes an indent away |
 * | presses F7, F8 | makes them comments, or undoes that |
 *
 * @example
 * ```ts
 * const editor = mw.TextEdit().pack();
 * editor.LINE_COMMENT_STRING = '//';
 * editor.SetGUICallbacks([() => editor.HighlightAllPairsBracketingCursor()]);
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class TextEdit<Extra extends object = object> extends TextUndo<Extra> {
  /** What indents a line. */
  INDENT_STRING = '\t';
  /** What starts a comment. */
  LINE_COMMENT_STRING = '#';
  #followers: Callback[] = [];
  #pause?: Timer;

  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    super.ClassInit(mainWindow);
    mainWindow.bind(this, '<F5>', 'IndentSelectedLines');
    mainWindow.bind(this, '<F6>', 'UnindentSelectedLines');
    mainWindow.bind(this, '<F7>', 'CommentSelectedLines');
    mainWindow.bind(this, '<F8>', 'UncommentSelectedLines');
  }

  /** Gives the tags of the pairs their colours. */
  override Populate(options: GivenOptions): void {
    super.Populate(options);
    for (const [pair, [, foreground, background, acrossLines]] of Object.entries(PAIRS)) {
      this.tagConfigure(`CURSOR_HIGHLIGHT_${pair}`, { foreground, background });
      this.tagConfigure(`BLOCK_HIGHLIGHT_${pair}`, { background: acrossLines });
    }
  }

  /** Sets what is called, with the text, when edits and moves of the cursor have paused for 0.3 seconds. */
  SetGUICallbacks(callbacks: readonly CallbackSpec<[text: TextEdit]>[]): void {
    this.#followers = toList(callbacks).map(toCallback);
    this.#changed();
  }

  /** What `SetGUICallbacks` has set. */
  GetGUICallbacks(): Callback[] {
    return [...this.#followers];
  }

  #changed(): void {
    this.#pause?.cancel();
    if (!this.#followers.length || !Exists(this)) return;
    this.#pause = this.after(PAUSE_MILLISECONDS, () => this.CallNextGUICallback());
  }

  /** Calls what `SetGUICallbacks` has set, without waiting for a pause. */
  CallNextGUICallback(): void {
    const peer = peerOf(this);
    this.#pause?.cancel();
    for (const follower of this.#followers) if (Exists(this)) peer.app.call(peer, follower, this);
  }

  /** As in a {@link Text}. */
  override insert(...args: Parameters<TextUndo['insert']>): void {
    super.insert(...args);
    this.#changed();
  }

  /** As in a {@link Text}. */
  override delete(...args: Parameters<TextUndo['delete']>): void {
    super.delete(...args);
    this.#changed();
  }

  /** As in a {@link Text}. */
  override SetCursor(index: TextIndex): void {
    super.SetCursor(index);
    this.#changed();
  }

  /** As in a {@link Text}. */
  override OverstrikeMode(isOn?: Flag): boolean {
    if (isOn !== undefined) this.#changed();
    return super.OverstrikeMode(isOn);
  }

  /** Edits the start of each line that the selection touches, in one step. The cursor and the selection stay. */
  #editLines(edit: (start: string) => void): void {
    const lines = new Set<number>();
    const selected = this.tagRanges('sel');
    const ends = selected.map((index) => parseInt(index));
    for (let at = 0; at < ends.length; at += 2)
      for (let line = ends[at]; line <= ends[at + 1]; line++) lines.add(line);
    lines.delete(parseInt(this.index('end')));
    const [cursor, ...marks] = ['insert', ...selected].map((index, at) => {
      this.markSet(`TextEdit::${at}`, index);
      return `TextEdit::${at}`;
    });
    peerOf<TextPeer>(this).inOneStep(() => lines.forEach((line) => edit(`${line}.0`)));
    this.markSet('insert', cursor);
    for (let at = 0; at < marks.length; at += 2) this.tagAdd('sel', marks[at], marks[at + 1]);
    this.markUnset(cursor, ...marks);
  }

  #removePrefix(prefix: string): void {
    this.#editLines((start) => {
      const end = `${start} + ${[...prefix].length} chars`;
      if (prefix && this.get(start, end) === prefix) this.delete(start, end);
    });
  }

  /** Starts each selected line with `INDENT_STRING`. */
  IndentSelectedLines(): void {
    this.#editLines((start) => this.insert(start, this.INDENT_STRING));
  }

  /** Takes `INDENT_STRING` from the selected lines that start with it. */
  UnindentSelectedLines(): void {
    this.#removePrefix(this.INDENT_STRING);
  }

  /** Starts each selected line with `LINE_COMMENT_STRING`. */
  CommentSelectedLines(): void {
    this.#editLines((start) => this.insert(start, this.LINE_COMMENT_STRING));
  }

  /** Takes `LINE_COMMENT_STRING` from the selected lines that start with it. */
  UncommentSelectedLines(): void {
    this.#removePrefix(this.LINE_COMMENT_STRING);
  }

  /**
   * Moves a tag to the nearest pair of characters that encloses the cursor. Brackets are looked for within 80
   * lines, and quotes within the cursor's own.
   *
   * @param _pattern Not needed: in Perl/Tk it is a pattern that matches both characters.
   * @param lineTag The tag for a pair within one line.
   * @param blockTag The tag for a pair that spans lines.
   */
  HighlightSinglePairBracketingCursor(
    open: string,
    close: string,
    _pattern: string,
    lineTag: string,
    blockTag: string,
  ): void {
    const peer = peerOf<TextPeer>(this);
    const [opener, closer] = [textOf(open), textOf(close)];
    const reach = opener === closer ? 0 : LINES_SEARCHED;
    const start = peer.offsetOf(`insert - ${reach} lines linestart`);
    const text = peer.document.text(start, peer.placeOf(`insert + ${reach} lines lineend`));
    const before = unmatched(text, peer.insertion - start - 1, -1, opener, closer);
    const after = unmatched(text, peer.insertion - start, 1, closer, opener);
    for (const tag of [lineTag, blockTag]) this.tagRemove(tag, '1.0', 'end');
    if (before === undefined || after === undefined) return;
    const tag = text.slice(before, after).includes('\n') ? blockTag : lineTag;
    for (const place of [before, after]) this.tagAdd(tag, peer.indexOf(start + place));
  }

  /** Marks the `( )` around the cursor, with the tag `CURSOR_HIGHLIGHT_PARENS` or `BLOCK_HIGHLIGHT_PARENS`. */
  HighlightParenthesisAroundCursor(): void {
    highlight(this as TextEdit, 'PARENS');
  }

  /** Likewise for `{ }`, whose tags end in `CURLIES`. */
  HighlightCurlyBracesAroundCursor(): void {
    highlight(this as TextEdit, 'CURLIES');
  }

  /** Likewise for `[ ]`, whose tags end in `BRACES`. */
  HighlightBracesAroundCursor(): void {
    highlight(this as TextEdit, 'BRACES');
  }

  /** Likewise for double quotes, whose tags end in `DOUBLEQUOTE`. */
  HighlightDoubleQuotesAroundCursor(): void {
    highlight(this as TextEdit, 'DOUBLEQUOTE');
  }

  /** Likewise for single quotes, whose tags end in `SINGLEQUOTE`. */
  HighlightSingleQuotesAroundCursor(): void {
    highlight(this as TextEdit, 'SINGLEQUOTE');
  }

  /** Marks all five kinds of pair. */
  HighlightAllPairsBracketingCursor(): void {
    this.HighlightParenthesisAroundCursor();
    this.HighlightCurlyBracesAroundCursor();
    this.HighlightBracesAroundCursor();
    this.HighlightDoubleQuotesAroundCursor();
    this.HighlightSingleQuotesAroundCursor();
  }
}

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link TextEdit} in this widget. */
    TextEdit: Factory<TextEdit>;
  }
}

Construct('TextEdit', TextEdit);
