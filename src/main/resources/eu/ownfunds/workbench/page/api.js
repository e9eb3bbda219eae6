// Calls the server, with the token from the page's address.

const token = new URLSearchParams(location.search).get('token');

async function call(path, options) {
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' };
  const response = await fetch(`/api/${path}`, { ...options, headers }).catch(() => {
    throw new Error('The workbench has stopped. Copy any text that you have not saved, and start it again.');
  });
  if (!response.ok) {
    throw Object.assign(new Error(await response.text()), { status: response.status });
  }
  return response.json();
}

export const get = (path, query = {}) => call(`${path}?${new URLSearchParams(query)}`);

export const post = (path, body) => call(path, { method: 'POST', body: JSON.stringify(body) });
