/** Shows the view that the address names, and the sign-in form until there are credentials. */
import { Api, ApiError } from "./api/client.js";
import { isSignedIn, onSignOut, signOut } from "./api/session.js";
import { h } from "./ui/dom.js";
import { failure, waiting } from "./ui/widgets.js";
import { homeView } from "./views/home.js";
import { networkView } from "./views/network.js";
import { signInView } from "./views/sign-in.js";
import { studyView } from "./views/study.js";

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const signOutButton = /** @type {HTMLElement} */ (document.getElementById("sign-out"));
let visit = new AbortController();

/** @param {Api} api */
async function route(api) {
  if (!isSignedIn()) return signInView(api, show);
  const [path, query] = location.hash.replace(/^#\/?/, "").split("?");
  const [kind, key] = path.split("/").map(decodeURIComponent);
  if (!kind) return homeView(api);
  if (kind === "networks" && key) return networkView(api, key);
  if (kind === "studies" && key) return studyView(api, key, new URLSearchParams(query).get("policy"));
  throw new ApiError(404, "There is no page at this address.");
}

/** @param {unknown} error */
function errorView(error) {
  const missing = error instanceof ApiError && error.status === 404;
  return h(
    "section",
    { class: "card narrow" },
    h("h1", {}, missing ? "Not found" : "That did not work"),
    failure(error, missing ? undefined : show),
    h("a", { href: "#/" }, "Back to the networks"),
  );
}

async function show() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  signOutButton.hidden = !isSignedIn();
  main.replaceChildren(waiting("Loading…"));
  const view = await route(new Api(signal)).catch(errorView);
  if (signal.aborted) return;
  main.replaceChildren(view);
  const heading = main.querySelector("h1")?.textContent;
  document.title = heading ? `${heading} · fastspread` : "fastspread";
  const first = main.querySelector("[autofocus]");
  (first instanceof HTMLElement ? first : main).focus({ preventScroll: true });
  scrollTo(0, 0);
}

signOutButton.addEventListener("click", signOut);
onSignOut(show);
addEventListener("hashchange", show);
show();
