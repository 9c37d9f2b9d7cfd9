// Conveniences only: every page works without them.
"use strict";

const grouped = (amount) => amount.replace(/\d+/, (whole) => BigInt(whole).toLocaleString("en"));
const describe = (account) => `${account.name}: ${grouped(account.available)} ${account.currency} available`
    + (account.normalBalance === "CREDIT" ? ", used by a debit" : "")
    + (account.approvalAbove ? `, approval above ${grouped(account.approvalAbove)}` : "")
  + (account.overdraftLimit ? `, overdraft to ${grouped(account.overdraftLimit)}` : "")
  + (account.frozen ? ", frozen" : "");

// An ended session answers with the sign-in page, and then nothing is known.
async function accountsLike(text) {
  const answer = await fetch(`${document.body.dataset.root}/account-suggestions?q=${encodeURIComponent(text)}`);
  return answer.headers.get("Content-Type")?.startsWith("application/json") ? answer.json() : [];
}

const accountInputs = document.querySelectorAll("input[list=accounts]");
const suggestions = Object.assign(document.createElement("datalist"), { id: "accounts" });
if (accountInputs.length) {
  document.body.append(suggestions);
}
for (const input of accountInputs) {
  const facts = Object.assign(document.createElement("span"), { className: "account-facts", ariaLive: "polite" });
  document.getElementById(input.getAttribute("aria-describedby"))?.append(facts);
  const lookUp = async () => {
    const code = input.value.trim();
    const accounts = await accountsLike(code);
    if (code !== input.value.trim()) {
      return;
    }
    const chosen = accounts.find((account) => account.code === code);
    facts.textContent = chosen ? describe(chosen) : "";
    if (input === document.activeElement) {
      suggestions.replaceChildren(...accounts.map((account) => new Option(describe(account), account.code)));
    }
  };
  let pending;
  input.addEventListener("input", () => {
    facts.textContent = "";
    clearTimeout(pending);
    pending = setTimeout(lookUp, 200);
  });
  if (input.value && facts.isConnected) {
    lookUp();
  }
}

const accountType = document.getElementById("account:type");
if (accountType) {
  const suggest = () => document.getElementById("account:normalBalance").options[0].text =
      `As the type suggests: ${["LIABILITY", "EQUITY", "INCOME"].includes(accountType.value) ? "credit" : "debit"}`;
  accountType.addEventListener("change", suggest);
  suggest();
}

for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}

// Past its limit the server hangs up on an upload, and a browser cannot show why.
for (const input of document.querySelectorAll("input[data-most-bytes]")) {
  input.addEventListener("change", () => {
    const most = Number(input.dataset.mostBytes);
    input.setCustomValidity(input.files[0]?.size > most ? `This file is over ${Math.round(most / 2 ** 20)} MB. Split it.` : "");
  });
}

// J and K walk a table's rows. After a row's button, the focus comes back to that place in the next page.
for (const hint of document.querySelectorAll("[data-row-keys]")) {
  const rows = [...hint.parentElement.querySelectorAll("tbody tr")];
  const place = () => rows.indexOf(document.activeElement.closest("tr"));
  const goTo = (index) => rows[Math.max(0, Math.min(index, rows.length - 1))]?.querySelector("button, .row-start").focus();
  hint.hidden = !rows.length;
  document.addEventListener("keydown", (event) => {
    const step = { j: 1, k: -1 }[event.key.toLowerCase()];
    if (step && !event.ctrlKey && !event.metaKey && !event.altKey && !event.target.matches("input[type=search]")) {
      goTo(place() + step);
    }
  });
  hint.closest("form").addEventListener("submit", () => sessionStorage.setItem("row", place()));
  if (sessionStorage.getItem("row") !== null) {
    goTo(Number(sessionStorage.getItem("row")));
    sessionStorage.removeItem("row");
  }
}

// The stylesheet shows these labels when a row becomes a card.
for (const table of document.querySelectorAll("table:not(.plain)")) {
  const headings = table.tHead.rows[0].cells;
  table.querySelectorAll("td").forEach((cell) => cell.dataset.label = headings[cell.cellIndex].textContent);
  table.classList.add("labelled");
}

// A refusal comes into the window and takes the focus: at its field if that can be seen, or else itself.
const refusal = document.querySelector("main .field-error") ?? document.querySelector("main [role=alert]");
if (refusal) {
  history.scrollRestoration = "manual";
  refusal.closest("[popover]")?.showPopover();
  refusal.closest("details")?.setAttribute("open", "");
  const field = document.querySelector(`[aria-describedby="${refusal.closest("[id]")?.id}"]`);
  (field ?? Object.assign(refusal, { tabIndex: -1 })).focus({ preventScroll: true });
  field?.scrollIntoView({ block: "center", behavior: "instant" });
  refusal.scrollIntoView({ block: field ? "nearest" : "center", behavior: "instant" });
}

// The answer to a wrong password belongs to a session that signing in ends, so Back must not ask for it again.
if (location.pathname.endsWith("/j_security_check")) {
  history.replaceState(null, "", `${document.body.dataset.root}/`);
}
