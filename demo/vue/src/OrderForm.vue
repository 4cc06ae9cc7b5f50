<script setup lang="ts">
import { reactive } from 'vue';

const start = () => ({ name: 'A reader', copies: 2, gift: true, formats: ['Paperback'] });
const order = reactive(start());
</script>

<template>
  <main class="host-page">
    <h1>Order</h1>
    <strato-input v-model="order.name" source="name" />
    <strato-input v-model="order.copies" source="copies" type="number" />
    <strato-input v-model="order.gift" source="gift" type="boolean" />
    <strato-input
      v-model="order.formats"
      source="formats"
      type="checkbox-group"
      :choices="['Paperback', 'Hardback', 'Audio']"
    />
    <p><button @click="Object.assign(order, start())">Start again</button></p>
    <output>{{ JSON.stringify(order) }}</output>
  </main>
</template>
