// What the saved files do: the check, the money that they move, and the cases.

import { byId, count, draw, h, placeLink, resultHash, withCode } from './dom.js';

const MOST_OPEN = 5;
const MAIN_TOTALS = ['npe_shortfall', 'cet1', 'total', 'cet1_ratio'];

const header = (names, firstNumber) =>
  h('tr', {}, names.map((name, index) => h(index >= firstNumber ? 'th.number' : 'th', { scope: 'col' }, name)));

export const problemList = (problems) => problems.map(({ place, message }) => {
  const [first, ...rest] = message.split('\n');
  return h('div.problem', {},
    place && placeLink(place, place.file + (place.line ? `, line ${place.line}` : '')),
    withCode(first),
    rest.length > 0 && h('pre', {}, rest.join('\n')));
});

function check({ checking, problems }) {
  if (checking) return h('p.busy', {}, 'Checking…');
  if (problems.length === 0) return h('p.good', {}, 'No mistakes');
  return [h('p.bad', {}, `${count(problems.length, 'mistake')} to mend`), problemList(problems)];
}

const amounts = ({ before, after, change }) =>
  [h('td.number', {}, before), h('td.number', {}, after), h('td.number.strong', {}, change)];

function money({ waiting, moved, noResult }) {
  if (waiting) return h('p.busy', {}, 'Assessing…');
  if (!moved) return h('p.muted', {}, noResult);
  const changed = moved.totals.some((total) => total.change) || moved.count > 0;
  const link = (row) => (row.id ? h('a', { href: resultHash(row.id) }, row.label) : row.label);
  if (!changed) {
    return [
      h(moved.note ? 'p.note' : 'p.good', {}, moved.note || 'Nothing has moved since the workbench started'),
      h('table', {}, moved.totals.map((total) => h('tr', {}, h('td', {}, link(total)), h('td.number', {}, total.after)))),
    ];
  }
  const totals = (list, id) => h('table', { id }, header(['', 'At the start', 'Now', 'Change'], 1),
    list.map((total) => h('tr', {}, h('td', {}, link(total)), amounts(total))));
  const others = moved.totals.filter((total) => total.change && !MAIN_TOTALS.includes(total.id));
  return [
    totals(moved.totals.filter((total) => MAIN_TOTALS.includes(total.id)), 'totals'),
    others.length > 0 && h('details', {}, h('summary', {}, `${count(others.length, 'other total')} moved`), totals(others, 'other-totals')),
    moved.count > 0 && h('details', { open: moved.count <= 3 },
      h('summary', {}, `${count(moved.count, 'subject, figure or finding', 'subjects, figures and findings')} moved`),
      h('table', {}, moved.subjects.map((subject) => [
        h('tr.lead', {}, h('td', { colSpan: 3 }, link(subject), ` ${subject.what}`,
          subject.rules.map((rule) => h('div.muted', {}, placeLink(rule.place, rule.name))))),
        h('tr', {}, subject.change ? amounts(subject) : h('td', { colSpan: 3 })),
      ])),
      moved.count > moved.subjects.length && h('p.muted', {}, 'The command "ownfunds diff" lists the rest.')),
  ];
}

function tally({ stage, passed, failed, total, stopped }) {
  if (stage !== 'done') {
    const text = total ? `${passed.toLocaleString('en')} passed, ${failed} failed so far, of ${total.toLocaleString('en')}` : 'Waiting…';
    return [h(failed ? 'p.bad' : 'p.busy', {}, text), total > 0 && h('progress', { max: total, value: passed + failed })];
  }
  if (total === 0) return h('p.muted', {}, stopped ? 'The cases run once the mistakes are mended.' : 'There are no cases to run.');
  return failed
    ? h('p.bad', {}, `${count(failed, 'case fails', 'cases fail')}, ${passed.toLocaleString('en')} pass`)
    : h('p.good', {}, `All ${count(total, 'case passes', 'cases pass')}`);
}

function failure({ name, place, differences }) {
  const compared = differences.filter((each) => each.expected || each.actual);
  const body = [
    compared.length > 0 && h('table', {}, header(['', 'Expected', 'Actual'], 3), compared.map((each) =>
      h('tr', {}, h('td', {}, each.what), h('td', {}, each.expected), h('td.actual', {}, each.actual)))),
    differences.filter((each) => !compared.includes(each)).map((each) => h('p.muted', {}, each.what)),
  ];
  return h('div.problem', {}, placeLink(place, name),
    differences.length > MOST_OPEN ? h('details', {}, h('summary', {}, count(differences.length, 'difference')), body) : body);
}

function cases({ failures, ownPasses, unlisted }) {
  return [
    failures.map(failure),
    unlisted && h('p.muted', {}, 'More cases fail than are listed here. The command "ownfunds test" lists them all.'),
    ownPasses.length > 0 && h('details', {},
      h('summary', {}, `${count(ownPasses.length, 'case')} of the saved file that pass${ownPasses.length === 1 ? 'es' : ''}`),
      h('ul.passed', {}, ownPasses.map((each) => h('li', {}, placeLink(each.place, each.name))))),
  ];
}

export function showAnswer({ id, stage, problems, moved, noResult, cases: run }) {
  Object.assign(byId('answer').dataset, { trial: id, stage });
  const checking = stage === 'checking';
  const { passed, failed, total, failures, ownPasses } = run;
  draw(byId('check'), { checking, problems }, check);
  draw(byId('money'), { waiting: checking || stage === 'assessing', moved, noResult }, money);
  draw(byId('tally'), { stage, passed, failed, total, stopped: problems.length > 0 }, tally);
  draw(byId('cases'), { failures, ownPasses, unlisted: failed > failures.length }, cases);
}
