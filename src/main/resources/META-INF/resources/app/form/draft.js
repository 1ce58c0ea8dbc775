/** @import { FieldError, Settings } from '../types.js' */

/** @typedef {string[]} Path */
/** @typedef {(message: string) => void} ShowError */

/** Their fields come and go, so they are edited as a whole. */
const LISTS = ['policy', 'requirements'];

/**
 * The request that a form is editing. What has no field, such as the alternatives, passes through untouched. The
 * service alone judges values, and its errors find their fields by path.
 */
export class Draft {
  /** @type {Map<string, ShowError>} */
  #fields = new Map();
  /** @type {(() => void)[]} */
  #watchers = [];
  /** @type {Map<string, Path>} what the user has changed */
  #edited = new Map();

  /** @param {Settings} request */
  constructor(request) {
    this.request = request;
  }

  /**
   * @param {Path} path
   * @returns {any} undefined where nothing is set
   */
  get(path) {
    return path.reduce((node, key) => own(node, key), this.request) ?? undefined;
  }

  /**
   * @param {Path} path
   * @param {unknown} value undefined to go back to the default
   */
  set(path, value) {
    const whole = LISTS.includes(path[0]) ? path.slice(0, 1) : path;
    this.#edited.set(JSON.stringify(whole), whole);
    this.assume(path, value);
    this.#fields.get(JSON.stringify(path))?.('');
    this.refresh();
  }

  /**
   * Sets a value that is not the user's.
   *
   * @param {Path} path
   * @param {unknown} value
   */
  assume(path, value) {
    this.request = withValue(this.request, path, value) ?? {};
  }

  /**
   * Keeps what was typed into the draft for another file.
   *
   * @param {Draft | undefined} previous
   * @param {(path: Path) => boolean} applies
   */
  takeOver(previous, applies) {
    if (!previous) {
      return;
    }
    for (const path of [...previous.#edited.values()].filter(applies)) {
      const value = previous.get(path);
      const rules = path[0] === 'policy' && Object.entries(value ?? {}).filter(([key]) => applies([...path, key]));
      this.set(path, rules ? Object.fromEntries(rules) : value);
    }
  }

  /**
   * @param {Path} path
   * @param {ShowError} showError
   */
  onError(path, showError) {
    this.#fields.set(JSON.stringify(path), showError);
  }

  /** @param {() => void} watcher */
  watch(watcher) {
    this.#watchers.push(watcher);
  }

  /**
   * The request to send. A field that was emptied says so, or else a process file's own value would hold.
   *
   * @param {Settings} ofModel
   */
  over(ofModel) {
    const below = new Draft(ofModel);
    return [...this.#fields.keys()]
      .map((key) => JSON.parse(key))
      .filter((path) => !LISTS.includes(path[0]) && this.get(path) === undefined && below.get(path) !== undefined)
      .reduce((request, path) => withValue(request, path, null), this.request);
  }

  /** Lets every field catch up: one value is the default of others. */
  refresh() {
    this.#watchers.forEach((watcher) => watcher());
  }

  /**
   * @param {FieldError[]} errors
   * @returns {FieldError[]} those that belong to no field
   */
  showErrors(errors) {
    this.#fields.forEach((showError) => showError(''));
    return errors.filter(({ path, message }) => {
      const showError = this.#nearestField(parsePath(path));
      showError?.(message);
      return !showError;
    });
  }

  /**
   * @param {Path} path
   * @returns {ShowError | undefined}
   */
  #nearestField(path) {
    return path.length === 0
      ? undefined
      : (this.#fields.get(JSON.stringify(path)) ?? this.#nearestField(path.slice(0, -1)));
  }
}

/** Joining two of these would give a policy, a filter or a table that neither side states. */
const WHOLE = ['policy', 'urgent', 'alternatives', 'costPerInstance', 'durationScale'];

/**
 * Settings over a process file's own, key by key, as the service lays them.
 *
 * @param {any} upper
 * @param {any} lower
 * @returns {any}
 */
export function layered(upper, lower) {
  if (![upper, lower].every((node) => node instanceof Object && !Array.isArray(node))) {
    return upper;
  }
  const joined = Object.entries(upper).map(([given, value]) => {
    const key = Object.keys(lower).find((known) => known.toLowerCase() === given.toLowerCase()) ?? given;
    return [key, WHOLE.includes(key) ? value : layered(value, own(lower, key))];
  });
  return { ...lower, ...Object.fromEntries(joined) };
}

/**
 * An activity may be called `constructor`.
 *
 * @param {any} node
 * @param {string} key
 */
function own(node, key) {
  return node instanceof Object && Object.hasOwn(node, key) ? node[key] : undefined;
}

/**
 * A copy with one value changed, and without the objects that this leaves empty.
 *
 * @param {any} node
 * @param {Path} path
 * @param {unknown} value
 * @returns {any}
 */
function withValue(node, [key, ...rest], value) {
  const child = rest.length === 0 ? value : withValue(own(node, key), rest, value);
  if (Array.isArray(node)) {
    return node.map((item, index) => (String(index) === key ? (child ?? {}) : item));
  }
  const entries = Object.entries({ ...node, [key]: child }).filter((entry) => entry[1] !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/**
 * @param {string} text such as `batching.activities["Test sample"].allowedHours[0]`
 * @returns {Path}
 */
export function parsePath(text) {
  const steps = text.matchAll(/\[("(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")\]|[^.[\]]+/g);
  return [...steps].map(([plain, quoted]) => (quoted ? JSON.parse(quoted.replace(/\p{Cc}/gu, ' ')) : plain));
}
