/** Blanks out what a server or a framework fills in, leaving every line where it was. */

/** Stands where an expression was. Text that holds it is not known until run time. */
export const EXPRESSION = '\ue000';

const PRINTS_NOTHING = [
  /\{%-?\s*comment\b.*?\{%-?\s*endcomment\s*-?%\}/,
  /\{%-?\s*(?:end)?(?:verbatim|raw)\s*-?%\}|@(?:end)?verbatim\b/,
  /\{\{--.*?--\}\}|<%#.*?%>|\{#(?:(?!\{#).)*?#\}/,
];

const PRINTS_SOMETHING = [
  /\{\{.*?\}\}|\{%.*?%\}|\{!!.*?!!\}|<%.*?%>|<\?.*?\?>/,
  /@(?:lang|choice|json|yield|if|unless)\s*\((?:[^()]|\([^()]*\))*\)/,
];

/** An ICU plural or select has `{#` and `}}` of its own. */
const ICU_START = /(?<!\{)\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,/;

const either = (patterns: RegExp[]) => patterns.map(({ source }) => source).join('|');

function endOfBraces(text: string, start: number): number {
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    depth += Number(text[index] === '{') - Number(text[index] === '}');
    if (!depth) return index + 1;
  }
  return start + 1;
}

export function maskExpressions(template: string): string {
  const next = new RegExp(
    `(${ICU_START.source})|(${either(PRINTS_NOTHING)})|${either(PRINTS_SOMETHING)}`,
    'gs',
  );
  let masked = '';
  let from = 0;
  for (let match; (match = next.exec(template));) {
    if (match[1]) {
      next.lastIndex = endOfBraces(template, match.index);
      continue;
    }
    masked +=
      template.slice(from, match.index) + (match[2] ? '' : EXPRESSION) + match[0].replace(/[^\n]/g, '');
    from = next.lastIndex;
  }
  return masked + template.slice(from);
}
