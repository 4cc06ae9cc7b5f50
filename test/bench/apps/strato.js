import { createProvider, pageSizes } from './provider.js';

document.querySelector('strato-admin').dataProvider = createProvider(pageSizes());
