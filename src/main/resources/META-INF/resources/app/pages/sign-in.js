import { fill, h } from '../common/dom.js';
import { icon } from '../common/icons.js';
import { callJson } from '../service/client.js';
import { forgetToken, keepToken } from '../service/token.js';
import { messageOf } from './page.js';

/** @import { Session } from '../types.js' */

const SOURCES = {
  none: '',
  token: 'Paste the API token that you got from whoever runs this service.',
  oidc: 'Paste an access token from your organization’s identity provider.',
};

/**
 * Asks for a token until one works.
 *
 * @param {HTMLElement} root
 * @param {Session} session the one that has ended, or never began
 * @returns {Promise<Session>}
 */
export function signIn(root, { authentication, signedIn, canRead }) {
  const input = h('input', {
    id: 'token',
    type: 'password',
    autocomplete: 'off',
    required: true,
    'aria-describedby': 'token-error',
  });
  const error = h('p', { id: 'token-error', class: 'field-error', role: 'alert' });
  const form = h(
    'form',
    { class: 'card empty sign-in' },
    h('span', { class: 'emblem' }, icon('lock')),
    h('h1', {}, signedIn && canRead ? 'Your token has expired' : 'Sign in to Batchfront'),
    h('p', { class: 'muted' }, `${SOURCES[authentication]} It is kept until you close this tab.`),
    h('div', { class: 'field' }, h('label', { for: 'token' }, 'Token'), input, error),
    h('button', { class: 'button primary' }, 'Sign in'),
  );
  fill(root, form);
  input.focus();

  return new Promise((resolve) =>
    form.addEventListener('submit', async (event) => {
      event.preventDefault();
      try {
        resolve(await sessionFor(input.value.trim().replace(/^Bearer\s+/i, '')));
      } catch (refusal) {
        forgetToken();
        error.textContent = messageOf(refusal);
        input.ariaInvalid = 'true';
      }
    }),
  );
}

/** @param {string} token */
async function sessionFor(token) {
  if (!/^[!-~]+$/.test(token)) {
    throw new Error('A token has no spaces or accents. Check that you copied the token alone.');
  }
  keepToken(token);
  /** @type {Session} */
  const session = await callJson('session');
  if (!session.signedIn) {
    throw new Error('This token was not accepted. Check that you copied all of it, and that it has not expired.');
  }
  if (!session.canRead) {
    throw new Error('This token is valid, but may not read optimizations. Ask for the reader or the submitter role.');
  }
  return session;
}
