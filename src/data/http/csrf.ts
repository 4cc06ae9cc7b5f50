function cookie(name: string): string | undefined {
  try {
    return document.cookie.match(`(?:^|; )${name}=([^;]*)`)?.[1];
  } catch {
    // A sandboxed frame has no cookies, and throws when asked.
    return undefined;
  }
}

/** The page's CSRF tokens, under the headers in which Django, Rails and Laravel look for them. */
export function csrfHeaders(url: string, isLaravel?: boolean): [name: string, token: string][] {
  if (typeof document === 'undefined' || new URL(url, document.baseURI).origin !== location.origin) return [];
  const markup = (name: string, attribute: string) =>
    document.querySelector(`[name=${name}][${attribute}]`)?.getAttribute(attribute);
  const laravel = cookie('XSRF-TOKEN');
  return Object.entries({
    'X-CSRFToken': cookie('csrftoken') ?? markup('csrfmiddlewaretoken', 'value'),
    // Laravel prefers this one, although it is as old as the page and the cookie is renewed by every reply.
    'X-CSRF-Token': !(isLaravel && laravel) && markup('csrf-token', 'content'),
    'X-XSRF-TOKEN': laravel && decodeURIComponent(laravel),
  }).filter((pair): pair is [string, string] => Boolean(pair[1]));
}
