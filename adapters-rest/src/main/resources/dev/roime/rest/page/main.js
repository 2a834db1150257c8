import { currentAddress } from "./address.js";
import { AdvicePage } from "./advice/advice-page.js";
import { getJson } from "./api/client.js";
import { CatalogueView } from "./catalogue/catalogue-view.js";
import { failure } from "./feedback.js";
import { ItemView } from "./item/item-view.js";
import { ScenariosView } from "./scenarios/scenarios-view.js";
import { fill } from "./shared/dom.js";
import { capitalized } from "./shared/words.js";

/** @typedef {{ element: HTMLElement, open?(query: URLSearchParams): void }} View */

const main = /** @type {HTMLElement} */ (document.querySelector("main"));

/** @param {Map<string, View>} views */
function route(views) {
  const address = currentAddress();
  const current = views.has(address.view) ? address.view : "advice";
  for (const [name, view] of views) {
    view.element.hidden = name !== current;
  }
  for (const tab of document.querySelectorAll("nav a")) {
    tab.setAttribute("aria-current", tab.getAttribute("data-view") === current ? "page" : "false");
  }
  document.title = `${capitalized(current)} · Roime`;
  views.get(current)?.open?.(address.query);
}

async function start() {
  /** @type {{ results: import("./shared/types.js").Field[], objectives: string[] }} */
  const { results: fields, objectives } = await getJson("fields");
  const catalogue = new CatalogueView(fields, objectives);
  const advice = new AdvicePage(fields, objectives);
  const scenarios = new ScenariosView({ advice, catalogue });
  await Promise.all([advice.restore(), catalogue.restore()]);
  /** @type {Map<string, View>} */
  const views = new Map(Object.entries({ advice, item: new ItemView(fields, catalogue), catalogue, scenarios }));
  fill(main, ...[...views.values()].map((view) => view.element));
  window.addEventListener("hashchange", () => {
    route(views);
    main.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  });
  route(views);
}

// A file dropped beside a drop zone would otherwise replace the page.
for (const type of ["dragover", "drop"]) {
  window.addEventListener(type, (event) => {
    if (event instanceof DragEvent && event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
    }
  });
}

start().catch((error) => fill(main, failure(error)));
