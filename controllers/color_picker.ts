import { fromHex, toHex, type Hsba } from "./support/forms/color.ts";
import { PolarisController } from "./support/core/controller.ts";
import { onDrag, type Drag } from "./support/forms/drag.ts";
import { keepEditsOnMorph } from "./support/forms/edits.ts";
import { changeValue, followField } from "./support/forms/field.ts";

const CHANNELS = ["hue", "saturation", "brightness", "alpha"];
/** The pixels at each end of a strip that all mean its last value. */
const STRIP_END = 13;
const STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  PageUp: 10,
  End: 360,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageDown: -10,
  Home: -360,
};

type Slider = HTMLInputElement;

/** The text field is the truth. The sliders hold what it cannot, such as the hue of a grey. */
export class ColorPickerController extends PolarisController {
  static override targets = ["input", ...CHANNELS];
  static override afterLoad = keepEditsOnMorph;

  override connect(): void {
    super.connect();
    const { connection } = this;
    onDrag(connection, ".Polaris-ColorPicker__Slidable", (area) => this.#grab(area));
    connection.on("keydown", (event) => this.#onKeydown(event));
    for (const name of ["input", "change"]) connection.on(name, (event) => this.#onSlide(event), { capture: true });
    followField(
      connection,
      () => this.optionalPart("input"),
      () => this.#follow(),
    );
  }

  get #input(): HTMLInputElement {
    return this.part("input");
  }

  get #sliders(): [Slider, Slider, Slider, Slider?] {
    return [this.part("hue"), this.part("saturation"), this.part("brightness"), this.optionalPart("alpha")];
  }

  get #color(): Hsba {
    return this.#sliders.map((slider) => slider?.valueAsNumber ?? 100) as Hsba;
  }

  #grab(area: HTMLElement): Drag {
    const [hue, saturation, brightness] = this.#sliders;
    const slider = area.querySelector("input")!;
    const field = this.#input;
    slider.focus({ preventScroll: true, focusVisible: false });
    return {
      field,
      move: (x, y, { width, height }) => {
        const down = (y - STRIP_END) / (height - 2 * STRIP_END);
        if (slider === saturation) brightness.valueAsNumber = 100 - (100 * y) / height;
        slider.valueAsNumber =
          slider === saturation ? (100 * x) / width : slider === hue ? 360 * down : 100 - 100 * down;
        field.value = this.#paint();
      },
    };
  }

  /** The up and down keys move a dragger the way they point, and hue grows downwards. */
  #onKeydown(event: KeyboardEvent): void {
    const steps = STEPS[event.key];
    if (!steps || event.target === this.#input || event.altKey || event.metaKey) return;
    const [hue, saturation, brightness] = this.#sliders;
    const vertical = /Up|Down/.test(event.key);
    let slider = event.target as Slider;
    if (event.key.startsWith("Arrow") && (slider === saturation || slider === brightness))
      slider = vertical ? brightness : saturation;

    event.preventDefault();
    slider.focus();
    const distance = steps * (event.shiftKey ? 10 : 1) * (vertical && slider === hue ? -1 : 1);
    slider.valueAsNumber = Math.round(slider.valueAsNumber) + distance;
    changeValue(this.#input, this.#paint());
  }

  /** A screen reader moves a slider itself. Only the named field reports that. */
  #onSlide(event: Event): void {
    if (event.target === this.#input) return;
    event.stopPropagation();
    changeValue(this.#input, this.#paint());
  }

  #follow(): void {
    const { value } = this.#input;
    const color = value === toHex(this.#color) ? undefined : fromHex(value);
    this.#sliders.forEach((slider, index) => slider && color && (slider.valueAsNumber = color[index]!));
    this.#paint();
  }

  /** Draws what the sliders hold, and returns it as the field's value. */
  #paint(): string {
    const [color, { style }] = [this.#color, this.element];
    const hex = toHex(color);
    style.setProperty("--pc-color", hex.slice(0, 7));
    this.#sliders.forEach((slider, index) => {
      style.setProperty(`--pc-${CHANNELS[index]}`, String(color[index]));
      slider?.setAttribute("aria-valuetext", Math.round(color[index]!) + (index ? "%" : "°"));
    });
    return hex;
  }
}
