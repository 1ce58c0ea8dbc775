import { h } from '../common/dom.js';
import { card } from '../common/widgets.js';
import { filterField, textField } from './fields.js';
import { rowList } from './rows.js';
import { DURATION, SHARE, TEXT } from './values.js';

/** @import { Model } from '../types.js' */
/** @import { Draft } from './draft.js' */

/**
 * The requirements, and which cases are urgent.
 *
 * @param {Draft} draft
 * @param {Model['attributes']} attributes
 */
export function promisesCard(draft, attributes) {
  const hasAttributes = attributes.length > 0;
  const promises = rowList(draft, ['requirements'], 'promise', (path, of) => [
    textField(draft, [...path, 'share'], { label: 'Share of cases', of, value: SHARE, empty: 'such as 95%' }),
    textField(draft, [...path, 'within'], { label: 'Done within', of, value: DURATION, empty: 'such as 24 h' }),
    hasAttributes && filterField(draft, [...path, 'cases'], { label: 'Which cases', of, attributes, none: 'All' }),
  ]);
  return card(
    {
      title: 'What have you promised your customers?',
      lead: 'Only policies that keep your promises are offered, and the cheapest of them is suggested.',
      class: 'step',
    },
    promises,
    h(
      'div',
      { class: 'fields narrow' },
      hasAttributes && filterField(draft, ['urgent'], { label: 'Urgent cases', attributes, none: 'None' }),
      textField(draft, ['currency'], { label: 'Currency', value: TEXT, empty: 'such as EUR' }),
    ),
  );
}
