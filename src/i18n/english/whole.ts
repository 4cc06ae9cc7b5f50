/** Every message. Those of CSV are shown only by its own chunks, which import this. */
import { csv } from './csv.js';
import { addEnglish } from './index.js';

addEnglish(csv);

export { english } from './rest.js';
