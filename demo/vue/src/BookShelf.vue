<script setup lang="ts">
import type { DataRecord, Identifier } from 'strato-admin';
import { ref } from 'vue';
import { provider } from './library';

const columns = ref(['title', 'year']);
const showsPrice = ref(false);
const selected = ref<Identifier[]>([]);
const century = ({ year }: DataRecord) => `${Math.ceil(Number(year) / 100)}th`;
</script>

<template>
  <main class="host-page">
    <h1>Shelf</h1>
    <p>
      <label><input v-model="showsPrice" type="checkbox" /> Show prices</label>
      <button @click="columns.reverse()">Swap the first columns</button>
    </p>
    <strato-admin embedded :dataProvider="provider">
      <strato-list resource="books" :perPage="10" @strato-selection-change="selected = $event.detail.ids">
        <strato-field v-for="source in columns" :key="source" :source="source" />
        <strato-field v-if="showsPrice" source="price" type="currency" currency="GBP" />
        <strato-field label="Century" :renderer="century" />
      </strato-list>
    </strato-admin>
    <output>Selected: {{ selected.join(', ') || 'none' }}</output>
  </main>
</template>
