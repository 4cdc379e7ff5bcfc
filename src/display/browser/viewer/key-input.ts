import type { FromViewer } from '../protocol.js';
import { isField, type Mirror } from './aria-tree.js';
import { ALT, CONTROL, make, modifiersOf, SHIFT } from './dom.js';

/** The key code of a key that an input method has taken. */
const COMPOSING = 229;
/** The most that a server takes. */
const LONGEST_KEY_NAME = 40;
const LONGEST_TEXT = 2048;
/** With room for JSON's escapes within the largest message that a server takes. */
const LONGEST_PASTE = 600_000;

/** The browser keeps its keys for reloading, zooming, its address bar and its tools; the program hears them too. */
function isBrowsers({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return key === 'F11' || key === 'F12' || ((ctrlKey || metaKey) && /^[-+=0lr]$/i.test(key));
}

function isPaste(event: KeyboardEvent): boolean {
  if (event.altKey) return false;
  return modifiersOf(event) & CONTROL
    ? event.key.toLowerCase() === 'v'
    : event.shiftKey && event.key === 'Insert';
}

/** Reports keys, text from dead keys and input methods, and what is pasted. */
export class KeyInput {
  /** Held back until the browser has said what is on the clipboard. */
  #pasteKey?: FromViewer;
  #lastKey = '';
  /** Shows the text that an input method has yet to commit. */
  readonly #draft: HTMLElement;

  /**
   * @param mirrorOf The mirror of the window that an element lies in.
   * @param mayLeave Whether Tab can take the focus to the rest of the page.
   */
  constructor(
    private readonly desktop: HTMLElement,
    private readonly send: (message: FromViewer) => void,
    private readonly mirrorOf: (element: EventTarget | null) => Mirror | undefined,
    private readonly mayLeave: boolean,
  ) {
    const look = {
      background: 'white',
      color: 'black',
      font: '16px sans-serif',
      textDecoration: 'underline',
      padding: '0 3px',
    };
    this.#draft = make('div', desktop, {
      position: 'absolute',
      zIndex: '99999',
      whiteSpace: 'pre',
      pointerEvents: 'none',
      ...look,
    });
    this.#showDraft(undefined);
    desktop.addEventListener('keydown', (event) => this.#keyDown(event));
    desktop.addEventListener('keyup', (event) => this.#keyUp(event));
    desktop.addEventListener('paste', (event) => this.#paste(event));
    desktop.addEventListener('beforeinput', (event) => this.#beforeInput(event));
    desktop.addEventListener('compositionstart', (event) => this.#showDraft(event));
    desktop.addEventListener('compositionupdate', (event) => this.#showDraft(event));
    desktop.addEventListener('compositionend', (event) => this.#commit(event));
  }

  #messageFor(type: 'keyDown' | 'keyUp', event: KeyboardEvent): FromViewer | undefined {
    const { key, code, isComposing } = event;
    if (isComposing || ['Dead', 'Process', 'Unidentified'].includes(key) || event.keyCode === COMPOSING)
      return undefined;
    // X11 reports the modifiers as they were before the key.
    const ownBit = { Shift: SHIFT, Control: CONTROL, Alt: ALT }[key] ?? 0;
    const state = type === 'keyDown' ? modifiersOf(event) & ~ownBit : modifiersOf(event) | ownBit;
    return {
      type,
      key: key.slice(0, LONGEST_KEY_NAME),
      code: code.slice(0, LONGEST_KEY_NAME),
      state,
      time: Math.round(event.timeStamp),
    };
  }

  #keyDown(event: KeyboardEvent): void {
    const message = this.#messageFor('keyDown', event);
    if (!message) return;
    this.#sendPasteKey();
    const followsEscape = this.#lastKey === 'Escape';
    if (event.key !== 'Shift') this.#lastKey = event.key;
    if (isPaste(event)) {
      this.#pasteKey = message;
      return;
    }
    const { target } = event;
    const mirror = this.mirrorOf(target);
    if (isField(target) && mirror?.isReselected(target)) {
      // The browser then asks to delete the field's own selection.
      if (event.key === 'Delete' || event.key === 'Backspace') return;
      mirror.restoreSelection(target);
    }
    const tree = mirror?.tree;
    const isAtEnd = event.shiftKey ? tree?.isFirstStop : tree?.isLastStop;
    // Escape and then Tab is the way out of a text, where Tab itself types.
    if (this.mayLeave && event.key === 'Tab' && (isAtEnd || followsEscape)) return;
    if (!isBrowsers(event)) event.preventDefault();
    this.send(message);
  }

  #keyUp(event: KeyboardEvent): void {
    const message = this.#messageFor('keyUp', event);
    this.#sendPasteKey();
    if (message) this.send(message);
  }

  #sendPasteKey(): void {
    if (this.#pasteKey) this.send(this.#pasteKey);
    this.#pasteKey = undefined;
  }

  #paste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData('text/plain').replaceAll('\r\n', '\n') ?? '';
    if (text.length > LONGEST_PASTE) {
      this.#pasteKey = undefined;
      alert(`The clipboard holds more than the ${LONGEST_PASTE} characters that can be pasted at once.`);
      return;
    }
    this.send({ type: 'paste', text });
    // The browser's own menu pastes with no key.
    this.#pasteKey ??= {
      type: 'keyDown',
      key: 'v',
      code: 'KeyV',
      state: CONTROL,
      time: Math.round(event.timeStamp),
    };
    this.#sendPasteKey();
  }

  #type(text: string): void {
    const characters = [...text];
    for (let at = 0; at < characters.length; at += LONGEST_TEXT) {
      this.send({ type: 'text', text: characters.slice(at, at + LONGEST_TEXT).join('') });
    }
  }

  /** On-screen keyboards and dictation edit the field without pressing keys. */
  #beforeInput(event: InputEvent): void {
    const { target, inputType, data, isComposing } = event;
    if (isComposing || !isField(target)) return;
    event.preventDefault();
    const mirror = this.mirrorOf(target);
    if (mirror?.isReselected(target)) mirror.replaceSelection(target, data ?? '');
    else if (data) this.#type(data);
    else if (inputType === 'insertLineBreak') this.#type('\n');
    else if (inputType === 'deleteContentBackward') this.#type('\b');
  }

  #showDraft(event: CompositionEvent | undefined): void {
    const draft = this.#draft;
    draft.style.display = event?.data ? 'block' : 'none';
    if (!event || !isField(event.target)) return;
    const mirror = this.mirrorOf(event.target);
    if (mirror) mirror.isComposing = true;
    const [field, desktop] = [event.target, this.desktop].map((element) => element.getBoundingClientRect());
    Object.assign(draft.style, {
      left: `${field.left - desktop.left}px`,
      top: `${field.bottom - desktop.top}px`,
    });
    draft.textContent = event.data;
  }

  #commit({ target, data }: CompositionEvent): void {
    this.#showDraft(undefined);
    const mirror = this.mirrorOf(target);
    if (mirror) mirror.isComposing = false;
    // The field goes back to what the widget holds; the text comes into it when the widget has taken it.
    if (mirror?.tree) mirror.show(mirror.tree);
    this.#type(data);
  }
}
