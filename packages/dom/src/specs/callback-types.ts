// The refs and handlers of a spec in any place, which get the element of its tag.
//
// `Child` is a union with a member for each tag. TypeScript narrows it by a spec's `tag`, but keeps all members if there is none,
// and keeps the member for any tag always. It then types a callback's parameters only if it holds all the remaining signatures to
// be identical, and takes them from the first. So these signatures pass for identical, and come in a fixed order.

import type { ElementOf, Events, HandlerOptions, QuoinEvent } from '../events/types.ts';

/** Carries an element's type. The interface has no members, so TypeScript takes it for identical whatever the element. */
// biome-ignore lint/suspicious/noEmptyInterface: an alias would lose its argument
export interface As<_El> {}

type Named<Name> = Name extends As<infer El> ? El : never;

/** What an element has beyond `HTMLElement`. TypeScript compares two of these by their arguments alone. */
type Members<in out Name> = { [Key in keyof Named<Name> as Exclude<Key, keyof HTMLElement>]: Named<Name>[Key] };

/** A method type, so that a callback may name a subclass. `Before` is the parameters before the element. */
type Callback<Rank, Before extends unknown[], El> = {
  call(...values: [...Before, el: HTMLElement & Members<As<El>>]): Rank | unknown;
}['call'];

// TypeScript 7 orders these by `Rank`. Earlier versions go by which type was made first, so each has the one before it made.
type First<Before extends unknown[]> = Callback<1, Before, HTMLElement>;
type OfTag<Before extends unknown[], El> = El extends First<Before> ? never : Callback<2, Before, El>;
type Last<Before extends unknown[], El> =
  Before extends OfTag<Before, ElementOf<keyof HTMLElementTagNameMap>> ? never : Callback<3, Before, El>;

/** `Rank` and `Name` are each in `As`. The order holds only among those with the very same `Before`, so each is written once. */
export type CallbackFor<Rank, Name, Before extends unknown[] = []> =
  Named<Rank> extends 'first'
    ? First<Before>
    : Named<Rank> extends 'last'
      ? Last<Before, Named<Name>>
      : OfTag<Before, Named<Name>>;

interface Options<out Call> extends Omit<HandlerOptions, 'handler'> {
  handler: Call;
}

type HandlerOf<Call> = Call | Options<Call> | false | null | undefined;
type WithEvent<Native extends Event> = [e: QuoinEvent<Native>];

/** The handlers for the element itself, whose keys have no selector. */
export type OwnHandlers<in out Rank, in out Name> = {
  [Type in keyof Events]?: HandlerOf<CallbackFor<Rank, Name, WithEvent<Events[Type]>>>;
};
