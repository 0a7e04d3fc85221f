/** The parts of the HTTP API's answers that the page reads. */

/**
 * @typedef {object} Network
 * @property {string} name
 * @property {number} nodeCount
 * @property {number} linkCount
 * @property {number} componentCount
 * @property {number} largestComponentSize
 * @property {string[]} warnings
 * @property {string[]} doubts
 * @property {string} fingerprint
 */

/** @typedef {Record<string, string | number | boolean>} LoadKeys */
/** @typedef {{code: string, text: string, choices: {label: string, keys: LoadKeys}[]}} Doubt */

/**
 * @typedef {object} Reading
 * @property {string} format
 * @property {"links" | "places" | "matrix" | "graph" | "neighbours" | "nominations"} layout
 * @property {Doubt[]} doubtDetails
 * @property {{position: number, name: string, role: string, sample: string[]}[]} columns
 * @property {LinkRow[]} firstLinks
 * @property {{nodes: {id: string}[], links: LinkRow[], complete: boolean}} preview
 */

/** @typedef {Network & Reading} Inspection */

/**
 * @typedef {object} Dataset
 * @property {string} name
 * @property {string} title
 * @property {string} description
 * @property {string} credit
 * @property {string} licence
 */

/** @typedef {{id: string, attributes: Record<string, unknown>}} NodeRow */
/** @typedef {{source: string, target: string, weight: number}} LinkRow */
/** @typedef {{id: string, communityId: number}} Membership */

/**
 * @typedef {object} Bottleneck
 * @property {number} rank
 * @property {number} size
 * @property {string[]} nodes
 * @property {number} linkCount
 * @property {LinkRow[]} links
 * @property {number | null} delay
 * @property {number | null} totalDelay
 */

/**
 * @typedef {object} Diagnosis
 * @property {"easy" | "feedback" | "hard"} class
 * @property {string} advice
 * @property {string[]} reasons
 * @property {Record<string, number | null>} evidence
 * @property {Bottleneck[]} bottlenecks
 * @property {Configuration} configuration
 */

/**
 * @typedef {object} Control
 * @property {string} type
 * @property {{time: number, sites?: string[], budget?: number}[]} [rounds]
 * @property {number} [success]
 * @property {number} [surveyDelay]
 * @property {string[]} [surveyed]
 * @property {string[]} [nodes]
 * @property {number} [maxSites]
 * @property {number} [rate]
 * @property {number} [threshold]
 * @property {{from: number, threshold: number}[]} [thresholds]
 */

/**
 * @typedef {object} Configuration
 * @property {number} [beta]
 * @property {number} [budget]
 * @property {number} [deadline]
 * @property {number} [alpha]
 * @property {string} [component]
 * @property {number} [speed]
 * @property {number} [background]
 * @property {number} [coverage]
 * @property {number} [confidence]
 * @property {number | number[]} [rounds]
 * @property {number | string[]} [surveyed]
 * @property {string[]} [nodes]
 * @property {string[]} [initial]
 * @property {number} [success]
 * @property {number} [surveyDelay]
 * @property {number} [maxSites]
 * @property {number} [effort]
 * @property {string | null} [costProperty]
 * @property {string | null} [sizeProperty]
 * @property {string | null} [timeUnit]
 * @property {string | null} [start]
 * @property {string | null} [fitId]
 */

/**
 * One row of a study.
 * @typedef {object} Policy
 * @property {string} label
 * @property {string} runId
 * @property {Control} control
 * @property {Configuration & {firstReplicate?: number}} configuration
 * @property {number} replicates
 * @property {number} fixationRate
 * @property {number | null} meanTime
 * @property {[number, number] | null} timeInterval
 * @property {{p05: number, p95: number} | null} timeQuantiles
 * @property {number} meanCost
 * @property {number | null} medianTime
 * @property {number | null} p90Time
 * @property {number | null} [onTimeChance]
 * @property {number | null} [surveyWorth]
 * @property {string[] | null} [warnings]
 * @property {string[] | null} [doubts]
 * @property {boolean} [recommended]
 * @property {"recommended" | "alternative" | "frontier"} [role]
 * @property {string | null} [note]
 * @property {number | null} [budget]
 * @property {boolean | null} [withinBudget]
 * @property {string | null} [advice]
 */

/**
 * A row of a campaign's site sheet.
 * @typedef {object} Site
 * @property {number} round
 * @property {string} id
 * @property {string} label
 * @property {number} cost
 * @property {number} chance
 * @property {number | null} loss
 * @property {number | null} lossError
 * @property {string | null} standInLabel
 */

/** @typedef {{id: string, label: string, time: string | number}} SurveyLine */
/** @typedef {{id: string, time: number, event: "release" | "novel" | "original"}} HistoryItem */

/**
 * @typedef {object} NextRound
 * @property {number} round
 * @property {number} roundCount
 * @property {number} time
 * @property {{id: string, label: string, cost: number, latitude: number | null, longitude: number | null}[]} sites
 * @property {number} available
 * @property {number} cost
 * @property {number} left
 * @property {number} surveyed
 * @property {number} converted
 * @property {boolean} goalReached
 * @property {string[]} assumptions
 * @property {string[]} warnings
 * @property {number | null} nextTime
 * @property {number | null} nextSurveyTime
 * @property {HistoryItem[]} history
 */

/**
 * @typedef {Record<"time" | "observed" | "low" | "median" | "high", number>
 *   & Record<"forecastLow" | "forecast" | "forecastHigh" | "withoutLinks", number | null>} FitPoint
 */

/**
 * The one row of a fit.
 * @typedef {object} Fit
 * @property {number} beta
 * @property {number} speed
 * @property {number} background
 * @property {[number, number]} betaInterval
 * @property {[number, number]} speedInterval
 * @property {[number, number]} backgroundInterval
 * @property {string[]} estimated
 * @property {boolean | null} helped
 * @property {string} verdict
 * @property {string[]} warnings
 * @property {string[]} doubts
 * @property {number | null} backtestFrom
 * @property {FitPoint[]} curve
 */

/**
 * @typedef {object} Study
 * @property {string} id
 * @property {string} network
 * @property {"plan" | "compare" | "sweep" | "fit"} kind
 * @property {"queued" | "running" | "done" | "failed" | "cancelled" | "interrupted"} status
 * @property {number | null} progress
 * @property {string | null} phase
 * @property {string | null} error
 * @property {string} createdAt
 * @property {boolean} networkChanged
 * @property {Configuration} configuration
 * @property {Policy[]} rows of a fit, one Fit
 */

/** @typedef {{phase: string | null, progress: number | null, secondsLeft?: number | null}} Progress */
/** @typedef {{time: number, mean: number, p05: number, p25: number, p75: number, p95: number}} CurvePoint */
/** @typedef {{id: string, meanArrival: number | null, reachedShare: number, introductions: number}} NodeResult */
/** @typedef {{timeLower: number | null, timeUpper: number | null}} Bounds */

/**
 * @typedef {object} Flip
 * @property {number} time
 * @property {string} id
 * @property {0 | 1} state
 * @property {"initial" | "control" | "neighbour" | "background"} cause
 * @property {number} novelCount
 * @property {number} boundary
 * @property {number} controlRate
 */

export {};
