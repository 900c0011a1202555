// Small helpers for building the page. Strings become text nodes, never markup.

export const $ = id => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
    else if (name.startsWith('--')) node.style.setProperty(name, value);
    else node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(child => child !== undefined && child !== false));
  return node;
}

export const html = (name, attributes = {}, ...children) => fill(document.createElement(name), attributes, children);

export const svg = (name, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', name), attributes, children);

export const option = (value, label = value) => html('option', {value}, label);

export function onSubmit(form, action) {
  form.addEventListener('submit', event => {
    event.preventDefault();
    action();
  });
  form.addEventListener('keydown', event => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  });
}

export function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], {type}));
  html('a', {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function showTab(name) {
  for (const tab of document.querySelectorAll('[role=tab]')) {
    const panel = $(tab.getAttribute('aria-controls'));
    panel.hidden = panel.id !== name;
    tab.setAttribute('aria-selected', !panel.hidden);
    tab.tabIndex = panel.hidden ? -1 : 0;
  }
  history.replaceState(null, '', `#/${name}`);
  $(name).dispatchEvent(new Event('shown'));
}
