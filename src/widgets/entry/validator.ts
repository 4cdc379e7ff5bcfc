import type { Peer } from '../../core/peer.js';
import type { Parsed } from '../../values/option-table.js';
import { isTrue } from '../../values/scalar.js';
import type { lineOptions, ValidationArguments } from './line-options.js';

/** `variable` is a new text from the variable or from `set`; `forced` is the `validate` method. */
export type Occasion = 'key' | 'focusin' | 'focusout' | 'variable' | 'forced';

type Values = Parsed<typeof lineOptions>;

function isWanted(mode: Values['validate'], occasion: Occasion): boolean {
  if (occasion === 'forced') return true;
  return mode !== 'none' && (mode === 'all' || occasion === 'variable' || occasion.startsWith(mode));
}

/** Asks a widget's `validatecommand` about its text. */
export class Validator {
  #isRunning = false;
  /** Whether a callback has changed the text itself, which overrules the change in question. */
  #isOverruled = false;

  constructor(private readonly peer: Peer & { readonly values: Values }) {}

  /** Whether the change may go ahead. */
  allows(occasion: Occasion, ...args: ValidationArguments): boolean {
    const { peer } = this;
    const { values, app } = peer;
    if (this.#isRunning || !values.validatecommand || !isWanted(values.validate, occasion)) return true;
    let isValid = false;
    this.#isRunning = true;
    this.#isOverruled = false;
    const hasReturned = app.guard(peer, () => {
      isValid = isTrue(app.call(peer, values.validatecommand, ...args));
      if (!isValid && occasion !== 'variable' && !peer.isDestroyed)
        app.call(peer, values.invalidcommand, ...args);
    });
    this.#isRunning = false;
    if (!hasReturned || (!isValid && occasion === 'variable')) values.validate = 'none';
    // The variable already has its value, so refusing that would only set the two apart.
    return !this.#isOverruled && !peer.isDestroyed && (isValid || occasion === 'variable');
  }

  textChanged(): void {
    if (!this.#isRunning) return;
    this.#isOverruled = true;
    this.peer.values.validate = 'none';
  }
}
