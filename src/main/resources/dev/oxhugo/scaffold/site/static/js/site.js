// What every page needs: the buttons and keys of its header.
const root = document.documentElement;
const search = document.getElementById("search");

function openSearch() {
  if (!search.open) search.showModal();
  search.querySelector("input").select();
  import("./search.js");
}

document.getElementById("open-search").addEventListener("click", openSearch);
addEventListener("keydown", (event) => {
  const typing = event.target.closest("input, textarea, select, [contenteditable]");
  const commanding = event.ctrlKey || event.metaKey;
  if (commanding ? event.key === "k" : event.key === "/" && !typing) {
    event.preventDefault();
    openSearch();
  }
});

document.getElementById("switch-scheme").addEventListener("click", () => {
  const [usual, other] = matchMedia("(prefers-color-scheme: dark)").matches ? ["dark", "light"] : ["light", "dark"];
  // Switching back follows the system again.
  root.style.colorScheme = (root.style.colorScheme || usual) === usual ? other : "";
  localStorage.colorScheme = root.style.colorScheme;
});

for (const dialog of document.querySelectorAll("dialog")) {
  dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
}

for (const link of document.querySelectorAll("header nav a")) {
  if (link.pathname === location.pathname && link.host === location.host) link.ariaCurrent = "page";
}
for (const section of document.querySelectorAll("details[data-section]")) {
  section.open ||= location.pathname.startsWith(section.dataset.section);
}
