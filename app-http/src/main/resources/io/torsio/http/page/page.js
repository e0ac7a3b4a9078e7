// Fetches a page and puts it in place, and holds clicks back while what they would act on is out of date.

/** The number of the newest request or input. An answer to an older one is dropped. */
let latest = 0;

/**
 * What brings the page up to date, from an input until its answer is shown.
 * @type {(() => Promise<boolean>) | null}
 */
let update = null;

/** @type {Promise<boolean> | null} */
let underWay = null;

/** @type {number | undefined} */
let timer;

let shown = location.pathname + location.search;

/**
 * The folds that the user has opened. They stay open over an answer that lacks them.
 * @type {Set<string>}
 */
const opened = new Set();

/**
 * The first element that matches, if it is of that type.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 * @returns {T | null}
 */
export function find(selector, type, within = document) {
  const found = within.querySelector(selector);
  return found instanceof type ? found : null;
}

/**
 * The element around an event's target that matches.
 * @param {Event} event
 * @param {string} selector
 */
export function around(event, selector) {
  const found = event.target instanceof Element ? event.target.closest(selector) : null;
  return found instanceof HTMLElement ? found : null;
}

/**
 * Makes an address the page's own.
 * @param {string} address
 * @param {boolean} step whether it is a new step of the history
 */
export function record(address, step) {
  history[step ? "pushState" : "replaceState"](null, "", address.replace(/[?]$/, ""));
  shown = location.pathname + location.search;
}

/** Tells the other modules that a whole page has come. */
export function announce() {
  dispatchEvent(new Event("torsio:page"));
}

/**
 * Says why something has failed; the empty text takes that away.
 * @param {string} message
 */
export function fail(message) {
  const notice = find("#failure", HTMLElement);
  if (notice) Object.assign(notice, { textContent: message, hidden: !message });
}

/**
 * Takes note of an input, and runs its update after a pause. A click on anything that follows from the
 * input waits for that update, and tries a failed one again.
 * @param {() => Promise<boolean>} work
 * @param {number} pause in ms
 */
export function change(work, pause = 0) {
  latest++;
  update = work;
  underWay = null;
  document.body.ariaBusy = "true";
  clearTimeout(timer);
  timer = setTimeout(settle, pause);
}

/**
 * Resolves to whether the page is up to date.
 * @returns {Promise<boolean>}
 */
export async function settle() {
  clearTimeout(timer);
  const work = update;
  if (!work) return true;
  const done = await (underWay ??= work());
  if (work !== update) return settle();
  underWay = null;
  if (done) update = null;
  document.body.classList.toggle("stale", !done);
  return done;
}

/**
 * Sends a request. Resolves to null if it fails, and says why, or if a newer one has been made.
 * @template T
 * @param {string} address
 * @param {FormData | null} body
 * @param {(response: Response) => Promise<T>} read
 * @returns {Promise<T | null>}
 */
export async function request(address, body, read) {
  const mine = ++latest;
  document.body.ariaBusy = "true";
  let content = null;
  let failure = document.body.dataset.offline ?? "";
  try {
    const response = await fetch(address, { method: body ? "POST" : "GET", body, headers: { Accept: "text/html" } });
    if (response.ok) content = await read(response);
    else failure = (await parse(response)).getElementById("problem")?.textContent ?? failure;
  } catch {
    // The server is gone, or the answer broke off.
  }
  if (mine !== latest) return null;
  document.body.ariaBusy = null;
  fail(content ? "" : failure);
  return content;
}

/**
 * Shows the page at an address. Of the page that is shown already it replaces only the parts marked
 * data-live, so that a form and its cursor stay as they are.
 * @param {string} address
 * @param {FormData | null} body
 * @param {boolean} whole whether the form is replaced too
 * @returns {Promise<Document | null>} what was fetched
 */
export async function show(address, body = null, whole = false) {
  const page = await request(address, body, parse);
  const main = page?.getElementById("main");
  if (!page || !main) return null;
  if (whole || main.dataset.page !== find("main", HTMLElement)?.dataset.page) {
    update = null;
    document.title = page.title;
    document.body.replaceWith(page.body);
    record(main.dataset.address ?? "", true);
    scrollTo(0, 0);
    announce();
  } else {
    adopt(page);
  }
  return page;
}

/** @param {Response} response */
async function parse(response) {
  return new DOMParser().parseFromString(await response.text(), "text/html");
}

/** @param {Document} page */
function adopt(page) {
  const focused = document.activeElement?.id;
  for (const part of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(part.id)?.cloneNode(true);
    if (fresh instanceof Element) {
      part.className = fresh.className;
      part.replaceChildren(...fresh.childNodes);
    }
  }
  for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/**
 * Finds a link or button again in the next answer: by its id, or else by its text in the same part.
 * @param {HTMLElement} control
 */
function finder(control) {
  const part = control.closest("[id]")?.id ?? "";
  return () => {
    const again = document.getElementById(part);
    const controls = control.id ? [again] : [...(again?.querySelectorAll("a, button") ?? [])];
    return controls.find((each) => control.id || each?.textContent === control.textContent);
  };
}

addEventListener(
  "toggle",
  ({ target }) => {
    if (target instanceof HTMLDetailsElement && target.id && target.isConnected) {
      opened[target.open ? "add" : "delete"](target.id);
    }
  },
  true,
);

addEventListener(
  "click",
  async (event) => {
    const control = around(event, "[data-live] :is(a[href]:not([href^='#']), button:not(#apply)), header a");
    if (!update || !control) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const again = finder(control);
    const fresh = (await settle()) ? again() : null;
    if (fresh instanceof HTMLElement) fresh.click();
  },
  true,
);

// The address is the page's whole state, so going back loads it anew. A jump within the page does not.
addEventListener("popstate", () => {
  if (location.pathname + location.search !== shown) location.reload();
});
