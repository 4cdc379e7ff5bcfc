// Works out the paths and lists of names that a program gives while it is being compiled, without running it.
import { dirname, join, resolve } from 'node:path';
import { toSystem } from '../../perl/language/text-mode.js';
import { findInPath } from '../../perl/toolkit/tk-functions.js';
import { splitName } from '../analysis/model.js';
import { type Expression, flatten, undeclared, unwrap } from '../syntax/syntax-tree.js';

type Texts = string[] | undefined;

const FUNCTIONS: Record<string, (args: string[]) => string> = {
  dirname: ([path]) => dirname(path),
  abs_path: ([path]) => resolve(path),
  realpath: ([path]) => resolve(path),
  rel2abs: ([path]) => resolve(path),
  canonpath: ([path]) => path,
  catdir: (parts) => join(...parts),
  catfile: (parts) => join(...parts),
  updir: () => '..',
  join: ([between, ...parts]) => parts.join(between),
};

export class ConstantValues {
  /** The variables whose values are known, by sigil and bare name. */
  readonly known = new Map<string, Texts>();

  /** @param script The path of the first file. */
  constructor(
    readonly script: string,
    readonly file: string,
  ) {
    for (const name of ['$Bin', '$RealBin']) this.known.set(name, [dirname(script)]);
    this.known.set('$0', [script]);
  }

  all(expressions: readonly Expression[]): Texts {
    const lists = flatten(expressions).map((each) => this.of(each));
    return lists.includes(undefined) ? undefined : (lists.flat() as string[]);
  }

  text(expression: Expression | undefined): string | undefined {
    const texts = expression && this.of(expression);
    return texts?.length === 1 ? texts[0] : undefined;
  }

  of(expression: Expression): Texts {
    const e = unwrap(expression);
    const joined = (parts: (string | Expression)[]): Texts => {
      const texts = parts.map((part) => (typeof part === 'string' ? part : this.text(part)));
      return texts.includes(undefined) ? undefined : [texts.join('')];
    };
    switch (e.type) {
      case 'string':
      case 'number':
        return [toSystem(String(e.value))];
      case 'word':
        return [e.name];
      case 'list':
      case 'array':
        return this.all(e.items);
      case 'template':
        return joined(e.parts);
      case 'binary':
        return e.op === '.' ? joined([e.left, e.right]) : undefined;
      case 'variable':
        return this.known.get(e.sigil + splitName(e.name)[1]);
      case 'ref':
      case 'deref':
        return this.of(e.operand);
      case 'entry':
        return e.container.type === 'variable'
          ? this.known.get(`%${e.container.name} ${this.text(e.key)}`)
          : undefined;
      case 'call':
      case 'method': {
        const name = splitName(e.name)[1];
        const args = Object.hasOwn(FUNCTIONS, name) ? this.all(e.args) : undefined;
        const sought = name === 'findINC' && this.all(e.type === 'method' ? [e.invocant, ...e.args] : e.args);
        if (sought) return findInPath(...sought) && [findInPath(...sought)];
        if (name === '__FILE__') return [this.file];
        return args && (args.length || name === 'updir') ? [FUNCTIONS[name](args)] : undefined;
      }
      default:
        return undefined;
    }
  }

  /** Takes note of an assignment or a `push`. Returns the variable that it changes, with its sigil. */
  follow(expression: Expression): string | undefined {
    const e = unwrap(expression);
    const isAdding = e.type === 'call' && /^(CORE::)?(push|unshift)$/.test(e.name) && e.args.length > 0;
    const target = isAdding ? e.args[0] : e.type === 'assign' ? e.target : undefined;
    const variable = target && unwrap(undeclared(target));
    if (variable?.type !== 'variable') return undefined;
    const name = variable.sigil + splitName(variable.name)[1];
    if (e.type === 'call') {
      const [before, added] = [this.known.has(name) ? this.known.get(name) : [], this.all(e.args.slice(1))];
      this.known.set(
        name,
        before && added && (e.name.endsWith('push') ? [...before, ...added] : [...added, ...before]),
      );
    } else if (e.type === 'assign' && variable.sigil === '%') {
      const items = flatten([e.value]);
      for (let at = 0; at + 1 < items.length; at += 2)
        this.known.set(`${name} ${this.text(items[at])}`, this.of(items[at + 1]));
    } else if (e.type === 'assign') this.known.set(name, e.op ? undefined : this.of(e.value));
    return name;
  }
}
