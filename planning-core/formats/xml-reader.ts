import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';

export interface XmlElement {
  /** Without its prefix, since makers disagree about namespaces. */
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlElement[];
  text: string;
}

/** As the parser gives it: one key for the tag's content or for text, and one for the attributes. */
type ParsedNode = Record<string, unknown>;

const ATTRIBUTES_KEY = ':@';
const TEXT_KEY = '#text';
const NAMED_CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

function decodeReferences(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name?: string, digits?: string) => {
    if (name) return NAMED_CHARACTERS[name] ?? whole;
    const codePoint = Number(`0${digits ?? ''}`);
    return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : whole;
  });
}

const ignore = (): void => undefined;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignorePiTags: true,
  ignoreDeclaration: true,
  parseTagValue: false,
  trimValues: false,
  maxNestedTags: LIMITS.nesting,
  // The default decoder leaves "&#197;" as it stands, and expands whatever a DOCTYPE defines.
  entityDecoder: {
    decode: decodeReferences,
    setExternalEntities: ignore,
    addInputEntities: ignore,
    setXmlVersion: ignore,
    reset: ignore,
  },
});

function elementsOf(nodes: ParsedNode[]): XmlElement[] {
  return nodes.flatMap((node) => {
    const tag = Object.keys(node).find((key) => key !== ATTRIBUTES_KEY && key !== TEXT_KEY);
    if (tag === undefined) return [];
    const content = node[tag] as ParsedNode[];
    return {
      name: tag.replace(/^.*:/, ''),
      attributes: node[ATTRIBUTES_KEY] ?? {},
      children: elementsOf(content),
      text: content.map((child) => (child[TEXT_KEY] as string | undefined) ?? '').join(''),
    };
  });
}

/** The parser alone would hand back the first part of a file that was cut short. */
function checkWellFormed(text: string): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- its successor is a further package for the same check
  const verdict = XMLValidator.validate(text);
  if (verdict === true) return;
  const { msg, line } = verdict.err;
  if (/^(Invalid '\[|Unclosed tag)/.test(msg) || !text.trimEnd().endsWith('>')) {
    throw new InputError('the XML ends before its elements are closed: the file may have been cut short');
  }
  throw new InputError(`line ${line}: not well-formed XML: ${msg}`);
}

/** No route or workbook needs one, and a few lines of them can expand to gigabytes or name another file. */
export function refuseEntities(xml: string): void {
  if (xml.includes('<!ENTITY')) throw new InputError('the XML defines entities (<!ENTITY), which Towplan refuses');
}

/** The root element, with every value left as text. */
export function readXml(text: string): XmlElement {
  // White space before the declaration is an error by the letter, but a harmless one.
  const source = text.replace(/\r\n?/g, '\n').replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1');
  refuseEntities(source);
  checkWellFormed(source);
  let roots: XmlElement[];
  try {
    roots = elementsOf(parser.parse(source) as ParsedNode[]);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError(
      /nested tags/i.test(cause)
        ? `the XML is nested more than ${LIMITS.nesting} deep`
        : `the XML cannot be read: ${cause}`,
    );
  }
  const [root] = roots;
  if (!root || roots.length > 1) throw new InputError(`the XML has ${roots.length} root elements, and needs one`);
  return root;
}

export const childrenNamed = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

/** A child that may be absent but not repeated, since there would be no telling which one was meant. */
export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  const found = childrenNamed(parent, name);
  if (found.length > 1) throw new InputError(`<${name}> is given ${found.length} times`);
  return found[0];
}

/** The trimmed text of a child, or undefined where it is absent or empty. */
export const childText = (parent: XmlElement | undefined, name: string): string | undefined =>
  childNamed(parent, name)?.text.trim() || undefined;

export const hasDescendant = (parent: XmlElement, matches: (element: XmlElement) => boolean): boolean =>
  parent.children.some((child) => matches(child) || hasDescendant(child, matches));
