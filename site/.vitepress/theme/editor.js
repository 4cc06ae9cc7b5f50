// The editor under a live sample. It loads when a sample first comes into view.
import { createEditor } from 'prism-code-editor';
import { defaultKeymap, editHistory, editorCommands } from 'prism-code-editor/commands';
import 'prism-code-editor/prism/languages/markup';
import 'prism-code-editor/prism/languages/css';
import 'prism-code-editor/prism/languages/javascript';
import 'prism-code-editor/languages/html';

export function openEditor(parent, value, onUpdate) {
  // Only Enter is taken, to keep the indent. Tab goes on to the next control.
  const keys = editorCommands({ Enter: defaultKeymap.Enter }, []);
  const editor = createEditor(
    parent,
    { language: 'html', value, lineNumbers: false, onUpdate },
    keys,
    editHistory(),
  );
  editor.textarea.setAttribute('aria-label', 'The example’s code');
  return editor;
}
