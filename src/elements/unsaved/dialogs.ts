/** The dialogs that set a change beside the server's record. */
import { css, html, nothing, render } from 'lit';
import { changedPaths } from '../../data/values/changes.js';
import { getPath, isPlainObject } from '../../data/values/paths.js';
import type { Services } from '../../state/services.js';
import type { Comparison } from '../../state/unsaved/recovery.js';
import { isSecret, scrub } from '../../state/unsaved/scrub.js';
import { clashesOf, isSame } from '../../state/writes/conflict.js';
import { changesOf, idsOf, WRITE_KINDS } from '../../state/writes/operations.js';
import { baseStyles } from '../../ui/base.styles.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { dialogStyles } from '../../ui/dialog.styles.js';
import { takesEscape } from '../../ui/escape.js';
import { color, radius } from '../../ui/tokens.js';

type DialogContext = Pick<Services, 'host' | 'auth' | 'resources' | 'i18n' | 't'>;

const styles = css`
  dialog {
    --dialog-width: 680px;
  }
  p {
    margin: 12px 0;
    overflow-wrap: anywhere;
  }
  table {
    inline-size: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 8px 4px;
    border-block-end: 1px solid ${color.border};
    text-align: start;
    vertical-align: baseline;
    overflow-wrap: anywhere;
  }
  th {
    color: ${color.muted};
    font-weight: 500;
  }
  th:first-child {
    inline-size: 22%;
  }
  bdi {
    white-space: pre-wrap;
  }
  label,
  .value {
    display: flex;
    align-items: baseline;
    gap: 8px;
    padding: 6px 8px;
    border: 1px solid transparent;
    border-radius: ${radius};
  }
  label {
    border-color: ${color.controlBorder};
    cursor: pointer;
  }
  label:has(:checked) {
    border-color: ${color.accent};
    background: ${color.accentSoft};
  }
  thead th + th {
    padding-inline: 13px;
  }
  input {
    flex: none;
    margin: 0;
    accent-color: ${color.accent};
  }
`;

const ACTIONS = {
  create: 'ra.action.create',
  update: 'ra.action.update',
  delete: 'ra.action.delete',
  restore: 'ra-soft-delete.action.restore',
};

function textOf(admin: DialogContext, value: unknown, secrets: readonly string[]): string {
  if (value == null || value === '') return '—';
  if (typeof value === 'boolean') return admin.t(value ? 'ra.boolean.true' : 'ra.boolean.false');
  const file = isPlainObject(value) ? value.rawFile : value;
  if (file instanceof File) return file.name;
  if (value instanceof Date) return value.toLocaleString(admin.i18n.locale);
  return typeof value === 'object' ? JSON.stringify(scrub(value, secrets), null, 1) : String(value);
}

/** A row for each field that either side changed. Those in `clashes` are radio groups, named by their index. */
function renderTable(
  admin: DialogContext,
  { operation, current, secrets }: Comparison,
  clashes: string[][] = [],
): unknown {
  const { resource, params } = operation;
  const { data, previousData } = params;
  const mine = changesOf(operation);
  const theirs = changedPaths(previousData ?? {}, previousData && current ? current : {}).filter(
    (path) =>
      current &&
      path[0]! in previousData! &&
      !isSame(getPath(previousData, path), getPath(current, path)) &&
      !mine.some((own) => own[0] === path[0]),
  );
  const columns = ['strato.unsaved.yours', ...(current ? ['strato.unsaved.current'] : [])].map((key) =>
    admin.t(key),
  );
  const renderRow = (path: string[]) => {
    const source = path.join('.');
    const field = admin.resources.get(resource)?.fields.find((one) => one.source === source) ?? { source };
    const label = admin.resources.fieldLabel(resource, field);
    const clash = clashes.findIndex((one) => one.join('.') === source);
    const kept = mine.includes(path) ? 0 : 1;
    const cells = columns.map((column, side) => {
      const value = getPath(side ? current : kept ? previousData : data, path);
      const text = isSecret(secrets, source) ? '••••••' : textOf(admin, value, secrets);
      const content = html`<bdi
        >${current && side !== kept && clash < 0 ? html`<span class="muted">${text}</span>` : text}</bdi
      >`;
      return html`<td>
        ${
          clash < 0
            ? html`<div class="value">${content}</div>`
            : html`<label
                ><input
                  type="radio"
                  name=${clash}
                  value=${side}
                  ?checked=${!side}
                  aria-label="${label}, ${column}: ${text}"
                />${content}</label
              >`
        }
      </td>`;
    });
    return html`<tr>
      <th scope="row">${label}</th>
      ${cells}
    </tr>`;
  };
  return html`<table>
    <thead>
      <tr>
        ${[admin.t('strato.unsaved.field'), ...columns].map((text) => html`<th scope="col">${text}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${[...mine, ...theirs].map(renderRow)}
    </tbody>
  </table>`;
}

function renderOperation(admin: DialogContext, comparison: Comparison): unknown {
  const { operation, current } = comparison;
  const { method, resource, params } = operation;
  const kind = WRITE_KINDS[method];
  const ids = idsOf(operation).map((id) => `#${id}`);
  return html`<p>
      <strong>${kind ? admin.t(ACTIONS[kind]) : method}</strong>
      <bdi>${kind && admin.resources.label(resource, ids.length || 1)} ${ids.join(', ')}</bdi>
    </p>
    ${method === 'update' && !current ? html`<p class="muted">${admin.t('strato.unsaved.absent')}</p>` : nothing}
    ${isPlainObject(params?.data) ? renderTable(admin, comparison) : nothing}`;
}

/** Resolves with the dialog's inputs if it was confirmed. It closes when the user's session ends. */
function ask(
  admin: DialogContext,
  title: string,
  content: unknown,
  confirm?: string,
): Promise<FormData | undefined> {
  const holder = (admin.host as Element).shadowRoot!.appendChild(document.createElement('div'));
  const root = holder.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [baseStyles, buttonStyles, dialogStyles, styles].map((one) => one.styleSheet!);
  return new Promise((resolve) => {
    const close = (answer?: FormData) => {
      unsubscribe();
      root.querySelector('dialog')!.close();
      holder.remove();
      resolve(answer);
    };
    const unsubscribe = admin.auth.subscribe(() => admin.auth.admitted || close());
    const submit = (event: Event) => {
      event.preventDefault();
      close(new FormData(event.target as HTMLFormElement));
    };
    render(
      html`<dialog
        aria-labelledby="title"
        @close=${() => close()}
        @keydown=${(event: KeyboardEvent) => takesEscape(event) && close()}
      >
        <form @submit=${submit}>
          <h2 id="title"><bdi>${title}</bdi></h2>
          ${content}
          <footer>
            <button class="button" type="button" @click=${() => close()}>
              ${admin.t(confirm ? 'ra.action.cancel' : 'ra.action.close')}
            </button>
            ${confirm ? html`<button class="button primary">${admin.t(confirm)}</button>` : nothing}
          </footer>
        </form>
      </dialog>`,
      root,
    );
    root.querySelector('dialog')!.showModal();
  });
}

/** Resolves with the paths at which the user takes the server's value, or with nothing if they cancel. */
export async function chooseValues(
  admin: DialogContext,
  comparison: Comparison,
): Promise<string[][] | undefined> {
  const clashes = clashesOf(comparison.operation, comparison.current!);
  const content = html`<p class="muted">
      ${admin.t(clashes.length ? 'strato.unsaved.choose' : 'strato.unsaved.combine')}
    </p>
    ${renderTable(admin, comparison, clashes)}`;
  const answer = await ask(admin, comparison.label, content, 'ra.action.save');
  return answer && clashes.filter((_, index) => answer.get(String(index)) === '1');
}

/** Resolves with whether the user wants it sent again. */
export async function reviewWrite(
  admin: DialogContext,
  label: string,
  comparisons: Comparison[],
  canResend: boolean,
): Promise<boolean> {
  const content = comparisons.map((comparison) => renderOperation(admin, comparison));
  return Boolean(await ask(admin, label, content, canResend ? 'strato.unsaved.send_again' : undefined));
}
