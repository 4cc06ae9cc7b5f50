// Starts Strapi in a folder that the test has laid out, with the books and a user who may edit them.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- Strapi's ES modules do not load in Node
const { createStrapi } = require('@strapi/strapi');

const start = async () => {
  const app = await createStrapi().load();
  const { authors, books } = JSON.parse(process.env.SEED);
  const ids = {};
  for (const { id, name } of authors)
    ids[id] = (await app.documents('api::author.author').create({ data: { name } })).documentId;
  for (const { id, author_id, ...book } of books)
    await app.documents('api::book.book').create({ data: { ...book, author: ids[author_id] } });

  const role = (
    await app.db.query('plugin::users-permissions.role').findOne({ where: { type: 'authenticated' } })
  ).id;
  const actions = ['author', 'book'].flatMap((name) =>
    ['find', 'findOne', 'create', 'update', 'delete'].map((action) => `api::${name}.${name}.${action}`),
  );
  for (const action of [...actions, 'plugin::upload.content-api.upload', 'plugin::upload.content-api.find'])
    await app.db.query('plugin::users-permissions.permission').create({ data: { action, role } });
  const [email, password] = JSON.parse(process.env.TEST_USER);
  await app
    .plugin('users-permissions')
    .service('user')
    .add({ username: 'editor', email, password, role, provider: 'local', confirmed: true });
  await app.listen();
};
start();
