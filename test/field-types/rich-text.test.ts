import { TextSelection } from '@tiptap/pm/state';
import fc from 'fast-check';
import { writeMarkup } from '../../src/field-types/editors/write-markup.js';
import { readMarkup } from '../../src/field-types/editors/read-markup.js';
import {
  all,
  click,
  expect,
  find,
  mountForm,
  onCleanup,
  press,
  seeText,
  type,
  until,
} from '../elements/form/support.js';

/** Opens the editor, with the caret after `word`. */
async function edit(body: string, word: string) {
  const form = await mountForm('<strato-input source="body" type="rich-text"></strato-input>', { body });
  const element: any = await until(() => all('[contenteditable=true]')[0]);
  const { editor } = element;
  editor.state.doc.descendants((node, at) => {
    if (node.text?.includes(word))
      editor.commands.setTextSelection(at + node.text.indexOf(word) + word.length);
  });
  editor.view.focus();
  return { editor, saved: async () => (await form.save()).body };
}

describe('rich text', () => {
  for (const body of [
    'H<sub>2</sub>O here',
    `<p class='lead' style="color:red" id=a>x<SUP>2</SUP> <i><b>here</b></i></p>\r\n<!-- more -->\r\n<p>caf&eacute;&nbsp;&amp; tea &\n   1 < 2<br /></p>\n`,
    '<ul>\n  <li>here\n    <ol start="3"><li><p>two</p></li></ol>\n  </li>\n  <li><ul><li></li></ul></li>\n</ul>',
    '<table border="1"><colgroup><col width="5"></colgroup><thead><tr><th colspan="2">A</th></tr></thead>\n<tbody><tr><td>here</td><td></td></tr></tbody></table>',
    '<div><figure><img src="data:," alt="" width="1"><figcaption><span lang="fr"><span>here</span></span></figcaption></figure></div>',
    '<h3><a href="/a?b=1&amp;c=2" title="T"><code>here</code> on</a></h3><pre><code class="js">a &lt; &quot;b&quot;\n</code></pre><hr>',
  ]) {
    it(`changes only the typed letter in ${JSON.stringify(body)}`, async () => {
      const { saved } = await edit(body, 'her');
      await type('x');
      expect(await saved()).to.equal(body.replace('here', 'herxe'));
    });
  }

  it('writes what the editor shows after any run of commands', async () => {
    const source =
      'a &amp; <b>b <i>c</i></b>\n<ul>\n<li>d &eacute;<ul><li><p id=e>e</p></li></ul></li></ul><div>f<h2>g <a href="/h">h</a></h2>i < j</div><table><thead><tr><th>k</th></tr></thead><tbody><tr><td>l</td></tr></tbody></table><pre>m</pre>';
    const { editor } = await edit(source, 'a');
    const start = editor.getJSON();
    const names =
      'toggleBold toggleItalic toggleSubscript splitBlock deleteSelection toggleBulletList toggleBlockquote joinBackward addRowAfter deleteRow addColumnAfter setParagraph setHardBreak'.split(
        ' ',
      );
    const step = fc.tuple(fc.constantFrom(...names, 'type'), fc.nat(200), fc.nat(6));
    /** Each line's letters with their marks. Spaces are left out, since HTML folds them. */
    const lines = (doc) => {
      const found = [];
      doc.descendants((node) => {
        const letters = (child) =>
          [...(child.text ?? '').replace(/ /g, '')].map(
            (letter) =>
              letter + child.marks.map(({ type }) => type.name).filter((name) => name !== 'spelling'),
          );
        if (node.isTextblock) found.push(node.children.flatMap(letters).join(' '));
      });
      return found.filter(Boolean);
    };
    const check = (steps) => {
      editor.commands.setContent(start, { emitUpdate: false });
      for (const [name, at, length] of steps) {
        const { doc, tr } = editor.state;
        const place = (position) => doc.resolve(position % doc.content.size);
        editor.view.dispatch(tr.setSelection(TextSelection.between(place(at), place(at + length))));
        if (name === 'type') editor.view.dispatch(editor.state.tr.insertText('x'));
        else editor.commands[name]();
      }
      const written = writeMarkup(editor.state.doc, { trail: '' });
      expect(lines(editor.schema.nodeFromJSON(readMarkup(written).content)), written).to.eql(
        lines(editor.state.doc),
      );
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 6 }), check), {
      seed: 16,
      numRuns: 300,
      includeErrorInReport: true,
    });
  });

  it('edits as HTML what it cannot keep, and runs none of it', async () => {
    for (const body of [
      '<p>a',
      '<b><i>a</b></i>',
      '<dl><dt>a</dt></dl>',
      '<p>a<a name="x"></a></p>',
      '<script>x</script>',
    ])
      expect(readMarkup(body), body).to.equal(undefined);
    const body = '<p>a</p><iframe src="/frame"></iframe>';
    const { save } = await mountForm('<strato-input source="body" type="rich-text"></strato-input>', {
      body,
    });
    await seeText('shown as HTML');
    const area: any = await find('textarea');
    area.focus();
    area.setSelectionRange(4, 4);
    await type('b');
    expect((await save()).body).to.equal(body.replace('a<', 'ab<'));
  });

  it('draws none of the attributes that it keeps', async () => {
    const { editor } = await edit(
      '<p onclick="x()" style="position:fixed"><a href="javascript:x()">here</a></p>',
      'here',
    );
    expect(editor.view.dom.innerHTML).not.to.match(/onclick|fixed|javascript/);
  });

  it('gives a split paragraph’s id to its first half alone, and bare text its tags', async () => {
    const { saved } = await edit('<p id="a" class="b">one two</p>', 'one');
    await press('Enter');
    expect(await saved()).to.equal('<p id="a" class="b">one</p><p class="b"> two</p>');
  });

  it('splits bare text into paragraphs', async () => {
    const { saved } = await edit('one', 'one');
    await press('Enter');
    await type('a<b');
    expect(await saved()).to.equal('<p>one</p><p>a&lt;b</p>');
  });

  it('changes a link’s address and keeps its other attributes', async () => {
    const original = window.prompt;
    onCleanup(() => (window.prompt = original));
    window.prompt = () => '/b?x="1"';
    const { saved } = await edit('<a class=c href="/a" target=_top>here</a>', 'he');
    await click('Link');
    await press('End');
    await click('Image');
    expect(await saved()).to.match(
      /^<a class=c href="\/b\?x=&quot;1&quot;" target=_top>here.*<img src="\/b\?x=&quot;1&quot;" alt="">/,
    );
  });

  it('adds a row under the heading to the body, and writes a superscript', async () => {
    const { editor, saved } = await edit(
      '<table><thead><tr><th>m</th></tr></thead><tbody><tr><td>1</td></tr></tbody></table>',
      'm',
    );
    await click('Superscript');
    await until(() => editor.isFocused);
    await type('2');
    await click('Add row');
    expect(await saved()).to.equal(
      '<table><thead><tr><th>m<sup>2</sup></th></tr></thead><tbody><tr><td></td></tr><tr><td>1</td></tr></tbody></table>',
    );
  });
});
