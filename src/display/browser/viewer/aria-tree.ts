// Invisible elements over the widgets, for screen readers, input methods and tests.
import type { AccessibleAction, AccessibleNode, AccessibleTree } from '../../accessibility.js';
import { make, moveTo, setAttribute } from './dom.js';

const INVISIBLE = {
  position: 'absolute',
  opacity: '0',
  overflow: 'hidden',
  cursor: 'inherit',
  fontSize: '16px',
};

type Field = HTMLInputElement | HTMLTextAreaElement;

export function isField(element: unknown): element is Field {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

function isWhollySelected({ selectionStart, selectionEnd, value }: Field): boolean {
  return selectionStart === 0 && selectionEnd === value.length;
}

/** Text is typed into real fields, since only those bring up an input method. */
function tagFor({ role, multiline, selection }: AccessibleNode): 'div' | 'input' | 'textarea' {
  return role === 'textbox' || selection ? (multiline ? 'textarea' : 'input') : 'div';
}

function ariaOf(node: AccessibleNode): Record<string, string | number | boolean | undefined> {
  const { role, name, range, position } = node;
  return {
    role: role === 'text' ? undefined : role,
    'aria-label': role === 'text' ? undefined : name || undefined,
    'aria-disabled': node.disabled || undefined,
    'aria-checked': node.checked,
    'aria-selected': node.selected,
    'aria-expanded': node.expanded,
    'aria-haspopup': node.hasPopup,
    'aria-placeholder': node.placeholder,
    'aria-readonly': node.readonly || undefined,
    'aria-multiselectable': node.multiselectable,
    'aria-orientation': node.orientation,
    'aria-level': node.level,
    'aria-valuemin': range?.min,
    'aria-valuemax': range?.max,
    'aria-valuenow': range?.now,
    'aria-valuetext': range && node.value,
    'aria-posinset': position?.[0],
    'aria-setsize': position?.[1],
  };
}

/** The mirror of one window. */
export class Mirror {
  tree?: AccessibleTree;
  /** While an input method is at work, its field must be left alone. */
  isComposing = false;
  readonly #shown = new Map<string, { element: HTMLElement; node: AccessibleNode }>();
  readonly #ids = new WeakMap<EventTarget, string>();

  constructor(
    private readonly layer: HTMLElement,
    private readonly act: (target: string, action: AccessibleAction, value: string) => void,
  ) {
    // A real click has reached the widget by its position already. One with no count is a screen reader's.
    layer.addEventListener('click', (event) => event.detail === 0 && this.request(event.target, 'activate'));
  }

  nodeOf(element: EventTarget | null): AccessibleNode | undefined {
    return this.#shown.get((element && this.#ids.get(element)) ?? '')?.node;
  }

  request(element: EventTarget | null, action: AccessibleAction, value = ''): void {
    const node = this.nodeOf(element);
    if (node) this.act(node.id, action, value);
  }

  /** Whether something other than its widget has changed what is selected in a field. */
  isReselected(field: Field): boolean {
    const selection = this.nodeOf(field)?.selection;
    return Boolean(
      selection && (selection[0] !== field.selectionStart || selection[1] !== field.selectionEnd),
    );
  }

  /** Has the widget take `text` in place of what is selected in its field. */
  replaceSelection(field: Field, text: string): void {
    const { value, selectionStart, selectionEnd } = field;
    this.restoreSelection(field);
    this.request(
      field,
      'setValue',
      value.slice(0, selectionStart ?? 0) + text + value.slice(selectionEnd ?? 0),
    );
  }

  restoreSelection(field: Field): void {
    const selection = this.nodeOf(field)?.selection;
    if (selection) field.setSelectionRange(...selection);
  }

  get focusedElement(): HTMLElement | undefined {
    return this.#shown.get(this.tree?.focused ?? '')?.element;
  }

  show(tree: AccessibleTree): void {
    this.tree = tree;
    const unseen = new Set(this.#shown.keys());
    this.#showAll(this.layer, tree.nodes, unseen);
    for (const id of unseen) {
      this.#shown.get(id)?.element.remove();
      this.#shown.delete(id);
    }
  }

  #showAll(parent: HTMLElement, nodes: readonly AccessibleNode[], unseen: Set<string>): void {
    let previous: Element | undefined;
    for (const node of nodes) {
      const before = this.#shown.get(node.id)?.element;
      const staysSelected =
        isField(before) && before.value !== '' && this.isReselected(before) && isWhollySelected(before);
      const element = this.#elementFor(node, parent);
      unseen.delete(node.id);
      // Moving an element takes the focus from it, so one that is in order stays.
      const isInOrder =
        !previous || previous.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;
      if (element.parentElement !== parent || !isInOrder)
        parent.insertBefore(element, previous?.nextSibling ?? null);
      previous = element;
      this.#describe(element, node);
      // A tool selects all and then types, and the news of the focus can come in between.
      if (staysSelected) before.setSelectionRange(0, before.value.length);
      if (!isField(element) && node.role !== 'text') this.#showAll(element, node.children, unseen);
    }
  }

  #elementFor(node: AccessibleNode, parent: HTMLElement): HTMLElement {
    let element = this.#shown.get(node.id)?.element;
    if (element?.localName !== tagFor(node)) {
      element?.remove();
      element = make(tagFor(node), parent, INVISIBLE);
      element.tabIndex = -1;
      for (const name of ['autocomplete', 'autocapitalize', 'autocorrect'])
        if (isField(element)) element.setAttribute(name, 'off');
      this.#ids.set(element, node.id);
    }
    this.#shown.set(node.id, { element, node });
    return element;
  }

  #describe(element: HTMLElement, node: AccessibleNode): void {
    const { area, value = '', selection, name = '' } = node;
    moveTo(element, area.x, area.y, area.width, area.height);
    for (const [attribute, setting] of Object.entries(ariaOf(node)))
      setAttribute(element, attribute, setting);
    if (node.role === 'text' && element.textContent !== name) element.textContent = name;
    if (!isField(element) || this.isComposing) return;
    element.readOnly = Boolean(node.readonly || node.disabled);
    if (element.value !== value) element.value = value;
    if (selection) element.setSelectionRange(...selection);
  }
}
