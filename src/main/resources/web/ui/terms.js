/** The page's words, each with its meaning, and links to them. */
import { h } from "./dom.js";

/** In the order of the help view: what all need, then what only the folded parts use. */
export const TERMS = {
  place: "A village, a town or a person: one dot on the map. Files and the API call it a node.",
  link: "A way between two places, such as a road or a mosquito's flight. It acts in both directions, and a link of twice the weight acts twice as often.",
  part: "Places that links join, such as an island. Nothing spreads from one part to another, so each needs a release of its own. The API calls it a component.",
  converted:
    "Taken over by the new thing; otherwise a place is unconverted. A converted place can be lost again to an unconverted neighbour. The API says novel and original.",
  release: "Converting one place on purpose. It is paid for whether or not it works.",
  site: "A place where you release.",
  round: "The releases that are made at one time.",
  survey: "Finding out which places are converted. The next round's sites are chosen from what it finds.",
  campaign: "A plan in rounds. It never spends more than its budget.",
  "continuous plan":
    "A plan that may release at any moment, and mostly needs every place watched all the time. It keeps to its budget only on average. Few programmes can follow one, but it shows what is possible.",
  plan: "A campaign or a continuous plan. The API calls it a policy, or a control.",
  budget: "The most to spend. Each release costs 1, unless a column of your table gives the prices.",
  takeover:
    "The moment when the goal is met: all places are converted, or the share of places or people that you asked for.",
  simulation:
    "One possible future, played out by chance. Each figure sums up many. Typical is the median: half of the simulations are faster. The API says replicate.",
  advantage:
    "When a link acts between a converted and an unconverted place, the chance that the converted one wins. At 0.5 neither has the upper hand; at 1 nothing is ever lost. The API calls it beta, or β.",
  speed:
    "How often a link of weight 1 acts in one unit of time. Half the speed makes everything take twice as long, so dates are only as good as this number.",
  background: "How often an unconverted place converts by itself, with no release and no link.",
  fit: "An estimate of the advantage, the speed and the background from a history. A plan made from a fit includes how unsure the fit is.",
  history: "What was done and seen so far: a table of releases and of what surveys found.",
  backtest:
    "A test of a fit. It hides the later surveys, forecasts them from the earlier ones, and compares that with a forecast that knows no links.",
  doubt: "Something in a file that may have been read otherwise than you meant. Settle it before you plan.",
  community: "A group of places with many links among them and few to the rest.",
  bottleneck:
    "A few weak links that are the only way to many places. They are ranked by total delay: the wait to cross, times the places that wait.",
  boundary:
    "The total weight of the links between converted and unconverted places. The larger it is, the faster the spread moves by itself.",
  feedback: "A continuous plan that releases whenever the boundary falls below a threshold.",
  lookahead:
    "A way to choose the next site: the place where a release is expected to shorten the takeover most.",
  opening: "The first releases of a continuous plan, made together at the start: the sites after “Open at”.",
  "release rate": "How many releases a continuous plan makes in one unit of time. The API says control rate.",
  bound: "A limit on the mean time that is proven, and so does not depend on simulations.",
};

/** What no plan knows. */
export const LIMITS = [
  "A place is converted or not; nothing in between is modelled.",
  "Links act both ways and never change: there are no seasons.",
  "The advantage is the same everywhere, and surveys are taken as true.",
];

/**
 * A word that links to its meaning. It opens in a tab of its own, so that a half-filled form stays.
 * @param {keyof typeof TERMS} name
 * @param {string} [text]
 */
export function term(name, text = name) {
  const href = `#/help/${encodeURIComponent(name)}`;
  return h("a", { class: "term", href, target: "help", title: TERMS[name] }, text);
}

/** @type {Record<string, keyof typeof TERMS>} */
const JARGON = {
  novel: "converted",
  original: "converted",
  β: "advantage",
  advantage: "advantage",
  lookahead: "lookahead",
  "Open at": "opening",
  feedback: "feedback",
  boundary: "boundary",
  bottleneck: "bottleneck",
  backtest: "backtest",
  background: "background",
  policy: "plan",
  replicates: "simulation",
};
const ANY_JARGON = new RegExp(`(?<!\\p{L})(${Object.keys(JARGON).join("|")})(?!\\p{L})`, "u");

/**
 * A sentence from the server, with its hard words linked.
 * @param {string} text
 */
export function withTerms(text) {
  return text.split(ANY_JARGON).map((part, index) => (index % 2 ? term(JARGON[part], part) : part));
}
