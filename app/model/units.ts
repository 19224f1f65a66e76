export type Metres = number;
/** A duration, or a clock time counted from the midnight that starts the day. */
export type Seconds = number;
/** In the user's currency. */
export type Money = number;
/** A calendar date, `YYYY-MM-DD`. */
export type IsoDate = string;
/** A whole number of millionths of a load unit, so that sums are exact: 0.1 + 0.2 fits 0.3. */
export type Quantity = number;
/** Quantities by the unit's lower-case name. Read it with `amountOf`: the names are the user's text. */
export type Load = Record<string, Quantity>;

export const MINUTE: Seconds = 60;
export const HOUR: Seconds = 3600;
export const KILOMETRE: Metres = 1000;
export const MILE: Metres = 1609.344;

/** The unit of quantities whose column names none. */
export const UNNAMED_UNIT = 'units';
/** The largest decimal amount that stays exact as a `Quantity`. */
export const LARGEST_AMOUNT = 1e9;

const PARTS_PER_UNIT = 1e6;

export function toQuantity(amount: number): Quantity {
  return Math.round(amount * PARTS_PER_UNIT);
}

export function fromQuantity(quantity: Quantity): number {
  return quantity / PARTS_PER_UNIT;
}

export function amountOf(load: Load, unit: string, otherwise: Quantity = 0): Quantity {
  return Object.hasOwn(load, unit) ? load[unit] : otherwise;
}

export function hasGoods(load: Load | readonly Quantity[]): boolean {
  return Object.values(load).some((quantity) => quantity > 0);
}
