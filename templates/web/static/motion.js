// Plays one cycle of the mechanism, from frames that the engine drew.
"use strict";

const FRAME_MILLISECONDS = 60;
const section = document.getElementById("motion");
const stage = document.getElementById("stage");
const scrubber = document.getElementById("scrubber");
const button = document.getElementById("play");

async function start() {
  const { frames, captions } = await (await fetch(section.dataset.frames)).json();
  if (!frames.length) return;
  const drawings = frames.map((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  let timer = null;

  function show(index) {
    scrubber.value = index;
    scrubber.setAttribute("aria-valuetext", `${Math.round((100 * index) / frames.length)} % of the cycle. ${captions[index]}`);
    stage.replaceChildren(drawings[index]);
    document.getElementById("caption").textContent = captions[index];
  }

  function play(playing) {
    clearInterval(timer);
    timer = playing ? setInterval(() => show((scrubber.valueAsNumber + 1) % frames.length), FRAME_MILLISECONDS) : null;
    button.textContent = playing ? "Pause" : "Play";
  }

  scrubber.max = frames.length - 1;
  scrubber.addEventListener("focus", () => play(false));
  scrubber.addEventListener("input", () => (play(false), show(scrubber.valueAsNumber)));
  button.addEventListener("click", () => play(timer === null));
  show(0);
  section.hidden = false;
  play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
}

start();
