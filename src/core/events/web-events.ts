// Those who come from the web try its names for events.

const SEQUENCES = new Map(
  Object.entries({
    blur: '<FocusOut>',
    click: '<Button-1>',
    contextmenu: '<Button-3>',
    dblclick: '<Double-Button-1>',
    focus: '<FocusIn>',
    keydown: '<KeyPress>',
    keypress: '<KeyPress>',
    keyup: '<KeyRelease>',
    mousedown: '<ButtonPress>',
    mouseenter: '<Enter>',
    mouseleave: '<Leave>',
    mousemove: '<Motion>',
    mouseout: '<Leave>',
    mouseover: '<Enter>',
    mouseup: '<ButtonRelease>',
    resize: '<Configure>',
    wheel: '<MouseWheel>',
  }),
);

/** A hint to append to a message about `word`, or '' if the web has no event of that name. */
export function webEventHint(word: string): string {
  const name = word.toLowerCase().replace(/^on/, '');
  if (name === 'change' || name === 'input') return "; did you mean on('change') of the widget's variable?";
  return SEQUENCES.has(name) ? `; did you mean ${SEQUENCES.get(name)}?` : '';
}
