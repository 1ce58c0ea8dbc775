import { fill, h } from '../common/dom.js';
import { card, iconButton } from '../common/widgets.js';

/** @import { MemberRule } from '../types.js' */
/** @import { View } from './explorer.js' */

const PADDING = 28;
const ZOOM_STEP = 1.35;
const KEY_PAN = 60;
const HEIGHT = { min: 220, max: 600 };

/** @type {Record<string, [number, number]>} */
const KEY_DIRECTIONS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * The process, with the chosen policy's activities numbered like their rules.
 *
 * @param {string} bpmn with a layout
 * @param {AbortSignal} signal
 */
export function policyDiagram(bpmn, signal) {
  const { tools, body, markRules } = diagram(bpmn, signal);
  const lead = 'The chosen policy batches the marked activities. Click a name to zoom in on it; drag to move around.';
  return {
    element: card({ title: 'Where it applies', lead, tools }, body),
    show: (/** @type {View} */ { chosen }) => markRules(chosen.rules),
  };
}

/**
 * The process in bpmn-js.
 *
 * @param {string} bpmn with a layout
 * @param {AbortSignal} signal
 */
export function diagram(bpmn, signal) {
  const container = h('div', { class: 'diagram', tabindex: 0, role: 'group', 'aria-label': 'Process diagram' });
  const viewer = new BpmnJS({
    container,
    bpmnRenderer: { defaultFillColor: 'var(--surface)', defaultStrokeColor: 'var(--ink)' },
    // A deferred update could come after the viewer's end.
    canvas: { deferUpdate: false },
    // The wheel scrolls the page, not the diagram.
    zoomScroll: { enabled: false },
  });
  container.querySelector('.bjs-powered-by')?.setAttribute('aria-label', 'Powered by bpmn.io');
  const canvas = viewer.get('canvas');
  const tools = [
    iconButton('minus', 'Zoom out', () => zoom(1 / ZOOM_STEP)),
    iconButton('plus', 'Zoom in', () => zoom(ZOOM_STEP)),
    iconButton('fit', 'Show the whole diagram', fit),
  ];
  const places = h('div', { class: 'places' });
  /** @type {MemberRule[]} */
  let rules = [];
  let isDrawn = false;
  let fittedWidth = 0;

  /** @param {number} factor */
  function zoom(factor) {
    canvas.zoom(canvas.zoom() * factor, { x: container.clientWidth / 2, y: container.clientHeight / 2 });
  }

  /** Gives the frame the drawing's proportions, within bounds, and centres the drawing in it. */
  function fit() {
    const { inner } = canvas.viewbox(false);
    const width = container.clientWidth;
    const widthScale = Math.min((width - 2 * PADDING) / inner.width, 1);
    const height = Math.min(Math.max(inner.height * widthScale + 3 * PADDING, HEIGHT.min), HEIGHT.max);
    const scale = Math.min(widthScale, (height - 3 * PADDING) / inner.height);
    fittedWidth = width;
    container.style.height = `${height}px`;
    canvas.resized();
    canvas.viewbox({
      x: inner.x + (inner.width - width / scale) / 2,
      y: inner.y + (inner.height - (height - PADDING) / scale) / 2,
      width: width / scale,
      height: height / scale,
    });
  }

  /** @param {{ x: number, y: number, width: number, height: number }} shape */
  function zoomTo(shape) {
    const { clientWidth: width, clientHeight: height } = container;
    canvas.viewbox({ x: shape.x + (shape.width - width) / 2, y: shape.y + (shape.height - height) / 2, width, height });
  }

  function mark() {
    const overlays = viewer.get('overlays');
    overlays.remove({ type: 'rule' });
    container.querySelectorAll('.batched').forEach((shape) => shape.classList.remove('batched'));
    const buttons = rules.map(({ activity, activityId, description }, index) => {
      const shape = viewer.get('elementRegistry').get(activityId);
      // An activity inside a collapsed sub-process has no shape.
      if (!shape) {
        return null;
      }
      const number = () => h('span', { class: 'rule-number', title: `${activity}: ${description}` }, `${index + 1}`);
      canvas.addMarker(activityId, 'batched');
      overlays.add(activityId, 'rule', {
        html: number(),
        position: { top: -14, left: -14 },
        scale: { min: 0.7, max: 1.5 },
      });
      return h(
        'button',
        { type: 'button', class: 'button', 'data-key': activityId, onclick: () => zoomTo(shape) },
        number(),
        activity,
      );
    });
    fill(places, buttons);
  }

  const observer = new ResizeObserver(() => {
    if (container.clientWidth > 0 && container.clientWidth !== fittedWidth) {
      requestAnimationFrame(() => signal.aborted || fit());
    }
  });

  async function draw() {
    try {
      await viewer.importXML(bpmn);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      container.replaceWith(
        h('p', { class: 'muted' }, `The diagram cannot be drawn (${cause}). The results do not depend on it.`),
      );
      tools.forEach((tool) => tool.remove());
      return;
    }
    if (signal.aborted) {
      return;
    }
    isDrawn = true;
    mark();
    observer.observe(container);
    addEventListener('beforeprint', fit, { signal });
  }

  panByTouchAndKeys(container, (dx, dy) => canvas.scroll({ dx, dy }));
  signal.addEventListener('abort', () => {
    observer.disconnect();
    viewer.destroy();
  });
  void draw();

  return {
    tools,
    body: [container, places],
    /** @param {MemberRule[]} marked */
    markRules(marked) {
      rules = marked;
      if (isDrawn) {
        mark();
      }
    },
  };
}

/**
 * The viewer itself pans by mouse only.
 *
 * @param {HTMLElement} container
 * @param {(dx: number, dy: number) => void} pan
 */
function panByTouchAndKeys(container, pan) {
  let last = { clientX: 0, clientY: 0 };
  container.addEventListener('pointerdown', (event) => (last = event));
  container.addEventListener('pointermove', (event) => {
    if (event.pointerType === 'touch' && event.isPrimary) {
      pan(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    }
  });
  container.addEventListener('keydown', (event) => {
    if (event.key in KEY_DIRECTIONS) {
      event.preventDefault();
      const [x, y] = KEY_DIRECTIONS[event.key];
      pan(x * KEY_PAN, y * KEY_PAN);
    }
  });
}
