import * as data from '../../../src/data/index.js';
import { startJsonServer } from '../../support/json-server-process.js';
import { providerContract } from '../../support/provider-contract.js';
import { restServer, STYLES } from '../../support/rest-servers.js';
import { listen } from '../../support/site.js';

const { djangoRestProvider, jsonServerProvider, localProvider, simpleRestProvider } = data;

const against = (style, create) => async (tables) => create(`${await listen(restServer(style, tables))}/api`);

providerContract('localProvider', localProvider);
providerContract('simpleRestProvider', against(STYLES.simpleRest, simpleRestProvider));

for (const paging of ['fixed', 'sized', 'offset', 'none'] as const) {
  providerContract(
    `djangoRestProvider, paging: ${paging}`,
    against(STYLES.django(paging), djangoRestProvider),
  );
}

const server = await startJsonServer(['authors', 'books']);
providerContract('jsonServerProvider', (tables) =>
  server.load(tables).then(() => jsonServerProvider(server.url)),
);

providerContract('every wrapper at once', (tables) => {
  const inner = data.withLifecycleCallbacks(data.localProvider(tables), [
    { resource: '*', afterRead: (row) => row },
  ]);
  const combined = data.combineDataProviders(() => data.addSoftDeleteBasedOnResource(inner));
  return data.addSoftDeleteInPlace(combined, { books: {} });
});
