// Getopt::Long.
import { callInPerl } from '../../bridge/foreign-modules.js';
import { declare, declareClass, declareModule } from '../../declarations.js';
import { printf } from '../../io/index.js';
import { BOOLEAN } from '../../value-kinds.js';
import { exact, wideOct } from '../../language/arithmetic.js';
import { caught, warn } from '../../language/errors.js';
import { toHash } from '../../language/hashes.js';
import { callContext, results } from '../../language/results.js';
import { integer, isReference, num, reftype, type Scalar, str } from '../../language/scalars.js';
import { ARGV, special } from '../../language/special.js';
import { importing } from '../../packages/caller.js';
import { exportNames } from '../../packages/loading.js';
import { scalarsOf } from '../../packages/stash.js';
import { regex } from '../../patterns/compiled-pattern.js';
import { exit } from '../../toolkit/tk-functions.js';
import { callIn, isTrue } from '../callbacks.js';
import { addOption, INCREMENT, type Option, store } from './getopt-options.js';
import { configureGetopt, PERMUTE, settings } from './getopt-settings.js';
import { shellwords } from '../text-parse-words.js';

const NUMBERS: Record<string, [pattern: string, called: string]> = {
  i: ['[-+]?_*\\d[\\d_]*', 'number'],
  o: ['[-+]?_*[1-9][\\d_]*|0x_*[\\da-f][\\da-f_]*|0b_*[01][01_]*|0[0-7_]*', 'extended number'],
  f: ['[-+]?(?=\\.?\\d)[\\d_]*(?:\\.[\\d_]*)?(?:e[-+]?[\\d_]+)?', 'real number'],
};

function valueOf(text: string, type: string): Scalar {
  const digits = text.replaceAll('_', '');
  if (type === 's' || type === 'f') return type === 's' ? text : digits;
  return type === 'o' && digits.startsWith('0') ? wideOct(digits) : exact(digits);
}

function fits(text: string, type: string): boolean {
  return type === 's' || new RegExp(`^(?:${NUMBERS[type][0]})$`, 'i').test(text);
}

/** One option on the command line. */
interface Word {
  prefix: string;
  name: string;
  /** What follows `=`. */
  attached?: string;
  /** The rest of a bundle: a value, or more options. */
  rest?: string;
}

/** Is thrown for a word that cannot be taken. */
class Complaint extends Error {}
/** The same, where the word may not be passed through. */
class Refusal extends Complaint {}

/** One reading of a command line. */
class Reading {
  readonly #table = new Map<string, Option>();
  readonly #prefix = regex(`^(?:${str(settings.genprefix)})`);
  readonly #passesThrough = isTrue(settings.passthrough);
  #onOthers?: Scalar;
  #isFinished = false;
  isValid = true;

  constructor(
    private readonly pending: Scalar[],
    given: Scalar[],
  ) {
    const into = reftype(given[0]) === 'HASH' ? given.shift() : undefined;
    while (given.length) {
      const specification = str(given.shift()).replace(/^[-+]+(?=.)/, '');
      const linked = isReference(given[0]) ? given.shift() : undefined;
      if (specification === '<>') this.#onOthers = linked ?? into?.['<>'];
      else addOption(this.#table, specification, linked, into);
    }
    if (isTrue(settings.auto_version) && !this.#table.has('version'))
      addOption(this.#table, 'version', () => versionMessage());
    if (isTrue(settings.auto_help) && !this.#table.has('help') && !this.#table.has('?'))
      addOption(this.#table, 'help|?', () =>
        callInPerl('Pod::Usage::pod2usage', '-verbose', 0, '-exitval', 0),
      );
  }

  #wordOf(text: string): Word | undefined {
    const [prefix] = this.#prefix.exec(text) ?? [];
    if (prefix === undefined || (text === '-' && !this.#table.has(''))) return undefined;
    const body = text.slice(prefix.length);
    const bundling = integer(settings.bundling);
    const isLong = regex(`^(?:${str(settings.longprefix)})$`).test(prefix);
    const mayAttach = isLong || (isTrue(settings.getopt_compat) && bundling !== 1);
    const [, name = body, attached] = (mayAttach && /^(.[^=]*)=(.*)$/s.exec(body)) || [];
    const isBundle = prefix === '-' && (bundling || isTrue(settings.bundling_values));
    if (!isBundle || (bundling === 2 && name.length > 1 && this.#table.has(this.#folded(name, 1))))
      return { prefix, name: this.#folded(name, 1), attached };
    const [letter, rest] = [this.#folded(name.slice(0, 1), 2), name.slice(1) || undefined];
    if (bundling !== 1 && !this.#table.has(letter)) return { prefix, name };
    return bundling
      ? { prefix, name: letter, attached, rest }
      : { prefix, name: letter, attached: rest ?? attached };
  }

  #folded(name: string, level: number): string {
    return num(settings.ignorecase) >= level ? name.toLowerCase() : name;
  }

  /** Finds the option, and spells out its name. */
  #optionFor(word: Word): Option {
    const isLetter = word.prefix === '-' && (isTrue(settings.bundling) || isTrue(settings.bundling_values));
    if (!this.#table.has(word.name) && isTrue(settings.autoabbrev) && word.name && !isLetter) {
      const names = [...this.#table.keys()].filter((name) => name.startsWith(word.name)).sort();
      const meanings = new Set(
        names.map((name) => this.#table.get(name)!).map((each) => `${each.isNegation} ${each.name}`),
      );
      if (meanings.size > 1) throw new Complaint(`Option ${word.name} is ambiguous (${names.join(', ')})`);
      const [only] = names.map((name) => this.#table.get(name)!);
      if (only)
        word.name = names.length > 1 ? this.#folded((only.isNegation ? 'no' : '') + only.name, 1) : names[0];
    }
    const option = this.#table.get(word.name);
    if (option) return option;
    throw new Complaint(word.name ? `Unknown option: ${word.name}` : `Missing option after ${word.prefix}`);
  }

  #looksLikeOption(text: string): boolean {
    return text !== '-' && this.#prefix.test(text);
  }

  /** Takes an option's first value, with its key if it has one, from the word or from the next. */
  #firstValue(word: Word, { type, shape, least, fallback, counts, isNegation }: Option): [Scalar, string?] {
    const { name, attached, rest } = word;
    if (!type && attached !== undefined) throw new Complaint(`Option ${name} does not take an argument`);
    if (!type) return [counts ? INCREMENT : Number(!isNegation)];
    const empty = type === 's' ? '' : 0;
    const unstated = counts ? INCREMENT : (fallback ?? empty);
    if (attached === '' && isTrue(settings.gnu_compat)) return [empty];
    const given = rest ?? attached ?? this.pending[0];
    if (given === undefined || attached === '') {
      if (least || shape === '%') throw new Complaint(`Option ${name} requires an argument`);
      return [unstated];
    }
    const isNext = (rest ?? attached) === undefined;
    const taken = (): unknown => (isNext ? this.pending.shift() : (word.rest = undefined));
    const [key, text] = shape === '%' ? str(given).split(/=(.*)/s) : [undefined, str(given)];
    if (text === undefined) {
      if (isNext) taken();
      word.rest = undefined;
      if (least) throw new Refusal(`Option ${name}, key "${key}", requires a value`);
      return [fallback ?? (type === 's' ? '' : 1), key];
    }
    if (type === 's' && isNext && !least && !key && this.#looksLikeOption(text)) return [''];
    if (fits(text, type)) return (taken(), [valueOf(text, type), key]);
    // In a bundle, more options may follow a number.
    const [number] = (rest && new RegExp(`^(?:${NUMBERS[type][0]})`, 'i').exec(text)) || [];
    if (number) return ((word.rest = text.slice(number.length)), [valueOf(number, type), key]);
    if (!least && attached === undefined) return [unstated, key];
    if (isNext && !this.#passesThrough) taken();
    throw new Complaint(`Value "${text}" invalid for option ${name} (${NUMBERS[type][1]} expected)`);
  }

  #takeMoreValues(name: string, option: Option): void {
    const { type, shape, least, most } = option;
    for (let count = 1; count < most; count++) {
      const given = str(this.pending[0]);
      const [key, text = '1'] = shape === '%' ? given.split(/=(.*)/s) : [undefined, given];
      const isValue = fits(text, type) && (type !== 's' || count < least || !this.#looksLikeOption(given));
      if (this.pending.length && isValue)
        this.#guarded(() => store(option, valueOf((this.pending.shift(), text), type), key));
      else if (count >= least) return;
      else if (!this.pending.length) return this.#complain(`Insufficient arguments for option ${name}\n`);
      else this.#complain(`Value "${given}" invalid for option ${name}\n`);
    }
  }

  #complain(message: Scalar): void {
    warn(message);
    this.isValid = false;
  }

  /** A sub of the program may die to refuse a value, or with `!FINISH` to end the reading. */
  #guarded(run: () => unknown): void {
    try {
      run();
    } catch (error) {
      const reason = caught(error);
      if (str(reason).startsWith('!')) this.#isFinished ||= /^!FINISH\b/.test(str(reason));
      else this.#complain(reason);
    }
  }

  /** Returns whether the word was an option. */
  #take(text: string): boolean {
    const word = this.#wordOf(text);
    if (!word) return false;
    try {
      const option = this.#optionFor(word);
      const [value, key] = this.#firstValue(word, option);
      this.#guarded(() => store(option, value, key));
      this.#takeMoreValues(word.name, option);
    } catch (error) {
      if (!(error instanceof Complaint)) throw error;
      if (this.#passesThrough && !(error instanceof Refusal)) return false;
      this.#complain(`${error.message}\n`);
    }
    if (word.rest) this.pending.unshift(word.prefix + word.rest);
    return true;
  }

  run(): boolean {
    const others: Scalar[] = [];
    while (this.pending.length && !this.#isFinished) {
      const word = this.pending.shift();
      const isEnd = str(word) === '--';
      if (!isEnd && this.#take(str(word))) continue;
      if (isEnd || num(settings.order) !== PERMUTE) {
        if (!isEnd || this.#passesThrough) others.push(word);
        break;
      }
      if (this.#onOthers) this.#guarded(() => callIn('void', this.#onOthers, word));
      else others.push(word);
    }
    this.pending.unshift(...others);
    return this.isValid;
  }
}

function versionMessage(): never {
  const { VERSION } = scalarsOf('main');
  const version = VERSION === undefined ? '' : ` version ${str(VERSION)}`;
  printf(
    '%s%s\n(Getopt::Long::GetOptions version 2.52; Perl version 5.36.0)\n',
    special.programName,
    version,
  );
  return exit(0);
}

/**
 * `Getopt::Long::GetOptionsFromArray`: {@link GetOptions}, for other words than those of the command line.
 *
 * @category System
 */
export function GetOptionsFromArray(words?: Scalar, ...options: Scalar[]): boolean {
  return new Reading(words, options).run();
}
declare('Getopt::Long::GetOptionsFromArray', GetOptionsFromArray, { gives: BOOLEAN });

/**
 * `Getopt::Long::GetOptions`. It takes the options out of {@link ARGV}.
 *
 * @param options Perhaps a hash for the results, and then each option's specification, which may be followed
 *   by a `Tk.Ref`, an array, a hash or a sub for its values. With neither, `--size` sets `$main::opt_size`.
 * @category System
 */
export function GetOptions(...options: Scalar[]): boolean {
  return GetOptionsFromArray(ARGV, ...options);
}
declare('Getopt::Long::GetOptions', GetOptions, { gives: BOOLEAN, isExported: true });

/**
 * `Getopt::Long::GetOptionsFromString`: whether all was well, and in list context an array of the words left.
 *
 * @category System
 */
export function GetOptionsFromString(line?: Scalar, ...options: Scalar[]): Scalar {
  const wantsRest = callContext() === 'list';
  const words = shellwords(line);
  const isValid = GetOptionsFromArray(words, ...options);
  if (wantsRest) return results([isValid, words]);
  return words.length
    ? (warn(`GetOptionsFromString: Excess data "${words.join(' ')}" in string "${str(line)}"\n`), 0)
    : isValid;
}
declare('Getopt::Long::GetOptionsFromString', GetOptionsFromString, { isMarked: true });
declare('Getopt::Long::Configure Getopt::Long::config', configureGetopt);

/**
 * `use Getopt::Long`, whose list may have `:config` and then words for {@link configureGetopt}.
 *
 * @category System
 */
export function useGetoptLong(...list: Scalar[]): void {
  const at = list.includes(':config') ? list.indexOf(':config') : list.length;
  if (importing.into) exportNames('Getopt::Long', importing.into, ':DEFAULT', ...list.slice(0, at));
  configureGetopt(...list.slice(at + 1));
}
declareModule('Getopt::Long', { configure: useGetoptLong });

/**
 * `Getopt::Long::Parser`, which has settings of its own.
 *
 * @category System
 */
export class GetoptParser {
  #settings = configureGetopt();

  /** @param attributes `config`, and an array of words for {@link configureGetopt}. */
  constructor(...attributes: Scalar[]) {
    this.configure(...(toHash(attributes).config ?? []));
  }

  #withSettings(run: () => Scalar): Scalar {
    const outer = configureGetopt(this.#settings);
    try {
      return run();
    } finally {
      this.#settings = configureGetopt(outer);
    }
  }

  /** {@link configureGetopt} */
  configure(...words: Scalar[]): void {
    this.#withSettings(() => configureGetopt(...words));
  }

  /** {@link GetOptions} */
  getoptions(...options: Scalar[]): boolean {
    return this.getoptionsfromarray(ARGV, ...options);
  }

  /** {@link GetOptionsFromArray} */
  getoptionsfromarray(...args: Scalar[]): boolean {
    return this.#withSettings(() => GetOptionsFromArray(...args));
  }
}
declareClass('Getopt::Long::Parser', GetoptParser);
