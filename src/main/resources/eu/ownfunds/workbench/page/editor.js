// The editor. Each file that has been opened keeps its own text and history, saved or not.

import { get, post } from './api.js';
import { complete, completeAsTyped } from './complete.js';
import { byId, fileHash, fill, guarded, h, withCode } from './dom.js';
import { changedLines } from './lines.js';
import * as tree from './tree.js';
import { follow } from './trial.js';

CodeMirror.defineSimpleMode('drl', {
  start: [
    { regex: /\/\/.*/, token: 'comment' },
    { regex: /\/\*/, token: 'comment', next: 'comment' },
    { regex: /"(?:[^\\"]|\\.)*"?/, token: 'string' },
    { regex: /@\w+/, token: 'meta' },
    { regex: /\$\w+/, token: 'variable-2' },
    { regex: /(?:rule|declare|when|then|end|not|exists|forall|accumulate|eval|from|in|and|or|new|insert)\b/, token: 'keyword' },
    { regex: /(?:true|false|null|\d[\d.]*)\b/, token: 'number' },
    { regex: /[A-Z]\w*/, token: 'type' },
    { regex: /\w+/, token: null },
  ],
  comment: [{ regex: /.*?\*\//, token: 'comment', next: 'start' }, { regex: /.*/, token: 'comment' }],
});

const view = CodeMirror(byId('editor'), {
  lineNumbers: true,
  lineWrapping: true,
  indentUnit: 4,
  styleActiveLine: true,
  matchBrackets: true,
  readOnly: true,
  screenReaderLabel: 'The text of the file',
  phrases: { '(Use /re/ syntax for regexp search)': 'Enter finds the next; Escape closes' },
  extraKeys: { Tab: false, 'Shift-Tab': false, 'Ctrl-Space': complete, 'Ctrl-F': 'findPersistent', 'Cmd-F': 'findPersistent' },
});

/** By file: its CodeMirror document, and the text, version and original that the server last gave. */
const sheets = new Map();
let sheet;
let wanted;
let problems = [];
let erasers = [];
let saving = Promise.resolve();

const isUnsaved = (each) => each.doc.getValue() !== each.text;

export const openFile = () => sheet?.id;

function showState() {
  const entry = tree.allFiles().find((file) => file.id === sheet.id);
  const text = sheet.doc.getValue();
  const differs = sheet.original !== null && text !== sheet.original;
  fill(byId('file-title'), entry?.title || sheet.id.split('/').pop());
  fill(byId('file-name'), sheet.id);
  const state = isUnsaved(sheet) ? 'Not saved' : differs && 'Saved, differs from the original';
  fill(byId('file-state'), sheet.writable ? state : 'Read-only');
  byId('restore').disabled = !differs;
  byId('save').disabled = !sheet.writable;
  Object.assign(byId('twin'), {
    hidden: !entry?.twin,
    href: fileHash(entry?.twin ?? ''),
    textContent: sheet.id.endsWith('.drl') ? 'Its cases' : 'Its rules',
  });
  tree.setOpen(sheet.id, [...sheets.values()].filter(isUnsaved).map((each) => each.id));
  const changed = differs ? changedLines(sheet.original, text) : new Set();
  view.operation(() => {
    sheet.doc.eachLine((line) => {
      sheet.doc[changed.has(line.lineNo()) ? 'addLineClass' : 'removeLineClass'](line, 'gutter', 'changed-line');
    });
  });
}

function showMistakes() {
  erasers.forEach((erase) => erase());
  const { doc, id } = sheet;
  erasers = problems.filter(({ place }) => place?.file === id && place.line > 0).map(({ place, message }) => {
    const line = Math.min(place.line, doc.lineCount()) - 1;
    const handle = doc.addLineClass(line, 'background', 'mistake-line');
    const mark = doc.markText({ line, ch: Math.max(0, handle.text.search(/\S/)) }, { line }, { className: 'mistake-text' });
    const widget = doc.addLineWidget(line, h('div.mistake', {}, withCode(message.split('\n')[0])));
    if (line === doc.getCursor().line) view.scrollIntoView(null, 80);
    return () => {
      doc.removeLineClass(handle, 'background', 'mistake-line');
      mark.clear();
      widget.clear();
    };
  });
}

export function setProblems(list) {
  if (JSON.stringify(list) !== JSON.stringify(problems)) {
    problems = list;
    if (sheet) showMistakes();
  }
}

/** Replaces only what differs, as one step that Undo takes back, so that the cursor and the view stay put. */
function replaceText(doc, text) {
  const old = doc.getValue();
  if (old === text) return;
  const shortest = Math.min(old.length, text.length);
  let start = 0;
  let end = 0;
  while (start < shortest && old[start] === text[start]) start++;
  while (start + end < shortest && old.at(-1 - end) === text.at(-1 - end)) end++;
  doc.replaceRange(text.slice(start, text.length - end), doc.posFromIndex(start), doc.posFromIndex(old.length - end));
}

/** Reads a file from disk. Text that is not saved is kept, unless the user has asked for the disk's. */
async function load(id, overUnsaved = false) {
  await saving;
  const known = sheets.get(id)?.version;
  const file = await get('file', { file: id });
  if (!sheets.has(id)) {
    const mode = { drl: 'drl', yaml: 'yaml', yml: 'yaml' }[id.split('.').pop()] ?? null;
    sheets.set(id, { ...file, doc: CodeMirror.Doc(file.text, mode) });
  }
  const loaded = sheets.get(id);
  if (loaded.version === known && (overUnsaved || !isUnsaved(loaded))) {
    Object.assign(loaded, file);
    const differs = isUnsaved(loaded);
    replaceText(loaded.doc, file.text);
    if (differs && loaded === sheet) showMistakes();
  }
  return loaded;
}

export async function takeChangeOnDisk() {
  if (sheet && tree.allFiles().some((file) => file.id === sheet.id)) {
    await load(sheet.id);
    showState();
  }
}

export async function open(id, line) {
  wanted = id;
  const loaded = await load(id);
  if (wanted !== id) return;
  if (loaded !== sheet) {
    sheet = loaded;
    view.swapDoc(sheet.doc);
    view.setOption('readOnly', !sheet.writable);
    showMistakes();
  }
  view.refresh();
  showState();
  if (line) {
    view.setCursor(line - 1, 0);
    view.scrollIntoView(null, view.getScrollInfo().clientHeight / 3);
  }
  view.focus();
}

export const save = guarded(async () => {
  const saved = sheet;
  if (!saved?.writable) return;
  const text = saved.doc.getValue();
  const request = saving.then(async () => {
    Object.assign(saved, await post('file', { file: saved.id, text, version: saved.version }));
  });
  saving = request.catch(() => {});
  try {
    await request;
  } catch (failure) {
    if (failure.status !== 409 || saved !== sheet) throw failure;
    byId('conflict-dialog').showModal();
  }
  showState();
  await follow();
});

export function nextMistake() {
  const places = problems.map((problem) => problem.place).filter(Boolean);
  const line = view.getCursor().line + 1;
  const next = places[(places.findLastIndex((place) => place.file === sheet?.id && place.line <= line) + 1) % places.length];
  if (next) h('a', { href: fileHash(next.file, next.line) }).click();
  if (next?.file === sheet?.id && next.line) view.setCursor(next.line - 1, 0);
}

view.on('changes', showState);
// The search would leave its match at the very edge, without the rest of its rule.
view.on('cursorActivity', () => {
  if (document.activeElement.matches('.CodeMirror-search-field')) {
    requestAnimationFrame(() => view.scrollIntoView(null, view.getScrollInfo().clientHeight / 3));
  }
});
view.on('inputRead', completeAsTyped);
byId('save').onclick = save;
byId('restore').onclick = () => {
  replaceText(sheet.doc, sheet.original);
  view.focus();
  save();
};
byId('reload').onclick = guarded(async () => {
  byId('conflict-dialog').close();
  await load(sheet.id, true);
  showState();
  view.focus();
});
addEventListener('beforeunload', (event) => {
  if ([...sheets.values()].some(isUnsaved)) event.preventDefault();
});
