import { noAnswerCard } from '../answer/answer.js';
import { rememberInAddress } from '../common/address.js';
import { fill, h } from '../common/dom.js';
import { fileName, save } from '../common/files.js';
import { isRunning, statusBadge } from '../common/status.js';
import { bullets, button, card, emptyState, notice, warningsNotice } from '../common/widgets.js';
import { titleOf } from '../result/figures.js';
import { runFacts } from '../result/run-facts.js';
import { Problem, call, callJson, optimizationRoute } from '../service/client.js';
import { persistently } from '../service/retry.js';
import { follow } from '../service/updates.js';
import { workbench } from '../workbench/workbench.js';
import { LIST_LINK, NEW_LINK, errorNotice, optimizationLink, pageHead } from './page.js';
import { beforeResults, endNotice, progressLine } from './run-state.js';

/** @import { FrontUpdate } from '../types.js' */
/** @import { PolicyDownload } from '../result/explorer.js' */
/** @import { Page } from './page.js' */

/**
 * One optimization, live.
 *
 * @param {Page} page
 */
export async function optimizationPage({ root, query, session, onConnection, signal }) {
  const id = query.get('id') ?? '';
  const route = optimizationRoute(id);
  const again = `${NEW_LINK}?${new URLSearchParams({ from: id })}`;
  const status = h('span', { role: 'status' });
  const progress = h('div', { class: 'progress-line muted' });
  const tools = h('div', { class: 'tools' });
  const [mishap, notices] = [h('div', { class: 'stack' }), h('div', { class: 'stack' })];
  const content = h('div', { class: 'stack' }, h('div', { class: 'spinner', role: 'status', 'aria-label': 'Loading' }));
  fill(root, pageHead(id, { back: true, beside: status, below: progress, tools }), mishap, notices, content);

  /** @type {FrontUpdate | undefined} */
  let latest;
  /** @type {ReturnType<typeof openResults> | undefined} */
  let results;

  /** @param {HTMLElement | false} message */
  function announce(message) {
    fill(mishap, message);
    mishap.scrollIntoView({ block: 'nearest' });
  }

  /**
   * @param {string} failure what to say if it fails
   * @param {() => Promise<unknown>} action
   */
  async function attempt(failure, action) {
    try {
      await action();
    } catch (error) {
      if (!signal.aborted) {
        announce(errorNotice(failure, error));
      }
    }
  }

  /** @type {(path: string, name: string, sequel?: HTMLElement) => Promise<void>} */
  const download = (path, name, sequel) =>
    attempt('The download failed', async () => {
      const response = await call(`${route}/${path}`);
      save(name, await response.blob());
      const caveats = JSON.parse(response.headers.get('Batchfront-Warnings') ?? '[]');
      const kind = caveats.length > 0 ? 'warning' : 'info';
      announce(Boolean(caveats.length > 0 || sequel) && notice(kind, `About ${name}`, bullets(caveats), sequel));
    });
  const cancel = () => attempt('It could not be cancelled', () => call(`${route}/cancel`, { method: 'POST' }));
  const remove = () =>
    confirm(`Delete “${id}” and its results? This cannot be undone.`) &&
    attempt('It could not be deleted', async () => {
      await call(route, { method: 'DELETE' });
      location.hash = LIST_LINK;
    });

  /** @param {FrontUpdate} update */
  function toolsFor(update) {
    const isOver = !isRunning(update);

    return [
      session.canSubmit && !isOver && button('Cancel', cancel, { kind: 'danger' }),
      session.canSubmit && isOver && button('Delete', remove, { kind: 'quiet' }),
      session.canSubmit &&
        isOver &&
        (update.status === 'rejected'
          ? h('a', { class: 'button', href: NEW_LINK }, 'New optimization')
          : h('a', { class: 'button', href: again }, 'Adjust and run again')),
      update.front.length > 0 &&
        button('Front as CSV', () => download('front.csv', fileName([id, 'front'], 'csv')), { icon: 'download' }),
      update.front.length > 0 && button('Report', downloadReport, { icon: 'download' }),
    ];
  }

  async function downloadReport() {
    const chosen = (await results)?.chosen();
    const policy = latest && chosen && (chosen.name ?? titleOf(latest, chosen).toLowerCase());
    await download(policy ? `report.html?member=${chosen.id}` : 'report.html', fileName([id, policy ?? ''], 'html'));
  }

  function plainDiagramOffer() {
    const onclick = () => download('prosimos-diagram', fileName([id], 'prosimos.bpmn'));
    return h(
      'p',
      {},
      'Prosimos reads only plain tasks and one end event. ',
      h('button', { type: 'button', class: 'link', onclick }, 'Diagram for Prosimos'),
    );
  }

  async function openResults() {
    const load = () =>
      Promise.all([
        call(`${route}/diagram`, { signal }).then((response) => response.text()),
        ...['settings', 'model', 'alternatives'].map((part) => callJson(`${route}/${part}`, { signal })),
      ]);
    const [bpmn, settings, model, { alternatives: kept }] = await persistently(load, onConnection, signal);
    /** @type {PolicyDownload} */
    const asParameters = {
      label: 'Prosimos parameters',
      save: (member, name) => download(`members/${member.id}/parameters`, name('parameters.json'), plainDiagramOffer()),
    };
    const view = workbench(
      { bpmn, settings, model, kept },
      {
        name: id,
        canEdit: session.canSubmit,
        attempt,
        selection: query,
        onSelection: (selection) => signal.aborted || rememberInAddress(optimizationLink(id, selection).slice(1)),
        downloads: [asParameters],
        remedy: session.canSubmit && h('a', { class: 'small', href: again }, 'Correct it and run again'),
      },
      signal,
    );
    return { ...view, facts: card({ title: 'How it was run' }, runFacts(settings)) };
  }

  /** @param {FrontUpdate} update */
  function onUpdate(update) {
    const previous = latest;
    latest = update;
    fill(progress, progressLine(update));
    // Only what has changed, so that no button vanishes under a click and no opened list snaps shut.
    if (previous?.phase !== update.phase || previous.front.length > 0 !== update.front.length > 0) {
      fill(status, statusBadge(update));
      fill(tools, toolsFor(update));
    }
    if (previous?.status !== update.status) {
      fill(notices, endNotice(update));
    }
    if (update.front.length === 0) {
      const lack = update.status === 'completed' ? noAnswerCard(update) : beforeResults(update);
      fill(content, lack, warningsNotice(update.warnings));
    } else {
      void attempt('The results could not be shown', async () => {
        const view = await (results ??= openResults());
        if (update === latest) {
          if (!view.element.isConnected) {
            fill(content, view.element, view.facts);
          }
          view.show(update);
        }
      });
    }
  }

  try {
    await follow(id, { onUpdate, onConnection }, signal);
  } catch (error) {
    if (!(error instanceof Problem && error.status === 404)) {
      throw error;
    }
    fill(root, pageHead(id, { back: true }), notFound());
  }
}

function notFound() {
  return emptyState(
    'info',
    'There is no optimization of this name',
    'It may have been deleted, or have passed the service’s retention.',
    h('a', { class: 'button', href: LIST_LINK }, 'See all optimizations'),
  );
}
