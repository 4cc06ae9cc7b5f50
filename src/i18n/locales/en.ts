export { english as default } from '../english/index.js';
