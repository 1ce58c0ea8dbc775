const SVG = 'http://www.w3.org/2000/svg';

/** Strokes on a 24 by 24 grid. */
const PATHS = {
  alert: 'M12 4 2.5 20h19L12 4Zm0 6.5v4m0 2.75v.01',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  close: 'm6 6 12 12M18 6 6 18',
  edit: 'M4 20h4L19 9l-4-4L4 16v4Zm9-13 4 4',
  pin: 'M12 15v6M8 3h8m-6.5 0v6L6 15h12l-3.5-6V3',
  down: 'm6 9.5 6 6 6-6',
  download: 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 20h14',
  fit: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  front: 'M4 4v16h16M8.5 6.5v5H13v4h6',
  info: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Zm0 8v5.5m0-8.75v.01',
  left: 'm14.5 6-6 6 6 6',
  lock: 'M5.5 11h13v9h-13v-9Zm3 0V7.5a3.5 3.5 0 0 1 7 0V11',
  minus: 'M5 12h14',
  plus: 'M12 5v14M5 12h14',
  right: 'm9.5 6 6 6-6 6',
  upload: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M5 20h14',
  wait: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Zm0 4.5V12l3 2',
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export function icon(name) {
  const path = document.createElementNS(SVG, 'path');
  path.setAttribute('d', PATHS[name]);
  const svg = document.createElementNS(SVG, 'svg');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('class', 'icon');
  svg.setAttribute('aria-hidden', 'true');
  svg.append(path);
  return svg;
}
