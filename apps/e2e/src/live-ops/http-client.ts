/** Sends requests as a program that knows only the HTTP API would. */
export function httpClient(base: string, token?: string) {
  async function send(method: string, path: string, body?: unknown) {
    const isRaw = body instanceof FormData || body instanceof Buffer;
    const response = await fetch(base + path, {
      method,
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined &&
          !(body instanceof FormData) && { 'content-type': 'application/json' }),
      },
      body: isRaw ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }

  /** Gives the body of an answer that must have this status. */
  const expecting = (status: number) => async (method: string, path: string, body?: unknown) => {
    const answer = await send(method, path, body);
    expect({ request: `${method} ${path}`, ...answer }).toMatchObject({
      status,
      body: answer.body,
    });
    return answer.body;
  };
  return {
    send,
    ok: expecting(200),
    created: expecting(201),
    refused: (status: number, method: string, path: string, body?: unknown) =>
      expecting(status)(method, path, body),
  };
}
