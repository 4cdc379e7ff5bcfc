// What Optionmenu and Choicebutton share.
import type { ConfigSpec } from '../../core/classes/composite.js';
import { peerOf } from '../../core/tree/handle.js';
import type { Widget } from '../../core/widget.js';
import { Ref, toRef, watchRef } from '../../values/ref.js';
import { isEmpty } from '../../values/scalar.js';

/** The defaults in which a menubutton that shows a choice differs from a plain one. */
export const CHOOSER_LOOK: Record<string, ConfigSpec> = {
  indicatoron: ['SELF', 'indicatorOn', 'IndicatorOn', true],
  relief: ['SELF', 'relief', 'Relief', 'raised'],
  takefocus: ['SELF', 'takeFocus', 'TakeFocus', true],
  highlightthickness: ['SELF', 'highlightThickness', 'HighlightThickness', 1],
};

/** The variable that holds the choice: the program's, or else one of the widget's own. */
export class ChoiceVariable {
  #ref = new Ref<unknown>(undefined);
  #unwatch: () => void;

  /** @param follow Shows the choice, after each write and each change of variable. */
  constructor(
    chooser: Widget,
    private readonly follow: () => void,
  ) {
    this.#unwatch = watchRef(this.#ref, follow);
    peerOf(chooser).onDestroy(() => this.#unwatch());
  }

  get ref(): Ref {
    return this.#ref;
  }

  /** Takes the value of the `variable` option. If that is empty, the choice stays. */
  link(given: unknown): void {
    this.#ref = isEmpty(given) ? new Ref(this.#ref.value) : toRef(given);
    this.#unwatch();
    this.#unwatch = watchRef(this.#ref, this.follow);
    this.follow();
  }
}
