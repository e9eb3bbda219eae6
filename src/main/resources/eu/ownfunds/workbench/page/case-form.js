// The form that turns a subject of the input into a new case.

import { get, post } from './api.js';
import { byId, fileHash, fill, h, onSubmit } from './dom.js';
import { follow } from './trial.js';

let draft;

export async function openCaseForm(subject) {
  draft = await get('case', { subject });
  byId('case-form').reset();
  fill(byId('case-title'), `A new case from ${subject} on ${draft.date}`);
  fill(byId('case-values'), h('table', {},
    h('tr', {}, ['', 'The rules give', 'The law requires'].map((name) => h('th', { scope: 'col' }, name))),
    draft.values.map(({ name, value }) => h('tr', {}, h('td', {}, name), h('td', {}, value),
      h('td', {}, h('input', { value, ariaLabel: `Expected ${name}`, autocomplete: 'off' }))))));
  fill(byId('case-file'), draft.files.map((file) => h('option', { value: file }, file)));
  fill(byId('case-rows'), draft.tables);
  fill(byId('case-note'), draft.note);
  byId('case-note').hidden = !draft.note;
  byId('case-dialog').showModal();
}

onSubmit(byId('case-form'), async () => {
  const inputs = byId('case-values').querySelectorAll('input');
  const place = await post('case', {
    file: byId('case-file').value,
    name: byId('case-name').value,
    working: byId('case-working').value,
    subject: draft.subject,
    date: draft.date,
    tables: draft.tables,
    values: draft.values.map(({ name }, index) => ({ name, value: inputs[index].value.trim() })),
  });
  location.hash = fileHash(place.file, place.line);
  follow();
});
