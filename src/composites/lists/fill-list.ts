import type { Listbox } from '../../widgets/lists/listbox.js';

/** Replaces the items of a listbox. They go in one by one, since a call takes only so many arguments. */
export function fillList(list: Pick<Listbox, 'delete' | 'insert'>, items: readonly string[]): void {
  list.delete(0, 'end');
  for (const item of items) list.insert('end', item);
}
