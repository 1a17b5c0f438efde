const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const search = document.querySelector("input");
const buttons = all("#filters button");
const items = all("[data-verdicts]").map(element => ({
  element,
  verdicts: element.dataset.verdicts.split(" "),
  text: (element.dataset.text ?? element.textContent).toLowerCase(),
}));
let verdict = "";

function filter() {
  const wanted = search.value.trim().toLowerCase();
  buttons.forEach(button => button.setAttribute("aria-pressed", button.value === verdict));
  for (const { element, verdicts, text } of items) {
    element.hidden = !text.includes(wanted) || (verdict !== "" && !verdicts.includes(verdict));
  }
  for (const holder of all(".file, section")) {
    holder.hidden = !holder.querySelector("[data-verdicts]:not([hidden])");
  }
  document.getElementById("nothing").hidden = !items.length || items.some(item => !item.element.hidden);
}

// A link may lead to something that is filtered out or folded.
function reveal(id) {
  const target = document.getElementById(id);
  if (target?.closest("[hidden]")) {
    search.value = verdict = "";
    filter();
  }
  target?.closest("details")?.setAttribute("open", "");
}

// Pointing at a function picks out the calls to it and from it; pointing at a call, that call.
function trace(svg, pointed) {
  const node = pointed?.closest(".node")?.dataset.node;
  const call = pointed?.closest(".edge");
  svg.classList.toggle("tracing", Boolean(node || call));
  for (const edge of all(".edge", svg)) {
    const { from, to } = edge.dataset;
    edge.classList.toggle("traced", edge === call || from === node || to === node);
  }
}

search.hidden = false;
search.addEventListener("input", filter);
for (const button of buttons) {
  button.addEventListener("click", () => {
    verdict = verdict === button.value ? "" : button.value;
    filter();
  });
}
for (const svg of all("svg")) {
  svg.addEventListener("mouseover", event => trace(svg, event.target));
  svg.addEventListener("mouseleave", () => trace(svg, null));
}
document.addEventListener("click", event =>
  reveal(event.target.closest("a")?.getAttribute("href").slice(1)));
reveal(location.hash.slice(1));
