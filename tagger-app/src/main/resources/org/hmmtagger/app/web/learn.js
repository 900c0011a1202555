// The Learn view: replays the iterations of Baum–Welch that the server ran.

import {latestOnly} from './api.js';
import {$, download, html, onSubmit, svg} from './dom.js';
import {hmmTables, hmmText} from './tables.js';
import {drawHmm} from './trellis.js';

const FRAME_MILLISECONDS = 250;
const send = latestOnly($('learn-error'), $('learn-output'));

let reply;
let firstSequence;
let timer;

const position = () => $('learn-step').valueAsNumber;
const lastStep = () => reply.steps.length - 1;

export function setUpLearn(limits) {
  $('learn-states').max = limits.states;
  $('learn-iterations').max = limits.iterations;
  onSubmit($('learn-form'), run);
  $('learn-play').addEventListener('click', () => timer ? pause() : play());
  $('learn-step').addEventListener('input', () => {
    pause();
    show(position());
  });
  $('learn-open').addEventListener('click', () => drawHmm(reply.steps[position()].hmm, firstSequence));
  $('learn-download').addEventListener('click', () =>
    download('hmm.json', 'application/json', hmmText(reply.steps[position()].hmm)));
  new ResizeObserver(() => reply && drawCurve(position())).observe($('learn-form'));
}

function run() {
  const text = $('learn-text').value;
  const [states, iterations, seed] = ['states', 'iterations', 'seed'].map(name => $(`learn-${name}`).valueAsNumber);
  send('fit', {text, states, iterations, seed}, answer => {
    pause();
    reply = answer;
    firstSequence = text.trim().split('\n')[0];
    $('learn-output').hidden = false;
    $('learn-step').max = lastStep();
    $('learn-stop').textContent = reply.summary;
    show(lastStep());
    if (!matchMedia('(prefers-reduced-motion)').matches) play();
  });
}

function play() {
  if (position() === lastStep()) show(0);
  $('learn-play').textContent = 'Pause';
  timer = setInterval(() => position() < lastStep() ? show(position() + 1) : pause(), FRAME_MILLISECONDS);
}

function pause() {
  clearInterval(timer);
  timer = undefined;
  $('learn-play').textContent = 'Play';
}

function show(step) {
  const {hmm, logLikelihood} = reply.steps[step];
  $('learn-step').value = step;
  $('learn-position').textContent = `Iteration ${step} of ${lastStep()}: log-likelihood ${logLikelihood.toFixed(3)}`;
  $('learn-tables').replaceChildren(...hmmTables(hmm, (row, index) =>
    html('td', {class: 'heat', '--value': row[index]}, row[index].toFixed(3))));
  drawCurve(step);
}

function drawCurve(step) {
  const values = reply.steps.map(({logLikelihood}) => logLikelihood);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const [width, height, left, right, top, bottom] = [Math.max(200, $('curve').clientWidth), 190, 64, 16, 12, 26];
  const x = index => left + (width - left - right) * index / Math.max(1, lastStep());
  const y = value => top + (height - top - bottom) * (high - value) / (high - low || 1);
  const points = count => values.slice(0, count).map((value, index) => `${x(index)},${y(value)}`).join(' ');
  const label = `The log-likelihood goes from ${values[0].toFixed(1)} to ${values.at(-1).toFixed(1)}`;
  $('curve').replaceChildren(svg('svg', {width, height, role: 'img', 'aria-label': label},
    [low, high].flatMap(value => [
      svg('line', {x1: left, x2: width - right, y1: y(value), y2: y(value)}),
      svg('text', {x: left - 10, y: y(value) + 4, 'text-anchor': 'end'}, value.toFixed(1))]),
    [0, lastStep()].map(index => svg('text', {x: x(index), y: height - 6, 'text-anchor': 'middle'}, index)),
    svg('polyline', {class: 'whole', points: points(values.length)}),
    svg('polyline', {points: points(step + 1)}),
    svg('circle', {cx: x(step), cy: y(values[step]), r: 5})));
}
