import { onContentUpdated } from 'vitepress';
import Theme from 'vitepress/theme-without-fonts';
import LiveSample from './LiveSample.vue';
import './site.css';
import './front.css';

export default {
  extends: Theme,
  // The sidebar is long, so it scrolls to the page that is open.
  setup: () =>
    onContentUpdated(() =>
      requestAnimationFrame(() => {
        const sidebar = document.querySelector('.VPSidebar');
        const top = sidebar?.querySelector('.is-active')?.getBoundingClientRect().top;
        if (top < 64 || top > innerHeight - 64) sidebar.scrollTop += top - innerHeight / 2;
      }),
    ),
  enhanceApp: ({ app }) => void app.component('LiveSample', LiveSample),
};
