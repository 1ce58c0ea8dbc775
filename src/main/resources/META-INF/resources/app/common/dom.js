/** @typedef {Node | string | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/**
 * Makes an element. Strings become text nodes, which is why no label can turn into markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes a function under `onclick` listens to `click`; false and null leave an attribute out
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.slice('on'.length), value);
    } else if (value !== false && value !== null && value !== undefined) {
      element.setAttribute(name, value === true ? '' : String(value));
    }
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's content. The keyboard focus moves to the new child with the same `data-key`, so that a live
 * update does not throw a reader back to the top of the page.
 *
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement?.getAttribute('data-key');
  element.replaceChildren(...children.flat().filter((child) => child instanceof Node || typeof child === 'string'));
  const successor = key && element.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (successor instanceof HTMLElement) {
    successor.focus({ preventScroll: true });
  }
}

/**
 * Fills an element only when what it shows has changed, so that a live update snaps no opened list shut.
 *
 * @param {Element} element
 * @returns {(facts: unknown, content: () => Child | Child[]) => void}
 */
export function refiller(element) {
  let shown = '';
  return (facts, content) => {
    if (JSON.stringify(facts) !== shown) {
      shown = JSON.stringify(facts);
      fill(element, content());
    }
  };
}

let lastId = 0;

/** An id for tying a label or a message to its control. */
export function uniqueId() {
  return `element-${++lastId}`;
}
