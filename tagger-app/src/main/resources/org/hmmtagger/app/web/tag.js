// The Tag view: words with their tags, a word's alternatives, and holding a word to a tag.

import {latestOnly} from './api.js';
import {$, download, html, onSubmit, option} from './dom.js';
import {drawSentence} from './trellis.js';

const DOUBTFUL_BELOW = 0.9;
const percent = new Intl.NumberFormat('en', {style: 'percent', maximumFractionDigits: 1}).format;
const send = latestOnly($('tag-error'), $('tag-result'));

let request;
let reply;
let chosen;

export function setUpTag({models, automatic}) {
  if (automatic) $('tag-model').append(option('', 'by language'));
  $('tag-model').append(...models.map(model => option(model.name)));
  onSubmit($('tag-form'), tagText);
  $('tag-model').addEventListener('change', tagText);
  $('tag-download').addEventListener('click', () =>
    send('conllu', isCurrent() ? request : typed(), text => download('tagged.conllu', 'text/plain', text)));
  $('tag').addEventListener('shown', tagText, {once: true});
}

const typed = () => ({text: $('tag-text').value, model: $('tag-model').value || undefined, details: true, hold: []});
const isCurrent = () => request?.text === typed().text && request?.model === typed().model;
const isChosen = place => place.sentence === chosen?.sentence && place.token === chosen?.token;
const wordButton = place => $(`word-${place.sentence}-${place.token}`);

function tagText() {
  decode(typed(), () => choose(undefined));
}

function decode(next, then) {
  send('tag', next, answer => {
    request = next;
    reply = answer;
    showSentences();
    then();
  });
}

function hold(tag) {
  const others = request.hold.filter(place => !isChosen(place));
  decode({...request, hold: tag ? [...others, {...chosen, tag}] : others}, () => {
    choose(chosen);
    wordButton(chosen).focus();
  });
}

function showSentences() {
  $('tag-result').replaceChildren(...reply.sentences.map(({tokens}, sentence) =>
    html('div', {class: 'sentence'}, tokens.map((word, token) => wordChip(word, {sentence, token})))));
  const warnings = (reply.warnings ?? []).map(warning => `Warning: ${warning}. `).join('');
  $('tag-status').textContent = reply.sentences.length
    ? `${warnings}A dashed frame and a question mark show a confidence below ${percent(DOUBTFUL_BELOW)}.`
    : 'There is no text to tag.';
}

function wordChip(word, place) {
  const doubtful = word.confidence < DOUBTFUL_BELOW;
  return html('button', {
      id: `word-${place.sentence}-${place.token}`,
      class: `word${doubtful ? ' doubtful' : ''}${word.held ? ' held' : ''}`,
      'aria-pressed': false,
      onclick: event => {
        choose(place);
        // A click without a pointer came from the keyboard, which would have a long way to the alternatives.
        if (event.detail === 0) $('tag-word').querySelector('button').focus();
      },
    },
    html('span', {class: 'form'}, word.word),
    html('span', {class: 'label'}, word.tag),
    html('span', {class: 'meaning'}, withoutExamples(meaning(word.tag, place))),
    ...otherLayers(word, place),
    html('span', {class: 'confidence'}, word.held ? 'held' : `${percent(word.confidence)}${doubtful ? ' ?' : ''}`));
}

// The first layer is the tag itself.
function otherLayers(word, place) {
  const token = reply.sentences[place.sentence].multiwords?.find(({start, end}) => start <= place.token && place.token < end);
  return [...Object.entries(word.layers ?? {}).slice(1), ...(token ? [['part of', token.text]] : [])]
    .filter(([, value]) => value !== '_')
    .map(([name, value]) => html('span', {class: 'layer'}, `${name}: ${value.replaceAll('|', ' ')}`));
}

const modelAt = place => reply.sentences[place.sentence].model ?? reply.model;
const tagsAt = place => reply.tagsByModel?.[modelAt(place)] ?? reply.tags;
const meaning = (name, place) => tagsAt(place).find(({tag}) => tag === name).meaning;
const withoutExamples = text => text.replace(/ \(.*\)$/, '');

function choose(place) {
  if (chosen) wordButton(chosen)?.setAttribute('aria-pressed', false);
  chosen = place;
  if (!place) {
    $('tag-word').replaceChildren(
      html('h2', {}, 'Alternatives'),
      html('p', {class: 'hint'}, 'Choose a word to see its other tags. Hold it to one, and the sentence is decoded again.'));
    return;
  }
  wordButton(place).setAttribute('aria-pressed', true);
  const {tokens} = reply.sentences[place.sentence];
  const word = tokens[place.token];
  const anyTag = html('select', {id: 'hold-any'},
    tagsAt(place).map(({tag, meaning}) => option(tag, meaning ? `${tag}: ${meaning}` : tag)));
  anyTag.value = word.tag;
  const heldHere = request.hold.filter(({sentence}) => sentence === place.sentence).map(held => ({...held, sentence: 0}));
  const showTrellis = () => drawSentence(modelAt(place), tokens.map(token => token.word), heldHere);
  $('tag-word').replaceChildren(
    html('h2', {}, `Hold “${word.word}” to a tag`),
    html('p', {class: 'hint'}, word.note),
    ...word.alternatives.map(({tag, probability}) =>
      html('button', {class: 'alternative', 'aria-current': tag === word.tag, onclick: () => hold(tag)},
        html('b', {}, tag === word.tag ? `${tag} ✓` : tag),
        html('span', {}, probability < 0.001 ? '< 0.1%' : percent(probability)),
        html('span', {class: 'hint'}, meaning(tag, place)),
        html('span', {class: 'bar', '--value': probability}))),
    html('div', {class: 'row'},
      html('label', {class: 'grow any-tag'}, 'Any tag', anyTag),
      html('button', {id: 'hold-chosen', onclick: () => hold(anyTag.value)}, 'Hold')),
    html('div', {class: 'row'},
      word.held && html('button', {id: 'release', onclick: () => hold(undefined)}, 'Release'),
      html('button', {id: 'show-trellis', onclick: showTrellis}, 'Show trellis'),
      html('button', {onclick: close}, 'Close')));
}

function close() {
  wordButton(chosen).focus();
  choose(undefined);
}

$('tag').addEventListener('keydown', event => {
  if (event.key === 'Escape' && chosen) close();
});
