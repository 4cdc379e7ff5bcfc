// The layers through which a TextUndo reads and writes its files.
import { peerOf } from '../../core/tree/handle.js';
import { type Recoding, recodings } from '../../widgets/text/text-files.js';
import { declare } from '../declarations.js';
import { findEncoding } from '../io/modules/encode.js';
import { die } from '../language/errors.js';
import { type Scalar, str } from '../language/scalars.js';

const given = new WeakMap<object, Scalar>();

function recodingOf(layers: string): Recoding {
  let [encoding, isCrlf] = [findEncoding('iso-8859-1'), false];
  for (const layer of layers.match(/[^:\s]+/g) ?? []) {
    const name = layer === 'utf8' ? layer : /^encoding\((.+)\)$/.exec(layer)?.[1];
    if (name) encoding = findEncoding(name) ?? die(`Cannot find encoding "${name}"`);
    else if (layer === 'crlf') isCrlf = true;
    else if (layer !== 'raw' && layer !== 'bytes') die(`A TextUndo cannot use the layer "${layer}"`);
  }
  return {
    read: (bytes) => Buffer.from(str(encoding.decode(Buffer.from(bytes).toString('latin1')))),
    write(bytes) {
      const text = Buffer.from(bytes).toString();
      return Buffer.from(str(encoding.encode(isCrlf ? text.replace(/\r?\n/g, '\r\n') : text)), 'latin1');
    },
  };
}

/**
 * `$text->PerlIO_layers`: the layers of `Load`, `IncludeFile` and `Save`. An argument sets them.
 *
 * @category Widgets
 */
export function textLayers(text?: Scalar, ...layers: Scalar[]): Scalar {
  if (layers.length) {
    if (str(layers[0])) recodings.set(peerOf(text), recodingOf(str(layers[0])));
    else recodings.delete(peerOf(text));
    given.set(text, layers[0]);
  }
  return given.get(text) ?? '';
}
declare('Tk::TextUndo::PerlIO_layers', textLayers);
