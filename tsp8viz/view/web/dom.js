// Making elements. Text goes in as text nodes alone, so a user's label is never read as markup.

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

const html = (tag, attributes = {}, ...children) =>
  build(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const colourOf = (style) => `light-dark(${style.colour}, ${style.dark})`;

function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}
