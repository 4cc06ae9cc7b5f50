import { button, click, expect, find, mount, pause, press, seeText, until } from '../../support/admin.js';

const PAGE = `<strato-admin embedded undo-delay="1500">
    <strato-list resource="books"><strato-field source="title"></strato-field><strato-delete-button></strato-delete-button></strato-list>
  </strato-admin>
  <dialog><button>Inside</button></dialog>`;

const MODALS = {
  "the host's": () => document.querySelector('dialog').showModal(),
  ours: async (admin) => {
    admin.insertAdjacentHTML(
      'afterbegin',
      `<strato-delete-button label="Purge" resource="books" record='{"id": 3}' mutation-mode="pessimistic"></strato-delete-button>`,
    );
    await click('Purge');
  },
};

describe('an undo delay', () => {
  for (const [name, open] of Object.entries(MODALS)) {
    it(`waits while a modal covers Undo: ${name}`, async () => {
      const { admin, provider } = mount(PAGE);
      await click('Delete');
      await button('Undo');
      await open(admin);
      await find('dialog:modal');
      await pause(2000);
      expect(provider.callsTo('delete')).to.eql([]);
      await press('Escape');
      await click('Undo');
      await seeText('Emma');
      await until(() => !admin.state.writes.pending.length);
      expect(provider.callsTo('delete')).to.eql([]);
    });
  }
});
