<script setup lang="ts">
import type { Track } from '../declared/resources.js';
import { exactly } from '../exactly.js';

const isTrack = exactly<Track>();
const nameOf = (track: Track) => track.name;
</script>

<template>
  <strato-admin embedded api="/api" api-format="rest" class="wide" onConflict="merge">
    <strato-list
      resource="tracks"
      sort="album.title"
      per-page="10"
      :filter="{ q: 'a' }"
      :expand="(track) => isTrack(track)"
      @strato-row-click="$event.detail.resource === 'tracks' && isTrack($event.detail.record)"
    >
      <strato-field source="name" :renderer="nameOf" />
    </strato-list>
  </strato-admin>

  <!-- @vue-expect-error a page size is a number -->
  <strato-list :perPage="{}" />
  <!-- @vue-expect-error no such word -->
  <strato-list row-click="open" />
  <!-- @vue-expect-error no such detail -->
  <strato-list @strato-selection-change="void $event.detail.nope" />
  <!-- @vue-expect-error no such resource -->
  <strato-list resource="trakcs" />
  <!-- @vue-expect-error another resource's field -->
  <strato-list resource="tracks" sort="title" />
  <!-- @vue-expect-error no resource has it -->
  <strato-field source="nmae" />
</template>
