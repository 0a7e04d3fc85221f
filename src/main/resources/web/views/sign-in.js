/** Asks for the database's credentials, and tries them before keeping them. */
import { ApiError } from "../api/client.js";
import { basic, signIn } from "../api/session.js";
import { fill, form, h } from "../ui/dom.js";
import { failure, field } from "../ui/widgets.js";

/**
 * @param {import("../api/client.js").Api} api
 * @param {() => void} done
 */
export function signInView(api, done) {
  const user = h("input", { name: "user", value: "neo4j", autocomplete: "username", required: true });
  const password = h("input", {
    name: "password",
    type: "password",
    autocomplete: "current-password",
    required: true,
    autofocus: true,
  });
  const outcome = h("div");

  async function submit() {
    const header = basic(user.value, password.value);
    try {
      await api.send("GET", "/networks", { Authorization: header });
      signIn(header);
      done();
    } catch (error) {
      const refused = error instanceof ApiError && error.status === 401;
      fill(outcome, failure(refused ? "The user or the password is wrong." : error));
      password.select();
    }
  }

  return form(
    { class: "card narrow" },
    submit,
    h("h1", {}, "Sign in"),
    h("p", { class: "muted" }, "Plan where and when to release, so that something new spreads fast."),
    field("User", user),
    field("Password", password, "The database's password. fastspread shows it at its first start."),
    outcome,
    h("button", { class: "primary" }, "Sign in"),
  );
}
