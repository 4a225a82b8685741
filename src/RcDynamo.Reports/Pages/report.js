"use strict";
(function () {
  const table = document.getElementById("summary");
  const body = table.tBodies[0];
  const filters = document.getElementById("filters");
  const shown = document.getElementById("shown");
  const names = new Intl.Collator(document.documentElement.lang, { numeric: true });

  // A line is a column's row, with the remark under it and its sheet if it has them. Lines may share a sheet.
  const lines = Array.from(body.querySelectorAll("tr[data-status]"), function (row, rank) {
    const next = row.nextElementSibling;
    const link = row.querySelector("a");
    const rows = next && next.className === "remark" ? [row, next] : [row];
    const words = row.querySelectorAll("th, td:not(.n)");
    return { row, rows, rank, sheet: link && document.getElementById(link.hash.slice(1)), text: fold(Array.from(words, cell => cell.textContent).join(" ")) };
  });

  function fold(text) {
    return text.toLowerCase().replace(/\s+/g, " ");
  }

  function filter() {
    const words = fold(filters.querySelector("input").value).split(" ");
    const choices = Array.from(filters.querySelectorAll("select")).filter(choice => choice.value);
    const wanted = new Set();
    let count = 0;
    for (const line of lines) {
      const matches = words.every(word => line.text.includes(word))
        && choices.every(choice => line.row.dataset[choice.name].split(" ").includes(choice.value));
      line.rows.forEach(row => { row.hidden = !matches; });
      if (matches) wanted.add(line.sheet);
      count += matches;
    }
    for (const sheet of document.querySelectorAll(".sheet")) sheet.hidden = !wanted.has(sheet);
    shown.hidden = count === lines.length;
    shown.textContent = shown.dataset.text.replace("{0}", count).replace("{1}", lines.length);
  }

  function sort(heading) {
    const before = heading.getAttribute("aria-sort");
    const down = before ? before === "ascending" : heading.className === "n";
    for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", down ? "descending" : "ascending");
    const keyed = lines.map(function (line) {
      const cell = line.row.cells[heading.cellIndex];
      return { line, key: "v" in cell.dataset ? Number(cell.dataset.v) : cell.textContent };
    });

    // Empty cells go last either way, and equals stay worst first.
    keyed.sort((a, b) => (a.key === "") - (b.key === "")
      || (down ? -1 : 1) * (typeof a.key === "number" ? a.key - b.key : names.compare(a.key, b.key))
      || a.line.rank - b.line.rank);
    body.textContent = "";
    for (const { line } of keyed) body.append(...line.rows);
  }

  for (const heading of table.tHead.rows[0].cells) heading.addEventListener("click", () => sort(heading));
  filters.addEventListener("input", filter);
  filters.hidden = false;
  window.addEventListener("pageshow", filter);
  window.addEventListener("beforeprint", () => document.querySelectorAll("details").forEach(list => { list.open = true; }));
})();
