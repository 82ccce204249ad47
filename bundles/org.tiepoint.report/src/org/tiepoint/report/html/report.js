"use strict";

/**
 * Sorts a table by a column; empty cells come last.
 * @param {HTMLTableCellElement} heading
 * @returns {void}
 */
function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const table = heading.closest("table");
  table.querySelectorAll("th").forEach((each) => each.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const words = new Intl.Collator("en", { numeric: true });
  const numeric = heading.classList.contains("n");
  const body = table.tBodies[0];
  const rows = [...body.rows].map((row) => ({ row, key: row.cells[heading.cellIndex].textContent.trim() }));
  rows.sort((a, b) => Number(!a.key) - Number(!b.key)
    || sign * (numeric ? Number(a.key) - Number(b.key) : words.compare(a.key, b.key)));
  body.replaceChildren(...rows.map((each) => each.row));
}

for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => sortBy(heading));
  heading.addEventListener("keydown", (event) => event.key === "Enter" && sortBy(heading));
}
