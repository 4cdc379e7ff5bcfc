import { type Anchor, Anchors } from './anchors.js';

export interface Mark extends Anchor {
  readonly name: string;
}

/** The named places of a text. */
export class Marks extends Anchors<Mark> {
  readonly #byName = new Map<string, Mark>();

  find(name: string): Mark | undefined {
    return this.#byName.get(name);
  }

  get names(): string[] {
    return [...this.#byName.keys()];
  }

  set(name: string, offset: number): Mark {
    let mark = this.find(name);
    if (mark) this.remove(mark);
    else this.#byName.set(name, (mark = { name, offset, staysLeft: false }));
    mark.offset = offset;
    this.add(mark);
    return mark;
  }

  setGravity(mark: Mark, staysLeft: boolean): void {
    this.remove(mark);
    mark.staysLeft = staysLeft;
    this.add(mark);
  }

  unset(name: string): void {
    const mark = this.find(name);
    if (mark) this.remove(mark);
    this.#byName.delete(name);
  }
}
