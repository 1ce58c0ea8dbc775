/**
 * Puts a page's state into its address, without a step in the browser's history.
 *
 * @param {string} fragment
 */
export function rememberInAddress(fragment) {
  try {
    if (location.hash.slice(1) !== fragment) {
      history.replaceState(null, '', `#${fragment}`);
    }
  } catch {
    // A mail program's preview has no address to change, and Safari refuses a hundred changes in a row.
  }
}
