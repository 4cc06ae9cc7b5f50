import { createSignal } from 'solid-js';
import { render } from 'solid-js/web';
import 'strato-admin';
import type {} from 'strato-admin/solid';
import type { Track } from '../declared/resources.js';
import { provider } from '../seed.js';

const shout = (track: Track) => track.name.toUpperCase();

function App() {
  const [showsPrice, setShowsPrice] = createSignal(false);
  const [open, setOpen] = createSignal<Track>();
  const [saved, setSaved] = createSignal('nothing');
  const [note, setNote] = createSignal('');
  return (
    <strato-admin embedded prop:dataProvider={provider} mutation-mode="pessimistic" prop:onConflict="merge">
      <button onClick={() => setShowsPrice(!showsPrice())}>Prices</button>
      <strato-list
        resource="tracks"
        sort="name"
        order="DESC"
        per-page={2}
        no-select={!showsPrice()}
        row-click="event"
        on:strato-row-click={({ detail }) => detail.resource === 'tracks' && setOpen(detail.record)}
      >
        <strato-field label="Track" renderer={shout} />
        {showsPrice() && <strato-field source="unit_price" type="currency" currency="USD" />}
      </strato-list>
      {open() && (
        <strato-form
          resource="tracks"
          record-id={open()!.id}
          transform={(track) => ({ ...track, name: `${track.name}!` })}
          on:strato-saved={({ detail }) => setSaved(`${detail.resource} ${detail.id}`)}
        >
          <strato-input source="name" required />
        </strato-form>
      )}
      <strato-input
        name="note"
        label="Note"
        value={note()}
        on:input={({ currentTarget }) => setNote(String(currentTarget.value ?? ''))}
      />
      <output>
        Saved {saved()}. Note: {note()}
      </output>
    </strato-admin>
  );
}

render(App, document.querySelector('#app')!);
