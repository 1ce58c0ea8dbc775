// The service's JSON, as far as the pages read it. docs/api.md describes all of it.

/**
 * @typedef {object} Progress
 * @property {string} requestId
 * @property {'running' | 'completed' | 'cancelled' | 'failed' | 'rejected'} status
 * @property {'waiting' | 'searching' | 'simplifying' | 'confirming' | 'finished'} phase
 * @property {number} evaluated
 * @property {number} budget
 */

/**
 * @typedef {object} Results
 * @property {number} sequence
 * @property {Objectives | null} objectives
 * @property {Member | null} baseline
 * @property {Member[]} front sorted by time
 * @property {number} hypervolume
 * @property {{ evaluated: number, hypervolume: number }[]} history
 * @property {string[]} warnings
 * @property {{ code: string, message: string, errors?: FieldError[] } | null} error
 */

/** @typedef {Progress & Results} FrontUpdate */
/** @typedef {Progress & { members: number, createdAt: string }} Summary */
/** @typedef {{ items: Summary[], page: number, size: number, total: number }} SummaryPage */
/** @typedef {{ time: string, cost: string }} Objectives */
/** @typedef {{ path: string, message: string }} FieldError */

/**
 * @typedef {object} Member
 * @property {string} id
 * @property {number} time
 * @property {number} cost
 * @property {number | null} [timeCi95]
 * @property {number | null} [costCi95]
 * @property {object | null} policy null if no message could hold it
 * @property {string} description
 * @property {boolean} suggested
 * @property {Record<string, number>} kpis
 * @property {MemberRule[]} rules
 */

/**
 * @typedef {object} MemberRule
 * @property {string} activity
 * @property {string} activityId
 * @property {string} description
 * @property {number | null} [timeEffect] with the rule, less without it
 * @property {number | null} [costEffect]
 * @property {number | null} [batchSize]
 * @property {number | null} [batchesPerDay]
 */

/**
 * @typedef {object} Model
 * @property {string} ref
 * @property {Activity[]} activities
 * @property {Objectives} defaultObjectives
 * @property {string} [name] a process file's
 * @property {Settings} [settings] a process file's own
 * @property {string[]} warnings
 */

/**
 * @typedef {object} Activity
 * @property {string} id
 * @property {string} name
 * @property {Record<string, unknown>} options the batching options that the model's files give
 * @property {object[]} rule the baseline that they give
 */

/**
 * @typedef {object} Session
 * @property {'none' | 'token' | 'oidc'} authentication
 * @property {boolean} signedIn
 * @property {boolean} canRead
 * @property {boolean} canSubmit
 */

/** @typedef {Record<string, any>} Settings */
/** @typedef {{ bpmn: string, settings: Settings }} Inputs */

export {};
