// A handle's layers. Each turns bytes into bytes, and the top one says whether the result is UTF-8.
import { isWindows } from '../../../host/process.js';
import { isBytes, textMode, utf8 } from '../../language/text-mode.js';
import { fail } from '../thread/link.js';
import {
  BYTE_ORDER_MARK,
  decodeWith,
  encodeWith,
  type Encoding,
  encodingNamed,
  escapedBytes,
  escapedCharacter,
  fromLaxUtf8,
  keepingStrays,
  markedOrder,
  toLaxUtf8,
  UTF8,
} from './encodings.js';

interface Layer {
  name: string;
  isUtf8: boolean;
  /** Gives `undefined` if the bytes break off within something, unless no more will come. */
  inward?(bytes: string, isLast: boolean): string | undefined;
  outward?(bytes: string): string;
}

function decoded(
  encoding: Encoding,
  bytes: string,
  isLast: boolean,
  mend: (bad: string) => string,
): string | undefined {
  const [text, rest] = decodeWith(encoding, bytes, (bad, isStump) =>
    isStump && !isLast ? undefined : mend(bad),
  );
  return rest ? undefined : text;
}

function encodingLayer(encoding: Encoding): Layer {
  let order = encoding;
  let mark = encoding.orders ? BYTE_ORDER_MARK : '';
  return {
    name: `encoding(${encoding.name})`,
    isUtf8: true,
    inward(bytes, isLast) {
      const marked = markedOrder(encoding, bytes);
      order = marked ?? order;
      const text = decoded(order, bytes, isLast, escapedBytes);
      return text && utf8(marked ? text.slice(1) : text);
    },
    outward(bytes) {
      const text = mark + fromLaxUtf8(bytes);
      mark = '';
      return encodeWith(order, text, escapedCharacter)[0];
    },
  };
}

const CRLF: Omit<Layer, 'isUtf8'> = {
  name: 'crlf',
  inward: (bytes, isLast) => (bytes.endsWith('\r') && !isLast ? undefined : bytes.replaceAll('\r\n', '\n')),
  outward: (bytes) => bytes.replaceAll('\n', '\r\n'),
};

export class Layers {
  /** @param isRaw Something has asked for bytes, which counts only without `usePerlStrings`. */
  private constructor(
    private readonly stack: readonly Layer[],
    private readonly isRaw = false,
  ) {}

  static of(...names: string[]): Layers {
    return new Layers(names.map((name) => ({ name, isUtf8: false })));
  }

  get isUtf8(): boolean {
    return this.stack.at(-1)?.isUtf8 ?? false;
  }

  /** Without `usePerlStrings`, text is UTF-8 where it can be, unless a layer says otherwise. */
  get isLenient(): boolean {
    return !textMode.isPerls && !this.isRaw && !this.isUtf8;
  }

  /** Whether characters are bytes, one for one. */
  get isPlain(): boolean {
    return !this.isUtf8 && !this.stack.some((layer) => layer.inward);
  }

  names(): string[] {
    return this.stack.flatMap(({ name, isUtf8 }) => (isUtf8 ? [name, 'utf8'] : name));
  }

  /** With those of a text such as `:raw:encoding(UTF-16LE)` on top. */
  with(text: string): Layers {
    const asked = [...text.matchAll(/([^\s:(]+)(?:\(([^)]*)\))?/g)];
    return asked.reduce<Layers>((layers, [, name, argument = '']) => layers.#with(name, argument), this);
  }

  #with(name: string, argument: string): Layers {
    const { stack, isUtf8, isRaw } = this;
    const flagged = (layers: readonly Layer[], isOn: boolean): Layer[] =>
      layers.map((layer, at) => (at === layers.length - 1 ? { ...layer, isUtf8: isOn } : layer));
    const encoding = name === 'encoding' ? (encodingNamed(argument) ?? fail('EINVAL')) : undefined;
    if (!textMode.isPerls && (name === 'utf8' || encoding?.mimeName === 'UTF-8')) return new Layers(stack);
    if (encoding) return new Layers([...stack, encodingLayer(encoding)]);
    switch (name) {
      case 'raw':
        return new Layers(
          flagged(
            stack.filter((layer) => !layer.inward),
            false,
          ),
          true,
        );
      case 'utf8':
      case 'bytes':
        return new Layers(flagged(stack, name === 'utf8'), true);
      case 'crlf':
        return stack.at(-1)?.name === name ? this : new Layers([...stack, { ...CRLF, isUtf8 }], isRaw);
      case 'pop':
        return new Layers(stack.slice(0, -1), isRaw);
      case 'unix':
      case 'perlio':
      case 'stdio':
        return new Layers([...stack, { name, isUtf8: false }], isRaw);
      case 'scalar':
        return this;
      default:
        if (name === 'via') throw new Error('the layer ":via" is not supported');
        return fail('ENOENT');
    }
  }

  /** The text of some bytes, or `undefined` if they break off within a character or a line's end. */
  decode(given: string, isLast: boolean): string | undefined {
    let bytes: string | undefined = given;
    for (const { inward } of this.stack) if (inward) bytes &&= inward(bytes, isLast);
    return bytes && this.isUtf8 ? decoded(UTF8, bytes, isLast, keepingStrays) : bytes;
  }

  /** Each text that has a character beyond 255 goes out as UTF-8, whatever the layers. */
  encode(texts: readonly string[]): string {
    const isText = this.isUtf8 || this.isLenient;
    let bytes = '';
    for (const text of texts) bytes += isText || !isBytes(text) ? toLaxUtf8(text) : text;
    return this.stack.reduceRight((sofar, { outward }) => outward?.(sofar) ?? sofar, bytes);
  }
}

/** Those of sockets and of `pipe`. */
export const BINARY_LAYERS = Layers.of('unix', 'perlio');
export const FILE_LAYERS = isWindows ? Layers.of('unix').with('crlf') : BINARY_LAYERS;
