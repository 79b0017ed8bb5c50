// Saves a draft as it is typed, and keeps in this browser whatever has not reached the server. Needs answers.js.
"use strict";

const memory = `mechgrader-${form.dataset.memory}`;
const saving = document.getElementById("saving");
const clock = document.getElementById("clock");

// By label: the text, and every text that the server may hold instead of it.
const unsaved = {};
const onServer = Object.fromEntries([...parts.keys()].map((label) => [label, textOf(label)]));
let saveTimer = null;
let isSaving = false;
let isLeaving = false;
let closesAt = null;

function remember() {
  try {
    if (Object.keys(unsaved).length) localStorage.setItem(memory, JSON.stringify(unsaved));
    else localStorage.removeItem(memory);
    return true;
  } catch {
    return false;
  }
}

function recall() {
  try {
    return JSON.parse(localStorage.getItem(memory)) ?? {};
  } catch {
    return {};
  }
}

function say(text, urgent = false) {
  if (saving.textContent !== text) saving.textContent = text;
  saving.className = urgent ? "urgent" : "";
}

function saveSoon(delay) {
  saveTimer ??= setTimeout(save, delay);
}

// An answer that could be read in two ways goes with the reading that was picked.
function draftOf(label) {
  return parts.get(label).querySelector(".echo :checked")?.value ?? textOf(label);
}

async function save(options = {}) {
  clearTimeout(saveTimer);
  saveTimer = null;
  if (isLeaving) return;
  if (isSaving) return saveSoon(300);
  isSaving = true;
  const sent = Object.fromEntries(Object.entries(unsaved).map(([label, entry]) => [label, entry.text]));
  for (const [label, text] of Object.entries(sent)) {
    if (!unsaved[label].before.includes(text)) unsaved[label].before.push(text);
  }
  const isKept = remember();
  try {
    const reply = await post(form.dataset.draft, sent, options);
    setClock(reply.left);
    if (!reply.saved && !reply.barred) throw new Error("not saved");
    for (const [label, text] of Object.entries(reply.saved ? sent : {})) {
      onServer[label] = text;
      if (unsaved[label].text === text) delete unsaved[label];
    }
    remember();
    if (reply.barred) say(reply.barred, true);
    else if (Object.keys(sent).length && !Object.keys(unsaved).length) say("Draft saved");
    else if (saving.className) say("");
  } catch {
    say(isKept ? "No connection. Your answers are kept on this device." : "No connection. Keep this page open.", true);
    saveSoon(4000);
  }
  isSaving = false;
}

function changed(label) {
  unsaved[label] = { text: draftOf(label), before: unsaved[label]?.before ?? [onServer[label]] };
  remember();
  if (!saving.className) say("");
  saveSoon(1500);
  summarise();
}

function summarise() {
  const labels = [...parts.keys()];
  const blank = labels.filter((label) => !textOf(label).trim());
  const having = (selector) => labels.filter((label) => parts.get(label).querySelector(selector));
  const open = having(".echo.ambiguous").filter((label) => !having(".echo :checked").includes(label));
  const lines = [["Not answered", blank], ["Cannot be read", having(".echo.unreadable")], ["Can be read in two ways", open]]
    .filter(([, found]) => found.length)
    .map(([name, found]) => element("span", {}, `${name}: `,
      ...found.flatMap((label, place) => [place ? ", " : "", element("a", { href: `#part-${label}` }, label)]), ". "));
  const summary = document.getElementById("summary");
  const fresh = element("span", {}, ...(lines.length ? lines : ["Every part is answered."]));
  if (summary.textContent !== fresh.textContent) summary.replaceChildren(fresh);
  document.getElementById("progress").textContent = `${labels.length - blank.length} of ${labels.length} answered`;
}

// The server says how long is left, since a phone's own clock may be wrong.
function setClock(seconds) {
  closesAt = typeof seconds === "number" ? Date.now() + 1000 * seconds : null;
  tick();
}

function tick() {
  const left = closesAt === null ? Infinity : Math.max(0, Math.round((closesAt - Date.now()) / 1000));
  const minutes = Math.floor(left / 60);
  clock.className = left < 300 ? "urgent" : "";
  if (left > 6 * 3600) clock.textContent = "";
  else if (left >= 300) clock.textContent = `${minutes >= 60 ? `${Math.floor(minutes / 60)} h ` : ""}${minutes % 60} min left`;
  else clock.textContent = `Submit within ${minutes}:${String(left % 60).padStart(2, "0")}`;
  if (left <= 3) saveSoon(left ? 0 : 2000);
}

form.addEventListener("input", ({ target }) => changed(target.closest("[data-label]").dataset.label));
form.addEventListener("echoed", summarise);
form.addEventListener("submit", (event) => {
  if (!navigator.onLine) {
    event.preventDefault();
    say("No connection, so not submitted. Submit again when you are back online.", true);
    return;
  }
  isLeaving = true; // the submission carries every answer
  setTimeout(() => ((isLeaving = false), saveSoon(0)), 5000);
});
addEventListener("online", () => save());
addEventListener("pageshow", () => (isLeaving = false));
document.addEventListener("visibilitychange", () => {
  if (document.hidden && Object.keys(unsaved).length) save({ keepalive: true });
});
setInterval(tick, 1000);
setInterval(() => document.hidden || saveSoon(0), 60000); // the instructor may move the closing time

const remembered = recall();
for (const [label, { text, before }] of Object.entries(remembered)) {
  // Any other text on the server was typed later, on another device.
  const isNewer = parts.has(label) && text !== onServer[label] && before.includes(onServer[label]);
  if (isNewer) setText(label, text);
}
if ("unsaved" in form.dataset) for (const label of parts.keys()) if (textOf(label)) changed(label);
remember();
summarise();
setClock(form.dataset.left ? Number(form.dataset.left) : null);
document.getElementById("summary").tabIndex = -1;
document.getElementById("status").hidden = false;
