// Compiled in the browser, from the template that the page gives.
import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';

const form = new FormGroup({
  title: new FormControl('Emma'),
  price: new FormControl(1.5),
  sold: new FormControl(true),
  tags: new FormControl([1]),
});
Object.assign(window, { form, read: () => form.value, write: (values) => form.setValue(values) });

const App = Component({
  selector: 'test-app',
  template: window.template,
  imports: [FormsModule, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})(
  class {
    form = form;
    note = '';
  },
);

bootstrapApplication(App);
