import type { Message } from '../../i18n/types.js';

/** Text that is not a value of its type. It is kept as typed and reported. */
export class Unparsed {
  constructor(
    readonly text: string,
    readonly error: Message,
  ) {}
}
