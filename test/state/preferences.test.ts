import { localStorageBackend, Preferences } from '../../src/state/preferences.js';
import { expect } from '../support/admin.js';

const open = (key?: string) => new Preferences(localStorageBackend(key));

describe('Preferences', () => {
  it('gets, sets and removes by path, and outlives the page', () => {
    const preferences = open();
    preferences.set('posts.list', { density: 'small', size: 5 });
    preferences.set('posts.list.density', 'large');
    preferences.set('theme', 'dark');
    preferences.remove('posts.list.size');
    expect(open().get()).to.eql({ posts: { list: { density: 'large' } }, theme: 'dark' });
    expect(open().get('posts.other', 7)).to.equal(7);
    preferences.reset();
    expect([preferences.get(), localStorage.length]).to.eql([{}, 0]);
  });

  it('tells listeners of changes to their path, above it and below it', () => {
    const preferences = open();
    const heard = [];
    preferences.subscribe('a.b', (value) => heard.push(value));
    preferences.set('a.b.c', 1);
    preferences.set('a.bc', 2);
    preferences.set('a', { b: 3 });
    expect(heard).to.eql([{ c: 1 }, 3]);
  });

  it('opens format 1, and ignores a corrupt entry alone', () => {
    localStorage.setItem('strato:1:shop:theme', '"dark"');
    localStorage.setItem('strato:1:shop:sidebar.open', 'false');
    localStorage.setItem('strato:1:shop:locale', '{broken');
    localStorage.setItem('strato:1:shop:__proto__.polluted', 'true');
    expect(open('shop').get()).to.eql({ theme: 'dark', sidebar: { open: false } });
    expect(open('other').get()).to.eql({});
    expect(({} as any).polluted).to.equal(undefined);
  });

  it('works in memory when storage is blocked or full', () => {
    const refuse = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
    const preferences = new Preferences({ load: refuse, save: refuse });
    preferences.set('theme', 'dark');
    preferences.watch();
    expect(preferences.get('theme')).to.equal('dark');
  });
});
