// Swagger UI's requestInterceptor: an example that needs the demo waits while it is set up.
(() => {
  // The demo's names, its economy, and its results' ids, which are UUIDs of version 3.
  const OF_DEMO = /[/="]demo(-bust|-calm)?([/?&"]|$)|economy=simulated(&|$)|[0-9a-f]{8}-[0-9a-f]{4}-3[0-9a-f]{3}-/;
  const OFFER = 'This example needs the demo, which is not set up here. It adds simulated loans and models named demo, '
    + 'and takes about a minute. Set it up now?';

  window.offerDemo = async (request) => {
    const body = typeof request.body === 'string' ? request.body : '';
    if (request.loadSpec || request.url.endsWith('/demo') && request.method === 'POST' || !OF_DEMO.test(`${request.url}"${body}`)) return request;
    const headers = Object.fromEntries(Object.entries(request.headers).filter(([name]) => /authorization|key$/i.test(name) && !/idempotency/i.test(name)));
    if ((await fetch('/datasets/demo', { headers })).status === 404 && window.confirm(OFFER)) {
      const answer = await fetch('/demo', { method: 'POST', headers });
      if (!answer.ok) window.alert((await answer.json()).detail);
    }
    return request;
  };
})();
