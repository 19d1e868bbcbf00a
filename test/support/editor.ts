import { expect, html, htmlResponse, layout, render } from "./app.ts";
import { redirect, streamResponse } from "./dialogs.ts";

const COUNT_REQUESTS = `<script>{
  const { fetch } = window;
  window.requests = 0;
  window.fetch = (...request) => (requests++, fetch(...request).then(async (it) => (await it.clone().text(), it)).finally(() => requests--));
}</script>`;
const BUSY = "[aria-busy=true]:visible, [busy], [data-state=saving], [data-polaris-submitting]";

const submit = (content, attributes) => render("button", { content, submit: true, attributes });
const note = (text) => `<turbo-stream action="update" target="status"><template>${text}</template></turbo-stream>`;

/** A product's form with a save bar, every kind of button that can send something, and the server behind them. */
export class Editor {
  saved = { title: "Shirt", note: "Linen" };
  /** The name of the next answer, and the requests so far. */
  answer = "redirect";
  requests = [];
  /** The browser's own questions so far, and what the person says to the next. */
  questions = [];
  accepts = true;

  constructor(app, options = {}) {
    Object.assign(this, { app, page: app.page, options });
    for (const path of ["/save", "/side"]) app.route(path, (request) => this.#respond(request));
    app.route("/dropped", () => Response.error());
    app.route("/edit", () => this.html(this.saved));
    app.route("/other", () => this.#layout("<h1>Other page</h1>"));
    app.route("/frame", () => '<turbo-frame id="side">Framed</turbo-frame>');
    app.page.on(
      "dialog",
      (dialog) => (this.questions.push(dialog.type()), dialog[this.accepts ? "accept" : "dismiss"]()),
    );
  }

  async open(options) {
    Object.assign(this.options, options);
    Object.assign(this, { saved: { title: "Shirt", note: "Linen" }, accepts: true });
    await this.page.goto(`${this.app.origin}/edit`);
    await this.page.locator("[data-state]").first().waitFor({ state: "attached" });
    Object.assign(this, { requests: [], questions: [] });
  }

  html({ title, note }, error) {
    const { frame, turbo = true, inside = "", outside = "", wrap = (form) => form } = this.options;
    const form = render("form", {
      id: "product",
      action: "/save",
      attributes: { "data-turbo-frame": frame },
      content: html`${render("contextual_save_bar", { message: "Unsaved changes", dirty: !turbo && !!error })}
        ${render("text_field", { label: "Title", name: "title", value: title, error })}
        <input aria-label="Note" name="note" value="${note}" />
        ${submit("Preview", { formaction: "/side" })} ${submit("Export", { formmethod: "get" })}
        ${submit("Print", { formtarget: "_blank" })} ${submit("Publish", { "data-turbo-confirm": "Publish it?" })}
        ${inside}`,
    });
    return this.#layout(
      html`<div style="height: 60px"></div>
        ${wrap(form)} ${render("button", { content: "Update", submit: true, form: "product" })}
        <form action="/side" method="post"><button>Archive</button></form>
        <a href="/side" data-turbo-method="post" data-turbo-frame="${frame ?? "_top"}">Duplicate</a>
        <a href="/other">Leave</a> <a href="/frame" data-turbo-frame="side">Load</a> ${outside}
        <p id="status"></p>
        <turbo-frame id="side"></turbo-frame>`,
    );
  }

  field(name) {
    return this.page.locator(`#product [name=${name}]`);
  }

  /** A closed dialog still shows while it fades. */
  press(name) {
    return this.page
      .locator(":is(button, a):not(dialog:not([open]) *):visible")
      .getByText(name, { exact: true })
      .first()
      .click();
  }

  get question() {
    return this.page.getByRole("dialog", { name: "Discard all unsaved changes" });
  }

  async refresh(method) {
    const stream = `<turbo-stream action="refresh" ${method ? `method="${method}"` : ""}></turbo-stream>`;
    await this.page.evaluate((stream) => window.Turbo.renderStreamMessage(stream), stream);
    await this.idle();
  }

  /** Waits until no request, visit or short timer is under way. */
  idle() {
    return this.page.evaluate(async () => {
      do await window.probe.settle();
      while (window.requests > 0 || document.documentElement.ariaBusy);
    });
  }

  /** Checks what the fields hold and whether the bar shows, and that nothing is busy or asks. */
  async expectState(values, isUnsaved, message) {
    const read = async () => ({
      ...(await this.page.evaluate(() => {
        const { title, note } = document.forms.product?.elements ?? {};
        const bar = document.querySelector(".Polaris-Frame__ContextualSaveBar")?.dataset.state;
        return { title: title?.value, note: note?.value, bar, dialogs: document.querySelectorAll(":modal").length };
      })),
      busy: await this.page.locator(BUSY).count(),
    });
    await expect
      .poll(read, { message, intervals: [20, 100] })
      .toEqual({ ...values, bar: isUnsaved ? "shown" : "hidden", dialogs: 0, busy: 0 });
  }

  #layout(body) {
    const { turbo = true, morphs = true } = this.options;
    const page = layout(body, { head: COUNT_REQUESTS, ...(!turbo && { scripts: ["kit"] }) });
    return morphs ? page : page.replace(/<meta name="turbo-refresh-method".*\n/, "");
  }

  async #respond(request) {
    const { pathname, searchParams } = new URL(request.url);
    const data = request.method === "GET" ? searchParams : new URLSearchParams(await request.text());
    const sent = { title: data.get("title") ?? this.saved.title, note: data.get("note") ?? this.saved.note };
    this.requests.push(`${request.method} ${pathname}`);
    const answer = this.answer === "none" ? await new Promise((resolve) => (this.release = resolve)) : this.answer;
    if (request.method === "POST" && pathname === "/save" && SUCCESSES.includes(answer)) this.saved = sent;
    return {
      redirect: () => redirect("/edit"),
      away: () => redirect("/other"),
      422: () => htmlResponse(this.html(sent, "Is taken"), 422),
      stream: () => streamResponse(note("Done")),
      "422 stream": () => streamResponse(note("Is taken"), 422),
      frame: () => '<turbo-frame id="side">Done</turbo-frame>',
      204: () => new Response(null, { status: 204 }),
      download: () => new Response("a,b", { headers: { "content-disposition": "attachment; filename=a.csv" } }),
      // A browser repeats a request whose connection is dropped, so that happens where requests are not counted.
      dropped: () => new Response(null, { status: 307, headers: { location: "/dropped" } }),
      404: () => htmlResponse("<title>Not found</title><h1>Not found</h1>", 404),
      500: () => htmlResponse("<title>Server error</title><h1>Something went wrong</h1>", 500),
    }[answer]();
  }
}

export const SUCCESSES = ["redirect", "away", "stream", "frame", "204"];
