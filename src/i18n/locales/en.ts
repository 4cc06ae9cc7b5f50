export { english as default } from '../english/rest.js';
