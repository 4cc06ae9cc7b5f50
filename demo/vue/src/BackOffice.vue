<script setup lang="ts">
import type { StratoAdmin, StratoEvent } from 'strato-admin';
import { computed, useTemplateRef } from 'vue';
import { onBeforeRouteLeave, useRoute, useRouter } from 'vue-router';
import { provider } from './library';

const BASE = '/admin';
const [route, router] = [useRoute(), useRouter()];
const admin = useTemplateRef<StratoAdmin>('admin');
const address = computed(() => (route.path.startsWith(BASE) ? route.fullPath.slice(BASE.length) : undefined));

function follow({ detail: { to, replace } }: StratoEvent<'strato-navigate'>) {
  router[replace ? 'replace' : 'push'](BASE + to);
}

onBeforeRouteLeave(() => admin.value?.mayLeave());
</script>

<template>
  <strato-admin
    ref="admin"
    class="below-bar"
    heading="Library"
    routing="memory"
    :basePath="BASE"
    :address="address"
    :dataProvider="provider"
    @strato-navigate="follow"
  >
    <strato-resource name="books" icon="book-open">
      <strato-field source="title" required />
      <strato-reference-field source="author_id" reference="authors" />
      <strato-field source="price" type="currency" currency="GBP" />
      <strato-edit>
        <strato-form warn-when-unsaved />
      </strato-edit>
    </strato-resource>
    <strato-resource name="authors" icon="users" />
  </strato-admin>
</template>
