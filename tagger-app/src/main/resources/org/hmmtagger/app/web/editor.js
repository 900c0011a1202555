// Editing the trellis's HMM, as tables or as JSON. The JSON text is the model; the server judges it.

import {$, download, html, option} from './dom.js';
import {hmmTables, hmmText} from './tables.js';

let changed;

export function setUpEditor(smoothings, onChange) {
  changed = onChange;
  $('editor-smoothing').append(...smoothings.map(name => option(name)));
  $('editor-smoothing').addEventListener('change', changed);
  $('editor-json').addEventListener('change', () => {
    showTables();
    changed();
  });
  $('editor-file').addEventListener('change', async ({target}) => {
    if (!target.files.length) return;
    const bytes = new Uint8Array(await target.files[0].arrayBuffer());
    const encoding = {0xff: 'utf-16le', 0xfe: 'utf-16be'}[bytes[0]] ?? 'utf-8';
    $('editor-json').value = new TextDecoder(encoding).decode(bytes);
    target.value = '';
    showTables();
    changed();
  });
  $('editor-download').addEventListener('click', () => download('hmm.json', 'application/json', $('editor-json').value));
}

export function edit(hmm, smoothing) {
  $('editor-json').value = hmmText(hmm);
  $('editor-smoothing').value = smoothing;
  showTables();
}

export const edited = () => ({hmm: $('editor-json').value, smoothing: $('editor-smoothing').value});

function showTables() {
  try {
    const hmm = JSON.parse($('editor-json').value);
    const store = () => {
      $('editor-json').value = hmmText(hmm);
      changed();
    };
    $('editor-weights').checked = hmm.normalized === false;
    $('editor-weights').onchange = ({target}) => {
      hmm.normalized = !target.checked;
      store();
    };
    $('editor-tables').replaceChildren(...hmmTables(hmm, (row, index, label) => html('td', {}, html('input', {
      value: row[index],
      inputmode: 'decimal',
      'aria-label': label,
      onchange: ({target}) => {
        const number = Number(target.value.replace(',', '.'));
        row[index] = Number.isFinite(number) ? number : target.value;
        store();
      },
    }))));
  } catch {
    $('editor-weights').onchange = null;
    $('editor-tables').replaceChildren(html('p', {class: 'hint'}, 'The tables return when the JSON is a model.'));
  }
}
