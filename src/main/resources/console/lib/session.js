// Asks for a key when access control is on.
import { get, key } from './api.js';
import { fill, h } from './dom.js';
import { field, form } from './forms.js';
import { learnCaller } from './roles.js';

export { callerName, may, needsKey } from './roles.js';

/** Resolves once the service knows the caller, whom it then names in `badge`. */
export async function signIn(main, badge) {
  let caller;
  try {
    caller = await get('/me');
  } catch (error) {
    if (error.body?.status !== 401) throw error;
    const refused = key.get() && error;
    key.forget();
    caller = await new Promise((resolve) => fill(main, keyForm(resolve, refused)).querySelector('input').focus());
  }
  learnCaller(caller);
  // A key that is revoked or expires later leads back here, at the same address.
  window.addEventListener('unauthorised', () => location.reload());
  if (caller.accessControl) {
    fill(badge, h('span', `${caller.name} · ${caller.role}`), h('button', { type: 'button', onclick: signOut }, 'Sign out'));
  }
}

function keyForm(resolve, refused) {
  async function submit(values) {
    if (!/^[!-~]+$/.test(values.key)) throw new Error('A key has only ASCII letters, digits and punctuation. Paste it again.');
    key.set(values.key);
    try {
      resolve(await get('/me'));
    } catch (error) {
      key.forget();
      throw error;
    }
  }
  return h('section.card.sign-in',
    h('h1', 'Sign in'),
    h('p.muted', refused ? refused.message : 'Access control is on. Your key is kept in this tab until you close it.'),
    form('Sign in', submit, field('API key or access token', { name: 'key', type: 'password', required: true, autocomplete: 'off', wide: true })));
}

export function signOut() {
  key.forget();
  location.reload();
}
