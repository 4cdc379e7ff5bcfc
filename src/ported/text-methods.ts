// What editors that extend TextUndo call.
import { Handle, mixIn, peerOf } from '../core/tree/handle.js';
import { Exists } from '../core/widget.js';
import { numberIn, textOf } from '../values/scalar.js';
import type { Label } from '../widgets/labels/label.js';
import type { ProgressBar } from '../widgets/progress-bar/progress-bar.js';
import { TextUndo } from '../widgets/text/text-undo.js';
import type { Toplevel } from '../widgets/toplevels/toplevel.js';

interface ProgressWindow {
  top: Toplevel;
  label: Label;
  bar: ProgressBar;
}

const progressWindows = new WeakMap<Handle, ProgressWindow>();

function progressWindowOf(text: Handle): ProgressWindow {
  const known = progressWindows.get(text);
  if (known && Exists(known.top)) return known;
  const { widget } = peerOf(text);
  const top = widget.Toplevel({ title: 'File Progress', popover: widget });
  top.transient(widget.toplevel());
  top.withdraw();
  const label = top.Label({ justify: 'left' }).pack({ padx: 8, pady: 8 });
  const bar = top
    .ProgressBar({ from: 0, to: 1, gap: 0, resolution: 0 })
    .pack({ fill: 'x', padx: 8, pady: 8 });
  progressWindows.set(text, { top, label, bar });
  return { top, label, bar };
}

/** @hidden */
export abstract class PortedTextUndoMethods extends Handle {
  /**
   * Shows how far the reading or writing of a file has come, in a window that the caller withdraws at the end.
   *
   * @param action Such as `Loading`.
   * @param done How much of `total` is done, in any unit.
   */
  TextUndoFileProgress(action: string, file: string, lines: number, done: number, total: number): Toplevel {
    const { top, label, bar } = progressWindowOf(this);
    label.configure({ text: `${textOf(action)} ${textOf(file)}\n${textOf(lines)} lines` });
    bar.value(Math.min(1, (numberIn(done) ?? 0) / (numberIn(total) || 1)));
    if (top.state() !== 'normal') top.Popup();
    top.idletasks();
    return top;
  }
}

declare module '../widgets/text/text-undo.js' {
  interface TextUndo<Extra extends object = object> extends PortedTextUndoMethods {}
}

mixIn(TextUndo, PortedTextUndoMethods);
