// The pages work without this file. It only fetches the same pages in the background, and puts in
// place the parts marked data-live, so that the form, and the cursor in it, stay as they are.
"use strict";

document.documentElement.classList.add("scripted");

const answer = document.getElementById("answer");
let latest = 0;

/** Shows the page at the address; resolves to false if a newer one was asked for meanwhile. */
async function show(address, options) {
  const mine = ++latest;
  answer.setAttribute("aria-busy", "true");
  let page = null;
  let failure = document.body.dataset.offline;
  try {
    const response = await fetch(address, options);
    if (response.ok) page = new DOMParser().parseFromString(await response.text(), "text/html");
    else failure = (await response.json()).detail;
  } catch {
    // The server is gone, or a proxy has answered for it.
  }
  if (mine !== latest) return false;
  answer.removeAttribute("aria-busy");
  if (page?.getElementById("answer")) adopt(page);
  else fail(failure);
  return true;
}

function adopt(page) {
  const opened = [...answer.querySelectorAll("details[id][open]")].map((details) => details.id);
  const focused = document.activeElement.id;
  for (const part of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(part.id);
    part.className = fresh.className;
    part.replaceChildren(...fresh.childNodes);
  }
  for (const id of opened) document.getElementById(id)?.setAttribute("open", "");
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  for (const field of document.querySelectorAll(".axis .field [name]")) {
    field.ariaInvalid = page.getElementById(field.id).ariaInvalid;
    if (field.ariaInvalid) field.closest("details")?.setAttribute("open", "");
  }
}

/** An old answer must not stand beside new input. */
function fail(message) {
  const notice = Object.assign(document.createElement("p"), { className: "notice", role: "alert", textContent: message });
  answer.replaceChildren(notice);
  document.getElementById("glance")?.replaceChildren(message);
}

/** Hides the fields of other mechanisms. On opening a link, one that has a value stays, with its error. */
function showMechanism(keepFilled) {
  const chosen = document.getElementById("field-mechanism")?.value;
  for (const field of document.querySelectorAll("[data-mechanisms]")) {
    const input = field.querySelector("[name]");
    const belongs = field.dataset.mechanisms.split(" ").includes(chosen);
    field.hidden = input.disabled = !belongs && !(keepFilled && input.value);
  }
}

function liveForm(form) {
  let timer;
  let edited = null;
  // Each field that is edited makes one step of history.
  async function update(field) {
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim()));
    const address = `${location.pathname}?${query}`;
    if (address !== location.pathname + location.search) {
      history[field === edited ? "replaceState" : "pushState"](null, "", address);
      edited = field;
    }
    return show(address);
  }
  let shown = location.search;
  // Some of the form's fields stand in the answer.
  addEventListener("input", ({ target }) => {
    if (target.form !== form) return;
    shown = null;
    if (target.name === "mechanism") showMechanism(false);
    latest++;
    answer.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(update, 150, target);
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    clearTimeout(timer);
    if (await update(edited)) answer.scrollIntoView({ block: "nearest" });
  });
  addEventListener("popstate", () => {
    if (location.search !== shown) location.reload();
  });
  addEventListener("click", ({ target }) => {
    if (target.closest('a[href^="#"]')) shown = location.search;
  });
  showMechanism(true);
}

function uploadForm(form) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    show(form.action, { method: "POST", body: new FormData(form) });
  });
  form.addEventListener("change", () => form.elements.file.files.length && form.requestSubmit());
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    form.elements.file.files = event.dataTransfer.files;
    form.requestSubmit();
  });
  answer.addEventListener("click", ({ target }) => {
    if (!target.dataset.fill) return;
    form.elements[target.dataset.fill].value = target.value;
    form.requestSubmit();
  });
}

/** The clipboard interface exists only on loopback and under TLS. */
async function copy(button) {
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(button.dataset.copy);
  } else {
    getSelection().selectAllChildren(document.getElementById("order-code"));
    if (!document.execCommand("copy")) return;
  }
  button.textContent = button.dataset.done;
}

document.querySelectorAll("[data-live-form]").forEach(liveForm);
document.querySelectorAll("[data-upload-form]").forEach(uploadForm);
answer?.addEventListener("click", ({ target }) => target.dataset.copy && copy(target));
