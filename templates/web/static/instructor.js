// Small comforts on the instructor's pages. Every form works without them.
"use strict";

for (const asking of document.querySelectorAll("form[data-confirm]")) {
  asking.addEventListener("submit", (event) => confirm(asking.dataset.confirm) || event.preventDefault());
}

for (const chooser of document.querySelectorAll("input[data-most]")) {
  chooser.addEventListener("change", () => {
    const most = Number(chooser.dataset.most);
    const size = [...chooser.files].reduce((sum, file) => sum + file.size, 0);
    chooser.setCustomValidity(size > most ? `The limit here is ${most / 2 ** 20} MB. Use the command for more.` : "");
    chooser.reportValidity();
  });
}

document.querySelector("[data-select]")?.select();
addEventListener("keydown", ({ key }) => key === "Escape" && document.querySelector("[data-escape]")?.click());
