// The pages work without script. With it they are fetched in the background, the machine is kept in the
// browser, and a file can be dropped anywhere.
import "./files.js";
import "./lookup.js";
import "./machine.js";
import "./selection.js";
import { announce } from "./page.js";

document.documentElement.classList.add("scripted");
announce();
