import { peerOf } from '../../core/tree/handle.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { LineEditor } from './line-editor.js';
import type { LinePeer } from './line-peer.js';

type Move = (peer: LinePeer) => number;

const left: Move = ({ characters, insertIndex }) => characters.before(insertIndex);
const right: Move = ({ characters, insertIndex }) => characters.after(insertIndex);
const home: Move = () => 0;
const end: Move = ({ characters }) => characters.length;
// Words are those that are shown, or the cursor would give away the spaces of a password.
const wordLeft: Move = ({ layout, insertIndex }) => layout.characters.wordStart(insertIndex - 1);
const wordRight: Move = ({ layout, insertIndex }) => layout.characters.wordEnd(insertIndex);

/** With Shift, these select. */
const MOVES = {
  Left: left,
  Right: right,
  'Control-Left': wordLeft,
  'Control-Right': wordRight,
  Home: home,
  End: end,
};
const EMACS_MOVES = {
  'Control-b': left,
  'Control-f': right,
  'Meta-b': wordLeft,
  'Meta-f': wordRight,
  'Control-a': home,
  'Control-e': end,
};
/** These delete as far as the move would go. */
const DELETIONS = {
  'Control-d': right,
  'Control-k': end,
  'Meta-d': wordRight,
  'Meta-BackSpace': wordLeft,
  'Meta-Delete': wordLeft,
};
/** Bound only to keep them from `<Key>`. */
const IGNORED = ['Alt-Key', 'Meta-Key', 'Control-Key', 'Return', 'KP_Enter', 'Tab'];

function deleteTo(widget: LineEditor, move: Move): void {
  const peer = peerOf<LinePeer>(widget);
  const places = [peer.insertIndex, move(peer)];
  widget.delete(Math.min(...places), Math.max(...places));
}

/** Swaps the characters on either side of the cursor, or at the end the last two. */
function transpose(widget: LineEditor): void {
  const peer = peerOf<LinePeer>(widget);
  const { characters } = peer;
  const last = right(peer);
  const middle = characters.before(last);
  const first = characters.before(middle);
  if (first === middle) return;
  widget.delete(first, last);
  // Validation may have refused the deletion.
  if (peer.isDestroyed || peer.characters === characters) return;
  widget.insert('insert', characters.slice(middle, last) + characters.slice(first, middle));
  if (!peer.isDestroyed) widget.SeeInsert();
}

/** Keys such as Escape bring a control character, which is no text. */
function insertTyped(widget: LineEditor): void {
  const typed = widget.XEvent().A();
  widget.Insert(typed.replace(/\p{Cc}/gu, ''));
}

function insertSelection(widget: LineEditor): void {
  widget.Insert(peerOf(widget).app.screen.selections.find('PRIMARY', 'STRING') ?? '');
}

export function bindKeys(mainWindow: Widget, tag: WidgetClass<LineEditor>): void {
  const bind = (keys: string, action: (widget: LineEditor) => unknown): void => {
    for (const key of keys.split(' ')) mainWindow.bind(tag, `<${key}>`, action);
  };
  for (const [key, move] of Object.entries({ ...MOVES, ...EMACS_MOVES }))
    bind(key, (widget) => widget.SetCursor(move(peerOf(widget))));
  for (const [key, move] of Object.entries(MOVES))
    bind(`Shift-${key}`, (widget) => widget.KeySelect(move(peerOf(widget))));
  for (const [key, move] of Object.entries(DELETIONS)) bind(key, (widget) => deleteTo(widget, move));
  for (const key of IGNORED) bind(key, () => undefined);
  bind('Key', insertTyped);
  bind('Insert', insertSelection);
  bind('BackSpace Control-h', (widget) => widget.Backspace());
  bind('Delete', (widget) => widget.Delete());
  bind('Control-t', transpose);
  bind('Control-space Select', (widget) => widget.selectionFrom('insert'));
  bind('Control-Shift-space Shift-Select', (widget) => widget.selectionAdjust('insert'));
  bind('Control-slash', (widget) => widget.selectionRange(0, 'end'));
  bind('Control-backslash Escape', (widget) => widget.selectionClear());
  bind('<Copy>', (widget) => widget.clipboardCopy());
  bind('<Cut>', (widget) => widget.clipboardCut());
  bind('<Paste>', (widget) => widget.clipboardPaste());
  bind('<Clear>', (widget) => widget.deleteSelected());
}
