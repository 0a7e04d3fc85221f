/** @import { Flip } from "../api/types.js" */
/** @import { Graph } from "./graph.js" */

/** The state of one replicate at any time: how many nodes of each mark are novel. */
export class Playback {
  time = 0;
  #applied = 0;
  #marks;
  #releases;
  #graph;
  #novel;

  /**
   * @param {Graph} graph
   * @param {Flip[]} flips
   */
  constructor(graph, flips) {
    this.flips = flips;
    this.end = flips.at(-1)?.time || 1;
    this.#graph = graph;
    this.#marks = Int32Array.from(flips, (flip) => graph.markOf.get(flip.id) ?? -1);
    this.#releases = d3.range(flips.length).filter((index) => flips[index].cause === "control");
    this.#novel = new Int32Array(graph.marks.length);
    this.seek(0);
  }

  /**
   * Applies or takes back the flips between now and then.
   * @param {number} time
   */
  seek(time) {
    this.time = Math.min(time, this.end);
    while (this.#applied < this.flips.length && this.flips[this.#applied].time <= this.time) {
      this.#apply(this.#applied++, 1);
    }
    while (this.#applied > 0 && this.flips[this.#applied - 1].time > this.time) {
      this.#apply(--this.#applied, -1);
    }
  }

  /**
   * @param {number} index
   * @param {1 | -1} direction
   */
  #apply(index, direction) {
    this.#novel[this.#marks[index]] += this.flips[index].state === 1 ? direction : -direction;
  }

  /** @returns {Flip | undefined} */
  latest() {
    return this.flips[this.#applied - 1];
  }

  /** @param {number} mark */
  novelShare(mark) {
    return this.#novel[mark] / this.#graph.marks[mark].size;
  }

  /** The releases that have turned a node so far. */
  releases() {
    return this.#releases
      .slice(0, d3.bisectLeft(this.#releases, this.#applied))
      .map((index) => ({ mark: this.#marks[index], time: this.flips[index].time }));
  }
}
