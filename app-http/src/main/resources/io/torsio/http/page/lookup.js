// The small forms for an order code: the answer follows the typing.
import { around, change, record, show } from "./page.js";

addEventListener("input", (event) => {
  const form = around(event, "[data-live-form]");
  if (!(form instanceof HTMLFormElement)) return;
  change(async () => {
    const filled = [...new FormData(form)].filter(([, value]) => String(value).trim());
    const address = `${location.pathname}?${new URLSearchParams(filled.map(([name, value]) => [name, String(value)]))}`;
    record(address, false);
    return (await show(address)) !== null;
  }, 300);
});
