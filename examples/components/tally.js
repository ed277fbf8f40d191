/** Counts clicks in its shadow root, and shows its children as the label. */
class Tally extends HTMLElement {
  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.innerHTML = '<button type="button"><slot></slot></button><output>0</output>';
    const output = root.querySelector('output');
    root.querySelector('button').addEventListener('click', () => {
      output.textContent = Number(output.textContent) + 1;
    });
  }
}

customElements.define('shop-tally', Tally);
