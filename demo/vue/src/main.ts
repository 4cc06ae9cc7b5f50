import 'strato-admin';
import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import '../../host.css';
import App from './App.vue';
import BackOffice from './BackOffice.vue';
import BookShelf from './BookShelf.vue';
import OrderForm from './OrderForm.vue';

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: BookShelf },
    { path: '/order', component: OrderForm },
    { path: '/admin/:rest(.*)*', component: BackOffice },
  ],
});

createApp(App).use(router).mount('#app');
