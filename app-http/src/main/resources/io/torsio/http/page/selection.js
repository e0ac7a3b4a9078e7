// The selection page: the answer follows the typing, and the address holds the calculation.
import { around, change, find, record, settle, show } from "./page.js";

const LAST = "torsio.selection";

/**
 * Each field that is edited makes one step of the history.
 * @type {EventTarget | null}
 */
let edited = null;

const form = () => find("#axis", HTMLFormElement);

/**
 * The usual makers are left out, so that the answer may still point to another's coupling.
 * @param {HTMLFormElement} axis
 */
function queryOf(axis) {
  const query = new URLSearchParams();
  const usual = !axis.querySelector("[name=maker]:is([data-usual]:not(:checked), :not([data-usual]):checked)");
  for (const [name, value] of new FormData(axis)) {
    if (String(value).trim() && !(usual && name === "maker")) query.append(name, String(value));
  }
  return query;
}

/**
 * @param {HTMLFormElement} axis
 * @param {EventTarget | null} field
 */
async function update(axis, field) {
  const address = `${location.pathname}?${queryOf(axis)}`;
  if (address !== location.pathname + location.search) record(address, field !== edited);
  edited = field;
  const page = await show(address);
  for (const input of page ? axis.querySelectorAll(".field [name]") : []) {
    input.ariaInvalid = page?.getElementById(input.id)?.ariaInvalid ?? null;
    if (input.ariaInvalid) reveal(input);
  }
  remember();
  return page !== null;
}

/**
 * Opens the folds that an element stands in.
 * @param {Element} element
 */
function reveal(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
}

/**
 * Hides the fields of other mechanisms.
 * @param {boolean} keepFilled whether one that has a value stays, with its error, as in a link
 */
function showMechanism(keepFilled) {
  const chosen = find("#field-mechanism", HTMLSelectElement)?.value ?? "";
  for (const field of document.querySelectorAll("[data-mechanisms]")) {
    const input = field.querySelector("[name]");
    if (field instanceof HTMLElement && (input instanceof HTMLInputElement || input instanceof HTMLSelectElement)) {
      const belongs = field.dataset.mechanisms?.split(" ").includes(chosen);
      field.hidden = input.disabled = !belongs && !(keepFilled && input.value);
    }
  }
}

/** Keeps the calculation's address in each language for as long as the tab is open. */
function remember() {
  const links = [...document.querySelectorAll("#switches [hreflang]")];
  const addresses = links.map((link) => [link.getAttribute("hreflang"), link.getAttribute("href")]);
  try {
    sessionStorage.setItem(LAST, JSON.stringify(Object.fromEntries(addresses)));
  } catch {
    // The browser keeps nothing, and its Back button still leads to the calculation.
  }
}

/** On another page, "Selection" leads back to the calculation, in that page's language and units. */
function leadBack() {
  const link = find("#nav-select", HTMLAnchorElement);
  try {
    const address = JSON.parse(sessionStorage.getItem(LAST) ?? "{}")[document.documentElement.lang];
    if (!link || !address) return;
    const back = new URL(address, location.href);
    back.searchParams.set("units", new URL(link.href).searchParams.get("units") ?? "metric");
    link.href = back.href;
  } catch {
    // As above.
  }
}

/**
 * The clipboard's interface exists only on loopback and under TLS.
 * @param {HTMLElement} button
 */
async function copy(button) {
  const code = button.dataset.copy ?? "";
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(code);
  } else {
    const text = button.appendChild(Object.assign(document.createElement("span"), { textContent: code }));
    getSelection()?.selectAllChildren(text);
    const copied = document.execCommand("copy");
    text.remove();
    if (!copied) return;
  }
  button.textContent = button.dataset.done ?? "";
}

addEventListener("torsio:page", () => {
  if (!form()) return leadBack();
  showMechanism(true);
  remember();
});

// Some of the form's fields stand in the answer.
addEventListener("input", ({ target }) => {
  const axis = form();
  if (!axis || !(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
  if (target.form !== axis) return;
  if (target.name === "mechanism") showMechanism(false);
  change(() => update(axis, target), 150);
});

addEventListener("submit", async (event) => {
  const axis = form();
  if (!axis || event.target !== axis) return;
  event.preventDefault();
  change(() => update(axis, edited));
  if (await settle()) find("#answer", HTMLElement)?.scrollIntoView({ block: "nearest" });
});

addEventListener("click", (event) => {
  const button = around(event, "[data-copy]");
  if (button) copy(button);
  const link = around(event, "a[href^='#field-']");
  const field = link && find(link.getAttribute("href") ?? "", HTMLElement);
  if (field) {
    event.preventDefault();
    reveal(field);
    field.scrollIntoView({ block: "center" });
    field.focus();
  }
});

// A hint stands in the bar, where it covers no value.
addEventListener("focusin", (event) => {
  const hint = around(event, ".field")?.querySelector("[id^=hint-]");
  find("#hint", HTMLElement)?.replaceChildren(hint?.textContent ?? "");
});
