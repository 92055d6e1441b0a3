import { type Access, type Place, refuse } from "./place.ts";

/** A member of a view, at `offset` from its start. */
export interface Member {
  readonly offset: number;
  readonly access: Access;
}

export interface NamedMember extends Member {
  readonly key: string;
}

/** Makes the view of a place. */
export type Open = (place: Place) => object;

/** Lets Node's `console.log` show values rather than accessors. */
const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** Views with named fields. They are own properties, so spreading and `Object.keys` see them. */
export function recordOpener(members: readonly NamedMember[]): Open {
  class View {
    readonly #place: Place;
    #children: unknown[] | undefined;

    constructor(place: Place) {
      this.#place = place;
      for (const [key, accessor] of View.#accessors) Object.defineProperty(this, key, accessor);
      Object.preventExtensions(this);
    }

    [INSPECT](): object {
      return { ...this };
    }

    static readonly #accessors = members.map(({ key, offset, access }, index) => {
      function get(this: View): unknown {
        return access.get(this.#place, this.#place.start + offset, key);
      }
      function getOnce(this: View): unknown {
        this.#children ??= [];
        return (this.#children[index] ??= get.call(this));
      }
      function set(this: View, value: unknown): void {
        access.set(this.#place, this.#place.start + offset, key, value);
      }
      return [key, { enumerable: true, get: access.live ? getOnce : get, set }] as const;
    });
  }
  return (place) => new View(place);
}

/** Methods that move items. On live items they would overwrite what they have yet to move. */
const MOVES: readonly unknown[] = ["reverse", "sort", "shift", "unshift", "splice"];

/** Views of arrays and tuples. A proxy costs the same to make however long the array is. */
export function listOpener(
  length: number,
  memberAt: (index: number) => Member,
  whole: Access,
): Open {
  const indexOf = (key: string | symbol): number => {
    const index = typeof key === "string" ? Number(key) : -1;
    return index >>> 0 === index && index < length && String(index) === key ? index : -1;
  };
  const refuseResize = refuse(`the length is fixed at ${length}`);

  return (place) => {
    const itemAt = (index: number): unknown => {
      const { offset, access } = memberAt(index);
      return access.get(place, place.start + offset, index);
    };
    const move = (method: "reverse", args: unknown[], self: unknown): unknown => {
      const items = whole.get(place, place.start, undefined) as unknown[];
      const result = Reflect.apply(items[method], items, args);
      whole.set(place, place.start, undefined, items);
      return result === items ? self : result;
    };
    const resize = (): never => refuseResize(place, place.start, undefined);
    const items = (): unknown[] => Array.from({ length }, (_, index) => itemAt(index));

    return new Proxy(Object.assign([], { [INSPECT]: items }), {
      get(target, key, self) {
        if (key === "length") return length;
        const index = indexOf(key);
        if (index >= 0) return itemAt(index);
        if (MOVES.includes(key)) return (...args: unknown[]) => move(key as "reverse", args, self);
        return Reflect.get(target, key);
      },
      set(_, key, value) {
        const index = indexOf(key);
        if (index < 0) return resize();
        const { offset, access } = memberAt(index);
        access.set(place, place.start + offset, index, value);
        return true;
      },
      has: (target, key) => indexOf(key) >= 0 || key in target,
      ownKeys: () => [...Array.from({ length }, (_, index) => String(index)), "length"],
      getOwnPropertyDescriptor(_, key) {
        if (key === "length") return { value: length, writable: true };
        const index = indexOf(key);
        if (index < 0) return undefined;
        return { value: itemAt(index), writable: true, enumerable: true, configurable: true };
      },
      defineProperty: resize,
      deleteProperty: resize,
      preventExtensions: () => false,
    });
  };
}
