// Completes facts, fields and methods from the server's vocabulary, each with its description.

import { h } from './dom.js';

const ANNOTATIONS = [
  ['cites', 'Required. The paragraph, such as "CRR 47c(2)(a)"'],
  ['from', 'Required. The first reporting date on which the rule applies'],
  ['until', 'The last reporting date on which the rule applies'],
  ['stage', 'The stage in stages.txt for which the rule waits'],
].map(([name, description]) => ({ name, description, type: '' }));

const PLAIN_TYPES = new Map(Object.entries({
  int: 'whole number', long: 'whole number', Integer: 'whole number', boolean: 'true or false', String: 'text', LocalDate: 'date',
}));

const QUOTES_AND_COMMENTS = /"(?:[^\\"\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g;

let vocabulary = [];
let types = new Map();

export function setVocabulary(list) {
  vocabulary = list;
}

/** The facts that a file declares. */
const declaredIn = (code) => [...code.matchAll(/\bdeclare\s+(\w+)([^]*?)\bend\b/g)].map(([, name, fields]) => ({
  name,
  type: 'a fact of this file',
  description: '',
  members: [...fields.matchAll(/(\w+)\s*:\s*(\w+)/g)]
    .map(([, field, type]) => ({ name: field, parameters: '()', type, description: '', isStatic: false })),
}));

/** The value in braces that is being typed in a text, such as $e.gross; undefined anywhere else. */
function valueInText(view) {
  const cursor = view.getCursor();
  const token = view.getTokenAt(cursor);
  return token.type === 'string' ? token.string.slice(0, cursor.ch - token.start).match(/\{(\$[\w.]*)$/)?.[1] : undefined;
}

const membersOf = (type, isStatic) => types.get(type)?.members.filter((member) => member.isStatic === isStatic) ?? [];

const typeOfMember = (type, name) => types.get(type)?.members.find((member) => member.name === name)?.type;

/** The code without the brackets that are closed, and what they hold. */
function flatten(code) {
  const flat = code.replace(/\([^()]*\)/g, '');
  return flat === code ? code : flatten(flat);
}

/** The fact in whose brackets the code ends. */
const enclosingFact = (code) => [...flatten(code).matchAll(/(?<![\w.])(?<!new\s+)([A-Z]\w*)\s*\(/g)].at(-1)?.[1];

/** The type of a chain such as $part.amount or Money.ZERO that comes after this code. */
function typeOf(chain, code) {
  const [head, ...names] = chain.split('.');
  let type = types.has(head) ? head : typeOfMember(enclosingFact(code), head);
  const binding = head.startsWith('$') && code.match(new RegExp(`\\${head}\\s*:\\s*([\\w.]+)`));
  if (binding) type = typeOf(binding[1], code.slice(0, binding.index));
  return names.reduce(typeOfMember, type);
}

function choicesAfter(code, inConsequence) {
  if (code.endsWith('@')) return ANNOTATIONS;
  const chain = flatten(code).match(/(\$?\w+(?:\.\w+)*)\.$/)?.[1];
  if (chain) return membersOf(typeOf(chain, code), types.has(chain));
  const fields = inConsequence ? [] : membersOf(enclosingFact(code), false).filter((member) => member.parameters === '()');
  const variables = [...code.matchAll(/(\$\w+)\s*:/g)].map(([, name]) => ({ name, type: typeOf(name, code) }));
  return [...fields, ...variables, ...types.values()];
}

function hint(view) {
  const cursor = view.getCursor();
  const declared = declaredIn(view.getValue().replace(QUOTES_AND_COMMENTS, ''));
  types = new Map([...vocabulary, ...declared].map((type) => [type.name, type]));
  const value = valueInText(view);
  const end = value ? { line: cursor.line, ch: view.getTokenAt(cursor).start } : cursor;
  const before = view.getRange({ line: 0, ch: 0 }, end).replace(QUOTES_AND_COMMENTS, '').split(/^\s*rule\b/m).pop() + (value ?? '');
  const word = before.match(/\$?\w*$/)[0];
  const code = before.slice(0, before.length - word.length);
  const inConsequence = !value && /\bthen\b/.test(code);
  const fold = (name) => name.toLowerCase().replaceAll('_', '');
  const matching = choicesAfter(code, inConsequence).filter((choice) => !value || (choice.parameters ?? '()') === '()').filter((choice) =>
    choice.name.split(/(?<=[a-z\d])(?=[A-Z])|_/).some((_, start, parts) => fold(parts.slice(start).join('')).startsWith(fold(word))));
  const ranked = [true, false].flatMap((first) => matching.filter((choice) => choice.name.startsWith(word) === first));
  return {
    from: { line: cursor.line, ch: cursor.ch - word.length },
    to: cursor,
    list: ranked.slice(0, 80).map(({ name, parameters = '', type, description }) => {
      const isField = parameters === '()' && !inConsequence;
      return {
        text: name + (isField ? '' : parameters.replace(/\(.+\)/, '(')),
        render: (element) => element.append(
          h('span.muted', {}, PLAIN_TYPES.get(type) ?? type), h('b', {}, name, !isField && parameters), h('div.muted', {}, description)),
      };
    }),
  };
}

export function complete(view) {
  const token = view.getTokenAt(view.getCursor());
  const inText = token.type === 'comment' || (token.type === 'string' && !valueInText(view));
  if (view.getMode().name === 'drl' && !inText) view.showHint({ hint, completeSingle: false });
}

export function completeAsTyped(view, change) {
  if (change.origin === '+input' && /^[.@]$/.test(change.text.join('\n'))) complete(view);
}
