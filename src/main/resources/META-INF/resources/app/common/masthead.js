import { h } from './dom.js';
import { icon } from './icons.js';

/** @import { Child } from './dom.js' */

/**
 * @param {string | null} home where the name leads, if anywhere
 * @param {Child} aside
 */
export function masthead(home, aside) {
  const brand = h('a', { class: 'brand', href: home }, h('span', { class: 'logo' }, icon('front')), 'Batchfront');
  return h('header', { class: 'masthead' }, h('div', {}, brand, aside));
}
