import MagicString from 'magic-string';
import ts from 'typescript';

/** Stands for an expression while a template's text is squeezed as a whole. */
const HOLE = '\0';

/** White space beside these tags is never drawn. */
const BLOCK_TAG =
  / ?(<\/?(?:aside|dialog|div|footer|h\d|header|main|nav|p|table|tbody|td|th|thead|tr)(?: [^>]*)?>) ?/g;

const SQUEEZE = {
  // White space that holds a line break is the formatter's. One space keeps its meaning in HTML.
  html: (text) =>
    text
      .replace(/\s*\n\s*(?=>)/g, '')
      .replace(/\s*\n\s*/g, ' ')
      .replace(BLOCK_TAG, '$1'),
  css: (text) =>
    text
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,]) ?/g, '$1')
      .replace(/: /g, ':')
      .replace(/;}/g, '}')
      .trim(),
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
        const parts = head ? [head, ...templateSpans.map(({ literal }) => literal)] : [node.template];
        const texts = SQUEEZE[tag](parts.map(({ rawText }) => rawText).join(HOLE)).split(HOLE);
        for (const [index, part] of parts.entries()) {
          const start = part.getStart() + 1;
          if (part.rawText) output.update(start, start + part.rawText.length, texts[index]);
        }
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
  },
});
