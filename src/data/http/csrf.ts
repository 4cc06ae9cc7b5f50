/** The page's CSRF tokens, under the headers in which Django, Rails and Laravel look for them. */
export function csrfHeaders(url: string): [name: string, token: string][] {
  if (typeof document === 'undefined' || new URL(url, document.baseURI).origin !== location.origin) return [];
  const cookie = (name: string) => document.cookie.match(`(?:^|; )${name}=([^;]*)`)?.[1];
  const markup = (name: string, attribute: string) =>
    document.querySelector(`[name=${name}][${attribute}]`)?.getAttribute(attribute);
  const laravel = cookie('XSRF-TOKEN');
  return Object.entries({
    'X-CSRFToken': cookie('csrftoken') ?? markup('csrfmiddlewaretoken', 'value'),
    'X-CSRF-Token': markup('csrf-token', 'content'),
    'X-XSRF-TOKEN': laravel && decodeURIComponent(laravel),
  }).filter((pair): pair is [string, string] => Boolean(pair[1]));
}
