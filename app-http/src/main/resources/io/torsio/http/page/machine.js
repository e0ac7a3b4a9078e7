// The machine's page. The server packs the whole machine into one text, which is kept in this browser.
import { around, change, find, request, settle, show } from "./page.js";

const KEY = "torsio.machine";

const form = () => find("#machine", HTMLFormElement);
const packed = () => find("[name=machine]", HTMLInputElement)?.value ?? "";

/** The machine that is shown, or else the one that this browser keeps. */
export function kept() {
  try {
    return packed() || (localStorage.getItem(KEY) ?? "");
  } catch {
    return "";
  }
}

/** A browser may refuse to keep it, or have no room. An older machine must not come back then. */
function keep() {
  try {
    localStorage.removeItem(KEY);
    if (packed()) localStorage.setItem(KEY, packed());
    document.documentElement.classList.remove("unkept");
  } catch {
    document.documentElement.classList.add("unkept");
  }
}

/**
 * The form's texts, by their inputs' ids.
 * @param {HTMLFormElement} machine
 */
function typed(machine) {
  return new Map([...machine.querySelectorAll("input")].map((input) => [input.id, input.value]));
}

/**
 * Sends the form, and shows the machine that comes back.
 * @param {string} action the value of the button that was pressed
 */
async function send(action) {
  const machine = form();
  if (!machine) return true;
  const body = new FormData(machine);
  body.set("do", action);
  if (action !== "undo") body.delete("before");
  const sent = typed(machine);
  if (!(await show(machine.action, body))) return false;
  // The old form still has what was typed while the answer was under way.
  for (const [id, text] of typed(machine)) {
    const input = document.getElementById(id);
    if (input instanceof HTMLInputElement && text !== sent.get(id)) input.value = text;
  }
  keep();
  if (action !== "apply") find("#changed", HTMLElement)?.focus();
  return true;
}

/** Shows the machine that this browser keeps, unless it is shown already. */
function restore() {
  const machine = form();
  let stored = "";
  try {
    stored = localStorage.getItem(KEY) ?? "";
  } catch {
    return;
  }
  if (!machine || stored === packed()) return;
  const body = new FormData();
  body.set("machine", stored);
  change(async () => (await show(machine.action, stored ? body : null)) !== null);
}

/**
 * @param {HTMLFormElement} machine
 * @param {string} what the value of its button
 */
async function download(machine, what) {
  const body = new FormData();
  body.set("machine", packed());
  body.set("do", what);
  const link = await request(machine.action, body, async (response) =>
    Object.assign(document.createElement("a"), {
      download: /filename="(.*)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1],
      href: URL.createObjectURL(await response.blob()),
    }),
  );
  if (!link) return;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// A page that has come with a machine has the newer one.
addEventListener("torsio:page", () => (packed() ? keep() : restore()));
addEventListener("pageshow", ({ persisted }) => persisted && restore());
addEventListener("storage", ({ key }) => key === KEY && restore());

addEventListener("change", (event) => {
  const incomplete = around(event, "#newField, #newValue") && !["newField", "newValue"].every(isFilled);
  if (around(event, "#machine") && !incomplete) change(() => send("apply"), 200);
});

/** @param {string} name */
function isFilled(name) {
  return Boolean(new FormData(form() ?? undefined).get(name));
}

addEventListener("submit", (event) => {
  const machine = form();
  if (!machine || event.target !== machine || !(event.submitter instanceof HTMLButtonElement)) return;
  event.preventDefault();
  const action = event.submitter.value;
  if ("download" in event.submitter.dataset) {
    download(machine, action);
  } else {
    change(() => send(action));
  }
});

addEventListener("click", async (event) => {
  const button = around(event, "[data-save]");
  if (!button || !(await settle())) return;
  const body = new FormData();
  body.set("machine", kept());
  body.set("axis", button.dataset.axis ?? "");
  body.set("do", `save:${button.dataset.row}`);
  if (await show(button.dataset.save ?? "", body)) {
    find("tr.changed", HTMLElement)?.scrollIntoView({ block: "center" });
  }
});
