/** What people, and spreadsheets in their languages, write for yes and no. */
const YES =
  'true t yes y 1 on x ✓ ✔ ja j wahr oui vrai sí si sim verdadero verdadeiro vero waar tak prawda да истина はい 是 نعم';
const NO = 'false f no n 0 off nein falsch non faux não nao falso nee onwaar nie fałsz нет ложь いいえ 否 لا';

const WORDS = /* @__PURE__ */ new Map(
  [YES, NO].flatMap((words) => words.split(' ').map((word) => [word, words === YES] as const)),
);

export const readBoolean = (text: string): boolean | undefined =>
  WORDS.get(
    text
      .trim()
      .normalize()
      .toLowerCase()
      .replace(/^([01])\.0$/, '$1'),
  );
