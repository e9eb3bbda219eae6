// The results: the headlines, and four tables that the server filters and pages.

import { problemList } from './answer.js';
import { get } from './api.js';
import { byId, fill, guarded, h, markCurrent, placeLink, resultHash } from './dom.js';
import { explain } from './why.js';

const TABLES = ['Exposures', 'Deductions', 'Findings', 'Figures'];
const HEADLINES = ['cet1', 'at1', 't2', 'total', 'npe_shortfall'];
let trial;
let drawn;
let asked;
let table = TABLES[0];
let page = 0;
let latest = 0;

function markAsked() {
  for (const link of document.querySelectorAll('#headlines a, #rows a')) {
    markCurrent(link, link.hash === resultHash(asked));
  }
}

function cell(column, text, row) {
  if (column.kind === 'subject' && row.id && text) return h('td', {}, h('a', { href: resultHash(row.id) }, text));
  if (column.kind === 'rule') return h('td', {}, placeLink(row.place, text));
  return h(column.kind === 'number' ? 'td.number' : 'td', {}, text);
}

const showRows = guarded(async () => {
  const request = ++latest;
  const found = await get('rows', { table: table.toLowerCase(), filter: byId('filter').value, page });
  if (request !== latest) return;
  page = found.page;
  for (const tab of byId('table-names').children) tab.ariaPressed = tab.textContent === table;
  fill(byId('rows'), found.rows.length === 0 ? h('p.muted', {}, 'There are no such rows.') : h('table', {},
    h('tr', {}, found.columns.map((column) => h(column.kind === 'number' ? 'th.number' : 'th', { scope: 'col' }, column.name))),
    found.rows.map((row) => h('tr', {}, row.cells.map((text, index) => cell(found.columns[index], text, row))))));
  byId('rows').scrollTop = 0;
  const last = found.skipped + found.rows.length;
  fill(byId('range'), last > 0 && `${found.skipped + 1} to ${last} of ${found.total.toLocaleString('en')}`);
  byId('previous').disabled = page === 0;
  byId('next').disabled = last >= found.total;
  markAsked();
});

function turnTo(name, number) {
  table = name;
  page = number;
  showRows();
}

/** No figure stays on the page unless it comes from the files as they are now. */
function render() {
  const waiting = ['checking', 'assessing'].includes(trial?.stage);
  const state = `${trial?.id} ${waiting}`;
  if (!trial || byId('results-view').hidden || state === drawn) return;
  drawn = state;
  const totals = trial.moved?.totals.filter((total) => total.after);
  byId('no-results').hidden = Boolean(totals);
  for (const part of ['headlines', 'tables', 'why']) byId(part).hidden = !totals;
  if (!totals) {
    fill(byId('no-results'), h('p', {}, waiting ? 'Assessing…' : trial.noResult), problemList(trial.problems));
    return;
  }
  const totalOf = (id) => totals.find((total) => total.id === id);
  const headlines = HEADLINES.map(totalOf).filter(Boolean);
  fill(byId('headlines'), headlines.map(({ id, label, after, change }) => {
    const ratio = totalOf(`${id}_ratio`);
    return h('a', { href: resultHash(id) },
      h('span.muted', {}, label, ratio && ` · ratio ${ratio.after}`), h('b', {}, after), change && h('span.moved', {}, `Moved by ${change}`));
  }));
  asked ??= headlines[0]?.id;
  fill(byId('rows'));
  showRows();
  explain(asked);
}

export function setTrial(now) {
  trial = now;
  render();
}

export function show(id) {
  const before = drawn;
  const isNew = id && id !== asked;
  asked = id ?? asked;
  render();
  if (isNew && drawn === before && trial?.moved) explain(asked);
  markAsked();
  byId('why-title').focus();
}

fill(byId('table-names'), TABLES.map((name) => h('button', { type: 'button', onclick: () => turnTo(name, 0) }, name)));
byId('filter').oninput = () => turnTo(table, 0);
byId('previous').onclick = () => turnTo(table, page - 1);
byId('next').onclick = () => turnTo(table, page + 1);
