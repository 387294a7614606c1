/** How many offers are shown at a time. */
export const PAGE = 20;

/**
 * What runs in the report. It is kept as text, because a function's source changes with whatever bundles this package.
 * Users' text reaches the page only as text nodes.
 */
export const OFFERS_SCRIPT = String.raw`
(() => {
  const PAGE = ${PAGE};
  const section = document.getElementById("offers");
  const find = (selector) => section.querySelector(selector);
  const [search, filter, back, next] = ["input", "select", "[name=back]", "[name=next]"].map(find);
  const { cost, currency, rows } = JSON.parse(find("#offer-data").textContent);
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const offers = rows.map(([id, label, wave, price, chance, own, incumbent, earlier, others, friends, ...leading], at) => {
    const role = price < cost ? "subsidised" : "paying";
    return { position: at + 1, key: plain(label + " " + id).trim(), role, id, label, wave, price, chance, own, incumbent, earlier, others, friends, leading };
  });

  const figure = (amount) => amount.toLocaleString("en-US", { maximumSignificantDigits: 17 }).replace("-", "−");
  // Where the prices are in cents, so are the parts of a value.
  const inCents = offers.every(({ price }) => price === Number(price.toFixed(2))) && offers.some(({ price }) => Math.abs(price) >= 1);
  const money = (amount) => {
    const shown = inCents ? Number(amount.toFixed(2)) + 0 : amount;
    if (!currency) return figure(shown);
    const size = figure(Math.abs(shown)).replace(/\.\d$/, "$&0");
    return (shown < 0 ? "−" : "") + (/\p{Sc}$/u.test(currency) ? currency + size : size + "\u00a0" + currency);
  };
  const add = (parent, tag, className, textContent = "") =>
    parent.appendChild(Object.assign(document.createElement(tag), { className, textContent }));
  // Each name is a box of its own, so that a line breaks between names and not within an e-mail address.
  const nameCell = (cell, { id, label }) => {
    add(cell, "i", "");
    const name = add(cell, "span", "", label || id);
    if (label) name.append(" ", add(name, "small", "", id));
  };
  const whyCell = (cell, { friends, leading }) => {
    const rest = friends - leading.length / 2;
    for (let at = 0; at < leading.length; at += 2) {
      const amount = (leading[at + 1] > 0 ? "+" : "") + money(leading[at + 1]);
      const more = at + 2 < leading.length;
      add(cell, "span", "", "\u2068" + leading[at] + "\u2069 (" + amount + ")" + (more ? "," : ""));
      if (more || rest > 0) cell.append(" ");
    }
    if (rest === 0) return;
    cell.append(leading.length > 0 ? "and " + figure(rest) + " more" : figure(rest) + (rest === 1 ? " friend" : " friends"));
  };
  const number = (label, style, key, show = figure) => [label, style, (cell, offer) => cell.append(show(offer[key]))];
  const unlessAll = (blank, key, column) => (offers.some((offer) => offer[key] !== blank) ? [column] : []);
  const part = (label, key) => unlessAll(0, key, number(label, "part", key, money));
  const columns = [
    number("#", "", "position"),
    ["Agent", "words name", nameCell],
    number("Price", "price", "price", money),
    number("Wave", "part", "wave"),
    ...unlessAll(1, "chance", ["Chance", "part", (cell, { chance }) => cell.append(Math.floor(100 * chance + 1e-9) + "%")]),
    ...part("Own value", "own"),
    ...part("Incumbent", "incumbent"),
    ...part("Other friends", "others"),
    ...part("Earlier friends", "earlier"),
    ...unlessAll(0, "friends", ["Who they are", "words why", whyCell]),
  ];
  const head = add(find("thead"), "tr", "");
  for (const [label, style] of columns) add(head, "th", style, label).scope = "col";

  let matches = offers;
  let first = 0;
  const draw = () => {
    const body = find("tbody");
    body.replaceChildren();
    for (const offer of matches.slice(first, first + PAGE)) {
      const row = add(body, "tr", offer.role);
      for (const [label, style, fill] of columns) {
        const cell = add(row, "td", style);
        cell.dataset.label = label;
        fill(cell, offer);
      }
    }
    const last = Math.min(first + PAGE, matches.length);
    find("output").textContent =
      last > 0 ? figure(first + 1) + "–" + figure(last) + " of " + figure(matches.length) : "No offer matches.";
    back.disabled = first === 0;
    next.disabled = last === matches.length;
    back.hidden = next.hidden = matches.length <= PAGE;
  };
  const select = () => {
    const query = plain(search.value.trim());
    const position = /^#[\d,]+$/.test(query) ? Number(query.replace(/\D/g, "")) : 0;
    const fits = (offer) => offer.position === position || offer.key.includes(query);
    matches = offers.filter((offer) => fits(offer) && (filter.value === "" || filter.value === offer.role));
    // Otherwise agent 7 would be lost among 17, 70 and 107.
    matches.sort((one, other) => (other.key === query) - (one.key === query));
    first = 0;
    draw();
  };
  const turn = (pages) => () => {
    first += pages * PAGE;
    draw();
  };
  search.addEventListener("input", () => {
    select();
    const detail = matches.length === 1 ? matches[0].position : 0;
    document.dispatchEvent(new CustomEvent("offer-selected", { detail }));
  });
  filter.addEventListener("change", select);
  back.addEventListener("click", turn(-1));
  next.addEventListener("click", turn(1));
  document.addEventListener("dot-selected", ({ detail }) => {
    search.value = detail ? "#" + detail : "";
    filter.value = "";
    select();
  });
  select();
})();
`;
