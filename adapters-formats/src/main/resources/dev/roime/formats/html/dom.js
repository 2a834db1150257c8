/** @typedef {Node | string | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

/**
 * Makes an element. Strings become text nodes, never markup, which is what keeps users' text harmless.
 * A function is a listener (`onclick`); false and undefined leave an attribute or a child out.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice("on".length), value);
    } else if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's content.
 *
 * @param {Element} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat().flatMap((child) => (child ? [child] : [])));
}

/**
 * A drop-down list with its label.
 *
 * @param {string} label
 * @param {[value: string, text: string][]} options
 * @param {string} selected
 * @param {(value: string) => void} onChange
 */
export function picker(label, options, selected, onChange) {
  /** @type {HTMLSelectElement} */
  const select = el(
    "select",
    { onchange: () => onChange(select.value) },
    options.map(([value, text]) => el("option", { value, selected: value === selected }, text)),
  );
  return el("label", { class: "picker" }, el("span", {}, label), select);
}

/** @param {string} color */
export function swatch(color) {
  const dot = el("span", { class: "swatch", "aria-hidden": "true" });
  dot.style.background = color;
  return dot;
}

/** @param {string[]} sentences */
export function notices(sentences) {
  const items = sentences.map((sentence) => el("li", {}, sentence));
  return items.length > 0 && el("ul", { class: "notices" }, items);
}
