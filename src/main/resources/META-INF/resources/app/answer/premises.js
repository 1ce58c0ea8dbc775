import { h } from '../common/dom.js';
import { bullets, notice } from '../common/widgets.js';
import { fitWords } from './goal-words.js';

/** @import { Child } from '../common/dom.js' */
/** @import { Assumption, Fit, FrontUpdate } from '../types.js' */

const IN_VIEW = 3;
const MOST_NAMES = 3;

/**
 * Nothing unless the model is far from its log.
 *
 * @param {Fit | null | undefined} fit
 * @param {Child} [advice]
 */
export function poorFitNotice(fit, advice) {
  return (
    Boolean(fit?.likeliestCause) &&
    fit &&
    notice(
      'error',
      'This model does not match its log, so do not trust its figures',
      h('p', {}, `${fitWords(fit)} `, h('span', { class: 'cause' }, fit.likeliestCause)),
      advice,
    )
  );
}

/**
 * What the result rests on.
 *
 * @param {FrontUpdate} update
 * @param {Child} [remedy] a way to correct it
 */
export function assumedSection({ assumptions, fit }, remedy) {
  const texts = [...new Set(assumptions.map(({ text }) => text))];
  const lines = texts.map((text) => statement(assumptions.filter((assumed) => assumed.text === text)));
  const shown = [...(fit ? [`The model comes from a log. ${fitWords(fit)}`] : []), ...lines.slice(0, IN_VIEW)];
  const rest = lines.slice(IN_VIEW);
  return h(
    'div',
    { class: 'assumed' },
    h('div', { class: 'heading' }, h('h3', {}, 'What was assumed'), lines.length > 0 && remedy),
    shown.length > 0 ? bullets(shown) : h('p', { class: 'muted' }, 'Nothing beyond what the model and settings state.'),
    rest.length > 0 && h('details', {}, h('summary', {}, `${rest.length} more`), bullets(rest)),
  );
}

/** @param {Assumption[]} alike with the same text */
function statement(alike) {
  const [{ text, setting }] = alike;
  const names = [...new Set(alike.flatMap(({ activity }) => activity ?? []))];
  const subject =
    names.length > MOST_NAMES
      ? `${names.slice(0, MOST_NAMES - 1).join(', ')} and ${names.length - MOST_NAMES + 1} more`
      : names.join(', ');
  const isNamed = names.length === 0 || (names.length === 1 && text.includes(subject));
  const path = names.length > 1 ? setting.replace(`.${names[0]}.`, '.NAME.') : setting;
  return h(
    'span',
    {},
    !isNamed && h('b', { title: names.join(', ') }, `${subject}: `),
    text,
    path !== '' && h('span', { class: 'muted' }, ' If not, set ', h('code', {}, path), '.'),
  );
}
