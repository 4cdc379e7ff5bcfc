// Data::Dumper.
import { declare, declareClass, declareModule } from '../declarations.js';
import { STRING } from '../value-kinds.js';
import { die } from '../language/errors.js';
import { callContext, inList, results, wanting } from '../language/results.js';
import { type Hash, integer, isReference, reftype, type Scalar, str } from '../language/scalars.js';
import { isTrue } from './callbacks.js';
import { doubleQuoted, DumpWriter } from './dump-writer.js';
import { variablesOf } from './package-variables.js';

const DEFAULTS = {
  Indent: 2,
  Trailingcomma: 0,
  Purity: 0,
  Pad: '',
  Varname: 'VAR',
  Useqq: 0,
  Terse: 0,
  Freezer: '',
  Toaster: '',
  Deepcopy: 0,
  Quotekeys: 1,
  Bless: 'bless',
  Pair: ' => ',
  Maxdepth: 0,
  Maxrecurse: 1000,
  Useperl: 0,
  Sortkeys: 0,
  Deparse: 0,
  Sparseseen: 0,
};

const SIGILS: Hash = { ARRAY: '@', HASH: '%', CODE: '*' };

/** A name that starts with `*` takes the sigil of what it names. */
function withSigil(name: string, value: Scalar): string {
  return name.startsWith('*') ? (SIGILS[reftype(value)] ?? '$') + name.slice(1) : name.replace(/^\$?/, '$');
}

/**
 * `Data::Dumper`. Each of its variables, such as `Indent`, is also a method, which tells the option or sets
 * it and returns the object.
 *
 * @category Objects
 */
export class DataDumper {
  /** The method of an option. */
  [option: string]: Scalar;

  readonly #options: Hash = { ...settings };
  readonly #seen = new Map<object, string>();

  static {
    for (const name of [...Object.keys(DEFAULTS), 'Values', 'Names']) {
      this.prototype[name] = function (this: DataDumper, ...given: Scalar[]): Scalar {
        const isList = !(name in DEFAULTS);
        if (!given.length) return isList ? results(this.#options[name]) : this.#options[name];
        this.#options[name] = isList ? [...given[0]] : given[0];
        return this;
      };
    }
  }

  /** @param names For the values, in place of `$VAR1` and so on. */
  constructor(values?: Scalar, names?: Scalar) {
    if (!Array.isArray(values)) die('Usage:  PACKAGE->new(ARRAYREF, [ARRAYREF])');
    this.Values(values).Names(names ?? []);
  }

  /** Makes an object and has it dump. */
  static Dump(values?: Scalar, names?: Scalar): Scalar {
    return callContext() === 'list'
      ? results(new this(values, names).#statements())
      : new this(values, names).Dump();
  }

  #statements(): string[] {
    const { Values: values, Names: names, Indent, Pad, Varname, Terse } = this.#options;
    const [pad, lineEnd] = [str(Pad), integer(Indent) ? '\n' : ''];
    return values.map((value: Scalar, at: number) => {
      const name = names[at] === undefined ? `$${str(Varname)}${at + 1}` : withSigil(str(names[at]), value);
      const writer = new DumpWriter(this.#options, this.#seen);
      const width = integer(Indent) > 1 && !isTrue(Terse) ? `${name} = `.length : 0;
      const text = writer.write(value, name, lineEnd + pad + ' '.repeat(width));
      if (isTrue(Terse) && !writer.repairs.length) return pad + text + lineEnd;
      return [`${name} = ${text}`, ...writer.repairs].map((line) => `${pad}${line};${lineEnd}`).join('');
    });
  }

  /** The Perl for the values: in list context a text for each. */
  Dump(...args: Scalar[]): Scalar {
    // A call by name finds this method first, even for the class.
    if (!isReference(this)) return DataDumper.Dump(...args);
    return callContext() === 'list' ? results(this.#statements()) : this.#statements().join('');
  }

  /** Gives names to references, which are then not written out. */
  Seen(named?: Hash): Scalar {
    if (!named) return results([...this.#seen].flatMap(([value, name]) => [name, value]));
    for (const [name, value] of Object.entries(named)) {
      const full = withSigil(name, value);
      if (isReference(value)) this.#seen.set(value, full.replace(/^[@%]/, '\\$&').replace(/^\*/, '\\&'));
    }
    return this;
  }

  /** Forgets the references that it has written. */
  Reset(): this {
    this.#seen.clear();
    return this;
  }
}
declareClass('Data::Dumper', DataDumper, { lists: ['Dump', 'Values', 'Names', 'Seen'] });
declareModule('Data::Dumper', { version: '2.184' });
const settings = variablesOf('Data::Dumper', DEFAULTS);

/**
 * `Data::Dumper::Dumper` in list context: a text for each value.
 *
 * @category Objects
 */
export function dumpEach(...values: Scalar[]): string[] {
  return inList(DataDumper.Dump(values, ...wanting('list')));
}

/**
 * `Data::Dumper::Dumper`. The keys of a hash are sorted, even without `Sortkeys`.
 *
 * @category Objects
 */
export function Dumper(...values: Scalar[]): string {
  return dumpEach(...values).join('');
}
declare('Data::Dumper::Dumper', dumpEach, { gives: STRING, inScalar: Dumper, isExported: true });

/**
 * `Data::Dumper::qquote`: text as a literal in double quotes.
 *
 * @category Objects
 */
export function qquote(text?: Scalar): string {
  return doubleQuoted(str(text), true);
}
declare('Data::Dumper::qquote', qquote, { gives: STRING, isPure: true });
