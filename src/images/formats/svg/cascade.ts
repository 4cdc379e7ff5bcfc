// Finds what an element's attributes, its `style` and the file's style sheets declare.
import type { Element, SvgDocument } from './document.js';
import { type Declaration, INITIAL_STYLE, isProperty, type Style, styleFrom } from './properties.js';

const IMPORTANT = /!\s*important$/i;
const SIMPLE = /[.#]?[-\w\u0080-\uffff]+|\*|:root/g;

/** One link of a selector: what an element must be, and whether the link before it must be its very parent. */
interface Link {
  readonly marks: readonly string[];
  readonly isChild: boolean;
}

interface Rule {
  readonly links: readonly Link[];
  /** Specificity, then the place in the file. */
  readonly rank: number;
  readonly declarations: readonly Declaration[];
}

function withoutComments(css: string): string {
  return css.replace(/\/\*.*?(\*\/|$)/gs, '');
}

function declarationsIn(block: string): Declaration[] {
  return block.split(';').flatMap((each) => {
    const colon = each.indexOf(':');
    const name = each.slice(0, colon).trim().toLowerCase();
    return isProperty(name) ? [[name, each.slice(colon + 1).trim()] as const] : [];
  });
}

/** Each outermost block with what comes before it. The selectors of an at-rule are never understood. */
function* blocksIn(css: string): Generator<[selectors: string, block: string]> {
  let [depth, start, opening] = [0, 0, 0];
  for (const { 0: mark, index } of css.matchAll(/[{};]/g)) {
    if (mark === '{' && !depth++) opening = index;
    if (mark === '}' && depth && !--depth) yield [css.slice(start, opening), css.slice(opening + 1, index)];
    if (!depth) start = index + 1;
  }
}

/** Gives nothing for a selector with more than names, classes, ids, spaces and `>`. */
function linksIn(selector: string): Link[] | undefined {
  const words = selector.replaceAll('>', ' > ').trim().split(/\s+/);
  const links = words.flatMap((word, at) =>
    word === '>' ? [] : [{ marks: word.match(SIMPLE) ?? [], isChild: words[at - 1] === '>' }],
  );
  const understood = links.flatMap(({ marks }) => marks).join('');
  return understood && understood === words.join('').replaceAll('>', '') ? links : undefined;
}

function specificity(links: readonly Link[]): number {
  const weight = (mark: string): number => ({ '#': 1e4, '.': 100, ':': 100, '*': 0 })[mark[0]] ?? 1;
  return links.flatMap(({ marks }) => marks).reduce((sum, mark) => sum + weight(mark), 0);
}

/** The simple selectors that match it. */
function marksOf({ name, attributes: { id, class: classes }, parent }: Element): Set<string> {
  const ofClasses = classes?.split(/\s+/).map((each) => `.${each}`) ?? [];
  return new Set(['*', name, ...ofClasses, ...(id ? [`#${id}`] : []), ...(parent ? [] : [':root'])]);
}

function remembered<Value>(
  known: Map<Element, Value>,
  element: Element,
  find: (of: Element) => Value,
): Value {
  if (!known.has(element)) known.set(element, find(element));
  return known.get(element) as Value;
}

export class Cascade {
  /** By one mark that an element needs for them. */
  readonly #rules = new Map<string, Rule[]>();
  readonly #marks = new Map<Element, Set<string>>();
  readonly #declarations = new Map<Element, Declaration[]>();
  readonly #stylesInPlace = new Map<Element, Style>();

  /** @param outermost What the root inherits. */
  constructor(
    private readonly file: SvgDocument,
    readonly outermost = INITIAL_STYLE,
  ) {
    let place = 0;
    for (const [selectors, block] of file.styleSheets.flatMap((css) => [...blocksIn(withoutComments(css))])) {
      const declarations = declarationsIn(block);
      for (const links of selectors.split(',').map(linksIn)) {
        const key = links?.at(-1)?.marks.at(-1);
        if (!links || !key) continue;
        if (!this.#rules.has(key)) this.#rules.set(key, []);
        this.#rules.get(key)?.push({ links, rank: specificity(links) * 2 ** 24 + place++, declarations });
      }
    }
  }

  #matches(element: Element, links: readonly Link[]): boolean {
    let candidates = [element];
    for (let at = links.length - 1; ; at--) {
      const { marks, isChild } = links[at];
      this.file.spend(candidates.length * marks.length);
      const fitting = candidates.filter((each) =>
        marks.every((mark) => remembered(this.#marks, each, marksOf).has(mark)),
      );
      if (!at || !fitting.length) return fitting.length > 0;
      candidates = [];
      if (isChild) candidates = fitting.flatMap(({ parent }) => parent ?? []);
      else for (let above = fitting[0].parent; above; above = above.parent) candidates.push(above);
    }
  }

  #declaredFor(element: Element): Declaration[] {
    const attributes = Object.entries(element.attributes).filter(([name]) => isProperty(name));
    const rules = [...remembered(this.#marks, element, marksOf)]
      .flatMap((mark) => this.#rules.get(mark) ?? [])
      .filter(({ links }) => this.#matches(element, links))
      .sort((a, b) => a.rank - b.rank);
    for (const { declarations } of rules) this.file.spend(declarations.length);
    const all = [
      ...attributes.map(([name, value = '']) => [name, value.trim()] as const),
      ...rules.flatMap(({ declarations }) => declarations),
      ...declarationsIn(withoutComments(element.attributes.style ?? '')),
    ];
    const important = all.filter(([, value]) => IMPORTANT.test(value));
    return [
      ...all,
      ...important.map(([name, value]) => [name, value.replace(IMPORTANT, '').trim()] as const),
    ];
  }

  styleOf(element: Element, parent: Style): Style {
    const declarations = remembered(this.#declarations, element, () => this.#declaredFor(element));
    this.file.spend(declarations.reduce((sum, [, value]) => sum + value.length, 0) / 20);
    return styleFrom(declarations, parent);
  }

  /** Its style where it stands in the file. A gradient or a clip inherits nothing from what uses it. */
  styleInPlace(element: Element): Style {
    const { parent } = element;
    return remembered(this.#stylesInPlace, element, () =>
      this.styleOf(element, parent ? this.styleInPlace(parent) : this.outermost),
    );
  }
}
