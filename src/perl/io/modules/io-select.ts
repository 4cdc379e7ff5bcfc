import { declareClass } from '../../declarations.js';
import { results } from '../../language/results.js';
import { integer, looksLikeNumber, num, type Scalar } from '../../language/scalars.js';
import { trySystem } from '../../language/special.js';
import { withVec } from '../../language/vec.js';
import { slotAt } from '../devices/descriptors.js';
import type { Direction } from '../devices/device.js';
import { findHandle } from '../handle-state.js';
import { awaitReady } from '../watching.js';

function descriptorOf(member: Scalar): number | undefined {
  const given = Array.isArray(member) ? member[0] : member;
  return looksLikeNumber(given) ? integer(given) : findHandle(given)?.fileno();
}

/**
 * `IO::Select`. A member is a handle, a descriptor, or an array that starts with one.
 *
 * @category Files
 */
export class IOSelect {
  /** By descriptor. */
  readonly #members = new Map<number, Scalar>();

  /** @param members The first ones. */
  constructor(...members: Scalar[]) {
    this.add(...members);
  }

  /** The same as the constructor. */
  static new(...members: Scalar[]): IOSelect {
    return new this(...members);
  }

  /** Waits on up to three sets. Gives, as `results`, an array of those that are ready in each, or nothing. */
  static select(readers?: IOSelect, writers?: IOSelect, _failing?: IOSelect, seconds?: Scalar): Scalar {
    const ready = IOSelect.#await({ readable: readers, writable: writers }, seconds);
    return results(ready.some((members) => members.length) ? [...ready, []] : []);
  }

  static #await(sets: Partial<Record<Direction, IOSelect>>, seconds: Scalar): Scalar[][] {
    const directions = Object.keys(sets) as Direction[];
    const ready = trySystem(() => {
      const interests = directions.flatMap((direction) =>
        (sets[direction] ? sets[direction].#sorted() : []).map(([number, member]) => ({
          device: slotAt(number).device,
          direction,
          member,
        })),
      );
      return awaitReady(interests, seconds === undefined ? Infinity : num(seconds));
    });
    return directions.map((direction) =>
      (ready ?? []).filter((each) => each.direction === direction).map(({ member }) => member),
    );
  }

  #sorted(): [number, Scalar][] {
    return [...this.#members].sort(([a], [b]) => a - b);
  }

  /** Returns how many it added. */
  add(...members: Scalar[]): number {
    const open = members.filter((member) => descriptorOf(member) !== undefined);
    for (const member of open) this.#members.set(descriptorOf(member)!, member);
    return open.length;
  }

  /** Returns how many it removed. They may have been closed. */
  remove(...members: Scalar[]): number {
    const numberOf = (member: Scalar): number | undefined =>
      descriptorOf(member) ?? this.#sorted().find(([, each]) => each === member)?.[0];
    return members.filter((member) => this.#members.delete(numberOf(member) ?? NaN)).length;
  }

  /** The member with the same descriptor, if there is one. */
  exists(member: Scalar): Scalar {
    return this.#members.get(descriptorOf(member) ?? NaN);
  }

  /** How many members it has. */
  count(): number {
    return this.#members.size;
  }

  /** Its members, as `results`. */
  handles(): Scalar {
    return results(this.#sorted().map(([, member]) => member));
  }

  /** Its descriptors, as a set for {@link select}. */
  bits(): Scalar {
    return [...this.#members.keys()].reduce<Scalar>((bits, number) => withVec(bits, number, 1, 1), undefined);
  }

  /** Waits, at most so long, and gives as `results` the members that can be read. */
  can_read(seconds?: Scalar): Scalar {
    return results(this.count() ? IOSelect.#await({ readable: this }, seconds)[0] : []);
  }

  /** The same for those that can be written. */
  can_write(seconds?: Scalar): Scalar {
    return results(this.count() ? IOSelect.#await({ writable: this }, seconds)[0] : []);
  }

  /** Waits and gives none, since no urgent data ever arrives. */
  has_exception(seconds?: Scalar): Scalar {
    return results(this.count() ? IOSelect.#await({}, seconds) : []);
  }
}
declareClass('IO::Select', IOSelect, {
  lists: ['select', 'handles', 'can_read', 'can_write', 'has_exception'],
});
