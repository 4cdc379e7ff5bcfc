// What stands here for an object, a sub, a handle or a variable that lives in Perl.
import { ref } from '../../values/ref.js';
import type { Sub } from '../declarations.js';
import { AS_HANDLE, FileHandle } from '../io/handles.js';
import { place } from '../language/references.js';
import { type Hash, num, OVERLOAD, packageOf, REFTYPE, type Scalar, str } from '../language/scalars.js';
import { classNamed } from '../packages/inheritance.js';
import { ask, callPerl, learnt } from './conversation.js';
import { Live } from './bridge-messages.js';
import { isBuiltInPerl, notePerlPackages } from './mirrors.js';

const MEMBER = { enumerable: true, configurable: true, writable: true };

const remotes = new WeakMap<object, Remote>();
const living = new Map<number, WeakRef<Remote>>();
const collected: number[] = [];
const collector = new FinalizationRegistry<number>((id) => collected.push(id));

function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/** One thing that Perl has lent us. */
class Remote {
  /** As `reftype` says. */
  readonly kind: string;
  /** Code in C may not see through a tie, so what is stored in a tied hash, such as DBI's, goes as a copy. */
  readonly #storesCopies: boolean;
  readonly proxy: Scalar;
  #contents?: Scalar;
  #handle?: FileHandle;
  /** The accessors of the members that are widgets' variables. */
  readonly #links = new Map<string | symbol, PropertyDescriptor>();

  constructor(
    readonly id: number,
    kind: string,
    public className: string | undefined,
  ) {
    this.kind = kind.replace('tied ', '');
    this.#storesCopies = kind !== this.kind;
    const isPlainScalar = !className && this.kind === 'SCALAR';
    this.proxy = isPlainScalar ? this.contents : new Proxy(this.#target(), this.#objectTraps());
    remotes.set(this.proxy, this);
  }

  /** Only its elements, or for a scalar a reference to it. */
  get contents(): Scalar {
    if (!this.#contents) {
      this.#contents =
        this.kind === 'SCALAR'
          ? place(
              () => this.#ask('get'),
              (value) => this.#set('value', value),
            )
          : new Proxy(this.#target(), this.#elementTraps());
      remotes.set(this.#contents, this);
    }
    return this.#contents;
  }

  #target(): Scalar {
    if (this.kind === 'CODE') return (...args: Scalar[]) => callPerl(this.proxy, args);
    return this.kind === 'ARRAY' ? [] : Object.create(null);
  }

  #ask(verb: string, ...args: Scalar[]): Scalar {
    return ask(verb, this.proxy, ...args)[0];
  }

  #set(key: string, value: Scalar): void {
    this.#ask('set', key, this.#storesCopies ? value : new Live(value));
  }

  #store(key: string, value: Scalar): void {
    const link = this.#links.get(key);
    if (link) link.set!(value);
    else this.#set(key, value);
  }

  #link(key: string, accessors: PropertyDescriptor): void {
    this.#links.set(key, accessors);
    const variable = ref(this.proxy, key);
    // A member may have a method's name, which is what the first read gave.
    variable.value = this.#ask('get', key);
    variable.on('change', (value) => this.#set(key, value));
  }

  /** Tells widgets of what a method in Perl has done to the members that they show. */
  catchUp(): void {
    for (const [key, link] of this.#links) {
      const value = this.#ask('get', key);
      if (value !== link.get!()) link.set!(value);
    }
  }

  #isElement(key: string | symbol): key is string {
    if (typeof key === 'symbol') return false;
    if (this.kind === 'ARRAY') return key === 'length' || isIndex(key);
    return this.kind === 'HASH' || (this.kind === 'SCALAR' && key === 'value');
  }

  #elementTraps(): ProxyHandler<Scalar> {
    const isArray = this.kind === 'ARRAY';
    /** The keys that are being listed, of which JavaScript asks again whether each exists. */
    let listed = new Set<string>();
    const set = (target: Scalar, key: string | symbol, value: Scalar): boolean =>
      this.#isElement(key) ? (this.#store(key, value), true) : Reflect.set(target, key, value);
    const has = (key: string | symbol): boolean =>
      this.#isElement(key) && (listed.delete(key) || this.#ask('has', key));
    return {
      get: (target, key) => (this.#isElement(key) ? this.#ask('get', key) : target[key]),
      set,
      defineProperty: (target, key, member) =>
        'value' in member ? set(target, key, member.value) : (this.#link(String(key), member), true),
      deleteProperty: (_, key) => (this.#isElement(key) && this.#ask('remove', key), true),
      has: (target, key) => key in target || has(key),
      ownKeys: (target) => [
        ...(listed = new Set(ask('keys', this.proxy).map(str))),
        ...Reflect.ownKeys(target),
      ],
      getOwnPropertyDescriptor: (target, key) =>
        Reflect.getOwnPropertyDescriptor(target, key) ??
        this.#links.get(key) ??
        (has(key) ? MEMBER : undefined),
      getPrototypeOf: (target) => (isArray ? Array.prototype : Reflect.getPrototypeOf(target)),
    };
  }

  #objectTraps(): ProxyHandler<Scalar> {
    return {
      ...this.#elementTraps(),
      get: (target, key) => (typeof key === 'symbol' ? this.#hook(target, key) : this.#member(target, key)),
      getPrototypeOf: (target) =>
        this.className ? classNamed(this.className).prototype : Reflect.getPrototypeOf(target),
      setPrototypeOf: (_, prototype) => {
        this.#ask('bless', prototype!.constructor);
        this.className = packageOf(prototype!.constructor);
        return true;
      },
    };
  }

  #can(name: string): boolean {
    const owner = this.className ?? (this.kind === 'GLOB' ? 'IO::File' : undefined);
    return owner !== undefined && learnt('can', owner, name)[0];
  }

  #member(target: Scalar, key: string): Scalar {
    const prototype: Hash | undefined = this.className && classNamed(this.className).prototype;
    // Perl may have wrapped the methods of a class that it builds.
    const isOurs = !(key in Object.prototype) && !isBuiltInPerl(this.className);
    if (prototype && key in prototype && (key === 'constructor' || isOurs)) return prototype[key];
    const method: Sub = (...args) => callPerl(key, [this.proxy, ...args]);
    if (!isIndex(key) && this.#can(key)) return method;
    const isNative =
      key in target || key === 'then' || key === 'toJSON' || (this.kind !== 'HASH' && this.#isElement(key));
    if (!isNative && this.#can('AUTOLOAD') && !(this.kind === 'HASH' && this.#ask('has', key))) return method;
    return this.#isElement(key) ? this.#ask('get', key) : target[key];
  }

  /** What the run-time and JavaScript ask of any object. */
  #hook(target: Scalar, key: symbol): Scalar {
    if (key === REFTYPE) return this.kind;
    if (key === OVERLOAD) return this.className && operatorsOf(this.className);
    if (key === Symbol.toPrimitive) return (hint: string) => (hint === 'number' ? num : str)(this.proxy);
    if (key === AS_HANDLE && /^(GLOB|IO)$/.test(this.kind)) return () => this.#asHandle();
    return target[key];
  }

  #asHandle(): FileHandle {
    if (!this.#handle) {
      this.#handle = new FileHandle();
      this.#handle.tie(this.#ask('adapter'));
      remotes.set(this.#handle, this);
    }
    return this.#handle;
  }
}

function operatorsOf(className: string): ((op: string) => Sub | undefined) | undefined {
  const [subs, fallback] = learnt('operators', className);
  if (!subs) return undefined;
  return (op) => {
    if (op === '()') return () => fallback;
    // Perl copies an object before it changes it in place. Here the plain operator makes the new one.
    const plain = /^(\+\+|--)$/.test(op) ? op[0] : /^([-+*/%x.&|^]+|<<|>>)=$/.exec(op)?.[1];
    if (!subs[op] || (plain && subs[plain])) return undefined;
    return (...args) => ask('call', subs[op], 'scalar', args, op.endsWith('{}'))[0];
  };
}

export function remoteOf(value: Scalar): Remote | undefined {
  return remotes.get(value);
}

/** The one proxy of what Perl has given that number. */
export function borrow(id: number, kind: string, className: string | undefined): Scalar {
  let remote = living.get(id)?.deref();
  if (!remote) {
    remote = new Remote(id, kind, className);
    living.set(id, new WeakRef(remote));
    collector.register(remote, id);
  }
  if (className) notePerlPackages([(remote.className = className)]);
  return remote.proxy;
}

/** The numbers of the things that we no longer have a proxy of. */
export function givenUp(): number[] {
  return collected.splice(0).filter((id) => !living.get(id)?.deref() && living.delete(id));
}

/**
 * The elements of an object that lives in Perl, without its methods: `contentsOf(response).content` is
 * `$response->{content}`. Anything else is its own contents.
 *
 * @category Modules in Perl
 */
export function contentsOf(value: Scalar): Scalar {
  const remote = remoteOf(value);
  return remote && /^(ARRAY|HASH|SCALAR)$/.test(remote.kind) ? remote.contents : value;
}
