import { type Scalar, str } from '../../language/scalars.js';
import { special } from '../../language/special.js';
import { sprintf } from '../../language/sprintf.js';
import { write } from '../formats/pages.js';
import { STATE } from '../handle-state.js';
import { bytesToWrite, partToWrite } from '../transfer.js';
import { ReadingMethods } from './reading-methods.js';

/**
 * How a handle is written.
 *
 * @hidden
 */
export abstract class WritingMethods extends ReadingMethods {
  #put(texts: string[]): boolean {
    return this[STATE].attempt((stream) => (stream.write(texts), true)) ?? false;
  }

  #print(items: Scalar[], ending: Scalar): boolean {
    const state = this[STATE];
    const { fieldSeparator, outputSeparator } = special;
    if (state.tied) {
      special.outputSeparator = ending;
      try {
        return state.askTied('PRINT', ...items);
      } finally {
        special.outputSeparator = outputSeparator;
      }
    }
    const between = str(fieldSeparator);
    const texts = between
      ? items.flatMap((item, at) => (at ? [between, str(item)] : str(item)))
      : items.map(str);
    return this.#put([...texts, str(ending)]);
  }

  /** `print` */
  print(...items: Scalar[]): boolean {
    return this.#print(items, special.outputSeparator);
  }

  /** `say` */
  say(...items: Scalar[]): boolean {
    return this.#print(items, '\n');
  }

  /** `printf` */
  printf(...items: Scalar[]): boolean {
    return this[STATE].tied ? this[STATE].askTied('PRINTF', ...items) : this.#put([sprintf(...items)]);
  }

  /** `IO::Handle::write`: prints some text, or a part of it, and nothing after it. */
  write(text: Scalar, count?: Scalar, offset?: Scalar): boolean {
    return this.#print([partToWrite(text, count, offset)], undefined);
  }

  /** `syswrite`: writes bytes past the layers. Returns how many, or `undefined` if it fails. */
  syswrite(text: Scalar, ...part: Scalar[]): Scalar {
    const state = this[STATE];
    if (state.tied) return state.askTied('WRITE', text, ...(part.length ? part : [str(text).length]));
    const wanted = partToWrite(text, part[0], part[1]);
    return state.attempt((stream) => stream.writeBytes(bytesToWrite(stream, wanted, 'syswrite')));
  }

  /** `$|` of this handle. Returns what it was. Output is never held back in any case. */
  autoflush(...isOn: Scalar[]): Scalar {
    return this[STATE].swap('autoflush', isOn.length ? isOn : [1]);
  }

  /** `IO::Handle::flush`, which has nothing to do. */
  flush(): Scalar {
    return this[STATE].tied ? true : this[STATE].attempt(() => '0 but true');
  }

  /** `IO::Handle::printflush` */
  printflush(...items: Scalar[]): boolean {
    return this.print(...items);
  }

  /** `IO::Handle::format_write`: {@link write} with this format, or else its own. */
  format_write(...format: Scalar[]): boolean {
    const { variables } = this[STATE];
    const { formatName } = variables;
    this.format_name(...format);
    try {
      return write(this);
    } finally {
      variables.formatName = formatName;
    }
  }

  /** `$~` of this handle. Like the four that follow, it returns what that was. */
  format_name(...given: Scalar[]): Scalar {
    return this[STATE].swap('formatName', given);
  }

  /** `$^` */
  format_top_name(...given: Scalar[]): Scalar {
    return this[STATE].swap('formatTopName', given);
  }

  /** `$=` */
  format_lines_per_page(...given: Scalar[]): Scalar {
    return this[STATE].swap('linesPerPage', given);
  }

  /** `$-` */
  format_lines_left(...given: Scalar[]): Scalar {
    return this[STATE].swap('linesLeft', given);
  }

  /** `$%` */
  format_page_number(...given: Scalar[]): Scalar {
    return this[STATE].swap('pageNumber', given);
  }
}
