import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet, type Routes } from '@angular/router';
import 'strato-admin';
import { BackOffice } from './back-office';
import { BookShelf } from './book-shelf';
import { OrderForm } from './order-form';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <nav class="host-bar" aria-label="Site">
      <b>Angular</b>
      <a routerLink="/">Shelf</a>
      <a routerLink="/order">Order</a>
      <a routerLink="/admin">Back office</a>
    </nav>
    <router-outlet />
  `,
})
class App {}

const routes: Routes = [
  { path: '', component: BookShelf },
  { path: 'order', component: OrderForm },
  {
    path: 'admin',
    component: BackOffice,
    canDeactivate: [(page: BackOffice) => page.mayLeave()],
    children: [{ path: '**', children: [] }],
  },
];

void bootstrapApplication(App, { providers: [provideRouter(routes)] });
