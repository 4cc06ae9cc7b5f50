import MagicString from 'magic-string';
import ts from 'typescript';

const SQUEEZE = {
  // White space that holds a line break is the formatter's. One space keeps its meaning in HTML.
  html: (text) => text.replace(/\s*\n\s*/g, ' '),
  css: (text) =>
    text
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,]) ?/g, '$1')
      .replace(/: /g, ':')
      .replace(/;}/g, '}'),
};

/** A Vite plugin that takes the indentation out of Lit's `html` and `css` templates. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/(html|css)`/.test(code)) return undefined;
    const output = new MagicString(code);
    const visit = (node) => {
      const tag = ts.isTaggedTemplateExpression(node) && node.tag.getText();
      if (Object.hasOwn(SQUEEZE, tag)) {
        const { head, templateSpans } = node.template;
        for (const part of head ? [head, ...templateSpans.map(({ literal }) => literal)] : [node.template]) {
          const start = part.getStart() + 1;
          const end = start + part.rawText.length;
          if (end > start) output.update(start, end, SQUEEZE[tag](code.slice(start, end)));
        }
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
});
