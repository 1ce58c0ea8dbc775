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

/**
 * A name that any system takes and a shell needs no quotes for, such as `Depot-policy-12.settings.json`.
 *
 * @param {string[]} parts
 * @param {string} extension
 */
export function fileName(parts, extension) {
  const words = parts.map((part) => (part.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join('-').slice(0, 60));
  return `${words.filter(Boolean).join('-') || 'batchfront'}.${extension}`;
}
