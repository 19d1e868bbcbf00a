/** What an app puts in and beside the kit's parts, and the kit knows nothing of. Each takes focus. */
const shadow = (mode) => `<foreign-field data-foreign data-mode="${mode}"></foreign-field>`;

export const FOREIGN = {
  "an iframe": `<iframe data-foreign title="Preview" srcdoc="<input>" style="width: 60px; height: 40px"></iframe>`,
  "an open shadow root": shadow("open"),
  "a closed shadow root": shadow("closed"),
  "a video": `<video data-foreign controls style="width: 200px; height: 60px"></video>`,
  "editable text": `<div data-foreign contenteditable>Note</div>`,
};

export const DEFINITIONS = `<script>
customElements.define("foreign-field", class extends HTMLElement {
  connectedCallback() {
    this.root ??= Object.assign(this.attachShadow({ mode: this.dataset.mode }), { innerHTML: '<input size="6">' });
  }
});
</script>`;
