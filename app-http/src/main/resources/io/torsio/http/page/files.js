// Opens a file that is chosen or dropped on any page. The server tells what it is, and answers with its page.
import { kept } from "./machine.js";
import { around, change, fail, find, settle, show } from "./page.js";

/**
 * The file that was opened last. A recording is sent again whenever one of its options changes.
 * @type {File | null}
 */
let current = null;

const recording = () => find("#recording", HTMLFormElement);

/**
 * Says what is wrong with a file, and returns whether it can be sent.
 * @param {File} file
 */
async function isUsable(file) {
  const { tooLarge = "", fileChanged = "", largest = "" } = document.body.dataset;
  /** @param {string} text */
  const refuse = (text) => fail(text.replace("{1}", largest).replace("{0}", () => file.name));
  if (file.size > Number(largest) * 1e6) {
    refuse(tooLarge);
    return false;
  }
  // A browser refuses to read a file that has changed since it was chosen.
  return file.arrayBuffer().then(
    () => true,
    () => (refuse(fileChanged), false),
  );
}

/** Brings the recording's answer into view, or the options that it asks for. */
function revealAnswer() {
  if (!recording()) return;
  if (find("#answer [role=alert]", HTMLElement)) find("#options", HTMLElement)?.setAttribute("open", "");
  find("#answer", HTMLElement)?.scrollIntoView({ block: "nearest" });
}

/**
 * Nothing that was set for another file is sent with it. The machine goes along, so that replacing it can be undone.
 * @param {File} file
 */
async function open(file) {
  if (!(await isUsable(file))) return;
  const body = new FormData();
  body.set("file", file);
  body.set("machine", kept());
  if (await show(document.body.dataset.open ?? "", body, true)) {
    current = file;
    revealAnswer();
  }
}

/** @param {HTMLFormElement} form */
async function readAgain(form) {
  const body = new FormData(form);
  if (current) body.set("file", current);
  const usable = !current || (await isUsable(current));
  document.body.ariaBusy = null;
  const done = usable && (await show(form.action, body)) !== null;
  if (done) revealAnswer();
  return done;
}

addEventListener("change", (event) => {
  const form = recording();
  const input = around(event, "[name=file]");
  if (input instanceof HTMLInputElement) {
    const file = input.files?.[0];
    // Choosing the same file again is then a change too.
    input.value = "";
    if (file) open(file);
  } else if (form && current && around(event, "#recording")) {
    change(() => readAgain(form));
  }
});

addEventListener("submit", (event) => {
  const form = recording();
  if (!form || event.target !== form) return;
  event.preventDefault();
  change(() => readAgain(form));
  settle();
});

addEventListener("click", (event) => {
  const button = around(event, "[data-channel]");
  const menu = find("#torqueChannel", HTMLSelectElement);
  if (button instanceof HTMLButtonElement && menu) {
    menu.value = button.value;
    menu.dispatchEvent(new Event("change", { bubbles: true }));
  }
});

addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());

addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file || around(event, "[name=motors]")) return;
  event.preventDefault();
  open(file);
});
