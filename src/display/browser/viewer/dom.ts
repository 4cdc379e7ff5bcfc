// The viewer is served as it is compiled, so its files import only each other, and types.

type Style = Partial<CSSStyleDeclaration>;

/** Styles are set on each element, so the host page needs no style sheet and a strict policy does no harm. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  parent: Element,
  style: Style,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  Object.assign(element.style, { all: 'unset', display: 'block', boxSizing: 'border-box' }, style);
  return parent.appendChild(element);
}

export function moveTo(element: HTMLElement, x: number, y: number, width: number, height: number): void {
  Object.assign(element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | undefined,
): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

// X11's bits for the modifiers.
export const SHIFT = 1 << 0;
const LOCK = 1 << 1;
export const CONTROL = 1 << 2;
export const ALT = 1 << 3;
const SUPER = 1 << 6;

/** On a Mac, Command does what Control does elsewhere. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  const isMac = /Mac|iPhone|iPad/.test(navigator.platform);
  // AltGr, and Option on a Mac, only choose a character.
  const choosesCharacter =
    event.getModifierState('AltGraph') || (isMac && 'key' in event && event.key.charCodeAt(0) > 0x7e);
  return (
    (event.shiftKey ? SHIFT : 0) |
    (event.getModifierState('CapsLock') ? LOCK : 0) |
    ((event.ctrlKey && !choosesCharacter) || (isMac && event.metaKey) ? CONTROL : 0) |
    (event.altKey && !choosesCharacter ? ALT : 0) |
    (!isMac && event.metaKey ? SUPER : 0)
  );
}
