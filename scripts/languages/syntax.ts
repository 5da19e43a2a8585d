import { readFileSync } from 'node:fs';
import { parseSync, visitorKeys, type Node } from 'oxc-parser';

export interface SourceFile {
  path: string;
  text: string;
}

export interface Visit {
  node: Node;
  /** From its parent outwards. */
  ancestors: Node[];
}

export function readSource(path: string): SourceFile {
  return { path, text: readFileSync(path, 'utf8') };
}

function* descend(node: Node, ancestors: Node[]): Generator<Visit> {
  yield { node, ancestors };
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
  const children = (visitorKeys[node.type] ?? []).flatMap((key) => fields[key] ?? []);
  for (const child of children) if (child) yield* descend(child, [node, ...ancestors]);
}

export function nodesOf({ path, text }: SourceFile): Visit[] {
  return [...descend(parseSync(path, text).program, [])];
}

export function lineOf({ text }: SourceFile, node: Node): number {
  return text.slice(0, node.start).split('\n').length;
}

/** `t` for both `t(…)` and `wording.t(…)`. */
export function calleeName(node: Node): string | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
  return callee.type === 'Identifier' ? callee.name : undefined;
}

/** The text of a string that has nothing put into it. Strings joined with `+` count as one. */
export function fixedText(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return node.quasis[0]?.value.cooked ?? undefined;
  }
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  const [left, right] = [fixedText(node.left), fixedText(node.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}
