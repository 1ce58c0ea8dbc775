/**
 * Moves the keyboard focus to an element that is not a control, such as a card that has just opened.
 *
 * @param {HTMLElement} element
 * @param {FocusOptions} [options]
 */
export function focusOn(element, options) {
  if (element.tabIndex < 0) {
    element.tabIndex = -1;
  }
  element.focus(options);
}

/** When the focused control is removed or hidden, the focus goes to the nearest thing around it, not to the top. */
export function keepFocusNear() {
  /** @type {HTMLElement[]} the focused element, and those that contain it */
  let lineage = [];
  document.addEventListener('focusin', (event) => {
    lineage = event.composedPath().filter((node) => node instanceof HTMLElement);
  });
  /** @param {HTMLElement} element */
  const canHoldFocus = (element) => element.checkVisibility() && !element.matches(':disabled');
  new MutationObserver(() => {
    const [focused] = lineage;
    const isLost =
      focused && !canHoldFocus(focused) && [document.body, focused].some((e) => e === document.activeElement);
    const heir = isLost && lineage.find(canHoldFocus);
    if (heir && heir !== document.body) {
      focusOn(heir, { preventScroll: true });
    }
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['hidden', 'disabled', 'open'] });
}
