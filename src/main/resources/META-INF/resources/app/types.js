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
 * @property {Member[]} alternatives
 * @property {{ within: number, share: number, description: string }[]} requirements
 * @property {Assumption[]} assumptions
 * @property {Fit | null} fit
 * @property {string | null} currency
 * @property {number | null} casesPerMonth
 */

/** @typedef {{ activity: string | null, setting: string, text: string }} Assumption */
/** @typedef {{ log: number, model: number }} FitFigure */
/** @typedef {{ share: number | null, ci95: number | null, met: boolean }} Attainment */

/**
 * @typedef {object} Fit
 * @property {Record<string, FitFigure>} caseSpan the `mean`, and percentiles such as `p50`
 * @property {Record<string, FitFigure>} instancesPerCase by activity
 * @property {Record<string, FitFigure>} [stepTime] by activity
 * @property {number} spanDistance in seconds
 * @property {string | null} likeliestCause set if the model is far from its log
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
 * @property {string} [name] an alternative's
 * @property {Attainment[]} requirements
 * @property {Step[]} steps empty where they have not been worked out
 * @property {{ activity: string, load: number }} [overload]
 */

/**
 * @typedef {object} Step
 * @property {string} activity
 * @property {string} activityId
 * @property {string} description
 * @property {number | null} time reached so far, like `cost`; null while the process is overloaded
 * @property {number | null} cost
 */

/**
 * @typedef {object} Simulation
 * @property {Member} member
 * @property {number[]} cycleTimes the percentiles from the 1st to the 100th
 * @property {{ name: string, resources: number, utilisation: number }[]} teams
 * @property {Timeline} timeline
 * @property {string[]} warnings
 */

/**
 * @typedef {object} Timeline
 * @property {number} from seconds since a Monday at 00:00
 * @property {number} interval seconds from one entry of `waiting` to the next
 * @property {{ activity: string, waiting: number[], batches: { at: number, size: number }[] }[]} activities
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
 * @property {Team[]} teams
 * @property {{ name: string, values: string[] }[]} attributes those whose values can be listed
 * @property {Fit} [fit]
 * @property {string[]} warnings
 */

/**
 * @typedef {object} FileSummary
 * @property {'diagram' | 'parameters' | 'process' | 'settings' | 'log'} kind
 * @property {Settings} [settings]
 * @property {LogSummary} [log]
 */

/**
 * @typedef {object} LogSummary
 * @property {string} table the sheet, or empty
 * @property {{ name: string, role: string, note: string }[]} columns
 * @property {string[][]} rows
 * @property {string[]} problems
 * @property {boolean} dateOrderInDoubt
 * @property {boolean} encodingInDoubt
 */

/**
 * @typedef {object} Team
 * @property {string} name
 * @property {number} size
 * @property {string | null} hours null unless all members have the same fixed hours
 * @property {number} hoursPerWeek
 * @property {number | null} costPerHour null if the members' rates differ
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
