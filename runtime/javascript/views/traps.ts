/**
 * What the live views of tables and of arrays have in common. A view is a proxy, and this is its handler. The keys that
 * stand for the container's contents are read and written there, converted; any other key, such as a symbol, is
 * JavaScript's own business and lives on the proxy's target.
 */
import { HashSet } from "../../representation/hash-set.ts";
import { Cell } from "../../representation/sequences.ts";
import type { Site, Value } from "../../representation/value.ts";
import type { Conversion } from "../conversion.ts";
import { defineData, FILL_TARGET, INSPECT } from "./inspection.ts";

export abstract class ViewTraps<Container extends object> implements ProxyHandler<object> {
  /** The proxy. */
  view: object | undefined = undefined;

  constructor(
    protected readonly container: Container,
    protected readonly conversion: Conversion,
    protected readonly site: Site,
    /** The view of each container. */
    private readonly views: WeakMap<object, object>,
  ) {
    // A method with a computed name would keep this class in every bundle.
    (ViewTraps.prototype as unknown as Record<symbol, unknown>)[INSPECT] ??= this.inspect;
  }

  /** Whether the key is one that the container may have. */
  protected abstract isContent(key: string | symbol): key is string;
  protected abstract contentKeys(): string[];
  protected abstract read(key: string): Value | undefined;
  protected abstract write(key: string, value: Value): void;
  protected abstract erase(key: string): boolean;
  abstract getPrototypeOf(): object;

  get(target: object, key: string | symbol, receiver: unknown): unknown {
    if (!this.isContent(key)) return key === FILL_TARGET ? this.fill(target) : Reflect.get(target, key, receiver);
    const value = this.read(key);
    if (value === undefined) return Reflect.get(this.getPrototypeOf(), key, receiver);
    return this.conversion.toJavaScript(value, this.site);
  }

  set(target: object, key: string | symbol, value: unknown, receiver: object): boolean {
    // The receiver inherits from the view, or is a proxy around it. It gets the property, or passes it on.
    if (receiver !== this.view) {
      return Reflect.set({ __proto__: null }, key, value, receiver) || Reflect.defineProperty(receiver, key, { value });
    }
    if (!this.isContent(key)) return Reflect.set(target, key, value);
    this.write(key, this.conversion.fromJavaScript(value, this.site));
    return true;
  }

  has(target: object, key: string | symbol): boolean {
    return this.isContent(key) ? this.read(key) !== undefined || key in this.getPrototypeOf() : key in target;
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    return this.isContent(key) ? this.erase(key) : Reflect.deleteProperty(target, key);
  }

  ownKeys(target: object): (string | symbol)[] {
    return [...this.contentKeys(), ...Reflect.ownKeys(target).filter((key) => !this.isContent(key))];
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (!this.isContent(key)) return Reflect.getOwnPropertyDescriptor(target, key);
    const value = this.read(key);
    if (value === undefined) return undefined;
    const converted = (): unknown => this.conversion.toJavaScript(value, this.site);
    // Listing the keys asks for every descriptor, which must not cost a copy of every collection.
    if (value instanceof Cell || value instanceof HashSet) {
      const set = (given: unknown): boolean => this.set(target, key, given, this.view!);
      return { get: converted, set, enumerable: true, configurable: true };
    }
    return { value: converted(), writable: true, enumerable: true, configurable: true };
  }

  /** A container holds plain values only, so an accessor or a property that is fixed for ever is refused. */
  defineProperty(target: object, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    if (!this.isContent(key)) return Reflect.defineProperty(target, key, descriptor);
    if (descriptor.get || descriptor.set || descriptor.configurable === false) return false;
    return (
      (!("value" in descriptor) && this.read(key) !== undefined) || this.set(target, key, descriptor.value, this.view!)
    );
  }

  setPrototypeOf(_target: object, prototype: object | null): boolean {
    return prototype === this.getPrototypeOf();
  }

  /**
   * Turns the view into a snapshot, since a frozen proxy must agree with its target for ever. Libraries freeze what
   * they are given, so refusing is no choice. The container gets another view when it next crosses.
   */
  preventExtensions(target: object): boolean {
    this.fill(target);
    Object.setPrototypeOf(target, this.getPrototypeOf());
    this.views.delete(this.container);
    Object.setPrototypeOf(this, null);
    return Reflect.preventExtensions(target);
  }

  /** Where Node shows a proxy's parts, as its REPL does, the handler stands for the contents and not for the runtime. */
  inspect(): unknown {
    return Array.isArray(this.view) ? [...this.view] : { ...this.view };
  }

  /** Copies the contents to the target, for those who look there. */
  private fill(target: object): object {
    for (const key of Reflect.ownKeys(target)) if (this.isContent(key)) Reflect.deleteProperty(target, key);
    for (const key of this.contentKeys()) {
      const value = this.get(target, key, this.view);
      // Only an array's `length` is still there.
      if (Object.hasOwn(target, key)) Reflect.set(target, key, value);
      else defineData(target, key, value);
    }
    return target;
  }
}
