/** @import { EChartsOption, ECharts } from 'echarts' */

/** @typedef {ReturnType<typeof palette>} Palette */

function palette() {
  const style = getComputedStyle(document.body);
  /** @param {string} name */
  const colour = (name) => style.getPropertyValue(`--${name}`).trim();
  return {
    font: style.fontFamily,
    text: colour('text'),
    muted: colour('muted'),
    line: colour('line'),
    surface: colour('surface'),
    accent: colour('accent'),
    suggested: colour('suggested'),
    own: colour('own'),
    bad: colour('bad'),
  };
}

/**
 * An ECharts instance that follows its element's size and the colour scheme.
 *
 * @param {HTMLElement} element
 * @param {(colours: Palette, width: number) => EChartsOption} describe
 * @param {AbortSignal} signal ends its life
 */
export function responsiveChart(element, describe, signal) {
  /** @type {ECharts | undefined} */
  let instance;

  function draw() {
    if (signal.aborted || element.clientWidth === 0) {
      return;
    }
    const colours = palette();
    instance ??= echarts.init(element, undefined, { renderer: 'svg' });
    instance.setOption(
      {
        animation: false,
        textStyle: { fontFamily: colours.font },
        ...describe(colours, element.clientWidth),
      },
      true,
    );
  }

  function resize() {
    instance?.resize();
    draw();
  }

  const observer = new ResizeObserver(resize);
  addEventListener('beforeprint', resize, { signal });
  observer.observe(element);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', draw, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    instance?.dispose();
  });

  return {
    draw,
    /** @param {number[]} point in the axes' units */
    pixelsOf: (point) => instance?.convertToPixel('grid', point) ?? [NaN, NaN],
  };
}

/** @param {Palette} colours */
export function tooltipLook(colours) {
  return {
    confine: true,
    backgroundColor: colours.surface,
    borderColor: colours.line,
    textStyle: { color: colours.text, fontSize: 13 },
    transitionDuration: 0,
  };
}
