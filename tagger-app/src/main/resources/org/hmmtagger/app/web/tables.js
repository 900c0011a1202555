// An HMM's JSON shown as tables.

import {html} from './dom.js';

// Returns a table for each one that the model has. cell(row, index, label) makes the cell of row[index].
export function hmmTables(hmm, cell) {
  const tables = [];
  for (const name of ['start', 'transition', 'end', 'emission']) {
    const key = hmm[name] ? name : `${name}Counts`;
    if (!hmm[key]) continue;
    const caption = name[0].toUpperCase() + name.slice(1) + (key === name ? '' : ' counts');
    const columns = {transition: hmm.states, emission: hmm.symbols}[name];
    const cells = (state, i) => columns
      ? columns.map((column, j) => cell(hmm[key][i], j, `${caption}, ${state} to ${column}`))
      : cell(hmm[key], i, `${caption}, ${state}`);
    tables.push(html('div', {class: 'scroll'}, html('table', {'data-table': name},
      html('caption', {}, caption),
      html('thead', {}, html('tr', {},
        html('th', {scope: 'col'}, name === 'transition' ? 'from' : 'state'),
        (columns ?? [key === name ? 'P' : 'n']).map(column => html('th', {scope: 'col'}, column)))),
      html('tbody', {}, hmm.states.map((state, i) =>
        html('tr', {}, html('th', {scope: 'row'}, state), cells(state, i)))))));
  }
  return tables;
}

// JSON with a line for each row.
export function hmmText(hmm) {
  const list = values => `[${values.map(value => JSON.stringify(value)).join(', ')}]`;
  const text = value => !Array.isArray(value) ? JSON.stringify(value)
    : Array.isArray(value[0]) ? `[\n${value.map(row => `    ${list(row)}`).join(',\n')}\n  ]` : list(value);
  return `{\n${Object.entries(hmm).map(([key, value]) => `  "${key}": ${text(value)}`).join(',\n')}\n}\n`;
}
