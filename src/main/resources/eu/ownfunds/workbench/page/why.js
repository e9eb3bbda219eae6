// Why a result is what it is: a tree that opens step by step, each step leading to the line of its rule.

import { get } from './api.js';
import { openCaseForm } from './case-form.js';
import { byId, fill, guarded, h, placeLink, resultHash } from './dom.js';

const USUAL_WIDTH = 10;
let latest = 0;

function label(node, depth) {
  const place = node.rule?.place;
  return [
    h(depth === 0 ? 'span.strong' : 'span', {}, node.text), ' ',
    node.article && h('span.badge', {}, node.article), ' ',
    place?.file.startsWith('policy/') && h('span.badge.house', {}, 'house rule'),
    node.arithmetic.map((line) => h('div.sum', {}, line)),
    place && h('div.muted', { title: node.rule.name }, placeLink(place, `${place.file}, line ${place.line}`)),
    node.source && h('div.muted', {}, node.source),
  ];
}

/** A step that several others rest on comes from the server once, and is shown beneath each of them. */
function tree(found, widen) {
  const numbered = new Map();
  const index = (node) => {
    numbered.set(node.number, node);
    node.because.forEach(index);
  };
  found.steps.forEach(index);

  const gap = ({ text, wider, id }) => h('div.leaf.muted', {},
    id ? h('a', { href: resultHash(id) }, `${text}: ${id}`) : text, ' ',
    wider && h('button', { type: 'button', onclick: widen }, 'Show more'));

  // The first result starts open, and a step that is the only ground of an open one opens with it.
  function step(node, depth, open) {
    const grounds = [...node.because, ...node.seeAlso.map((number) => numbered.get(number))];
    if (grounds.length + node.omissions.length === 0) return h('div.leaf', {}, label(node, depth));
    const because = h('div.because');
    const unfold = () => because.hasChildNodes()
      || fill(because, grounds.map((each) => step(each, depth + 1, grounds.length === 1)), node.omissions.map(gap));
    if (open) unfold();
    return h('details', { open, ontoggle: unfold }, h('summary', {}, label(node, depth)), because);
  }
  return [found.steps.map((each, position) => step(each, 0, position === 0)), found.omissions.map(gap)];
}

export async function explain(id, width = USUAL_WIDTH) {
  const request = ++latest;
  fill(byId('why-title'), id ? `Why: ${id}` : 'Why');
  fill(byId('steps'), id ? h('p.busy', {}, 'Tracing…') : h('p.muted', {}, 'Choose a row to see how it comes about.'));
  byId('make-case').hidden = true;
  if (!id) return;
  const found = await get('why', { id, width }).catch((failure) => ({ failure }));
  if (request !== latest) return;
  fill(byId('steps'), found.failure ? h('p.note', {}, found.failure.message) : tree(found, () => explain(id, width * 4)));
  byId('steps').scrollTop = 0;
  byId('make-case').hidden = !found.isSubject;
  byId('make-case').onclick = guarded(() => openCaseForm(id));
}
