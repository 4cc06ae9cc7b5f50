// The names that any script sample in the manual may use without declaring them.
import type * as Lit from 'lit';
import type * as Strato from 'strato-admin';
// A sample can only add to a module that is in the program.
import type {} from 'vue';

declare global {
  const admin: Strato.StratoAdmin;
  const list: Strato.StratoList;
  const field: Strato.StratoField;
  const form: Strato.StratoForm;
  const input: Strato.StratoInput;
  const provider: Strato.DataProvider;
  const it: (name: string, test: () => unknown) => void;
  const html: typeof Lit.html;
  const LitElement: typeof Lit.LitElement;
}
