import MagicString from 'magic-string';
import ts from 'typescript';

const HELPER = '\0with-attributes';

const kebabCase = (name) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

const HELPER_SOURCE = `export function withAttributes(properties) {
  for (const name in properties) properties[name].attribute ??= (${kebabCase})(name);
  return properties;
}`;

/** A decorator's options as source text, without an `attribute` that follows from the property's name. */
function optionsOf({ expression, arguments: [options] }, name) {
  const entries = options?.properties.map((entry) => entry.getText()) ?? [];
  if (expression.getText() === 'state') return [...entries, 'state: true'];
  if (!entries.some((entry) => entry.startsWith('attribute:')))
    entries.push(`attribute: '${name.toLowerCase()}'`);
  return entries.filter((entry) => entry !== `attribute: '${kebabCase(name)}'`);
}

/**
 * A Vite plugin that turns Lit's `@property` and `@state` decorators into `static properties`, which mean the
 * same and take fewer bytes. The source keeps the decorators, from which the manifest is made.
 */
export const staticProperties = () => ({
  name: 'static-properties',
  enforce: 'pre',
  resolveId: (source) => (source === 'with-attributes' ? HELPER : undefined),
  load: (id) => (id === HELPER ? HELPER_SOURCE : undefined),
  transform(code, id) {
    if (!id.endsWith('.ts') || !/@(property|state)\(/.test(code)) return undefined;
    const output = new MagicString(code).prepend(`import { withAttributes } from 'with-attributes';`);
    for (const node of ts
      .createSourceFile(id, code, ts.ScriptTarget.Latest, true)
      .statements.filter(ts.isClassDeclaration)) {
      const declarations = node.members.flatMap((member) => {
        const decorator = ts.getDecorators(member)?.find((one) => /^@(property|state)\(/.test(one.getText()));
        if (!decorator) return [];
        const name = member.name.getText();
        output.remove(decorator.getStart(), decorator.end);
        return `${name}: { ${optionsOf(decorator.expression, name)} }`;
      });
      if (declarations.length)
        output.appendLeft(node.members.pos, `static properties = withAttributes({ ${declarations} });`);
    }
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
});
