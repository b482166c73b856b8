import {
  DomainError,
  fieldError,
  fromHundredths,
  type PlatformCurrency,
  toHundredths,
} from '@playfield/contracts';

export interface PriceTag {
  readonly currency: PlatformCurrency;
  /** In hundredths. */
  readonly price: number;
}

interface Wish {
  readonly currency?: PlatformCurrency;
  readonly expected_price?: number;
}

/** The price that a buyer pays, or nothing if the item is free. */
export function choosePrice(
  prices: PriceTag[],
  { currency, expected_price }: Wish,
): PriceTag | undefined {
  const tag = currency ? prices.find((candidate) => candidate.currency === currency) : prices[0];
  if (currency ? prices.length > 0 && !tag : prices.length > 1) {
    const choices = prices.map((candidate) => candidate.currency).join(' or ');
    throw fieldError(
      'INVALID_INPUT',
      'currency',
      `currency must be ${choices}: this is sold in no other.`,
    );
  }
  const price = tag?.price ?? 0;
  if (expected_price !== undefined && toHundredths(expected_price) !== price) {
    const now = fromHundredths(price);
    throw new DomainError('PRICE_CHANGED', `The price is now ${now}, not ${expected_price}.`, {
      price: now,
      currency: tag?.currency,
    });
  }
  return tag;
}

/** The platform's share of a price, rounded down to the hundredth in the creator's favour. */
export function feeOf(price: number, percent: number): number {
  return Math.floor((price * percent) / 100);
}
