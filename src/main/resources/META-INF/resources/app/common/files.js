import { h } from './dom.js';

const LINK_LIFETIME_MS = 60_000;

/**
 * Hands a file to the browser's downloads.
 *
 * @param {string} name
 * @param {BlobPart} content
 */
export function save(name, content) {
  const url = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  h('a', { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), LINK_LIFETIME_MS);
}
