// The built library, on a display that is the same everywhere.
Object.assign(process.env, { PERLTK_DISPLAY: 'headless', PERLTK_SCALE: '1' });

export const DIST = new URL('../../dist/', import.meta.url);

/** The file behind `perltk-ts` or `perltk-ts/testing`. It is not a bundle, since these tools read internals too. */
export const entryPoint = (name) => new URL(`.${name.slice('perltk-ts'.length)}/index.js`, DIST).href;

export const Tk = await import(entryPoint('perltk-ts'));
export const { robot } = await import(entryPoint('perltk-ts/testing'));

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
