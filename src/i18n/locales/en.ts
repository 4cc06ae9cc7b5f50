export { english as default } from '../english/whole.js';
