/** Passes a request on to the one origin that the user named. Nothing in a request can change where it goes. */
import {
  request as http,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import { request as https } from 'node:https';
import { pipeline } from 'node:stream';

const PER_CONNECTION =
  /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|host|x-forwarded-.*|forwarded)$/;
/** These would open the API, with the user's headers, to other pages, or bind this address to the API's rules. */
const NOT_PASSED_BACK =
  /^(access-control-.*|strict-transport-security|alt-svc|clear-site-data|service-worker-allowed)$/;

const without = (headers: IncomingHttpHeaders, ...patterns: RegExp[]): IncomingHttpHeaders =>
  Object.fromEntries(
    Object.entries(headers).filter(([name]) => !patterns.some((pattern) => pattern.test(name))),
  );

export function forwarder({ origin, protocol, hostname }: URL, added: Record<string, string>) {
  /** A browser sends a port the cookies of every other port on the host. A remote API gets only its own. */
  const cookies = new Set<string>();
  const isLocal = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  const nameOf = (cookie: string) => cookie.split('=')[0]!.trim();

  return (request: IncomingMessage, response: ServerResponse): void => {
    const headers = without(request.headers, PER_CONNECTION, /^cookie$/);
    const cookie = request.headers.cookie
      ?.split(';')
      .filter((one) => isLocal || cookies.has(nameOf(one)))
      .join(';')
      .trim();
    if (cookie) headers.cookie = cookie;
    // The API's own check against forged requests looks for its own origin.
    if (headers.origin) headers.origin = origin;
    if (headers.referer) headers.referer = `${origin}/`;
    if (request.headers['transfer-encoding']) headers['transfer-encoding'] = 'chunked';

    const send = protocol === 'https:' ? https : http;
    const sent = send(
      origin,
      { method: request.method, path: request.url, headers: { ...headers, ...added } },
      (reply) => {
        const passed = without(reply.headers, PER_CONNECTION, NOT_PASSED_BACK);
        if (passed.location?.startsWith(`${origin}/`))
          passed.location = passed.location.slice(origin.length).replace(/^[/\\]+/, '/');
        for (const one of passed['set-cookie'] ?? []) cookies.add(nameOf(one));
        if (passed['set-cookie'])
          passed['set-cookie'] = passed['set-cookie'].map((one) => one.replace(/;\s*domain=[^;]*/gi, ''));
        response.writeHead(reply.statusCode!, passed);
        pipeline(reply, response, () => {});
      },
    );
    sent.on('error', (error) => {
      if (response.headersSent) return void response.destroy();
      response
        .writeHead(502, { 'Content-Type': 'application/json' })
        .end(JSON.stringify({ message: `${origin} did not answer: ${error.message}` }));
    });
    // A write that has been sent whole is left to finish, even if its page has gone.
    request.on('close', () => request.complete || sent.destroy());
    request.pipe(sent);
  };
}
