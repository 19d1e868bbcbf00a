import { PolarisController } from "../support/core/controller.ts";
import { Island, type IslandHost } from "./island.ts";
import { readProps } from "./props.ts";
import { registries } from "./registry.ts";
import type { Entry, Props, Registry } from "./types.ts";

const OWN_VALUES = { component: String, props: Object, hydrate: Boolean, idPrefix: String, logs: Array };

/** What the prerender service heard on the server's console. */
interface Log {
  level: string;
  message: string;
}

/** Mounts a React component in its element, or in its `mount` target. */
export class ReactController extends PolarisController {
  static override values: typeof PolarisController.values = OWN_VALUES;
  /** A subclass's component: a registered name, a component or a function that imports one. */
  static component?: string | Entry;
  /** False leaves the placeholder until `mount` is called. */
  static mountOnConnect = true;

  declare componentValue: string;
  declare propsValue: Props;
  declare hydrateValue: boolean;
  declare idPrefixValue: string;
  declare logsValue: Log[];
  declare private readonly valueDescriptorMap: Record<string, { name: string }>;

  #island?: Island;
  #wanted = this.#statics.mountOnConnect;
  #callbacks?: Props;

  override connect(): void {
    super.connect();
    const update = this.connection.batched(() => this.update());
    const attributeFilter = Object.keys(this.valueDescriptorMap);
    // A component that reports its state in an effect writes the same value after every render.
    const isChange = ({ attributeName, oldValue }: MutationRecord): boolean =>
      this.element.getAttribute(attributeName!) !== oldValue;
    const observer = new MutationObserver((records) => records.some(isChange) && update());
    this.connection.own(observer).observe(this.element, { attributeFilter, attributeOldValue: true });
    this.connection.afterMorph(update);
    this.update();
  }

  override disconnect(): void {
    super.disconnect();
    this.#island?.release();
  }

  mount(): void {
    this.#wanted = true;
    this.update();
  }

  /** Puts the placeholder back. */
  unmount(): void {
    this.#wanted = false;
    // The component itself may be calling, and React cannot unmount a root while it renders or commits.
    queueMicrotask(() => this.#wanted || this.#island?.unmount());
  }

  /** Renders again with the current `props`. A changed value does this by itself. */
  update(): void {
    if (this.connection.signal.aborted) return;
    const { container } = this;
    if (this.#island?.container !== container) {
      this.#island?.unmount();
      this.#island = new Island(container, this.#hostOf(container));
      if (this.#island.isFresh) this.#replayLogs();
    }
    if (this.#wanted) this.#island.render();
  }

  /** `dispatch`, the `props` value, a subclass's own values, and its methods that are named like `onSave`. */
  get props(): Props {
    const values = Object.values(this.valueDescriptorMap)
      .map(({ name }) => name.replace(/Value$/, ""))
      .filter((name) => !(name in OWN_VALUES))
      .map((name): [string, unknown] => [name, Reflect.get(this, `${name}Value`)]);
    return {
      ...(this.#callbacks ??= this.#bindCallbacks()),
      ...readProps(this.element, `data-${this.identifier}-props-value`),
      ...Object.fromEntries(values),
    };
  }

  /** The element whose children React owns. */
  protected get container(): Element {
    return this.optionalPart("mount") ?? this.element;
  }

  protected get registry(): Registry {
    return registries.get(this.application) ?? { components: {} };
  }

  get #statics(): typeof ReactController {
    return this.constructor as typeof ReactController;
  }

  #hostOf(container: Element): IslandHost {
    const { component } = this.#statics;
    const named = (): string => this.componentValue || (typeof component === "string" ? component : "");
    const marks = [`[data-controller~="${this.identifier}"]`, `[data-${this.identifier}-target~="mount"]`];
    return {
      application: this.application,
      name: () => named() || this.identifier,
      describe: () => {
        if (!named() && !component)
          throw new Error(`add data-${this.identifier}-component-value to name its component.`);
        return {
          ...this.registry,
          ...(named() ? {} : { components: { [this.identifier]: component as Entry } }),
          props: this.props,
          hydrate: this.hydrateValue,
          idPrefix: this.idPrefixValue,
        };
      },
      recognises: (incoming) => incoming.matches(marks[container === this.element ? 0 : 1]!),
      report: (verb, detail) => this.report(verb, detail),
    };
  }

  /** Bound once, so that a callback is the same function in every render. */
  #bindCallbacks(): Props {
    const callbacks: Props = { dispatch: (verb: string, detail?: object) => this.dispatch(verb, { detail }) };
    const collect = (owner: object | null): void => {
      if (!owner) return;
      for (const name of Object.getOwnPropertyNames(owner).filter((key) => /^on[A-Z]/.test(key))) {
        const method: unknown = Reflect.get(this, name);
        if (typeof method === "function") callbacks[name] = method.bind(this);
      }
      collect(Reflect.getPrototypeOf(owner));
    };
    collect(this);
    return callbacks;
  }

  #replayLogs(): void {
    for (const { level, message } of this.logsValue) {
      const method = (["debug", "info", "warn", "error"] as const).find((known) => known === level) ?? "log";
      console[method]("[server] %s", message);
    }
  }
}
