import * as Tk from 'perltk-ts';

/** A scale or a dial that is shown and has the focus. Its trough does not repeat unless asked to. */
export function shown(mw, kind, options = {}) {
  const widget = mw[kind]({ repeatdelay: 0, ...options }).pack();
  mw.update();
  widget.focus();
  mw.update();
  return widget;
}

export function afterKeys(user, widget, ...keys) {
  return keys.map((key) => (user.key(key), widget.get()));
}

/** Lets timers run for a while. */
export function pause(mw, milliseconds) {
  const done = Tk.ref(0);
  mw.after(milliseconds, () => (done.value = 1));
  mw.waitVariable(done);
}

/** Whether painting all of the widget again changes nothing. */
export function isFreshlyPainted(widget) {
  const before = Buffer.from(widget.snapshot().data);
  const background = widget.cget('background');
  widget.configure({ background: 'red' });
  widget.configure({ background });
  return before.equals(Buffer.from(widget.snapshot().data));
}
