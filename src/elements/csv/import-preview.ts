/** The parts of the import dialog that show a file: its open questions, its columns, and its problems. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { CsvConventions } from '../../data/csv/cells.js';
import { cellText } from '../../data/csv/split.js';
import { plainCell } from '../../data/csv/write.js';
import { getPath } from '../../data/values/paths.js';
import type { Translator } from '../../state/translator.js';
import type { ImportJob } from './import-job.js';

const SAMPLE_ROWS = 4;
const MOST_PROBLEMS = 50;

type Choices = (readonly [value: string, text: string])[];

const QUESTIONS: Record<keyof CsvConventions | 'header', { label: string; answers: Choices }> = {
  header: {
    label: 'strato.import.ask.header',
    answers: [
      ['true', 'strato.import.ask.names'],
      ['false', 'strato.import.ask.data'],
    ],
  },
  decimal: {
    label: 'strato.import.ask.decimal',
    answers: [
      ['.', 'strato.import.ask.point'],
      [',', 'strato.import.ask.comma'],
    ],
  },
  dateOrder: {
    label: 'strato.import.ask.order',
    answers: [
      ['dmy', 'strato.import.ask.dmy'],
      ['mdy', 'strato.import.ask.mdy'],
    ],
  },
  century: {
    label: 'strato.import.ask.century',
    answers: [
      ['past', 'strato.import.ask.past'],
      ['2000', '2000–2099'],
      ['1900', '1900–1999'],
    ],
  },
};

const MODES: Choices = [
  ['upsert', 'strato.import.mode.upsert'],
  ['create', 'strato.import.mode.create'],
  ['update', 'strato.import.mode.update'],
];

const ENCODINGS =
  'windows-1252 windows-1250 windows-1251 windows-1256 macintosh shift_jis gb18030 big5 euc-kr utf-8'.split(
    ' ',
  );

const renderSelect = (label: string, value: string, choices: Choices, pick: (value: string) => unknown) =>
  html`<select
    class="control"
    aria-label=${label}
    @change=${({ target }: Event) => pick((target as HTMLSelectElement).value)}
  >
    ${choices.map(([id, text]) => html`<option value=${id} .selected=${live(id === value)}>${text}</option>`)}
  </select>`;

/** Another sheet or another header has other columns, so what was said of the old ones is dropped. */
const changesFor = (option: string, answer?: string): Partial<ImportJob['options']> =>
  option === 'sheet'
    ? { sheet: answer, header: undefined, mapping: undefined }
    : option === 'header'
      ? { header: answer === undefined ? undefined : answer === 'true', mapping: undefined }
      : { [option]: answer };

export function renderOptions(job: ImportJob, i18n: Translator): unknown {
  const { file, options } = job;
  const setting = (option: string, label: string, value: string, choices: Choices) =>
    html`<label class="setting ${value ? '' : 'open'}">
      <span>${label}</span>
      ${renderSelect(
        label,
        value,
        option === 'sheet' ? choices : choices.map(([id, key]) => [id, i18n.t(key)]),
        (answer) => job.check(changesFor(option, answer || undefined)),
      )}
    </label>`;
  const hasIds = options.mode !== 'upsert' || file!.columns.some(({ field }) => field?.source === 'id');
  const isOpen = (option: string) => file!.questions.some((question) => question.option === option);
  const { sheets = [], sheet = '', header, columns } = file!;
  const questions = new Map(job.questions);
  // Where no column is a known field's, the first row may be a record even if nothing suggests it.
  if (
    !questions.has('header') &&
    columns.every(({ field }) => !field || (field.type === 'any' && field.source !== 'id'))
  )
    questions.set('header', {
      option: 'header',
      line: header.line || 1,
      column: 0,
      text: cellText((options.header === false ? file!.rows[0]! : header).cells.find(Boolean)),
    });
  return html`
    ${
      sheets.length > 1
        ? setting('sheet', i18n.t('strato.import.ask.sheet'), isOpen('sheet') ? '' : sheet, [
            ...(isOpen('sheet') ? [['', i18n.t('strato.import.ask.choose')] as const] : []),
            ...sheets.map((name) => [name, name] as const),
          ])
        : nothing
    }
    ${[...questions.values()].map(({ option, text, line }) => {
      if (option === 'sheet' || (option !== 'header' && !isOpen(option) && options[option] === undefined))
        return nothing;
      const { label, answers } = QUESTIONS[option];
      const value = String(options[option] ?? (isOpen(option) ? '' : true));
      return setting(option, i18n.t(label, { text, line }), value, [
        ['', 'strato.import.ask.choose'],
        ...answers,
      ]);
    })}
    ${
      file!.isEncodingGuessed || options.encoding
        ? setting(
            'encoding',
            i18n.t('strato.import.ask.encoding'),
            file!.encoding,
            ENCODINGS.map((name) => [name, name]),
          )
        : nothing
    }
    ${hasIds ? setting('mode', i18n.t('strato.import.mode.label'), options.mode, MODES) : nothing}
  `;
}

/** The file's columns, each with the field that it fills, over the first rows as they were understood. */
export function renderMapping(job: ImportJob, i18n: Translator): unknown {
  const { columns, rows } = job.file!;
  const { fields, keepUnknown } = job.target!;
  const map = (index: number, source: string) => {
    // The other columns stay as they are, except that a field moves from the column that had it.
    const kept = columns.map(({ field }, at) => [
      at,
      field?.source === source ? null : (field?.source ?? null),
    ]);
    return job.check({ mapping: { ...Object.fromEntries(kept), [index]: source || null } });
  };
  const choices = (header: string): Choices => [
    ['', i18n.t('strato.import.skip')],
    ...fields.map(({ source, label }) => [source, label!] as const),
    ...(keepUnknown && header && !fields.some(({ source }) => source === header)
      ? [[header, header] as const]
      : []),
  ];
  const label = i18n.t('strato.import.preview');
  return html`<div class="sheet">
    <table aria-label=${label}>
      <thead>
        <tr>
          ${columns.map(
            ({ header, field }, index) =>
              html`<th scope="col">
                <div>${header || `#${index + 1}`}</div>
                ${renderSelect(i18n.t('strato.import.field_for', { name: header }), field?.source ?? '', choices(header), (source) => map(index, source))}
              </th>`,
          )}
        </tr>
      </thead>
      <tbody>
        ${rows.slice(0, SAMPLE_ROWS).map(
          ({ record, cells, problems }) =>
            html`<tr>
              ${columns.map(({ field }, index) => {
                const isBad = problems.some(({ column }) => column === index);
                const value = field && !isBad ? getPath(record, field.source) : cellText(cells[index]);
                return html`<td class=${isBad ? 'bad' : field ? '' : 'muted'}>
                  <bdi>${plainCell(value)}</bdi>
                </td>`;
              })}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

export function renderProblems(job: ImportJob, i18n: Translator): unknown {
  const rows = job.plan.filter(({ problems }) => problems.length);
  if (!rows.length) return nothing;
  const headers = [
    'strato.import.line',
    'strato.import.column',
    'strato.import.value',
    'strato.import.problem.label',
  ];
  return html`<div
    class="sheet problems"
    tabindex="0"
    role="group"
    aria-label=${i18n.t('strato.import.problems')}
  >
    <table>
      <thead>
        <tr>
          ${headers.map((key) => html`<th scope="col">${i18n.t(key)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.slice(0, MOST_PROBLEMS).map(({ row, problems }) =>
          problems.map(
            ({ column, text, message }) =>
              html`<tr>
                <td>${row.line}</td>
                <td>${column}</td>
                <td><bdi>${text}</bdi></td>
                <td class="bad wraps" dir="auto">${message}</td>
              </tr>`,
          ),
        )}
      </tbody>
    </table>
    ${rows.length > MOST_PROBLEMS ? html`<p class="muted">${i18n.t('strato.import.more', { count: rows.length - MOST_PROBLEMS })}</p>` : nothing}
  </div>`;
}
