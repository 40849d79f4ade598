// The explorer of the HTML report. Its data come from engine/report/explorer.py. Names reach the
// page only as text nodes, never as markup.
"use strict";
(() => {
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("data").textContent);
  const PAGE = 200;
  const CONTROLS = ["section", "criterion", "load-case", "status", "filter"];
  const state = { sort: "status", descending: true, place: null, shown: PAGE };

  const results = data.groups.flatMap((group, g) =>
    group.place.map((place, n) => ({
      group, n, place,
      slot: g * data.places.length + place,
      element: data.places[place][0],
      check: `${group.criterion} ${group.check}`,
      case: data.cases[group.case[n]],
      status: group.status[n],
      demand: group.demand[n],
      capacity: group.capacity[n],
      utilisation: group.utilisation[n],
      margin: group.utilisation[n] === null ? null : 1 - group.utilisation[n],
    })));
  const scantlings = new Map(data.sections.flatMap(({ elements }) => elements.map((each) => [each[0], each[3]])));
  let picked = [];

  function make(tag, attributes = {}, ...children) {
    const svg = ["svg", "path", "title"].includes(tag);
    const node = svg ? document.createElementNS(byId("drawing").namespaceURI, tag) : document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...children);
    return node;
  }

  const signed = (text) => text.replace("-", "−");
  const worse = (a, b) => a.status - b.status || (a.utilisation ?? 0) - (b.utilisation ?? 0);
  const badge = (r) => make("span", { class: `status ${data.statuses[r.status]}` }, data.statuses[r.status].replace("-", " "));
  // A failure never prints as 1.00, nor its margin as 0.
  const utilisation = ({ utilisation: u }) => (u === null ? "–" : (u > 1 ? Math.max(u, 1.01) : u).toFixed(2));
  const margin = ({ margin: m }) =>
    m === null ? "–" : signed(`${m < 0 ? Math.min(100 * m, -0.1).toFixed(1) : "+" + (100 * m).toFixed(1)}\u00a0%`);

  function measured(value, unit) {
    if (value === null) return "–";
    const plain = value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
    const text = plain ? value.toLocaleString("en", { maximumSignificantDigits: 5 }) : value.toExponential(3);
    return `${signed(text)}\u00a0${unit}`.trim();
  }

  function band(r) {
    if (!r) return 0;
    return data.bandOfStatus[r.status] ?? 1 + data.limits.filter((limit) => r.utilisation > limit).length;
  }

  function strokes(d, pen, scale) {
    const line = (stroke, width, dash = "") => make("path", { d, stroke, "stroke-width": width, "stroke-dasharray": dash });
    const width = pen.width * scale;
    return [...(pen.casing ? [line(pen.casing, width + 1.4)] : []), line(pen.colour, width, pen.dash)];
  }

  // One result for each check of each element: that of the load case chosen, or the worst.
  function pick() {
    const criterion = byId("criterion").value, loadCase = byId("load-case").value;
    const worst = new Map();
    for (const r of results) {
      if (criterion && r.group.criterion !== criterion) continue;
      if (loadCase && r.case !== null && r.case !== loadCase) continue;
      if (!worst.has(r.slot) || worse(r, worst.get(r.slot)) > 0) worst.set(r.slot, r);
    }
    picked = [...worst.values()];
  }

  function draw() {
    const section = data.sections.find((each) => each.name === byId("section").value);
    if (!section) return;
    const worst = new Map();
    for (const r of picked) if (!worst.has(r.place) || worse(r, worst.get(r.place)) > 0) worst.set(r.place, r);
    const ink = section.elements
      .map(([place, d, longitudinal]) => ({ d, longitudinal, band: band(worst.get(place)) }))
      .sort((a, b) => a.band - b.band)
      .flatMap((each) => strokes(each.d, data.bands[each.band], each.longitudinal ? 0.65 : 1.2));
    const targets = section.elements.map(([place, d, longitudinal]) => {
      const name = data.places[place][0], r = worst.get(place);
      const classes = `target${longitudinal ? " longitudinal" : ""}${place === state.place ? " chosen" : ""}`;
      const tip = make("title", {}, r ? `${name}: ${utilisation(r)}` : name);
      return make("path", { d, class: classes, "data-place": place, "data-element": name, "data-band": band(r) }, tip);
    });
    byId("drawing").setAttribute("viewBox", section.box.join(" "));
    byId("drawing").replaceChildren(...ink, ...targets);
  }

  function describe(r, open) {
    const { group, n } = r;
    const line = (label, value) => make("tr", {}, make("td", {}, ...label), make("td", {}, value));
    const values = group.values.filter((value) => value.numbers[n] !== null).map((value) => {
      const [base, ...subscript] = value.symbol.split("_");
      const symbol = make("span", { class: "math" }, make("i", {}, base), make("sub", {}, subscript.join("_")));
      return line([symbol, ` ${value.meaning}`], measured(value.numbers[n], value.unit));
    });
    const notes = group.notes.filter(([, rows]) => rows.includes(n)).map(([note]) => make("p", { class: "note" }, note));
    const amount = make("span", { class: "amount" }, make("b", {}, utilisation(r)), " ", badge(r));
    const source = make("small", {}, [group.criterion, r.case].filter(Boolean).join(", "));
    const numbers = [line(["Demand"], measured(r.demand, group.unit)), line(["Capacity"], measured(r.capacity, group.unit)), line(["Margin"], margin(r))];
    return make("details", open ? { open: "" } : {}, make("summary", {}, amount, group.title, source), make("table", {}, ...numbers, ...values), ...notes);
  }

  function detail(opened) {
    if (state.place === null) {
      const what = data.sections.length ? "a plate or a longitudinal in the drawing, or " : "";
      return byId("detail").replaceChildren(`Click ${what}a row of the table to see its checks and numbers.`);
    }
    const own = picked.filter((r) => r.place === state.place).sort((a, b) => worse(b, a));
    const [name, position] = data.places[state.place];
    const checks = own.map((r) => describe(r, r === (opened ?? own[0])));
    byId("detail").replaceChildren(make("h4", {}, name), make("p", { class: "note" }, [position, scantlings.get(state.place)].filter(Boolean).join("; ")),
      ...(checks.length ? checks : ["No check of this element under this choice."]));
  }

  const collator = new Intl.Collator("en", { numeric: true });
  function compare(a, b) {
    if (state.sort === "status") return worse(a, b);
    const x = a[state.sort], y = b[state.sort];
    if (x === null || y === null) return (x === null) - (y === null);
    return typeof x === "string" ? collator.compare(x, y) : x - y;
  }

  function list() {
    const words = byId("filter").value.toLowerCase().split(/\s+/).filter(Boolean), status = byId("status").value;
    const found = picked.filter((r) => {
      if (status && data.statuses[r.status] !== status) return false;
      const text = words.length ? `${r.element} ${r.check} ${r.case ?? ""}`.toLowerCase() : "";
      return words.every((word) => text.includes(word));
    }).sort((a, b) => (state.descending ? compare(b, a) : compare(a, b)));
    const rows = found.slice(0, state.shown).map((r) => {
      const numbers = [measured(r.demand, r.group.unit), measured(r.capacity, r.group.unit), utilisation(r), margin(r), badge(r)];
      const row = make("tr", { tabindex: 0, class: r.place === state.place ? "chosen" : "" },
        ...[r.element, r.check, r.case ?? "–"].map((text) => make("td", {}, text)),
        ...numbers.map((text) => make("td", { class: "n" }, text)));
      row.onclick = () => choose(r.place, r);
      row.onkeydown = (event) => event.key === "Enter" && row.click();
      return row;
    });
    byId("results").tBodies[0].replaceChildren(...rows);
    byId("more").hidden = found.length <= state.shown;
    byId("count").textContent = `${found.length.toLocaleString("en")} of ${picked.length.toLocaleString("en")} results`;
    for (const head of byId("results").tHead.rows[0].cells) {
      const order = state.descending ? "descending" : "ascending";
      head.setAttribute("aria-sort", head.dataset.key === state.sort ? order : "none");
    }
  }

  function choose(place, result) {
    state.place = place;
    const home = data.sections.find((section) => section.elements.some(([own]) => own === place));
    if (home) byId("section").value = home.name;
    draw();
    detail(result);
    list();
    byId("detail").scrollIntoView({ block: "nearest" });
  }

  function refresh() {
    state.shown = PAGE;
    pick();
    draw();
    detail();
    list();
  }

  // The choices outlive a reload, which is how check --watch shows a new version.
  const memory = `hullcheck ${location.pathname}`;
  function remember() {
    const controls = CONTROLS.map((id) => byId(id).value);
    const element = data.places[state.place]?.[0];
    sessionStorage.setItem(memory, JSON.stringify({ controls, element, sort: state.sort, descending: state.descending }));
  }

  function recall() {
    const kept = JSON.parse(sessionStorage.getItem(memory));
    if (!kept) return;
    CONTROLS.map(byId).forEach((control, n) => {
      control.value = kept.controls[n];
      if (control.selectedIndex < 0) control.selectedIndex = 0;
    });
    const place = data.places.findIndex(([name]) => name === kept.element);
    Object.assign(state, { place: place < 0 ? null : place, sort: kept.sort, descending: kept.descending });
  }

  const offer = (id, choices) => choices.forEach(([value, label]) => byId(id).append(new Option(label, value)));
  offer("section", data.sections.map(({ name }) => [name, name]));
  offer("criterion", data.criteria);
  offer("load-case", data.cases.slice(1).map((name) => [name, name]));
  offer("status", data.statuses.map((status) => [status, status.replace("-", " ")]));
  byId("section-label").hidden = data.sections.length < 2;
  byId("drawing-pane").hidden = !data.sections.length;
  byId("legend").append(...data.bands.map((pen) =>
    make("span", {}, make("svg", { width: 22, height: 9, viewBox: "0 0 16 7" }, ...strokes("M0 3.5H16", pen, 1)), ` ${pen.label}`)));

  for (const id of CONTROLS) byId(id).addEventListener("input", ["status", "filter"].includes(id) ? list : refresh);
  byId("drawing").onclick = ({ target }) => target.dataset.place && choose(Number(target.dataset.place));
  byId("more").onclick = () => { state.shown += 5 * PAGE; list(); };
  for (const head of byId("results").tHead.rows[0].cells) {
    head.onclick = () => {
      const key = head.dataset.key;
      state.descending = key === state.sort ? !state.descending : head.classList.contains("n") && key !== "margin";
      state.sort = key;
      list();
    };
  }
  try {
    recall();
    addEventListener("pagehide", remember);
  } catch {
    // A browser may forbid storage to a local file.
  }
  refresh();
})();
