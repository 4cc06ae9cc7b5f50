import { parse } from '@babel/parser';
import type { CallExpression, JSXElement, Node, OptionalCallExpression } from '@babel/types';
import type { Collector, Tag } from './collector.js';
import { FileError } from './command.js';
import { collectFromMarkup } from './from-markup.js';
import { EXPRESSION } from './server-expressions.js';

/** The functions that take a message, each with the position of that argument. */
const MESSAGE_ARGUMENT: Record<string, number | undefined> = {
  t: 0,
  translate: 0,
  translateLabel: 0,
  notify: 0,
  required: 0,
  email: 0,
  number: 0,
  minLength: 1,
  maxLength: 1,
  minValue: 1,
  maxValue: 1,
  regex: 1,
  choices: 1,
};

/** Options that hold a message wherever they stand, as in `unique({ message })`. */
const MESSAGE_OPTIONS = ['successMessage'];

const lineOf = (node: Node) => node.loc!.start.line;

/** A string's text, with `EXPRESSION` for whatever is computed. */
function textOf(node: Node | null | undefined): string {
  if (node?.type === 'StringLiteral' || node?.type === 'JSXText') return node.value;
  if (node?.type === 'JSXExpressionContainer') return textOf(node.expression);
  if (node?.type === 'BinaryExpression' && node.operator === '+')
    return textOf(node.left) + textOf(node.right);
  if (node?.type !== 'TemplateLiteral') return EXPRESSION;
  const gaps = node.quasis.map((quasi, index) => {
    const previous = node.quasis[index - 1];
    return previous ? EXPRESSION + '\n'.repeat(lineOf(quasi) - previous.loc!.end.line) : '';
  });
  return node.quasis.map(({ value }, index) => gaps[index] + (value.cooked ?? '')).join('');
}

const nameOf = (node: Node): string => (node.type === 'Identifier' ? node.name : textOf(node));

function optionOf(node: Node | undefined, name: string): string | undefined {
  const properties = node?.type === 'ObjectExpression' ? node.properties : [];
  const found = properties.find(
    (property) => property.type === 'ObjectProperty' && nameOf(property.key) === name,
  );
  return found?.type === 'ObjectProperty' ? textOf(found.value) : undefined;
}

function addCall(
  collector: Collector,
  { callee, arguments: args }: CallExpression | OptionalCallExpression,
  line: number,
): void {
  const name = nameOf('property' in callee ? callee.property : callee);
  if (name === 'unique') return collector.add({ text: optionOf(args[0], 'message') }, line);
  const position = Object.hasOwn(MESSAGE_ARGUMENT, name) ? MESSAGE_ARGUMENT[name] : undefined;
  if (position === undefined) return;
  const first = textOf(args[position]);
  const fallback = optionOf(args[1], '_');
  collector.add(
    fallback === undefined || fallback === first ? { text: first } : { key: first, text: fallback },
    line,
  );
}

function toTag(
  { openingElement: { name, attributes }, children }: JSXElement,
  line: number,
  offset: number,
): Tag {
  const plain = attributes.filter((attribute) => attribute.type === 'JSXAttribute');
  return {
    name: name.type === 'JSXIdentifier' ? name.name : '',
    attributes: new Map(
      plain.map((one) => [
        String(one.name.name).toLowerCase(),
        { value: textOf(one.value), line: offset + lineOf(one) },
      ]),
    ),
    text: children.map(textOf).join(''),
    line,
  };
}

/** `offset` is the number of lines before the code in its file. */
export function collectFromScript(collector: Collector, code: string, offset = 0): void {
  const visit = (node: Node): void => {
    const line = offset + lineOf(node);
    if (node.type === 'CallExpression' || node.type === 'OptionalCallExpression')
      addCall(collector, node, line);
    if (node.type === 'JSXElement') collector.addTag(toTag(node, line, offset));
    if (node.type === 'ObjectExpression') {
      // `{ message, args }` is how a validator answers.
      const options =
        optionOf(node, 'args') === undefined ? MESSAGE_OPTIONS : [...MESSAGE_OPTIONS, 'message'];
      for (const option of options) collector.add({ text: optionOf(node, option) }, line);
    }
    if ((node.type === 'TemplateLiteral' || node.type === 'StringLiteral') && /<\w+-/.test(textOf(node))) {
      collectFromMarkup(collector, textOf(node), line - 1);
    }
    for (const child of Object.values(node).flat() as (Node | null)[])
      if (child?.type && child.loc) visit(child);
  };
  let program: Node;
  try {
    // `<T>value` is a cast in a .ts file and a tag anywhere else.
    const jsx = /\.([cm]?ts|vue)$/.test(collector.file) ? [] : (['jsx'] as const);
    const plugins = ['typescript', 'decorators', 'decoratorAutoAccessors', ...jsx] as const;
    ({ program } = parse(code, { sourceType: 'unambiguous', errorRecovery: true, plugins: [...plugins] }));
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new FileError(collector.file, offset + (loc?.line ?? 1), message.replace(/ \(\d+:\d+\)$/, ''));
  }
  visit(program);
}
