// Searches the file that partials/search.html writes. site.js loads this when the box first opens.
import { MINISEARCH, element, load } from "./libraries.js";

const MOST_RESULTS = 20;
const EXCERPT = { before: 50, length: 170 };
// Chinese and Japanese have no spaces, so each of their characters counts as a word.
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;
const WORDS = new RegExp(String.raw`${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}])+`, "gu");

const dialog = document.getElementById("search");
const input = dialog.querySelector("input");
const list = dialog.querySelector("[role=listbox]");
const status = dialog.querySelector("[role=status]");
let pages = [];
let index;
let whenEmpty = status.dataset.loading;

const folded = (word) => word.toLowerCase().normalize("NFD").replace(/[\u0300-\u036f]/g, "");

/** The pieces of a text, with a <mark> around each word that was found. */
function marked(text, terms) {
  const pieces = [];
  let end = 0;
  for (const word of text.matchAll(WORDS)) {
    if (!terms.includes(folded(word[0]))) continue;
    pieces.push(text.slice(end, word.index), element("mark", {}, word[0]));
    end = word.index + word[0].length;
  }
  return [...pieces, text.slice(end)];
}

function excerpt(text, terms) {
  let start = 0;
  for (const word of text.matchAll(WORDS)) {
    if (!terms.includes(folded(word[0]))) continue;
    start = Math.max(0, word.index - EXCERPT.before);
    break;
  }
  let part = text.slice(start, start + EXCERPT.length);
  if (start > 0) part = part.replace(/^(\S{0,20}\s)?/, "… ");
  return start + EXCERPT.length < text.length ? part.replace(/(\s\S{0,20})?$/, " …") : part;
}

function select(option) {
  for (const each of list.children) each.ariaSelected = each === option;
  input.setAttribute("aria-activedescendant", option?.id ?? "");
  option?.scrollIntoView({ block: "nearest" });
}

function show() {
  const found = index?.search(input.value) ?? [];
  list.replaceChildren(...found.slice(0, MOST_RESULTS).map(({ id, terms }) => {
    const { url, title, text } = pages[id];
    const option = { href: url, id: `result-${id}`, role: "option", tabIndex: -1 };
    return element("a", option, element("b", {}, ...marked(title, terms)), ...marked(excerpt(text, terms), terms));
  }));
  status.textContent = found.length === 0 && input.value.trim() ? whenEmpty : "";
  select(list.firstElementChild);
}

input.addEventListener("input", show);
input.addEventListener("keydown", (event) => {
  const chosen = list.querySelector("[aria-selected=true]");
  const action = {
    ArrowDown: () => select(chosen?.nextElementSibling ?? list.firstElementChild),
    ArrowUp: () => select(chosen?.previousElementSibling ?? list.lastElementChild),
    Enter: () => chosen?.click(),
    Escape: () => dialog.close(),
  }[event.key];
  if (!action || event.isComposing) return;
  event.preventDefault();
  action();
});

show();
try {
  [pages] = await Promise.all([fetch(dialog.dataset.index).then((response) => response.json()), load(MINISEARCH)]);
  index = new MiniSearch({
    fields: ["title", "tags", "text"],
    tokenize: (text) => text.match(WORDS) ?? [],
    processTerm: folded,
    searchOptions: { boost: { title: 6, tags: 3 }, combineWith: "AND", prefix: true, fuzzy: (term) => term.length > 4 && 1 },
  });
  // In portions, so that typing goes on, and already finds what has been read.
  await index.addAllAsync(pages.map((page, id) => ({ ...page, id })), { chunkSize: 100 });
  whenEmpty = status.dataset.none;
} catch {
  whenEmpty = status.dataset.failed;
}
show();
