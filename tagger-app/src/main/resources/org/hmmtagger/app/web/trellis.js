// The Trellis view. The server draws the lattice and writes out the arithmetic; this steps through it.

import {latestOnly} from './api.js';
import {$, download, html, onSubmit, option, showTab} from './dom.js';
import {edit, edited, setUpEditor} from './editor.js';

const send = latestOnly($('trellis-error'), $('trellis-output'));

let sentence;
let reply;
let filled;
let chosen;

export function setUpTrellis({models, smoothings}, examples) {
  $('trellis-model').append(
    html('optgroup', {label: 'Small HMMs'},
      examples.map(({name}) => option(`hmm:${name}`, name)), option('hmm:', 'your own')),
    html('optgroup', {label: 'Taggers'}, models.map(({name}) => option(`tagger:${name}`, name))));
  const loadExample = () => {
    const example = examples.find(({name}) => $('trellis-model').value === `hmm:${name}`);
    if (example) {
      edit(example.hmm, example.smoothing);
      $('trellis-text').value = example.text;
    }
  };
  loadExample();
  setUpEditor(smoothings, () => {
    $('trellis-model').value = 'hmm:';
    draw();
  });
  $('trellis-model').addEventListener('change', () => {
    loadExample();
    $('editor').open ||= $('trellis-model').value === 'hmm:';
    drawTyped();
  });
  onSubmit($('trellis-form'), drawTyped);
  $('trellis-views').addEventListener('change', draw);
  $('step-first').addEventListener('click', () => stepTo(1));
  $('step-back').addEventListener('click', () => stepTo(filled - 1));
  $('step-next').addEventListener('click', () => stepTo(filled + 1));
  $('step-last').addEventListener('click', () => stepTo(Infinity));
  $('trellis-download').addEventListener('click', () =>
    send('trellis.svg', request(), text => download('trellis.svg', 'image/svg+xml', text)));
  $('drawing').addEventListener('click', ({target}) => {
    const cell = target.closest('.cell');
    if (cell) choose(...cell.dataset.cell.split('-').map(Number));
  });
  $('drawing').addEventListener('keydown', moveByKey);
  $('trellis').addEventListener('shown', draw, {once: true});
}

export function drawSentence(model, tokens, hold) {
  $('trellis-model').value = `tagger:${model}`;
  $('trellis-text').value = tokens.join(' ');
  open({tokens, hold});
}

export function drawHmm(hmm, text) {
  $('trellis-model').value = 'hmm:';
  $('trellis-text').value = text;
  edit(hmm, 'mle');
  open(undefined);
}

function open(tagged) {
  sentence = tagged;
  chosen = undefined;
  showTab('trellis');
  $('tab-trellis').focus();
  draw();
}

function drawTyped() {
  sentence = undefined;
  chosen = undefined;
  draw();
}

function request() {
  const choice = $('trellis-model').value;
  const model = choice.startsWith('hmm:') ? edited() : {model: choice.slice('tagger:'.length)};
  const view = $('trellis-views').querySelector(':checked').value;
  return {...model, ...(sentence ?? {text: $('trellis-text').value}), view};
}

function draw() {
  const body = request();
  $('editor').hidden = 'model' in body;
  send('trellis', body, answer => {
    const previous = chosen;
    reply = answer;
    $('drawing').replaceChildren(new DOMParser().parseFromString(reply.svg, 'image/svg+xml').documentElement);
    $('drawing').firstChild.setAttribute('role', 'group');
    for (const cell of $('drawing').querySelectorAll('.cell')) cell.setAttribute('role', 'button');
    $('trellis-legend').textContent = `${reply.legend} Choose a cell, by pointer or arrow keys, to see its arithmetic.`;
    $('trellis-summary').replaceChildren(html('h2', {}, 'Result'),
      html('dl', {}, reply.summary.flatMap(({name, value}) => [html('dt', {}, name), html('dd', {}, value)])));
    reveal(Infinity);
    const column = Math.min(1, reply.columns.length - 1);
    if (reply.columns[previous?.column]?.cells[previous.row]) choose(previous.column, previous.row);
    else choose(column, bestRow(column));
  });
}

// β is filled in from the right; the others from the left.
const columnOfStep = step => reply.view === 'beta' ? reply.columns.length - step : step - 1;
const isFilled = column => reply.view === 'beta' ? column >= columnOfStep(filled) : column < filled;
const bestRow = column => Math.max(0, reply.columns[column].cells.findIndex(cell => cell.onBestPath));
const cellAt = (column, row) => $('drawing').querySelector(`[data-cell="${column}-${row}"]`);

function reveal(steps) {
  const length = reply.columns.length;
  filled = Math.max(1, Math.min(steps, length));
  for (const group of $('drawing').querySelectorAll('[data-column]')) {
    group.classList.toggle('ahead', !isFilled(Number(group.dataset.column)));
  }
  $('drawing').firstChild.classList.toggle('unfinished', filled < length);
  $('step-count').textContent = `${filled} of ${length}`;
  for (const id of ['step-first', 'step-back']) $(id).setAttribute('aria-disabled', filled === 1);
  for (const id of ['step-next', 'step-last']) $(id).setAttribute('aria-disabled', filled === length);
}

function stepTo(steps) {
  if (!reply) return;
  reveal(steps);
  const column = columnOfStep(filled);
  choose(column, bestRow(column));
}

function moveByKey(event) {
  const move = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]}[event.key];
  const column = move && chosen.column + move[0];
  if (!reply.columns[column]) return;
  event.preventDefault();
  if (!isFilled(column)) reveal(filled + 1);
  choose(column, Math.max(0, Math.min(chosen.row + move[1], reply.columns[column].cells.length - 1)));
  cellAt(chosen.column, chosen.row).focus();
}

function choose(column, row) {
  chosen = {column, row};
  const target = cellAt(column, row);
  for (const cell of $('drawing').querySelectorAll('.cell')) {
    cell.classList.toggle('chosen', cell === target);
    cell.setAttribute('tabindex', cell === target ? 0 : -1);
  }
  const end = {viterbi: 'to', alpha: 'to', beta: 'from'}[reply.view];
  for (const edge of $('drawing').querySelectorAll('.edge')) {
    edge.classList.toggle('term', edge.dataset[end] === target.dataset.cell);
  }
  const frame = $('drawing').getBoundingClientRect();
  const box = target.getBoundingClientRect();
  $('drawing').scrollLeft += Math.min(0, box.left - frame.left - 24) + Math.max(0, box.right - frame.right + 24);
  showArithmetic(reply.columns[column], reply.columns[column].cells[row]);
}

function showArithmetic({note}, {title, formula, head, terms, winner, result}) {
  const termRow = ([name, ...numbers], index) => html('tr', {class: index === winner ? 'winner' : ''},
    html('th', {scope: 'row'}, index === winner ? `${name} ← best` : name), numbers.map(number => html('td', {}, number)));
  $('arithmetic').replaceChildren(
    html('h2', {}, title),
    html('p', {class: 'hint'}, note),
    html('p', {class: 'formula'}, formula),
    html('div', {class: 'scroll'}, terms.length > 0 && html('table', {},
      html('thead', {}, html('tr', {}, head.map(name => html('th', {scope: 'col'}, name)))),
      html('tbody', {}, terms.map(termRow)))),
    html('p', {class: 'formula', id: 'cell-result'}, result));
}
