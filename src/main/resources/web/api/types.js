/** The parts of the HTTP API's answers that the page reads. */

/**
 * @typedef {object} Network
 * @property {string} name
 * @property {number} nodeCount
 * @property {number} linkCount
 * @property {number} componentCount
 * @property {number} largestComponentSize
 * @property {string[]} warnings
 * @property {string} fingerprint
 */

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
 */

/**
 * @typedef {object} Diagnosis
 * @property {"easy" | "feedback" | "hard"} class
 * @property {string} advice
 * @property {Record<string, number | null>} evidence
 * @property {Bottleneck[]} bottlenecks
 * @property {Configuration} configuration
 */

/**
 * @typedef {object} Control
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
 * @property {boolean} [recommended]
 * @property {"recommended" | "alternative" | "frontier"} [role]
 * @property {string | null} [note]
 * @property {number | null} [budget]
 * @property {boolean | null} [withinBudget]
 * @property {string | null} [advice]
 * @property {Site[] | null} [sites]
 */

/** @typedef {{id: string, name: string | null, introductions: number}} Site */

/**
 * @typedef {object} Study
 * @property {string} id
 * @property {string} network
 * @property {"plan" | "compare" | "sweep"} kind
 * @property {"queued" | "running" | "done" | "failed" | "cancelled" | "interrupted"} status
 * @property {number | null} progress
 * @property {string | null} phase
 * @property {string | null} error
 * @property {string} createdAt
 * @property {boolean} networkChanged
 * @property {Configuration} configuration
 * @property {Policy[]} rows
 */

/** @typedef {{phase: string | null, progress: number | null}} Progress */
/** @typedef {{time: number, mean: number, p05: number, p25: number, p75: number, p95: number}} CurvePoint */
/** @typedef {{id: string, meanArrival: number | null, introductions: number}} NodeResult */
/** @typedef {{timeLower: number | null, timeUpper: number | null}} Bounds */

/**
 * @typedef {object} Flip
 * @property {number} time
 * @property {string} id
 * @property {0 | 1} state
 * @property {"initial" | "control" | "neighbour"} cause
 * @property {number} novelCount
 * @property {number} boundary
 * @property {number} controlRate
 */

export {};
