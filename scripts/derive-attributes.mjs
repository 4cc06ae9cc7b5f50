import MagicString from 'magic-string';
import { resolve } from 'node:path';
import ts from 'typescript';

const DECORATORS = '\0decorators';
const ATTRIBUTES = resolve('src/elements/base/attributes.ts').replaceAll('\\', '/');

/** Lit's decorators, with a `property` whose attribute is by default its name in kebab case. */
const SOURCE = `
  import { property as declare } from '@lit/reactive-element/decorators/property.js';
  import { kebabCase } from ${JSON.stringify(ATTRIBUTES)};
  export { state } from '@lit/reactive-element/decorators/state.js';
  export const property = (options) => (target, name, descriptor) =>
    declare({ attribute: kebabCase(name), ...options })(target, name, descriptor);`;

/**
 * A Vite plugin that leaves out each `attribute: 'per-page'` that follows from its property's name. The source spells
 * them out for the manifest's analyzer.
 */
export const deriveAttributes = () => ({
  name: 'derive-attributes',
  enforce: 'pre',
  resolveId: (id) => (id === 'lit/decorators.js' ? DECORATORS : undefined),
  load: (id) => (id === DECORATORS ? SOURCE : undefined),
  transform(code, id) {
    if (!id.endsWith('.ts') || !code.includes('@property(')) return undefined;
    const output = new MagicString(code);
    const visit = (node) => {
      if (ts.isDecorator(node) && node.expression.expression?.getText() === 'property') {
        const name = node.parent.name.getText();
        const derived = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
        const given = node.expression.arguments[0]?.properties.find(
          (one) => one.name.getText() === 'attribute',
        );
        if (given?.initializer.text === derived)
          output.remove(given.getStart(), given.end + Number(code[given.end] === ','));
        else if (!given && derived !== name) this.error(`${name} must name its attribute, or have none.`);
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
});
