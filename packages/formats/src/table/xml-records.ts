import { phrase, say } from '@carrel/domain';
import { Parser } from 'htmlparser2';
import { FileError } from '../file';
import { distinct, quoted } from '../text/clean';
import { addValue, rowsOfRecords, type NamedValues } from './records';
import { sheetOf, type Sheet } from './row';

/** An element. Its attributes are among its children. */
interface Node {
  name: string;
  text: string;
  children: Node[];
  /** How many values it holds, at any depth. */
  size: number;
  isAttribute?: boolean;
  isCutShort?: boolean;
  parent?: Node;
}

const DEEPEST = 100;
/** Database dumps name a value in an attribute: `<field name="title">`. */
const NAMED_BY_ATTRIBUTE = /^(field|column|col|property|attribute|table|table_data)$/i;
const MARKUP_ATTRIBUTE = /^(xmlns|xsi:|xml:|diffgr:|msdata:)/;
const DESCRIBES_THE_FILE = /^(schema|structure_schemas|table_structure)$/i;
const COPY = /^(copy|item|holding|exemplar|exemplaire|ejemplar|esemplare)$/i;

/** Access and .NET write a space in a name as `_x0020_`. */
function localName(name: string): string {
  return name
    .slice(name.indexOf(':') + 1)
    .replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
}

function nodeOf(tag: string, attributes: Record<string, string>, parent: Node): Node {
  const given = NAMED_BY_ATTRIBUTE.test(localName(tag)) ? attributes.name : undefined;
  const children = Object.entries(attributes)
    .filter(([name]) => !MARKUP_ATTRIBUTE.test(name) && !(given && name === 'name'))
    .map(([name, text]) => ({
      name: localName(name),
      text,
      children: [],
      size: 1,
      isAttribute: true,
    }));
  return { name: given ?? localName(tag), text: '', children, size: 0, parent };
}

function parseTree(xml: string): Node {
  const root: Node = { name: '', text: '', children: [], size: 0 };
  let [open, depth, hasEnded] = [root, 0, false];
  const handlers = {
    onopentag(tag: string, attributes: Record<string, string>): void {
      if (++depth > DEEPEST)
        throw new FileError(
          'file_unreadable',
          phrase('The XML has tags that are never closed. Export it again.'),
        );
      open = nodeOf(tag, attributes, open);
    },
    ontext(text: string): void {
      open.text += text;
    },
    onclosetag(): void {
      // A tag that the file ends inside of is closed without having been opened.
      if (open === root) return;
      const node = open;
      node.text = node.text.trim();
      node.size = node.children.reduce((sum, { size }) => sum + size, node.text ? 1 : 0);
      node.isCutShort = hasEnded;
      open = node.parent ?? root;
      depth--;
      if (!DESCRIBES_THE_FILE.test(node.name)) open.children.push(node);
    },
  };
  const parser = new Parser(handlers, { xmlMode: true });
  parser.write(xml);
  hasEnded = true;
  parser.end();
  return root;
}

function isRecord({ text, children }: Node): boolean {
  return text === '' && children.length > 0;
}

function sizeOf(nodes: readonly Node[]): number {
  return nodes.reduce((sum, { size }) => sum + size, 0);
}

/** The records directly inside these elements, by name, the fullest kind first. */
function groupsIn(parents: readonly Node[]): Node[][] {
  const groups = new Map<string, Node[]>();
  for (const child of parents.flatMap(({ children }) => children.filter(isRecord))) {
    const group = groups.get(child.name) ?? [];
    group.push(child);
    groups.set(child.name, group);
  }
  return [...groups.values()].toSorted((a, b) => sizeOf(b) - sizeOf(a));
}

/** Goes down through wrappers, and through headings such as a shelf with a name, to the records. */
function findRecords(nodes: Node[]): Node[] {
  const [inner = []] = groupsIn(nodes);
  const own = nodes.flatMap(({ children }) => children.filter((child) => !isRecord(child)));
  const isHeading = distinct(own.map(({ name }) => name)).length <= 1;
  const isWrapper = nodes.length === 1 && sizeOf(inner) > sizeOf(nodes) / 2;
  const isAllInside = sizeOf(inner) >= sizeOf(nodes) / 2 || nodes.length === 1;
  const holdsCopies = nodes.length > 1 && own.some(({ name }) => /^tit/i.test(name));
  return inner.length > 0 && !holdsCopies && (isWrapper || (isHeading && isAllInside))
    ? findRecords(inner)
    : nodes;
}

/** `<authors><author>` is "author", and `<publisher><name>` is "publisher name". */
function gather(node: Node, prefix: string, values: NamedValues['values'], copies?: Node[]): void {
  for (const child of node.children) {
    const isOneOfList = prefix !== '' && prefix.startsWith(child.name.slice(0, -1) || child.name);
    const name = prefix === '' || isOneOfList ? child.name : `${prefix} ${child.name}`;
    if (copies && COPY.test(child.name) && isRecord(child)) {
      copies.push(child);
    } else {
      addValue(values, name, child.text);
      gather(child, name, values, copies);
    }
  }
}

/** What an element says of all the records inside it: `<shelf name="A">` is "shelf". */
function headingOf(parent: Node): NamedValues['values'] {
  const values: NamedValues['values'] = new Map();
  for (const { name, text } of parent.children.filter((child) => !isRecord(child))) {
    addValue(values, name === 'name' ? parent.name : `${parent.name} ${name}`, text);
  }
  return values;
}

/** A row for the record, or one for each of the copies that it lists. */
function valuesOf(record: Node, heading?: NamedValues['values']): NamedValues['values'][] {
  const values: NamedValues['values'] = new Map();
  const copies: Node[] = [];
  gather(record, '', values, copies);
  for (const [name, texts] of heading ?? []) if (!values.has(name)) values.set(name, texts);
  if (copies.length === 0) return [values];
  return copies.map((copy) => {
    const own: NamedValues['values'] = new Map();
    gather(copy, '', own);
    const named = Array.from(
      own,
      ([name, texts]) => [values.has(name) ? `${copy.name} ${name}` : name, texts] as const,
    );
    return new Map([...values, ...named]);
  });
}

function sheetOfGroup(
  group: readonly Node[],
  headings: Map<Node | undefined, NamedValues['values']>,
): Sheet {
  const cutShort = phrase('The file ends in the middle of it. Export it again.');
  const records = group.flatMap((node) =>
    valuesOf(node, headings.get(node.parent)).map((values) => ({
      values,
      error: node.isCutShort ? cutShort : undefined,
    })),
  );
  const numbered = records.map((record, index) => ({ ...record, number: index + 2 }));
  return sheetOf(group[0]?.name ?? null, rowsOfRecords(numbered, 1));
}

/** The names of the elements that hold something and are in none of the records. */
function namesOutside(node: Node, read: ReadonlySet<Node>, around: ReadonlySet<Node>): string[] {
  return node.children.flatMap((child) => {
    if (read.has(child) || child.isAttribute || child.size === 0) return [];
    return around.has(child) ? namesOutside(child, read, around) : [child.name];
  });
}

/** XML of repeated records. Each kind of record beside the main one is a further sheet. */
export function readXmlRecords(xml: string): { sheets: Sheet[]; warnings: string[] } {
  const root = parseTree(xml);
  const records = findRecords([root]).filter((node) => node !== root);
  const parents = [...new Set(records.flatMap(({ parent }) => parent ?? []))];
  const around = new Set(parents);
  for (const node of around) if (node.parent) around.add(node.parent);
  const hasHeadings = parents.length > 1;
  const headings = new Map(hasHeadings ? parents.map((node) => [node, headingOf(node)]) : []);
  const groups = groupsIn(parents);
  const read = new Set(hasHeadings ? parents : groups.flat());
  const outside = distinct(namesOutside(root, read, around)).slice(0, 10);
  const warning = say(
    'These parts of the file are outside its records and were left out: {names}.',
    {
      names: outside.map(quoted).join(', '),
    },
  );
  return {
    sheets: groups.map((group) => sheetOfGroup(group, headings)),
    warnings: outside.length > 0 ? [warning] : [],
  };
}
