import { PolarisController } from "./support/core/controller.ts";
import { onDrag, type Drag } from "./support/forms/drag.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { followField } from "./support/forms/field.ts";
import { letFingerScroll } from "./support/forms/fingers.ts";

const THUMB_SIZE = 16;

/** Draws one or two native sliders. Of two, each has the other as its limit, so the browser keeps them apart. */
export class RangeSliderController extends PolarisController {
  static override targets = ["slider", "input", "output"];
  static override afterLoad = keepEditsOnMorph;

  override connect(): void {
    super.connect();
    const { connection } = this;
    onDrag(connection, ".Polaris-RangeSlider-DualThumb__TrackWrapper", (...press) => this.#grab(...press));
    letFingerScroll(connection);
    // The limits of the moment would cut off the values that a reset or a morph brings.
    connection.beforeMorph(() => this.#liftLimits());
    connection.listen(document, "reset", ({ target }) => target === this.#inputs[0].form && this.#liftLimits());
    connection.on("focusin", () => this.#sync());
    followField(
      connection,
      () => this.optionalPart("input"),
      () => this.#sync(),
    );
  }

  get #inputs(): [HTMLInputElement, HTMLInputElement?] {
    return [this.part("input"), this.parts<HTMLInputElement>("input")[1]];
  }

  get #limits(): [min: number, span: number] {
    const [lower, upper = lower] = this.#inputs;
    return [Number(lower.min), Number(upper.max) - Number(lower.min)];
  }

  #grab(track: HTMLElement, start: number, moved: number): Drag | undefined {
    const [lower, upper = lower] = this.#inputs;
    const [min, span] = this.#limits;
    const perPixel = span / (track.clientWidth - THUMB_SIZE);
    const valueAt = (x: number): number => min + (x - THUMB_SIZE / 2) * perPixel;
    const missOf = (input: HTMLInputElement): number => input.valueAsNumber - valueAt(start);
    const isHeld = (input: HTMLInputElement): boolean => Math.abs(missOf(input)) <= (perPixel * THUMB_SIZE) / 2;
    // Of two thumbs under the pointer, the way that it goes tells which is meant.
    const holdsBoth = isHeld(lower) && isHeld(upper);
    const takesLower = holdsBoth ? moved <= 0 : missOf(lower) + missOf(upper) >= 0;
    const [meant, other] = takesLower ? [lower, upper] : [upper, lower];
    // A thumb that the other has pinned to an end cannot move, and may cover that one.
    const field = Number(meant.min) < Number(meant.max) ? meant : other;
    field.focus({ preventScroll: true, focusVisible: false });
    if (holdsBoth && !moved) return;
    // A thumb that is held off centre does not jump.
    const offset = isHeld(field) ? missOf(field) : 0;
    return { field, move: (x) => (field.valueAsNumber = valueAt(x) + offset) };
  }

  #liftLimits(): void {
    const [lower, upper] = this.#inputs;
    if (upper) [lower.max, upper.min] = [upper.max, lower.min];
  }

  #sync(): void {
    const [lower, upper] = this.#inputs;
    if (upper) {
      const step = Number(lower.step) || 0;
      const exact = (number: number): string => String(Number(number.toFixed(10)));
      lower.max = exact(upper.valueAsNumber - step);
      upper.min = exact(lower.valueAsNumber + step);
    }

    const [min, span] = this.#limits;
    const outputs = this.parts("output");
    this.#inputs.forEach((input, index) => {
      if (!input) return;
      const share = (input.valueAsNumber - min) / span || 0;
      this.part("slider").style.setProperty(`--pc-range-slider-at-${index}`, String(share));
      // Without steps, a drag gives numbers of fifteen digits.
      outputs[index]?.replaceChildren(input.step === "any" ? String(+input.valueAsNumber.toFixed(3)) : input.value);
    });
  }
}
