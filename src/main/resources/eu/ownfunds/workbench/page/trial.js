// Follows the server's trial of the saved files: quickly while it runs, and slowly after, for edits made elsewhere.

import { get } from './api.js';
import { alertUser } from './dom.js';

const listeners = [];
let timer;
let latest = 0;
let lost = false;

export const onTrial = (listener) => listeners.push(listener);

export async function follow() {
  clearTimeout(timer);
  const request = ++latest;
  let wait = 2000;
  try {
    const trial = await get('trial');
    if (request !== latest) return;
    if (lost) alertUser('');
    lost = false;
    listeners.forEach((listener) => listener(trial));
    if (trial.stage !== 'done') wait = trial.stage === 'other_cases' ? 600 : 150;
  } catch (failure) {
    lost = true;
    alertUser(failure.message);
  }
  if (request === latest) timer = setTimeout(follow, wait);
}
