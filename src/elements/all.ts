/** Defines every element and exports nothing, for loading on demand. */
import './index.js';
