export const API_KEY = 'test-key-0123456789-0123456789';
export const ADMIN = { email: 'admin@example.test', password: 'correct horse battery staple' };

/** Each call gives `{ status, headers, body }`, with a JSON body parsed. */
export function caller(baseUrl: string, headers: Record<string, string> = {}) {
  async function request(method: string, path: string, body?: unknown, extra: Record<string, string> = {}) {
    const response = await fetch(baseUrl + path, {
      method,
      headers: { ...headers, ...(body !== undefined && { 'content-type': 'application/json' }), ...extra },
      body: body === undefined || typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json') && text !== '';
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  return {
    headers,
    request,
    get: (path: string) => request('GET', path),
    post: (path: string, body?: unknown) => request('POST', path, body),
    put: (path: string, body?: unknown) => request('PUT', path, body),
    patch: (path: string, body?: unknown) => request('PATCH', path, body),
    delete: (path: string) => request('DELETE', path),
  };
}

export async function signIn(baseUrl: string, credentials = ADMIN) {
  const { status, headers, body } = await caller(baseUrl).post('/api/session', credentials);
  if (status !== 200) throw new Error(`Signing in gave ${status}: ${body.detail}`);
  const cookie = headers.getSetCookie()[0].split(';')[0];
  return { ...caller(baseUrl, { cookie, 'x-csrf-token': body.csrfToken }), member: body.member, credentials };
}
