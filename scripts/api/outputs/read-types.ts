import { join } from 'node:path';
import { API, SymbolFlags, TypeFlags, type Checker, type Type } from 'typescript/sync';
import { alternativesOf, oneOf, UNKNOWN, type Fields, type Shape } from './shape';

const BASE_CONFIG = join(import.meta.dirname, '../../../tsconfig.base.json');
const ANSWERS = join(import.meta.dirname, 'answers.ts');

const PLAIN: [TypeFlags, string][] = [
  [TypeFlags.Any | TypeFlags.Unknown, UNKNOWN],
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.BooleanLike, 'boolean'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.VoidLike, 'undefined'],
  [TypeFlags.Never, 'never'],
];

/** Asks the compiler, which is another process, about each type only once. */
class TypeReader {
  private readonly known = new Map<number, Shape>();
  private readonly inHand: number[] = [];

  constructor(private readonly checker: Checker) {}

  shapeOf(type: Type): Shape {
    const loopStart = this.inHand.indexOf(type.id);
    // A type that holds itself, as that of any JSON value does, has no shape to write down.
    if (loopStart >= 0) for (const id of this.inHand.slice(loopStart)) this.known.set(id, UNKNOWN);
    const known = this.known.get(type.id);
    if (known) return known;

    this.inHand.push(type.id);
    const read = this.read(type);
    this.inHand.pop();
    const shape = this.known.get(type.id) ?? read;
    this.known.set(type.id, shape);
    return shape;
  }

  /** A subscription is described by its messages. */
  answerAt(root: Type, path: string): Shape {
    let type = root;
    for (const name of path.split('.')) {
      const property = type.getProperty(name);
      if (!property) throw new Error(`The router's type has no ${path}. Run npm run typecheck.`);
      type = this.checker.getTypeOfSymbol(property);
    }
    if (!type.isTypeReference() || type.getSymbol()?.name !== 'AsyncIterable')
      return this.shapeOf(type);
    const [message = type] = this.checker.getTypeArguments(type);
    return this.shapeOf(message);
  }

  private read(type: Type): Shape {
    if (type.isStringLiteralType()) return `'${type.value}'`;
    const plain = PLAIN.find(([flags]) => type.flags & flags);
    if (plain) return plain[1];
    if (type.isUnionType()) return oneOf(type.getTypes().map((each) => this.shapeOf(each)));
    if (type.isTypeReference() && (this.checker.isArrayType(type) || type.isTupleType())) {
      const items = this.checker.getTypeArguments(type);
      return { '[]': oneOf(items.map((each) => this.shapeOf(each))) };
    }
    return this.fieldsOf(type);
  }

  private fieldsOf(type: Type): Fields {
    const entries = type.getProperties().map((property): [string, Shape] => {
      const all = alternativesOf(this.shapeOf(this.checker.getTypeOfSymbol(property)));
      // JSON leaves out a field that is undefined.
      const isOptional = property.flags & SymbolFlags.Optional || all.includes('undefined');
      const present = oneOf(all.filter((each) => each !== 'undefined'));
      return [`${property.name}${isOptional ? '?' : ''}`, present];
    });
    const [anyKey] = type.getIndexInfos();
    if (anyKey) entries.push(['*', this.shapeOf(anyKey.valueType)]);
    return Object.fromEntries(entries.toSorted(([one], [other]) => (one < other ? -1 : 1)));
  }
}

/** The answers of the given procedures, and what commands print. `file` is like answers.ts. */
export function readOutputs(paths: string[], file = ANSWERS): Fields {
  const compiler = new API();
  try {
    const { options } = compiler.parseConfigFile(BASE_CONFIG);
    const snapshot = compiler.createSnapshot({
      createPrograms: [{ rootFiles: [file], compilerOptions: options }],
    });
    const checker = snapshot.getProjects()[0]?.checker;
    const module = checker?.getSymbolOfSourceFile(file);
    if (!checker || !module) throw new Error(`The compiler cannot read ${file}.`);
    const reader = new TypeReader(checker);
    const outputs: Fields = {};
    for (const symbol of checker.getExportsOfModule(module)) {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const isRouter = symbol.name === 'Procedures';
      const names = isRouter ? paths : type.getProperties().map(({ name }) => name);
      for (const name of names) outputs[name] = reader.answerAt(type, name);
    }
    return outputs;
  } finally {
    compiler.close();
  }
}
