/** The credentials, kept for this tab alone so that a reload does not ask for them again. */
const KEY = "fastspread.authorization";
const events = new EventTarget();

export const authorization = () => sessionStorage.getItem(KEY) ?? "";
export const isSignedIn = () => authorization() !== "";

/**
 * The value of an Authorization header.
 * @param {string} user
 * @param {string} password
 */
export function basic(user, password) {
  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)))}`;
}

/** @param {string} header */
export function signIn(header) {
  sessionStorage.setItem(KEY, header);
}

export function signOut() {
  if (!isSignedIn()) return;
  sessionStorage.removeItem(KEY);
  events.dispatchEvent(new Event("sign-out"));
}

/** @param {() => void} listener */
export function onSignOut(listener) {
  events.addEventListener("sign-out", listener);
}
