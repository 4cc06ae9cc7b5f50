import type { StratoComponents } from 'strato-admin/vue';

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into Vue's interface
  interface GlobalComponents extends StratoComponents {}
}
