// Shows the note behind a link while the pointer or the focus rests on the link.
import { element, load } from "./libraries.js";

const LINKS = "main article a[href], .backlinks a";
const DELAY = 250;
const GAP = 8;
const TALLEST = 340;

const fetched = new Map();
let wanted;
let shown;
let timer;

function pageAt(path) {
  if (!fetched.has(path)) {
    fetched.set(path, fetch(path).then(async (response) => new DOMParser().parseFromString(response.ok ? await response.text() : "", "text/html")));
  }
  return fetched.get(path);
}

function noteLink(target) {
  const link = target.closest?.(LINKS);
  const isPage = link?.origin === location.origin && /(\/|\.html)$/.test(link.pathname);
  return isPage && link.pathname !== location.pathname ? link : undefined;
}

/** A copy of a page's title and text that can stand on this page, and the place in it that the link names. */
function copyOf(page, link) {
  const parts = [...page.querySelectorAll("main > :is(h1, .meta, article)")].map((part) => part.cloneNode(true));
  const preview = element("div", { className: "preview", id: "preview", role: "tooltip", tabIndex: -1 }, ...parts);
  const place = link.hash && preview.querySelector(`#${CSS.escape(decodeURIComponent(link.hash.slice(1)))}`);
  for (const unwanted of preview.querySelectorAll("script, iframe, pre.mermaid, .ox-hugo-toc")) unwanted.remove();
  for (const named of preview.querySelectorAll("[id]:not(svg *)")) named.removeAttribute("id");
  for (const inner of preview.querySelectorAll("a[href]")) {
    inner.tabIndex = -1;
    if (inner.getAttribute("href").startsWith("#")) inner.href = link.pathname + inner.hash;
  }
  return { preview, place };
}

async function typeset(preview, page) {
  const sheet = page.querySelector("link[href*=katex]");
  if (sheet && !document.querySelector("link[href*=katex]")) document.head.append(sheet.cloneNode());
  // Only an older Hugo leaves formulas to the browser.
  for (const script of page.querySelectorAll("script[src*=katex]")) await load(script);
  for (const tex of preview.querySelectorAll("span.tex")) {
    katex.render(tex.textContent, tex, { displayMode: tex.matches(".display"), throwOnError: false, strict: "ignore" });
  }
}

/** Puts it below the link if it fits there, else where there is more room. */
function position(preview, link) {
  const { top, bottom, left } = link.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const below = clientHeight - bottom >= Math.min(top, Math.min(preview.offsetHeight, TALLEST) + 2 * GAP);
  Object.assign(preview.style, {
    maxHeight: `${Math.min(TALLEST, (below ? clientHeight - bottom : top) - 2 * GAP)}px`,
    left: `${Math.max(GAP, Math.min(left, clientWidth - preview.offsetWidth - GAP))}px`,
    top: below ? `${bottom + GAP}px` : "auto",
    bottom: below ? "auto" : `${clientHeight - top + GAP}px`,
  });
}

function hide() {
  shown?.link.removeAttribute("aria-describedby");
  shown?.preview.remove();
  shown = undefined;
}

async function update() {
  const link = wanted;
  if (link === shown?.link) return;
  hide();
  const page = link && (await pageAt(link.pathname).catch(() => undefined));
  if (link !== wanted || shown || !page?.querySelector("main > article")) return;
  const { preview, place } = copyOf(page, link);
  document.body.append(preview);
  position(preview, link);
  if (place) preview.scrollTop = place.offsetTop - GAP;
  link.setAttribute("aria-describedby", preview.id);
  shown = { link, preview };
  typeset(preview, page);
}

function want(link) {
  if (link === wanted) return;
  wanted = link;
  clearTimeout(timer);
  timer = setTimeout(update, DELAY);
}

const linkAt = (target) => (shown?.preview.contains(target) ? shown.link : noteLink(target));

addEventListener("pointerover", (event) => event.pointerType !== "touch" && want(linkAt(event.target)));
addEventListener("focusin", (event) => event.target.matches?.(":focus-visible") && want(linkAt(event.target)));
addEventListener("scroll", () => shown && position(shown.preview, shown.link), { passive: true });
addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  want(undefined);
  hide();
});
