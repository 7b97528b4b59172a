// Draws the file that partials/garden/links.html writes: the notes around this page, and all of them on request.
import { FORCE_GRAPH, element, load } from "./libraries.js";
import { GraphView } from "./graph-view.js";

const MOST_NEAR = 20;

const near = document.getElementById("near-graph");
const dialog = document.getElementById("whole-graph");
let loading;

/** The notes, each with the set of those that it links to or is linked from. */
async function loadNotes() {
  const [notes] = await Promise.all([fetch(near.dataset.graph).then((response) => response.json()), load(FORCE_GRAPH)]);
  for (const note of notes) note.neighbours = new Set();
  for (const note of notes) {
    for (const number of note.links) {
      note.neighbours.add(notes[number]);
      notes[number].neighbours.add(note);
    }
  }
  return notes;
}

const bestLinked = (notes) => [...notes].sort((one, other) => other.neighbours.size - one.neighbours.size).slice(0, MOST_NEAR);

/** A list shows the best linked notes. */
function around(here, notes) {
  return here && "note" in near.dataset ? [here, ...bestLinked(here.neighbours)] : bestLinked(notes);
}

async function draw(box, choose) {
  try {
    const notes = await (loading ??= loadNotes());
    const here = notes.find((note) => note.url === near.dataset.page);
    return new GraphView(box, choose(here, notes), here);
  } catch {
    box.replaceChildren(element("p", {}, near.dataset.failed));
  }
}

const watcher = new IntersectionObserver((entries) => {
  if (!entries.some((entry) => entry.isIntersecting)) return;
  watcher.disconnect();
  draw(near, around);
}, { rootMargin: "200px" });
watcher.observe(near);

let whole;
document.getElementById("open-graph").addEventListener("click", async () => {
  dialog.showModal();
  whole ??= draw(dialog.querySelector(".graph"), (here, notes) => notes);
  (await whole)?.resume();
});
dialog.addEventListener("close", async () => (await whole)?.pause());
