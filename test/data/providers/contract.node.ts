import * as cdn from '../../../src/cdn/data.js';
import * as data from '../../../src/data/index.js';
import { startJsonServer } from '../../support/json-server-process.js';
import { providerContract } from '../../support/provider-contract.js';
import { restServer, STYLES } from '../../support/rest-servers.js';
import { listen } from '../../support/site.js';

const { djangoRestProvider, jsonServerProvider, localProvider, restProvider, simpleRestProvider } = data;

const against = (style, create) => async (tables) => create(`${await listen(restServer(style, tables))}/api`);

providerContract('localProvider', localProvider);
providerContract('simpleRestProvider', against(STYLES.simpleRest, simpleRestProvider));

for (const paging of ['fixed', 'sized', 'offset', 'none'] as const) {
  providerContract(
    `djangoRestProvider, paging: ${paging}`,
    against(STYLES.django(paging), djangoRestProvider),
  );
}

providerContract(
  'restProvider with the Rails settings',
  against(STYLES.rails, (url) =>
    restProvider(url, {
      envelope: { totalHeader: 'Total-Count', request: (resource) => resource.replace(/s$/, '') },
    }),
  ),
);

providerContract(
  'restProvider with the Laravel settings',
  against(STYLES.laravel, (url) =>
    restProvider(url, {
      parameters: {
        order: false,
        search: 'filter[q]',
        filter: 'filter[{field}]',
        filterMany: 'filter[{field}]',
      },
    }),
  ),
);

const server = await startJsonServer(['authors', 'books']);
providerContract('jsonServerProvider', (tables) =>
  server.load(tables).then(() => jsonServerProvider(server.url)),
);

providerContract(
  "the CDN module's djangoRestProvider",
  against(STYLES.django('sized'), cdn.djangoRestProvider),
);

for (const [name, api] of Object.entries({ 'the package': data, 'the CDN module': cdn })) {
  providerContract(`every wrapper of ${name} at once`, (tables) => {
    const inner = api.withLifecycleCallbacks(api.localProvider(tables), [
      { resource: '*', afterRead: (row) => row },
    ]);
    const combined = api.combineDataProviders(() => api.addSoftDeleteBasedOnResource(inner));
    return api.addSoftDeleteInPlace(combined, { books: {} });
  });
}
