// Starts the page, and shows the view that the address names, so that the browser's Back button works.

import { showAnswer } from './answer.js';
import { get, post } from './api.js';
import { setVocabulary } from './complete.js';
import { alertUser, byId, fileHash, guarded, h, markCurrent, onSubmit, fill } from './dom.js';
import * as editor from './editor.js';
import * as results from './results.js';
import * as tree from './tree.js';
import { follow, onTrial } from './trial.js';

let seen = 0;

function showView(name) {
  for (const view of ['rules', 'results']) {
    byId(`${view}-view`).hidden = view !== name;
    markCurrent(byId(`to-${view}`), view === name);
  }
}

const route = guarded(async () => {
  const place = new URLSearchParams(location.hash.slice(1));
  if (place.has('why') || place.has('results')) {
    showView('results');
    results.show(place.get('why'));
  } else {
    showView('rules');
    await editor.open(place.get('file') ?? editor.openFile() ?? tree.firstFile(), Number(place.get('line')));
  }
});

function go(hash) {
  if (location.hash === hash) return route();
  location.hash = hash;
}

async function refreshFiles() {
  const overview = await get('overview');
  tree.setFiles(overview.files);
  fill(byId('institution'), overview.institution);
  byId('date-form').hidden = !overview.hasInput;
  byId('new-file').hidden = overview.folders.length === 0;
  if (!byId('file-dialog').open) {
    fill(byId('new-folder'), overview.folders.map((folder) =>
      h('option', { value: folder }, folder === 'policy' ? 'House rules' : 'The law')));
  }
}

onTrial((trial) => {
  if (trial.id !== seen) {
    if (seen) refreshFiles().then(editor.takeChangeOnDisk).catch((failure) => alertUser(failure.message));
    seen = trial.id;
    byId('date').value = trial.date;
  }
  showAnswer(trial);
  tree.setProblems(trial.problems);
  editor.setProblems(trial.problems);
  results.setTrial(trial);
});

addEventListener('hashchange', route);
document.addEventListener('click', (event) => {
  if (event.target.closest('a')?.hash === location.hash) route();
  event.target.closest('[data-close]')?.closest('dialog').close();
});
document.addEventListener('keydown', async (event) => {
  if (document.querySelector('dialog[open]')) return;
  const key = (event.ctrlKey || event.metaKey ? 'Ctrl+' : '') + event.key?.toUpperCase();
  const action = {
    'Ctrl+S': () => !byId('rules-view').hidden && editor.save(),
    'Ctrl+K': () => {
      showView('rules');
      byId('find').select();
    },
    F2: () => go(byId('rules-view').hidden ? '#rules' : '#results'),
    F8: editor.nextMistake,
  }[key];
  if (action) {
    event.preventDefault();
    action();
  }
});

byId('help').onclick = () => byId('help-dialog').showModal();
byId('new-file').onclick = () => byId('file-dialog').showModal();
onSubmit(byId('file-form'), async () => {
  const name = byId('new-name').value.trim().replace(/\.drl$/, '');
  const file = `${byId('new-folder').value}/${name}.drl`;
  await post('file', { file, text: `// ${name}: say here what these rules are for.\n\n`, version: '' });
  go(fileHash(file, 3));
  follow();
});
byId('date-form').onsubmit = guarded(async (event) => {
  event.preventDefault();
  await post('date', { date: byId('date').value });
  await follow();
});

guarded(async () => {
  await refreshFiles();
  await route();
  await follow();
  setVocabulary(await get('vocabulary'));
})();
