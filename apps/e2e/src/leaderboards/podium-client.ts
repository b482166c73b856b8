/** Calls Podium's routes as its Go client does: with basic auth, and always as JSON. */
export function podiumClient({ url }, key) {
  const headers = {
    authorization: `Basic ${Buffer.from(`podium:${key}`).toString('base64')}`,
    'content-type': 'application/json',
  };
  return async (method, path, body?) => {
    const sent = typeof body === 'string' ? body : body ? JSON.stringify(body) : undefined;
    const response = await fetch(url + path, { method, headers, body: sent });
    const isJson = response.headers.get('content-type')?.includes('json');
    return { status: response.status, body: await (isJson ? response.json() : response.text()) };
  };
}
