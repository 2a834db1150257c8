/** @import { Advice, Plan } from "../shared/types.js" */
import { showModal } from "../dialog.js";
import { failure } from "../feedback.js";
import { isAdvice } from "../shared/advice-summary.js";
import { el, fill } from "../shared/dom.js";
import { downloadButton } from "./download-button.js";
import { ExportForm } from "./export-form.js";

/**
 * An answer that can be downloaded.
 *
 * @typedef {object} Offer
 * @property {string} name
 * @property {Date} date
 * @property {Advice | Plan} answer
 * @property {(format: "xlsx" | "csv") => Promise<Response>} table
 * @property {import("../advice/shop-files.js").ShopFile} [products] the product list that it was made from
 */

/** Where the blank report has its data. */
const DATA = /(?<=id="report-data">)\s*\{\s*\}\s*/;

/** @param {() => Promise<Offer>} offer waits for the answer to be up to date */
export const downloadsButton = (offer) =>
  el("button", { type: "button", class: "primary", onclick: () => showDownloads(offer()) }, "Download…");

/** @param {Promise<Offer>} coming */
async function showDownloads(coming) {
  const choices = el("div", { class: "stack", "aria-busy": "true" }, "Waiting for the answer…");
  const close = el("button", { type: "button", onclick: () => dialog.close() }, "Close");
  const head = el("div", { class: "view-head" }, el("h2", {}, "Download"), close);
  const dialog = showModal("Download", el("div", { class: "stack" }, head, choices));
  try {
    const offer = await coming;
    fill(choices, new ExportForm(offer).element, toRead(offer));
    choices.querySelector("select")?.focus();
  } catch (error) {
    fill(choices, failure(error));
  }
  choices.ariaBusy = "false";
}

/** @param {Offer} offer */
function toRead(offer) {
  const kind = isAdvice(offer.answer) ? "advice" : "plan";
  const name = `${offer.name} ${kind}`;
  return el(
    "section",
    { class: "stack" },
    el("h3", {}, "To read or pass on"),
    el(
      "div",
      { class: "actions" },
      downloadButton("Workbook", `${name}.xlsx`, async () => (await offer.table("xlsx")).blob()),
      downloadButton("HTML report", `${name}.html`, () => report(kind, offer)),
      downloadButton("CSV", `${name}.csv`, async () => (await offer.table("csv")).blob()),
    ),
  );
}

/**
 * The report that the command line writes, filled in here so that the answer need not travel again.
 *
 * @param {string} kind
 * @param {Offer} offer
 */
async function report(kind, { name, date, answer }) {
  const blank = await fetch("report.html");
  const [before, after] = (await blank.text()).split(DATA);
  if (!blank.ok || before === undefined || after === undefined) {
    throw new Error(`The server answered with status ${blank.status}.`);
  }
  const day = new Date(date.getTime() - 60_000 * date.getTimezoneOffset()).toISOString().slice(0, 10);
  // In JSON a < can only be inside a string, and without one no text can end the script element.
  const data = JSON.stringify({ kind, title: name, date: day, answer }).replaceAll("<", "\\u003c");
  return new Blob([before, data, after], { type: "text/html" });
}
