import { fill, h } from '../common/dom.js';
import { counted, decimal } from '../common/units.js';
import { button, column } from '../common/widgets.js';
import { textField } from '../form/fields.js';
import { keyOf } from '../form/names.js';
import { NUMBER, TEXT } from '../form/values.js';

/** @import { Simulation, Team } from '../types.js' */
/** @import { Draft } from '../form/draft.js' */

const IN_VIEW = 8;
const HIGH_LOAD = 0.85;

/**
 * Each team's size, hours, rates and load. The fields stay folded, since most models need no correction.
 *
 * @param {Draft} draft
 * @param {Team[]} teams
 */
export function teamsTable(draft, teams) {
  const rows = new Map(teams.map((team) => [team.name, teamRow(draft, team)]));
  const labels = ['Team', 'How many', 'Hours', 'Cost an hour', 'Cost a day', 'Load'];
  const body = h(
    'tbody',
    {},
    [...rows.values()].map(({ element }) => element),
  );
  const table = h(
    'table',
    { class: 'teams' },
    h(
      'thead',
      {},
      h(
        'tr',
        {},
        labels.map((label) => column(label)),
      ),
    ),
    body,
  );
  const correct = button('Correct the teams', () => unfold(correct.ariaPressed !== 'true'), { icon: 'edit' });
  const more = button(`Show all ${counted(teams.length, 'team')}`, showAll, { kind: 'quiet' });
  const demand = textField(draft, ['demand'], { label: 'Demand (today’s is 1)', value: NUMBER, empty: '1' });
  const whatIf = h('div', { class: 'fields narrow' }, demand);
  let isSorted = false;

  /** @param {boolean} isOpen */
  function unfold(isOpen) {
    table.classList.toggle('editing', isOpen);
    correct.ariaPressed = String(isOpen);
    whatIf.hidden = !isOpen && draft.get(['demand']) === undefined;
  }

  function showAll() {
    table.classList.remove('abridged');
    more.hidden = true;
  }

  unfold(false);
  more.hidden = teams.length <= IN_VIEW;
  table.classList.toggle('abridged', !more.hidden);
  const overtime = h('p', { class: 'muted small', hidden: true }, 'A load above 100% is work after closing time.');
  const element = h('div', { class: 'stack' }, table, overtime, whatIf, h('div', { class: 'tools' }, correct, more));
  element.addEventListener('reveal', () => {
    unfold(true);
    showAll();
  });

  return {
    element,
    /** @param {Simulation['teams']} loads the busiest first */
    show(loads) {
      rows.forEach((row, name) => row.showLoad(loads.find((team) => team.name === name)?.utilisation));
      overtime.hidden = loads.every(({ utilisation }) => utilisation < 1.005);
      // Once only, and never under the hands of someone who is typing.
      if (!isSorted && !body.contains(document.activeElement)) {
        body.prepend(...loads.flatMap(({ name }) => rows.get(name)?.element ?? []));
      }
      isSorted ||= loads.length > 0;
    },
  };
}

/**
 * @param {Draft} draft
 * @param {Team} team
 */
function teamRow(draft, team) {
  const path = ['teams', keyOf(team, draft.get(['teams']))];
  /** @type {(key: string, label: string, given: unknown, empty: string) => HTMLElement} */
  function cell(key, label, given, empty) {
    const value = key === 'hours' ? TEXT : NUMBER;
    const shown = h('span', { class: 'shown' });
    draft.watch(() => {
      const current = draft.get([...path, key]) ?? given;
      shown.textContent = current === null ? empty : value.write(current);
    });
    const field = textField(draft, [...path, key], {
      label,
      of: team.name,
      value,
      empty,
      inherited: () => given ?? undefined,
    });
    return h('td', { class: key, 'data-label': label }, shown, field);
  }
  const load = h('td', { class: 'load', 'data-label': 'Load' }, '…');
  const element = h(
    'tr',
    {},
    h('th', { scope: 'row' }, team.name),
    cell('size', 'How many', team.size, ''),
    cell('hours', 'Hours', team.hours, `varied, ${decimal(team.hoursPerWeek)} h a week`),
    cell('costPerHour', 'Cost an hour', team.costPerHour, 'varied'),
    cell('costPerDay', 'Cost a day', null, '–'),
    load,
  );
  return {
    element,
    /** @param {number | undefined} share */
    showLoad(share) {
      const bar = h('progress', { max: 1, value: share, 'aria-hidden': 'true' });
      const words = h('span', { class: Number(share) >= HIGH_LOAD && 'worse' }, `${decimal(100 * Number(share))}%`);
      fill(load, share === undefined ? '–' : [bar, words]);
    },
  };
}
