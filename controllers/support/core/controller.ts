import { Controller, type Application } from "@hotwired/stimulus";
import { Connection } from "./connection.ts";
import { keepCopiesApart } from "./copies.ts";

/** What every controller of the kit starts from. A subclass that overrides `connect` or `disconnect` calls `super`. */
export class PolarisController<Root extends HTMLElement = HTMLElement> extends Controller<Root> {
  /** Holds every listener and observer, and lets go of them on disconnect. */
  protected connection!: Connection;

  /** A copied field needs its own label even on a page where no controller connects. */
  static override afterLoad: (identifier: string, application: Application) => void = keepCopiesApart;

  override connect(): void {
    keepCopiesApart();
    this.connection = new Connection(this.element);
  }

  override disconnect(): void {
    this.connection.end();
  }

  /** A target that the controller cannot work without. */
  protected part<Part extends Element = HTMLElement>(name: string): Part {
    const part = this.targets.find(name);
    if (part) return part as Part;
    throw new Error(
      `${this.identifier} is missing its ${name}: add data-${this.identifier}-target="${name}" to an element inside it.`,
    );
  }

  /** A target that may be left out. */
  protected optionalPart<Part extends Element = HTMLElement>(name: string): Part | undefined {
    return this.targets.find(name) as Part | undefined;
  }

  protected parts<Part extends Element = HTMLElement>(name: string): Part[] {
    return this.targets.findAll(name) as Part[];
  }

  /** Reports what has happened, as the bubbling event `identifier:verb`. */
  protected report(verb: string, detail: object = {}): void {
    this.dispatch(verb, { detail, cancelable: false });
  }

  /** Announces what is about to happen, and says whether every listener allows it. */
  protected allows(verb: string, detail: object = {}): boolean {
    return !this.dispatch(verb, { detail }).defaultPrevented;
  }
}
