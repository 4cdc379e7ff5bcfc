// Reads an SVG file's XML into a tree of its elements.
import type { XmlElement } from '@rgrove/parse-xml';
import { loadXmlParser } from '../../../host/image-codecs.js';
import { messageOf, type TkError } from '../../../values/error.js';
import { brokenImage } from '../format.js';

const MOST_ENTITY_CHARACTERS = 1_000_000;
const MOST_STEPS = 5_000_000;
const STEPS_OF_ELEMENT = 50;
export const DEEPEST = 200;

export interface Element {
  /** Without a prefix, if it is one of SVG's. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent?: Element;
  readonly children: Element[];
  /** Only a `style` has any. */
  readonly text: string;
}

export function brokenSvg(problem: string): TkError {
  return brokenImage('SVG', problem);
}

/** Knows the entities that the file itself spells out, as Illustrator's do. It opens no other file. */
function entityResolver(xml: string): (reference: string) => string {
  const declarations = xml.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g);
  const values = new Map(
    [...declarations].map(([, name, double, single]) => [`&${name};`, double ?? single]),
  );
  let characters = 0;
  return (reference) => {
    const value = values.get(reference);
    if (value === undefined) throw new Error(`the entity ${reference} is not defined as plain text`);
    if (/&[\w.:-]+;/.test(value)) throw new Error(`the entity ${reference} holds other entities`);
    if ((characters += value.length) > MOST_ENTITY_CHARACTERS)
      throw new Error(`its entities come to more than ${MOST_ENTITY_CHARACTERS} characters`);
    return value;
  };
}

const TOO_DEEP = `its elements are nested more than ${DEEPEST} deep`;

function parse(xml: string): XmlElement {
  try {
    const options = { resolveUndefinedEntity: entityResolver(xml) };
    return loadXmlParser().parseXml(xml.trimStart(), options).root as XmlElement;
  } catch (error) {
    const [problem] = messageOf(error).split('\n');
    throw brokenSvg(/call stack|recursion/.test(problem) ? TOO_DEEP : problem);
  }
}

export class SvgDocument {
  readonly root: Element;
  readonly styleSheets: string[] = [];
  readonly #byId = new Map<string, Element>();
  readonly #prefix: string;
  #steps = 0;

  constructor(xml: string) {
    const root = parse(xml);
    if (!/(^|:)svg$/.test(root.name)) throw brokenSvg(`it starts with <${root.name}>, and not with <svg>`);
    this.#prefix = root.name.slice(0, -'svg'.length);
    this.root = this.#adopt(root, 0);
  }

  #adopt(source: XmlElement, depth: number, parent?: Element): Element {
    if (depth > DEEPEST) throw brokenSvg(TOO_DEEP);
    const name = source.name.startsWith(this.#prefix) ? source.name.slice(this.#prefix.length) : source.name;
    const { attributes } = source;
    const element: Element = {
      name,
      attributes,
      parent,
      children: [],
      text: name === 'style' ? source.text : '',
    };
    if (element.text) this.styleSheets.push(element.text);
    if (attributes.id && !this.#byId.has(attributes.id)) this.#byId.set(attributes.id, element);
    for (const child of source.children)
      if ('attributes' in child) element.children.push(this.#adopt(child, depth + 1, element));
    return element;
  }

  /** The element at `#id`. Any other address leads nowhere. */
  at(address: string | undefined): Element | undefined {
    return address?.startsWith('#') ? this.#byId.get(address.slice(1)) : undefined;
  }

  /** Counts work, which references can multiply without end. */
  spend(steps: number): void {
    if ((this.#steps += steps) > MOST_STEPS)
      throw brokenSvg('it has too much to draw, counting each part as often as it is used');
  }

  /** Counts the work of reading an element once. */
  visit({ attributes, children }: Element): void {
    const steps = Object.values(attributes).reduce((sum, value = '') => sum + 1 + value.length / 5, 0);
    this.spend(STEPS_OF_ELEMENT + children.length + steps);
  }
}

/** Its `href`, under any prefix. */
export function linkOf({ attributes }: Element): string | undefined {
  const name = 'href' in attributes ? 'href' : Object.keys(attributes).find((each) => each.endsWith(':href'));
  return name && attributes[name]?.trim();
}
