/** The sets of places that a question can name, shared by the form and the map. */
import { CATEGORIES } from "../../ui/colours.js";

/** By the key of a plan: what the set is called, and what it means to leave it empty. */
export const PICKS = {
  nodes: { title: "Allowed sites", none: "anywhere", colour: CATEGORIES[1] },
  surveyed: { title: "Surveyed", none: "all places", colour: CATEGORIES[2] },
  initial: { title: "Already converted", none: "none", colour: CATEGORIES[0] },
};

/** @typedef {keyof typeof PICKS} PickKey */

export const PICK_KEYS = /** @type {PickKey[]} */ (Object.keys(PICKS));

/** Sends "change" whenever a set changes, or which one is being picked. */
export class Picks extends EventTarget {
  /** @type {PickKey | null} */
  picking = null;

  /** @param {import("../../api/types.js").Configuration} asked */
  constructor({ nodes, surveyed, initial }) {
    super();
    const watched = Array.isArray(surveyed) ? surveyed : [];
    this.sets = { nodes: new Set(nodes), surveyed: new Set(watched), initial: new Set(initial) };
  }

  /** @param {PickKey | null} key */
  pick(key) {
    this.picking = key;
    this.dispatchEvent(new Event("change"));
  }

  /**
   * Adds places to the set that is being picked, or takes them out if it holds them all.
   * @param {string[]} ids
   * @returns {boolean} whether a set is being picked
   */
  toggle(ids) {
    if (!this.picking) return false;
    const set = this.sets[this.picking];
    const held = ids.every((id) => set.has(id));
    for (const id of ids) set[held ? "delete" : "add"](id);
    this.dispatchEvent(new Event("change"));
    return true;
  }

  /** @param {PickKey} key */
  ids(key) {
    return this.sets[key].size > 0 ? [...this.sets[key]] : undefined;
  }
}
