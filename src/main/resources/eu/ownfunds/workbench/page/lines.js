// Finds the lines of a text that an edit has touched, for the marks in the margin.

const MOST_PAIRS = 1_000_000;

/** The lines of the new text, from 0, that are not in the longest run shared with the old one, or follow a removal. */
export function changedLines(oldText, newText) {
  const old = oldText.split('\n');
  const now = newText.split('\n');
  let first = 0;
  while (first < old.length && old[first] === now[first]) first++;
  while (old.length > first && now.length > first && old.at(-1) === now.at(-1)) {
    old.pop();
    now.pop();
  }
  const a = old.slice(first);
  const b = now.slice(first);
  if (a.length * b.length > MOST_PAIRS) return new Set(b.map((_, index) => first + index));

  const shared = Array.from({ length: a.length + 1 }, () => new Uint32Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      shared[i][j] = a[i] === b[j] ? shared[i + 1][j + 1] + 1 : Math.max(shared[i + 1][j], shared[i][j + 1]);
    }
  }
  const changed = new Set();
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    if (a[i] === b[j]) {
      i++;
      j++;
    } else {
      changed.add(first + j);
      if (j === b.length || (i < a.length && shared[i + 1][j] >= shared[i][j + 1])) i++;
      else j++;
    }
  }
  return changed;
}
