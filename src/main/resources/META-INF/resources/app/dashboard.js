import { fill, h } from './common/dom.js';
import { keepFocusNear } from './common/focus.js';
import { masthead } from './common/masthead.js';
import { button, emptyState } from './common/widgets.js';
import { listPage } from './pages/list.js';
import { newPage } from './pages/new.js';
import { optimizationPage } from './pages/optimization.js';
import { LIST_LINK, messageOf } from './pages/page.js';
import { signIn } from './pages/sign-in.js';
import { callJson, whenSignedOut } from './service/client.js';
import { persistently } from './service/retry.js';
import { forgetToken } from './service/token.js';

/** @import { Session } from './types.js' */

const PAGES = new Map([
  ['/new', newPage],
  ['/optimization', optimizationPage],
]);

const signOut = button(
  'Sign out',
  () => {
    forgetToken();
    location.reload();
  },
  { kind: 'quiet' },
);
signOut.hidden = true;
const offline = h('p', { class: 'offline', role: 'status' });
const gate = h('main', { hidden: true });
const main = h('main', { tabindex: -1 });
fill(document.body, masthead(LIST_LINK, signOut), offline, gate, main);
keepFocusNear();

/** @type {Session} */
let session;
let visit = new AbortController();

/** @param {boolean} isConnected */
function onConnection(isConnected) {
  offline.textContent = isConnected
    ? ''
    : 'The connection to the service is lost. Reconnecting; searches carry on meanwhile.';
}

/** The page stays as it is behind the sign-in form. */
async function passGate() {
  forgetToken();
  [main.hidden, signOut.hidden, gate.hidden] = [true, true, false];
  session = await signIn(gate, session);
  [main.hidden, signOut.hidden, gate.hidden] = [false, false, true];
  fill(gate);
  main.focus({ preventScroll: true });
}

async function showPage() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const [path, query] = location.hash.slice(1).split('?');
  const root = h('div', { class: 'stack' });
  fill(main, root);
  onConnection(true);
  main.focus();
  scrollTo(0, 0);
  try {
    await (PAGES.get(path) ?? listPage)({ root, query: new URLSearchParams(query), session, onConnection, signal });
  } catch (error) {
    if (!signal.aborted) {
      fill(root, emptyState('alert', 'This page could not be shown', messageOf(error), button('Try again', showPage)));
    }
  }
}

whenSignedOut(passGate);
session = await persistently(() => callJson('session'), onConnection, visit.signal);
signOut.hidden = session.authentication === 'none';
if (!session.canRead) {
  await passGate();
}
addEventListener('hashchange', showPage);
void showPage();
