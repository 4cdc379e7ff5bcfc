// The small windows for finding text and for going to a line. A text has at most one of each.
import { peerOf } from '../../core/tree/handle.js';
import { Exists, type Widget } from '../../core/widget.js';
import { messageOf, TkError } from '../../values/error.js';
import { type Ref, ref } from '../../values/ref.js';
import type { Entry } from '../entry/index.js';
import { asPart } from '../shared/parts.js';
import type { Toplevel } from '../toplevels/toplevel.js';
import type { FindArguments, TextSearchMethods } from './methods/text-search-methods.js';

const GAP = { padx: 4, pady: 3 };

/** For each text, the first field of each of its windows, by the title. */
const firstFields = new WeakMap<object, Map<string, Entry>>();

/**
 * Shows the text's window of that title, with `suggestion` in its first field unless that is empty.
 *
 * @param build Fills a new window, and returns that field.
 */
function showWindow(
  text: TextSearchMethods,
  title: string,
  suggestion: string,
  build: (window: Toplevel) => Entry,
): void {
  const { widget } = peerOf(text);
  const fields = firstFields.get(text) ?? new Map<string, Entry>();
  firstFields.set(text, fields);
  if (!Exists(fields.get(title))) {
    const window = asPart('dialogWindow', widget.Toplevel({ title }));
    window.transient(widget.toplevel());
    window.bind('<Escape>', () => window.destroy());
    window.gridColumnconfigure(1, { weight: 1 });
    fields.set(title, build(window));
  }
  const field = fields.get(title) as Entry;
  if (suggestion) {
    field.delete(0, 'end');
    field.insert(0, suggestion);
  }
  field.selectionRange(0, 'end');
  field.toplevel().raise();
  field.focus();
}

function addField(window: Toplevel, label: string): Entry {
  const field = window.Entry({ width: 30, exportselection: false });
  window.Label({ text: label, anchor: 'w' }).grid(field, { sticky: 'ew', ...GAP });
  return field;
}

/** The first of the choices is chosen. */
function addChoice<Value extends string>(
  window: Toplevel,
  label: string,
  choices: Record<string, Value>,
): Ref<Value> {
  const variable = ref(Object.values(choices)[0]);
  const row = window.Frame();
  window.Label({ text: label }).grid(row, { sticky: 'w', padx: GAP.padx });
  for (const [text, value] of Object.entries<string>(choices))
    row.Radiobutton({ text, value, variable, width: 9, anchor: 'w' }).pack({ side: 'left' });
  return variable;
}

function addButtons(window: Toplevel, commands: Record<string, () => unknown>): void {
  const row = window.Frame().grid({ columnspan: 2, sticky: 'e' });
  for (const [text, command] of Object.entries({ ...commands, Cancel: () => window.destroy() }))
    row.Button({ text, command }).pack({ side: 'left', ...GAP });
}

/** A bad pattern is the user's slip, so it is shown in `status` and is no error of the program. */
function reporting(status: Widget, action: () => unknown): () => void {
  const show = (text: string): unknown => Exists(status) && status.configure({ text });
  return () => {
    try {
      show(action() === false ? 'Not found' : '');
    } catch (error) {
      if (!(error instanceof TkError)) throw error;
      show(messageOf(error));
    }
  };
}

export function showFindWindow(text: TextSearchMethods, replaces: boolean): void {
  const suggestion = text.getSelected().split('\n', 1)[0];
  showWindow(text, replaces ? 'Find and/or Replace' : 'Find', suggestion, (window) => {
    const wanted = addField(window, 'Find:');
    const replacement = replaces ? addField(window, 'Replace with:') : undefined;
    const direction = addChoice(window, 'Direction:', {
      forward: '-forwards',
      backward: '-backwards',
    } as const);
    const mode = addChoice(window, 'Mode:', { exact: '-exact', regexp: '-regexp' } as const);
    const letterCase = addChoice(window, 'Case:', { case: '-case', nocase: '-nocase' } as const);
    const status = window.Label({ anchor: 'w', width: 1 }).grid({ columnspan: 2, sticky: 'ew', ...GAP });
    const what = (): FindArguments => [mode.value, letterCase.value, wanted.get()];
    const findNext = reporting(status, () => text.FindNext(direction.value, ...what()));
    wanted.bind('<Return>', findNext);
    addButtons(window, {
      Find: findNext,
      'Find All': reporting(status, () => text.FindAll(...what())),
      ...(replacement && {
        Replace: () => text.ReplaceSelectionsWith(replacement.get()),
        'Replace All': reporting(status, () => text.FindAndReplaceAll(...what(), replacement.get())),
      }),
    });
    return wanted;
  });
}

export function showGotoWindow(text: TextSearchMethods, line: number | string): void {
  showWindow(text, 'Goto Line Number', String(line), (window) => {
    const field = addField(window, 'Line:');
    const go = (): void => {
      const wanted = field.get();
      window.destroy();
      peerOf(text).widget.focus();
      text.GotoLineNumber(wanted);
    };
    field.bind('<Return>', go);
    addButtons(window, { Ok: go });
    return field;
  });
}
