/** A text that is shown and has the focus. */
export function shown(mw, contents = '', options = {}, kind = 'Text') {
  const text = mw[kind]({ font: 'Courier -15', width: 20, height: 6, ...options }).pack();
  text.insert('end', contents);
  mw.update();
  text.focus();
  mw.update();
  return text;
}
