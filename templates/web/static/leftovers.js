// On a sheet that takes no more answers: hands over what this browser still holds, so that it is not lost.
"use strict";

async function handOver({ draft, memory, receipt }) {
  const name = `mechgrader-${memory}`;
  const left = Object.entries(JSON.parse(localStorage.getItem(name)) ?? {});
  if (!left.length) return;
  const body = new URLSearchParams(left.map(([label, { text }]) => [label, text]));
  if (!(await (await fetch(draft, { method: "POST", body })).json()).saved) return;
  localStorage.removeItem(name);
  if (!receipt && !document.querySelector("[role=alert]")) location.replace(location.pathname);
}

handOver(document.getElementById("leftovers").dataset).catch(() => {});
