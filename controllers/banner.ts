import { DismissController } from "./support/overlays/dismiss-controller.ts";

export class BannerController extends DismissController {
  override connect(): void {
    super.connect();
    const { connection, element } = this;
    // A morph brings a dismissed banner back only as news: with other words, or in answer to a form.
    let isAnswer = false;
    connection.listen(document, "turbo:submit-start", () => (isAnswer = Boolean(element.hidden)));
    connection.beforeMorph((incoming) => {
      incoming.hidden ||= element.hidden && !isAnswer && incoming.textContent === element.textContent;
      isAnswer = false;
    });
  }
}
