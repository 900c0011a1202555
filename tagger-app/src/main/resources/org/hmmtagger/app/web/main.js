import {call} from './api.js';
import {$, showTab} from './dom.js';
import {setUpFind} from './find.js';
import {setUpLearn} from './learn.js';
import {setUpTag} from './tag.js';
import {setUpTrellis} from './trellis.js';

const TABS = ['tag', 'trellis', 'learn'];

TABS.forEach((name, index) => {
  $(`tab-${name}`).addEventListener('click', () => showTab(name));
  $(`tab-${name}`).addEventListener('keydown', event => {
    const move = {ArrowRight: 1, ArrowLeft: TABS.length - 1}[event.key];
    if (!move) return;
    const next = TABS[(index + move) % TABS.length];
    showTab(next);
    $(`tab-${next}`).focus();
  });
});

const showLinkedTab = () => showTab(TABS.find(name => location.hash === `#/${name}`) ?? TABS[0]);

try {
  const [catalog, {examples}] = await Promise.all([call('models'), call('examples')]);
  setUpTag(catalog);
  setUpFind();
  setUpTrellis(catalog, examples);
  setUpLearn(catalog.limits);
  addEventListener('hashchange', showLinkedTab);
  showLinkedTab();
} catch (error) {
  showTab('tag');
  $('tag-error').textContent = `Error: ${error.message}`;
}
