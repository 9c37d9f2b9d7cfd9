// Conveniences only: every page works without them.
"use strict";

if (document.querySelector("input[list=accounts]")) {
  const suggestions = Object.assign(document.createElement("datalist"), { id: "accounts" });
  document.body.append(suggestions);
  let pending;
  document.addEventListener("input", ({ target }) => {
    if (target.list !== suggestions) {
      return;
    }
    clearTimeout(pending);
    pending = setTimeout(async () => {
      const answer = await fetch(`${document.body.dataset.root}/account-suggestions?q=${encodeURIComponent(target.value)}`);
      if (answer.headers.get("Content-Type")?.startsWith("application/json")) {
        const accounts = await answer.json();
        suggestions.replaceChildren(...accounts.map((account) =>
          new Option(`${account.name}, ${account.available} ${account.currency}`, account.code)));
      }
    }, 200);
  });
}

// Past its limit the server hangs up on an upload, and a browser cannot show why.
for (const input of document.querySelectorAll("input[data-most-bytes]")) {
  input.addEventListener("change", () => {
    const most = Number(input.dataset.mostBytes);
    input.setCustomValidity(input.files[0]?.size > most ? `This file is over ${Math.round(most / 2 ** 20)} MB. Split it.` : "");
  });
}

// The stylesheet shows these labels when a row becomes a card.
for (const table of document.querySelectorAll("table")) {
  const headings = table.tHead.rows[0].cells;
  table.querySelectorAll("td").forEach((cell) => cell.dataset.label = headings[cell.cellIndex].textContent);
  table.classList.add("labelled");
}

document.querySelector(".is-invalid")?.focus();
