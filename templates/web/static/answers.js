// Shows how each answer will be read while it is typed. The form works without this.
"use strict";

const form = document.getElementById("answers");
const parts = new Map([...form.querySelectorAll("[data-label]")].map((part) => [part.dataset.label, part]));
const transcribing = "transcribing" in form.dataset;

function controlsOf(label) {
  return [...parts.get(label).querySelectorAll(`[name="${label}"]`)];
}

function isTick(control) {
  return control.type === "radio" || control.type === "checkbox";
}

function textOf(label) {
  return controlsOf(label).filter((one) => !isTick(one) || one.checked).map((one) => one.value).join(", ");
}

function setText(label, text) {
  for (const control of controlsOf(label)) {
    if (isTick(control)) control.checked = control.value !== "" && text.split(", ").includes(control.value);
    else control.value = text;
  }
  controlsOf(label)[0].dispatchEvent(new Event("input", { bubbles: true }));
}

async function post(address, answers, options = {}) {
  const body = new URLSearchParams(answers);
  if (form.elements.token) body.set("token", form.elements.token.value);
  const response = await fetch(address, { method: "POST", body, signal: AbortSignal.timeout?.(15000), ...options });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.json();
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function showEcho(label, echo) {
  const place = document.getElementById(`echo-${label}`);
  place.className = `echo ${echo.state}`;
  if (echo.state !== "ambiguous") {
    place.replaceChildren(echo.message);
  } else if (transcribing) {
    place.replaceChildren(`${echo.readings.map((one) => one.said).join(" or ")}: the one nearer the key is taken.`);
  } else {
    const options = echo.readings.map((one) =>
      element("label", { className: "option" },
        element("input", { type: "radio", name: `meant-${label}`, value: one.text }),
        element("span", {}, one.said)));
    place.replaceChildren(element("fieldset", {}, element("legend", {}, echo.message), ...options));
  }
  form.dispatchEvent(new Event("echoed"));
}

const echoTimers = new Map();

async function askEcho(label) {
  const text = textOf(label);
  let echo = { state: "blank", message: "" }; // offline, no echo is better than a stale one
  try {
    echo = (await post(form.dataset.echo, { [label]: text }))[label];
  } catch {}
  if (text === textOf(label)) showEcho(label, echo);
}

form.addEventListener("input", ({ target }) => {
  const label = target.name;
  if (!parts.has(label)) return;
  if (target.type === "checkbox" && target.checked) {
    for (const other of controlsOf(label)) {
      if ((other.value === "none") !== (target.value === "none")) other.checked = false;
    }
  }
  if (isTick(target)) return;
  // A reading that was picked belongs to the text that it was offered for.
  for (const picked of parts.get(label).querySelectorAll(".echo :checked")) picked.checked = false;
  clearTimeout(echoTimers.get(label));
  echoTimers.set(label, setTimeout(askEcho, 300, label));
});

// Enter moves on to the next answer, so that it cannot spend an attempt. On a paper sheet it saves.
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || event.target.tagName !== "INPUT" || transcribing) return;
  const labels = [...parts.keys()];
  const next = labels[labels.indexOf(event.target.closest("[data-label]").dataset.label) + 1];
  if (!next && !form.dataset.draft) return;
  event.preventDefault();
  const controls = next ? controlsOf(next) : [document.getElementById("summary")];
  (controls.find((one) => one.checked) ?? controls[0]).focus();
});
