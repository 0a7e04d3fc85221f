/** Shows the view that the address names, and the sign-in form until there are credentials. */
import { Api, ApiError } from "./api/client.js";
import { isSignedIn, onSignOut, signOut } from "./api/session.js";
import { h } from "./ui/dom.js";
import { failure, waiting } from "./ui/widgets.js";
import { sideBySideView } from "./views/answer/side-by-side.js";
import { nextRoundView } from "./views/field/next-round.js";
import { fitFormView } from "./views/fit/fit-form.js";
import { helpView } from "./views/help.js";
import { homeView } from "./views/home.js";
import { networkView } from "./views/network.js";
import { signInView } from "./views/sign-in.js";
import { studyView } from "./views/study.js";

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const signOutButton = /** @type {HTMLElement} */ (document.getElementById("sign-out"));
let visit = new AbortController();

/** @param {Api} api */
async function route(api) {
  const [path, search] = location.hash.replace(/^#\/?/, "").split("?");
  const [kind, key, part] = path.split("/").map(decodeURIComponent);
  const query = new URLSearchParams(search);
  if (kind === "help") return helpView(key);
  if (!isSignedIn()) return signInView(api, show);
  if (!kind) return homeView(api);
  if (kind === "networks" && key && !part) return networkView(api, key, query);
  if (kind === "networks" && part === "fit") return fitFormView(api, key);
  if (kind === "studies" && key && !part) return studyView(api, key, query.get("policy"));
  if (kind === "studies" && part === "next") return nextRoundView(api, key, query.get("policy"));
  if (kind === "studies" && part === "beside") return sideBySideView(api, key, query);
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
  first?.scrollIntoView({ block: "center" });
}

signOutButton.addEventListener("click", signOut);
onSignOut(show);
addEventListener("hashchange", show);
show();
