<!-- A sample, running above its code. An edit runs it again in a new frame. -->
<script setup>
import 'prism-code-editor/layout.css';
import { useData, withBase } from 'vitepress';
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, watch } from 'vue';
import './live-sample.css';

const PAUSE = 500;

const props = defineProps({ source: String });
const sample = computed(() => JSON.parse(decodeURIComponent(props.source)));
const { isDark } = useData();
const theme = computed(() => (isDark.value ? 'dark' : 'light'));

const root = ref();
const frame = ref();
const editorParent = ref();
const editor = shallowRef();
/** Counts the runs. At 0 the sample has not yet come into view. */
const run = ref(0);
const height = ref(Number(sample.value.settings.height ?? 380));
const messages = ref([]);
const isCopied = ref(false);
let code = sample.value.code;
let timer;
let observer;

function restart() {
  clearTimeout(timer);
  messages.value = [];
  run.value++;
}

function onEdit(text) {
  if (text === code) return;
  code = text;
  clearTimeout(timer);
  timer = setTimeout(restart, PAUSE);
}

function reset() {
  code = sample.value.code;
  editor.value?.setOptions({ value: code });
  restart();
}

async function copy() {
  await navigator.clipboard.writeText(code);
  isCopied.value = true;
  setTimeout(() => (isCopied.value = false), 1500);
}

function start({ target }) {
  const onMessage = (text) => messages.value.includes(text) || messages.value.push(text);
  const onHeight = (pixels) => (height.value = pixels);
  target.contentWindow.sample
    ?.run({ ...sample.value, code, theme: theme.value }, { onMessage, onHeight })
    .catch((error) => onMessage(error.message));
}

watch(theme, () => frame.value?.contentWindow.sample?.setTheme(theme.value));
watch(sample, reset);

onMounted(() => {
  observer = new IntersectionObserver(
    async (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      restart();
      const { openEditor } = await import('./editor.js');
      if (editorParent.value) editor.value = openEditor(editorParent.value, code, onEdit);
    },
    { rootMargin: '400px' },
  );
  observer.observe(root.value);
});

onBeforeUnmount(() => {
  clearTimeout(timer);
  observer.disconnect();
  editor.value?.remove();
});
</script>

<template>
  <div ref="root" class="live-sample">
    <div class="stage" :style="{ height: `${height}px` }">
      <iframe
        v-if="run"
        :key="run"
        ref="frame"
        title="The example, running"
        :src="withBase('/samples/frame.html')"
        @load="start"
      />
    </div>
    <div class="bar">
      <span>Try editing the code</span>
      <button type="button" @click="copy">{{ isCopied ? 'Copied' : 'Copy' }}</button>
      <button type="button" @click="reset">Reset</button>
    </div>
    <div ref="editorParent" class="editor" />
    <slot v-if="!editor" />
    <div class="messages" role="status">
      <p v-for="message in messages" :key="message">{{ message }}</p>
    </div>
  </div>
</template>
