import * as kit from '../../src/index.js';
import { expect, mount, until } from '../support/admin.js';

const elements = Object.values<any>(kit).filter(
  (value) => value?.prototype instanceof HTMLElement && customElements.getName(value),
);

describe('every element', () => {
  it('has no property or attribute that HTMLElement already has', () => {
    expect(elements.length).to.be.above(30);
    const clashes = elements.flatMap((element) =>
      [...element.elementProperties.keys(), ...element.observedAttributes]
        .filter((name) => name in HTMLElement.prototype)
        .map((name) => `${element.name}.${name}`),
    );
    expect(clashes).to.eql([]);
  });

  it('spells its attributes in kebab case', () => {
    const joined = elements.flatMap((element) =>
      [...element.elementProperties]
        .filter(([name, { attribute }]) => attribute === undefined && /[A-Z]/.test(name))
        .map(([name]) => `${element.name}.${name}`),
    );
    expect(joined).to.eql([]);
  });

  it('can be made by createElement, and is hidden by hidden', async () => {
    const { admin } = mount('<strato-admin embedded></strato-admin>');
    const [warn, made] = [
      console.warn,
      elements.map((element) => document.createElement(customElements.getName(element))),
    ];
    console.warn = () => {};
    admin.append(...made.map((element) => Object.assign(element, { hidden: true })));
    await until(() => made.every((element) => element.hasUpdated)).finally(() => (console.warn = warn));
    expect(
      made
        .filter((element) => !['none', ''].includes(getComputedStyle(element).display))
        .map((element) => element.localName),
    ).to.eql([]);
  });
});
