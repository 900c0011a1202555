// Requests to the server, which computes every number.

export async function call(route, body) {
  let response;
  try {
    response = await fetch(`api/${route}`, body && {
      method: 'POST',
      headers: {'Content-Type': 'application/json'},
      body: JSON.stringify(body),
    });
  } catch (cause) {
    throw new Error('the server does not answer; is "tagger serve" still running?', {cause});
  }
  if (!response.ok) throw new Error((await response.json()).error);
  return response.headers.get('Content-Type').startsWith('application/json') ? response.json() : response.text();
}

// Returns a function that makes a request and shows its reply or its error, unless a newer one has been made.
export function latestOnly(errorBox, output) {
  let newest = 0;
  return async (route, body, show) => {
    const ticket = ++newest;
    output.setAttribute('aria-busy', true);
    const outcome = await call(route, body).then(reply => ({reply}), error => ({error}));
    if (ticket !== newest) return;
    errorBox.textContent = outcome.error ? `Error: ${outcome.error.message}` : '';
    output.classList.toggle('stale', Boolean(outcome.error));
    output.setAttribute('aria-busy', false);
    if (!outcome.error) show(outcome.reply);
  };
}
