// The built library, on a display that is the same everywhere.
Object.assign(process.env, { PERLTK_DISPLAY: 'headless', PERLTK_SCALE: '1' });

export const Tk = await import('perltk-ts');
export const { robot } = await import('perltk-ts/testing');

export const isWidgetClass = (name) => Tk[name]?.prototype instanceof Tk.Widget;

/** The exported classes that a widget class extends, nearest first. The last is `Widget`. */
export function basesOf(name) {
  const bases = [];
  for (let base = Tk[name]; base !== Tk.Widget;) {
    base = Object.getPrototypeOf(base);
    if (Tk[base.name] === base) bases.push(base.name);
  }
  return bases;
}
