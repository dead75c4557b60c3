"use strict";
const all = (query, within = document) => Array.from(within.querySelectorAll(query));
const people = all(".person");
const picker = document.getElementById("who");
const request = document.getElementById("request");
const words = request.dataset;
const lines = document.getElementById("lines");
let me = null;
let asked = [];

// A page that is opened from a file may have no storage.
function stored(name) {
  try {
    if (name !== undefined) localStorage.setItem("roulement", name);
    return localStorage.getItem("roulement");
  } catch (refused) {
    return null;
  }
}

function choose(person) {
  me = person;
  people.forEach(each => { each.hidden = each !== me; });
  request.hidden = !me;
  document.getElementById("days").hidden = Boolean(me);
  write([]);
  const now = new Date();
  const today = new Date(now - now.getTimezoneOffset() * 60000).toISOString().slice(0, 10);
  all(`a[href="#d${today}"]`, me || request).forEach(showDay);
}

function showDay(cell) {
  const day = document.getElementById(cell.getAttribute("href").slice(1));
  const own = document.createElement("p");
  own.textContent = cell.title;
  const mine = all("[data-people]", day).filter(shift => shift.dataset.people.split(" ").includes(me.id));
  const colleagues = mine.map(shift => shift.querySelector("p").cloneNode(true));
  colleagues.forEach(names => names.classList.add("note"));
  me.querySelector(".detail").replaceChildren(day.querySelector("h3").cloneNode(true), own, ...colleagues);
  all(".month > a", me).forEach(each => each.classList.toggle("picked", each === cell));
}

// The weekday lets Roulement notice a date that was mistyped on the way.
function spelt(date) {
  const weekday = words.weekdays.split(",")[(new Date(date + "T12:00").getDay() + 6) % 7];
  return weekday + " " + date.split("-").reverse().join("/");
}

function line(label, value) {
  return words.line.replace("%L", () => label).replace("%V", () => value);
}

function periods(form) {
  return all("fieldset", form).map(set => all("input", set).map(input => input.value)).filter(([from, to]) => from || to)
    .map(([from, to]) => {
      if (!from || !to) throw new RangeError(words.incomplete);
      if (to < from) throw new RangeError(words.reversed);
      return spelt(from) + " - " + spelt(to);
    });
}

function linesOf(form) {
  const dates = all("input", form).map(input => input.value).filter(Boolean).map(spelt).join(", ");
  const chosen = all("select", form).map(select => select.value)[0];
  const values = form.id === "wish" ? [dates + ", " + chosen]
    : form.id === "swap" ? [dates + ", " + words.with + " " + chosen]
    : periods(form);
  return values.map((value, index) => line(index === 0 ? form.dataset.label : words.else, value));
}

function write(next) {
  asked = next;
  document.getElementById("written").hidden = asked.length === 0;
  if (asked.length > 0) {
    const head = line("Roulement", words.unit);
    lines.value = [head, line(words.name, me.dataset.name), ...asked, line(words.end, asked.length)].join("\n");
    lines.rows = 2 * asked.length + 4;
    document.getElementById("mail").href = "mailto:?subject=" + encodeURIComponent(words.unit) + "&body=" + encodeURIComponent(lines.value);
    copy.textContent = copyLabel;
  }
}

const copy = document.getElementById("copy");
const copyLabel = copy.textContent;
// The newer clipboard interface is closed to a page that comes over plain HTTP, as on an intranet.
copy.addEventListener("click", () => {
  lines.select();
  if (document.execCommand("copy")) copy.textContent = words.copied;
});
document.getElementById("clear").addEventListener("click", () => write([]));

all("form").forEach(form => form.addEventListener("submit", event => {
  event.preventDefault();
  const refusal = form.querySelector(".refusal");
  try {
    write(asked.concat(linesOf(form)));
    refusal.textContent = "";
    form.reset();
    form.parentElement.open = false;
    lines.scrollIntoView({ block: "nearest" });
  } catch (wrong) {
    refusal.textContent = wrong.message;
  }
}));

all(".month > a").forEach(cell => cell.addEventListener("click", event => {
  event.preventDefault();
  showDay(cell);
}));

document.body.classList.add("live");
if (picker) {
  const remembered = people.find(person => person.dataset.name === stored());
  picker.value = remembered ? remembered.id : "";
  picker.addEventListener("change", () => {
    choose(people.find(person => person.id === picker.value));
    stored(me ? me.dataset.name : "");
  });
  choose(remembered);
} else {
  choose(people[0]);
}
