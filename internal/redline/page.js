const changes = [...document.querySelectorAll(".change")];
const links = [...document.querySelectorAll("nav a")];
const status = document.getElementById("stelle");
let current = -1;

function mark(index) {
  current = index;
  links.forEach((link, i) => (i === index ? link.setAttribute("aria-current", "true") : link.removeAttribute("aria-current")));
  status.textContent = "Änderung " + (index + 1) + " von " + changes.length;
}

function step(by) {
  if (changes.length === 0) return;
  const from = current < 0 && by < 0 ? 0 : current;
  const index = (from + by + changes.length) % changes.length;
  if (getComputedStyle(document.querySelector("nav")).position === "sticky") links[index].scrollIntoView({ block: "nearest" });
  changes[index].focus({ preventScroll: true });
  changes[index].scrollIntoView({ block: "start" });
  mark(index);
}

changes.forEach((change, i) => change.addEventListener("focus", () => mark(i)));
document.getElementById("weiter").addEventListener("click", () => step(1));
document.getElementById("zurueck").addEventListener("click", () => step(-1));
document.getElementById("alles").addEventListener("click", (event) => {
  const open = event.currentTarget.getAttribute("aria-pressed") !== "true";
  event.currentTarget.setAttribute("aria-pressed", String(open));
  document.querySelectorAll("details").forEach((fold) => (fold.open = open));
});
document.addEventListener("keydown", (event) => {
  const by = { j: 1, k: -1 }[event.key.toLowerCase()];
  if (by && !event.ctrlKey && !event.metaKey && !event.altKey) step(by);
});
document.querySelector(".scripted").hidden = false;
