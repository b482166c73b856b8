import { newUser, uniqueName } from '@playfield/testing';

/** Calls the hub as a Strapi client would. `ok` gives the body of an answer that must be 200. */
export function hubOf(site, who?) {
  async function send(method, path, body?) {
    const isJson = body !== undefined && !(body instanceof FormData);
    const response = await fetch(`${site.url}/hub${path}`, {
      method,
      headers: {
        ...(who && { authorization: `Bearer ${who.token}` }),
        ...(isJson && { 'content-type': 'application/json' }),
      },
      body: isJson ? JSON.stringify(body) : body,
    });
    return { status: response.status, body: await response.json() };
  }
  const ok = (method) => async (path, body?) => {
    const answer = await send(method, path, body);
    if (answer.status !== 200) throw new Error(`${method} ${path}: ${JSON.stringify(answer)}`);
    return answer.body;
  };
  return {
    send,
    get: ok('GET'),
    post: ok('POST'),
    put: ok('PUT'),
    delete: ok('DELETE'),
    graphql: (query, variables?) => send('POST', '/graphql', { query, variables }),
  };
}

export async function newMember(site) {
  const user = await newUser(site);
  const hub = hubOf(site, user);
  const { id: number } = await hub.get('/users/me');
  return { ...user, hub, number };
}

export function form(data, files, field = 'files.package') {
  const body = new FormData();
  for (const [name, bytes] of Object.entries(files)) body.append(field, new Blob([bytes]), name);
  body.append('data', JSON.stringify(data));
  return body;
}

export const label = (hub, plural, stem) => hub.post(`/${plural}`, { name: uniqueName(stem) });
export const ids = (records) => records.map(({ id }) => id);
