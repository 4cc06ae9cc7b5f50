import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { sendFile } from '../../../demo/static-files.mjs';
import { run } from '../../../scripts/hosts.mjs';
import { htmlPage, openPage, SCRIPT, serve } from '../../support/site.js';
import { frameworkSuite } from './framework-suite.js';

describe('Vue', () => {
  frameworkSuite('demo/vue');

  it('checks the types of properties and events in templates', () => {
    const file = 'demo/vue/src/Mistaken.vue';
    writeFileSync(
      file,
      '<script setup lang="ts"></script>\n<template>\n<strato-list :perPage="{}" />\n<strato-list @strato-row-click="void $event.detail.nope" />\n</template>',
    );
    try {
      assert.throws(
        () => run('npx vue-tsc --noEmit', 'demo/vue'),
        /Mistaken\.vue\(3,[^]*Mistaken\.vue\(4,.*nope/,
      );
    } finally {
      rmSync(file);
    }
  });

  it('draws a custom cell in a template that is written in the page', async () => {
    const body = `<div id="app"><strato-admin embedded :data-provider.prop.camel="provider"><strato-list resource="books">
        <strato-field label="By function" .renderer="({ title }) => title.toUpperCase()"></strato-field>
      </strato-list></strato-admin></div>
      <script type="module">
        import { createApp, ref } from '/vue.js';
        class Provider {
          #books = [Object.freeze({ id: 1, title: 'Emma' })];
          async getList() { return { data: this.#books, total: 1 }; }
        }
        const app = createApp({ setup: () => ({ provider: ref(new Provider()) }) });
        app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('strato-');
        app.mount('#app');
      </script>`;
    const vue = (_request, response) =>
      sendFile(response, 'demo/vue/node_modules/vue/dist', 'vue.esm-browser.prod.js');
    const page = await openPage(await serve({ '/': htmlPage(body, SCRIPT), '/vue.js': vue }));
    await page.getByText('EMMA', { exact: true }).waitFor();
    assert.deepEqual(page.problems, []);
  });
});
