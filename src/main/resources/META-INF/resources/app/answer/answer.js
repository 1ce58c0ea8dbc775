import { fill, h, refiller } from '../common/dom.js';
import { costPerCase, inCurrency, monthly } from '../common/money.js';
import { amount, decimal } from '../common/units.js';
import { bullets, linkButton, notice } from '../common/widgets.js';
import { least } from '../result/choice.js';
import { changeBadge, titleOf } from '../result/figures.js';
import { attainmentWords, missesRequirement, overloadWords, requirementList } from './goal-words.js';
import { assumedSection, poorFitNotice } from './premises.js';
import { stepsTable } from './steps.js';

/** @import { Child } from '../common/dom.js' */
/** @import { View } from '../result/explorer.js' */
/** @import { FrontUpdate, Member } from '../types.js' */

const MUCH_SLOWER = 1.5;

/**
 * What a person can act on: what was assumed, today, the steps to take, and the other policies worth a look.
 *
 * @param {(member: Member) => void} choose
 * @param {Child} [remedy] a way to correct an assumption
 */
export function answerCard(choose, remedy) {
  const title = h('h2');
  const [cautions, assumed] = [h('div', { class: 'stack' }), h('div')];
  const [figures, steps, others] = [h('div', { class: 'then-and-now' }), h('div'), h('div', { class: 'others' })];
  const [showCautions, showAssumed] = [refiller(cautions), refiller(assumed)];
  return {
    element: h('section', { class: 'card answer' }, cautions, title, assumed, figures, steps, others),
    /** @param {View} view */
    show(view) {
      const { update, chosen, baseline } = view;
      const isToday = chosen.id === update.baseline?.id;
      const slower = slowness(view);
      title.textContent = `${update.status === 'running' ? 'So far: ' : ''}${headline(view, isToday)}`;
      showCautions([update.fit, slower], () => [
        poorFitNotice(update.fit),
        slower !== null && notice('warning', slower),
      ]);
      showAssumed([update.assumptions, update.fit], () => assumedSection(update, remedy));
      fill(
        figures,
        update.baseline && standing('Today', update.baseline, null, view),
        !isToday &&
          standing(`${chosen.suggested ? 'Suggested' : 'Chosen'}: ${titleOf(update, chosen)}`, chosen, baseline, view),
      );
      fill(steps, stepsTable(view));
      const lines = worthALook(view, choose);
      fill(others, lines.length > 0 && [h('h3', {}, 'Also worth a look'), bullets(lines)]);
    },
  };
}

/**
 * What stands in for the answer when a search ends without a policy.
 *
 * @param {FrontUpdate} update
 */
export function noAnswerCard(update) {
  const overload = update.baseline?.overload;
  return h(
    'section',
    { class: 'card answer' },
    poorFitNotice(update.fit),
    h('h2', {}, 'No policy found keeps up with the work'),
    assumedSection(update),
    overload && h('div', {}, h('h3', {}, 'Today'), h('p', {}, overloadWords(overload))),
    h('p', {}, 'Give that activity more people, longer hours or larger batches, and run it again.'),
  );
}

/** @param {View} view */
function slowness({ chosen, baseline, timeKpi }) {
  if (!baseline?.time || chosen.overload || !timeKpi.isTime || chosen.time < MUCH_SLOWER * baseline.time) {
    return null;
  }
  const times = `${timeKpi.format(chosen.time)} against ${timeKpi.format(baseline.time)}`;
  const ratio = decimal(chosen.time / baseline.time, 1);
  return `The ${chosen.suggested ? 'suggested' : 'chosen'} policy is much slower than today: ${times}, or ${ratio} times as long.`;
}

/**
 * @param {View} view
 * @param {boolean} isToday
 */
function headline({ update, chosen, baseline, timeKpi, costKpi }, isToday) {
  const name = titleOf(update, chosen);
  if (chosen.overload) {
    return `${name} cannot keep up with the work`;
  }
  const promise = missesRequirement(chosen) ? ', but it misses a requirement' : '';
  if (isToday) {
    return `${chosen.suggested ? 'Change nothing: today’s policy is the one to keep' : 'This is today’s policy'}${promise}`;
  }
  if (!baseline) {
    return `${name} keeps up with the work, which today’s policy does not${promise}`;
  }
  const saved = costPerCase(baseline) - costPerCase(chosen);
  const money = costKpi.isMoney && monthly(update, Math.abs(saved));
  /** @type {(side: 'time' | 'cost', kpi: View['timeKpi']) => string} */
  const moved = (side, kpi) => {
    const by = chosen[side] - baseline[side];
    const size = (kpi.isTime ? kpi.formatMargin : kpi.format)(Math.abs(by));
    return by === 0
      ? `the same ${kpi.label.toLowerCase()}`
      : `${size} ${by < 0 ? 'less' : 'more'} ${kpi.label.toLowerCase()}`;
  };
  return money && saved !== 0
    ? `${name} ${saved > 0 ? `saves ${money} a month` : `costs ${money} a month more`}, with ${moved('time', timeKpi)}${promise}`
    : `${name} has ${moved('cost', costKpi)} and ${moved('time', timeKpi)}${promise}`;
}

/**
 * @param {string} title
 * @param {Member} member
 * @param {Member | null} today to compare with
 * @param {View} view
 */
function standing(title, member, today, { update, timeKpi, costKpi }) {
  /** @type {(label: string, value: string | null, badge: Child) => Child} */
  const fact = (label, value, badge) =>
    value !== null && h('div', {}, h('dt', {}, label), h('dd', {}, h('strong', {}, value), badge));
  const perCase = costPerCase(member);
  const inMoney = costKpi.isMoney && perCase > 0;
  const facts = [
    fact(timeKpi.label, timeKpi.format(member.time), changeBadge(timeKpi, today?.time, member.time)),
    !inMoney && fact(costKpi.label, costKpi.format(member.cost), changeBadge(costKpi, today?.cost, member.cost)),
    perCase > 0 &&
      fact(
        'Cost per case',
        inCurrency(amount(perCase), update.currency),
        inMoney && changeBadge(costKpi, today?.cost, member.cost),
      ),
    perCase > 0 && fact('Cost a month', monthly(update, perCase), null),
  ];
  return h(
    'div',
    { class: 'standing' },
    h('h3', {}, title),
    member.overload
      ? h('p', { class: 'worse' }, overloadWords(member.overload))
      : [h('dl', {}, facts), requirementList(update, member)],
  );
}

/**
 * @param {View} view
 * @param {(member: Member) => void} choose
 * @returns {Child[]}
 */
function worthALook(view, choose) {
  const { update, front, baseline, chosen } = view;
  /** @type {(member: Member, name: string) => Child[]} */
  const offer = (member, name) => [linkButton(name, () => choose(member)), `: ${brief(member, view)}`];
  const alternatives = update.alternatives.map((member) => h('span', {}, offer(member, member.name ?? '')));
  if (!baseline) {
    return alternatives;
  }
  const asFast = front.filter((member) => member.time <= baseline.time);
  if (asFast.length === 0) {
    return ['No policy on the front is as fast as today.', ...alternatives];
  }
  const cheapest = least(asFast, (member) => member.cost);
  const known = { [baseline.id]: 'today’s own.', [chosen.id]: 'this one.' }[cheapest.id];
  const lead = 'The cheapest that is no slower than today is ';
  return [h('span', {}, lead, known ?? offer(cheapest, titleOf(update, cheapest))), ...alternatives];
}

/**
 * @param {Member} member
 * @param {View} view
 */
function brief(member, { update, timeKpi, costKpi }) {
  if (member.overload) {
    return overloadWords(member.overload);
  }
  const perMonth = costKpi.isMoney && monthly(update, costPerCase(member));
  const cost = perMonth ? `${perMonth} a month` : `${costKpi.label.toLowerCase()} ${costKpi.format(member.cost)}`;
  const missed = member.requirements.flatMap((attainment, index) =>
    attainment.met ? [] : ` ${update.requirements[index]?.description}: ${attainmentWords(attainment)}.`,
  );
  const promise = member.requirements.length > 0 && missed.length === 0 ? ' Meets the requirements.' : missed.join('');
  return `${timeKpi.format(member.time)}, ${cost}.${promise}`;
}
