/** @import { Flip } from "../api/types.js" */
/** @import { Graph } from "./graph.js" */

/** @typedef {Pick<Flip, "time" | "novelCount" | "boundary" | "controlRate">} State */

/** One replicate at any time: its totals, and how many nodes of each mark are novel. */
export class Playback {
  time = 0;
  #applied = 0;
  #flips;
  #marks;
  #graph;
  #novel;

  /**
   * @param {Graph} graph
   * @param {Flip[]} flips
   * @param {number} firstRate the control's rate before any flip, which a trace does not hold
   */
  constructor(graph, flips, firstRate) {
    this.#graph = graph;
    this.#flips = flips;
    this.#marks = Int32Array.from(flips, (flip) => graph.markOf.get(flip.id) ?? -1);
    this.#novel = new Int32Array(graph.marks.length);
    this.end = flips.at(-1)?.time || 1;
    /** @type {State[]} */
    this.states = [{ time: 0, novelCount: 0, boundary: 0, controlRate: firstRate }, ...flips];
    /** The releases that turned a node. */
    this.releases = flips.flatMap(({ cause, time }, i) =>
      cause === "control" ? { time, mark: this.#marks[i] } : [],
    );
    this.seek(0);
  }

  /**
   * Applies or takes back the flips between now and then.
   * @param {number} time
   */
  seek(time) {
    this.time = Math.min(time, this.end);
    while (this.#applied < this.#flips.length && this.#flips[this.#applied].time <= this.time) {
      this.#apply(this.#applied++, 1);
    }
    while (this.#applied > 0 && this.#flips[this.#applied - 1].time > this.time) {
      this.#apply(--this.#applied, -1);
    }
  }

  /**
   * @param {number} index
   * @param {1 | -1} direction
   */
  #apply(index, direction) {
    this.#novel[this.#marks[index]] += this.#flips[index].state === 1 ? direction : -direction;
  }

  state() {
    return this.states[this.#applied];
  }

  /** @param {number} mark */
  novelShare(mark) {
    return this.#novel[mark] / this.#graph.marks[mark].size;
  }
}
