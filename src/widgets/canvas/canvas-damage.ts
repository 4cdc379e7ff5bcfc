import { type Box, encloses, joined, overlaps } from './model/plane-geometry.js';

const MOST_AREAS = 64;

/** The areas that have changed since the last painting. When they grow many, they become one. */
export class Damage {
  #areas: Box[] = [];
  #whole?: Box;

  add(area: Box, visible: Box): void {
    if (!overlaps(area, visible)) return;
    if (this.#whole) {
      if (!encloses(this.#whole, area)) this.#whole = joined(this.#whole, area);
    } else if (this.#areas.push({ ...area }) > MOST_AREAS) this.#whole = this.#areas.reduce(joined);
  }

  take(): Box[] {
    const areas = this.#whole ? [this.#whole] : this.#areas;
    this.#areas = [];
    this.#whole = undefined;
    return areas;
  }
}
