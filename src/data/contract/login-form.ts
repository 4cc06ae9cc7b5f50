/** One way to sign in, as `<strato-login>` draws it. */
export interface LoginForm {
  /** Given to `login` as `method`. */
  name: string;
  /** The text of the button that changes to this way: text or a message key. */
  label: string;
  /** Why the last try failed, where that happened on another page. */
  error?: string;
  fields: { name: string; label: string; type?: string; autocomplete?: string }[];
}
