// The articles in a tree. A list is one stop for Tab, and the arrows move within it.

import { byId, draw, fileHash, h, markCurrent } from './dom.js';

const FOLDERS = { checks: 'Checks of the input', crr: 'CRR', crd: 'CRD', 'rts-241-2014': 'RTS 241/2014' };
const tree = byId('tree');
const find = byId('find');
let files = [];
let faulty = new Set();
let unsaved = new Set();
let current;

export const allFiles = () => files;

export const firstFile = () => (files.find((file) => file.id.endsWith('/art-047c.drl')) ?? files[0])?.id;

function groupOf({ id }) {
  const [root, ...path] = id.split('/');
  if (root === 'policy') return 'House rules';
  if (root === 'cases') return 'Other cases';
  const folder = path.slice(0, -1).join('/');
  return Object.hasOwn(FOLDERS, folder) ? FOLDERS[folder] : folder || 'General';
}

const numberOf = ({ id }) => id.match(/\/art-0*(\w+)\.drl$/)?.[1] ?? '';

function link(file) {
  const text = file.title.replace(/^(?:[^:]*Articles? [^:]*|Checks of the input): /, '') || file.id.split('/').pop();
  const element = h('a', { href: fileHash(file.id), title: file.title, tabIndex: -1 },
    numberOf(file) && h('b', {}, numberOf(file)), h('span', {}, text[0].toUpperCase() + text.slice(1)));
  element.dataset.file = file.id;
  return element;
}

function render() {
  const query = find.value.trim().toLowerCase();
  const words = query.split(/\s+/);
  const shown = files
    .filter((file) => !(file.id.endsWith('.yaml') && file.twin))
    .filter((file) => words.every((word) => `${file.title} ${file.id}`.toLowerCase().includes(word)));
  draw(tree, [query, shown.map((file) => [file.id, file.title])], () => {
    const groups = new Map();
    shown.forEach((file) => groups.set(groupOf(file), [...(groups.get(groupOf(file)) ?? []), file]));
    return shown.length === 0 ? h('p.muted', {}, 'No article matches.') : [...groups].map(([name, members]) =>
      h('details', { open: query !== '' || name === 'House rules' }, h('summary', {}, name), members.map(link)));
  });
  for (const element of tree.querySelectorAll('a')) {
    const file = files.find((each) => each.id === element.dataset.file);
    const pair = [file, files.find((each) => each.id === file.twin)].filter(Boolean);
    const isCurrent = pair.some((each) => each.id === current);
    if (isCurrent && !element.ariaCurrent) {
      element.parentElement.open = true;
      element.scrollIntoView({ block: tree.contains(document.activeElement) ? 'nearest' : 'center' });
    }
    markCurrent(element, isCurrent);
    element.tabIndex = isCurrent ? 0 : -1;
    element.classList.toggle('changed', pair.some((each) => each.changed || unsaved.has(each.id)));
    element.classList.toggle('faulty', pair.some((each) => faulty.has(each.id)));
  }
}

export function setFiles(list) {
  files = list;
  render();
}

export function setProblems(problems) {
  const now = new Set(problems.map((problem) => problem.place?.file));
  if ([...now].join() !== [...faulty].join()) {
    faulty = now;
    render();
  }
}

export function setOpen(file, unsavedFiles) {
  if (file !== current || unsavedFiles.join() !== [...unsaved].join()) {
    current = file;
    unsaved = new Set(unsavedFiles);
    render();
  }
}

find.oninput = render;
byId('articles').onkeydown = (event) => {
  const stops = [find, ...tree.querySelectorAll('summary, details[open] a')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const group = event.target.closest('details');
  if (step && stops.includes(event.target)) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  } else if (group && (event.key === 'ArrowLeft' || event.key === 'ArrowRight')) {
    group.firstChild.focus();
    group.open = event.key === 'ArrowRight';
  } else if (event.key === 'Enter' && event.target === find) {
    event.preventDefault();
    const links = [...tree.querySelectorAll('a')];
    const number = find.value.trim().toLowerCase().split(/\s+/).pop();
    const best = links.find((each) => each.querySelector('b')?.textContent === number) ?? links[0];
    if (best) {
      best.click();
      find.value = '';
      render();
    }
  }
};
