import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'strato-admin';
import type {} from 'strato-admin/react';
import type { Track } from '../declared/resources.js';
import { provider } from '../seed.js';

const shout = (track: Track) => track.name.toUpperCase();

function App() {
  const [showsPrice, setShowsPrice] = useState(false);
  const [open, setOpen] = useState<Track>();
  const [saved, setSaved] = useState('nothing');
  const [note, setNote] = useState('');
  return (
    <strato-admin embedded dataProvider={provider} mutation-mode="pessimistic" onConflict="merge">
      <button onClick={() => setShowsPrice(!showsPrice)}>Prices</button>
      <strato-list
        resource="tracks"
        sort="name"
        order="DESC"
        perPage={2}
        no-select={!showsPrice}
        row-click="event"
        onstrato-row-click={({ detail }) => detail.resource === 'tracks' && setOpen(detail.record)}
      >
        <strato-field label="Track" renderer={shout} />
        {showsPrice && <strato-field source="unit_price" type="currency" currency="USD" />}
      </strato-list>
      {open && (
        <strato-form
          resource="tracks"
          recordId={open.id}
          transform={(track) => ({ ...track, name: `${track.name}!` })}
          onstrato-saved={({ detail }) => setSaved(`${detail.resource} ${detail.id}`)}
        >
          <strato-input source="name" required />
        </strato-form>
      )}
      <strato-input
        name="note"
        label="Note"
        value={note}
        onInput={({ currentTarget }) => setNote(String(currentTarget.value ?? ''))}
      />
      <output>
        Saved {saved}. Note: {note}
      </output>
    </strato-admin>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
