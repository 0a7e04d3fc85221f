/** The rounds of a campaign that have been carried out. The server keeps none, so this browser does. */

/** @import { HistoryItem } from "../../api/types.js" */

/**
 * @typedef {object} LoggedRound
 * @property {number} round
 * @property {string[]} sites by name
 * @property {number | null} nextSurveyTime
 * @property {HistoryItem[]} history all of it, up to this round's releases
 */

/**
 * @param {string} studyId
 * @param {number} row
 */
export function logbook(studyId, row) {
  const key = `fastspread.rounds.${studyId}.${row}`;
  /** @returns {LoggedRound[]} */
  const rounds = () => JSON.parse(localStorage.getItem(key) ?? "[]");
  return {
    rounds,
    /** @param {LoggedRound} round */
    add: (round) => localStorage.setItem(key, JSON.stringify([...rounds(), round])),
    undo: () => localStorage.setItem(key, JSON.stringify(rounds().slice(0, -1))),
  };
}

/**
 * A history as a file that the page, the command line and a fit all read.
 * @param {HistoryItem[]} history
 */
export async function historyFile(history) {
  // An apostrophe keeps a spreadsheet from running an id as a formula.
  const rows = history.map((item) => ({ ...item, id: item.id.replace(/^[=+\-@\t\r]/, "'$&") }));
  return new Blob([`${d3.csvFormat(rows, ["id", "time", "event"])}\n`]);
}
