// The search box of the Tag view: a pattern's hits in the text, as a concordance.

import {latestOnly} from './api.js';
import {$, html, onSubmit} from './dom.js';

const send = latestOnly($('find-error'), $('find-result'));

export function setUpFind() {
  onSubmit($('find-form'), find);
  // Hits must not outlive the text or the model that they came from.
  $('tag-form').addEventListener('submit', findAgain);
  $('tag-model').addEventListener('change', findAgain);
  $('tag-text').addEventListener('input', dropHits);
}

function dropHits() {
  $('find-result').replaceChildren();
  if ($('find-status').textContent) $('find-status').textContent = 'The text has changed.';
}

function findAgain() {
  if ($('find-status').textContent) find();
}

function find() {
  const pattern = $('find-pattern').value;
  if (!pattern.trim()) {
    for (const id of ['find-error', 'find-status', 'find-result']) $(id).replaceChildren();
    return;
  }
  send('find', {pattern, text: $('tag-text').value, model: $('tag-model').value || undefined}, show);
}

function show({count, hits, warnings = []}) {
  const number = count === 1 ? '1 hit' : `${count.toLocaleString('en')} hits`;
  const shown = hits.length < count ? `; the first ${hits.length.toLocaleString('en')} are shown` : '';
  $('find-status').textContent = [`${number}${shown}.`, ...warnings.map(warning => `Warning: ${warning}`)].join(' ');
  $('find-result').replaceChildren(...hits.map(hit =>
    html('li', {},
      html('span', {}, hit.left),
      html('button', {title: 'Select in the text', onclick: () => select(hit)}, hit.words.join(' ')),
      html('span', {}, hit.right))));
}

function select({start, end}) {
  $('tag-text').setSelectionRange(start, end);
  $('tag-text').focus();
}
