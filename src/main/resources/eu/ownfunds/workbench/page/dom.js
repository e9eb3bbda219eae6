// Builds the page. Every string becomes a text node, so that users' text can never act as markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** An element from a name such as "td.number", its properties, and its children; absent children are skipped. */
export function h(name, properties, ...children) {
  const [tag, ...classes] = name.split('.');
  const element = Object.assign(document.createElement(tag), properties);
  element.classList.add(...classes);
  element.append(...present(children));
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...present(children));
}

const drawn = new WeakMap();

/** Draws only when the data has changed, which keeps the focus and the open folds while progress comes in. */
export function draw(element, data, render) {
  const key = JSON.stringify(data);
  if (drawn.get(element) !== key) {
    drawn.set(element, key);
    fill(element, render(data));
  }
}

export function markCurrent(element, current) {
  element.ariaCurrent = current ? 'true' : null;
}

export const count = (number, one, many = `${one}s`) => `${number.toLocaleString('en')} ${number === 1 ? one : many}`;

export const fileHash = (file, line) => `#${new URLSearchParams(line ? { file, line } : { file })}`;

export const resultHash = (id) => `#${new URLSearchParams({ why: id })}`;

/** A link to a line in the editor; plain text where the place is in no file that the workbench opens. */
export const placeLink = (place, text) => (place?.file ? h('a', { href: fileHash(place.file, place.line) }, text) : text);

/** A message, with what it has between backticks set as code. */
export const withCode = (message) => message.split(/`([^`]+)`/).map((part, index) => (index % 2 ? h('code', {}, part) : part));

export function alertUser(message) {
  byId('alert').textContent = message;
  byId('alert').hidden = !message;
}

/** An event handler whose failure is shown at the top of the page. */
export const guarded = (action) => async (...values) => {
  try {
    alertUser('');
    await action(...values);
  } catch (failure) {
    alertUser(failure.message);
  }
};

/** Sends a dialog's form once; the dialog closes on success, and otherwise shows why not. */
export function onSubmit(form, action) {
  const dialog = form.closest('dialog');
  const fault = form.querySelector('.fault');
  const button = form.querySelector('.primary');
  dialog.addEventListener('close', () => fill(fault));
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    button.disabled = true;
    try {
      await action();
      dialog.close();
    } catch (failure) {
      fill(fault, failure.message);
    } finally {
      button.disabled = false;
    }
  });
}
