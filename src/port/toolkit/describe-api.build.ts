// A step of the build: writes down what the toolkit's methods take and give, from its own declarations.
import ts from 'typescript';
import * as kinds from '../../perl/value-kinds.js';
import type { Api, Shape, Signature } from './api.js';

/** How deep the fields of an option's value are followed. */
const DEPTH = 1;

class Describer {
  readonly #shapes = new Map<string, number>();
  readonly #known = new Map<ts.Type, number>();
  readonly #classNames = new Map<ts.Symbol, string>();

  constructor(readonly checker: ts.TypeChecker) {}

  #add(shape: Shape, type: ts.Type, depth: number): void {
    const { checker } = this;
    const { flags } = type;
    const className = this.#classNames.get(type.symbol);
    if (type.isUnion()) return type.types.forEach((each) => this.#add(shape, each, depth));
    if (type.isStringLiteral()) (shape.words ??= []).push(type.value);
    else if (type.isNumberLiteral()) (shape.words ??= []).push(type.value);
    else if (flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Void)) shape.kind |= kinds.UNDEFINED;
    else if (flags & ts.TypeFlags.String) shape.kind |= kinds.STRING;
    else if (flags & ts.TypeFlags.TemplateLiteral) (shape.words ??= []).push('');
    else if (flags & ts.TypeFlags.Number) shape.kind |= kinds.NUMBER;
    else if (flags & ts.TypeFlags.BooleanLike) shape.kind |= kinds.BOOLEAN;
    else if (flags & (ts.TypeFlags.Never | ts.TypeFlags.Null)) return;
    else if (checker.isArrayLikeType(type) && !(flags & ts.TypeFlags.Any)) shape.kind |= kinds.ARRAY;
    else if (className) {
      shape.kind |= type.getProperty('PathName') ? kinds.WIDGET : kinds.OBJECT;
      shape.className = className;
    } else if (flags & ts.TypeFlags.TypeParameter) {
      const bound = checker.getBaseConstraintOfType(type);
      if (bound && bound !== type) this.#add(shape, bound, depth);
      else shape.kind |= kinds.ANY;
    } else if (type.isIntersection()) {
      const primitive = type.types.find(
        (each) => !(each.flags & (ts.TypeFlags.Object | ts.TypeFlags.Conditional)),
      );
      if (primitive) this.#add(shape, primitive, depth);
      else this.#addObject(shape, type, depth);
    } else if (flags & ts.TypeFlags.Object) this.#addObject(shape, type, depth);
    else shape.kind |= kinds.ANY;
  }

  #addObject(shape: Shape, type: ts.Type, depth: number): void {
    const { checker } = this;
    if (type.getCallSignatures().length) return void (shape.kind |= kinds.CODE);
    if (type.getProperty('PathName')) return void (shape.kind |= kinds.WIDGET);
    shape.kind |= kinds.HASH;
    if (depth <= 0) return;
    const fields = type.getProperties().filter(({ name }) => /^[A-Za-z]/.test(name));
    shape.fields = {
      ...shape.fields,
      ...Object.fromEntries(
        fields.map((each) => [each.name, this.shapeOf(checker.getTypeOfSymbol(each), depth - 1)]),
      ),
    };
  }

  shapeOf(type: ts.Type, depth = DEPTH): number {
    if (depth === DEPTH && this.#known.has(type)) return this.#known.get(type)!;
    const shape: Shape = { kind: 0 };
    this.#add(shape, type, depth);
    const text = JSON.stringify(shape);
    if (!this.#shapes.has(text)) this.#shapes.set(text, this.#shapes.size);
    if (depth === DEPTH) this.#known.set(type, this.#shapes.get(text)!);
    return this.#shapes.get(text)!;
  }

  /** A parameter that is a tuple, or a choice of tuples, stands for one signature each. */
  #signatures(signature: ts.Signature): Signature[] {
    const { checker } = this;
    const isThis = signature.declaration?.type?.kind === ts.SyntaxKind.ThisType;
    const gives = isThis ? -1 : this.shapeOf(signature.getReturnType(), 0);
    const base: Signature = { takes: [], least: 0, gives };
    for (const parameter of signature.parameters) {
      const declared = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
      const type = checker.getTypeOfSymbol(parameter);
      if (declared?.dotDotDotToken)
        return (type.isUnion() ? type.types : [type]).map((rest) => this.#withRest(base, rest));
      base.takes.push(this.shapeOf(type));
      if (!declared || !checker.isOptionalParameter(declared)) base.least = base.takes.length;
    }
    return [base];
  }

  #withRest(base: Signature, type: ts.Type): Signature {
    const { checker } = this;
    const signature = { ...base, takes: [...base.takes] };
    if (!checker.isTupleType(type)) {
      const item = checker.getIndexTypeOfType(type, ts.IndexKind.Number);
      return { ...signature, rest: this.shapeOf(item ?? checker.getNeverType()) };
    }
    const { elementFlags } = (type as ts.TupleTypeReference).target;
    for (const [at, item] of checker.getTypeArguments(type as ts.TypeReference).entries()) {
      if (elementFlags[at] & ts.ElementFlags.Variable)
        return {
          ...signature,
          rest: this.shapeOf(item),
          isLoose: at < elementFlags.length - 1,
          last:
            at === elementFlags.length - 2
              ? this.shapeOf(checker.getTypeArguments(type as ts.TypeReference)[at + 1])
              : undefined,
        };
      signature.takes.push(this.shapeOf(item));
      if (elementFlags[at] & ts.ElementFlags.Required) signature.least = signature.takes.length;
    }
    return signature;
  }

  describe(exported: ts.Symbol[]): Api {
    const { checker } = this;
    const classes = exported.flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      if (symbol.flags & ts.SymbolFlags.Class) this.#classNames.set(symbol, alias.name);
      return symbol.flags & ts.SymbolFlags.Class ? { name: alias.name, symbol } : [];
    });
    const lists = new Map<string, number>();
    const methodsOf = (symbol: ts.Symbol): [string, number][] => {
      const made = checker.getTypeOfSymbol(symbol).getProperty('prototype')!;
      return checker
        .getTypeOfSymbol(made)
        .getProperties()
        .flatMap((member): [string, number][] => {
          const all = checker.getTypeOfSymbol(member).getCallSignatures();
          const text = JSON.stringify(all.flatMap((each) => this.#signatures(each)));
          if (!lists.has(text)) lists.set(text, lists.size);
          return all.length ? [[member.name, lists.get(text)!]] : [];
        });
    };
    const common = new Map(methodsOf(classes.find(({ name }) => name === 'Widget')!.symbol));
    const own = ({ name, symbol }: (typeof classes)[number]): [string, Record<string, number>] => [
      name,
      Object.fromEntries(
        methodsOf(symbol).filter(([key, list]) => name === 'Widget' || common.get(key) !== list),
      ),
    ];
    const parsed = <Item>(texts: Map<string, number>): Item[] =>
      [...texts.keys()].map((text) => JSON.parse(text) as Item);
    return {
      classes: Object.fromEntries(classes.map(own)),
      signatures: parsed(lists),
      shapes: parsed(this.#shapes),
    };
  }
}

/** @param entry The declaration file of the library. */
export function describeApi(entry: string): Api {
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const library = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  return new Describer(checker).describe(checker.getExportsOfModule(library));
}
