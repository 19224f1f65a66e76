import type { Site } from '../../../model/order.ts';
import type { Row } from '../row.ts';

/** English and French addresses put the number first. */
const NUMBER_FIRST =
  /^(?:rue|avenue|av\.|boulevard|bd|allée|impasse|chemin|place|quai|route|cours) | (?:street|st|road|rd|avenue|ave|lane|ln|drive|dr|way|boulevard|blvd|highway|hwy|close|court|ct|place|pl|terrace|crescent|square|parkway)\.?$/i;
const POSTCODE_AND_CITY =
  /^((?:[A-Z]{1,2}-)?(?:\d{4} ?[A-Z]{2}(?= \p{Lu}\p{Ll})|\d{4}-\d{3}|\d{2}-\d{3}|\d{4,5})),? (\p{L}.*)$/u;

type Address = Pick<Site, 'address' | 'postcode' | 'city'>;

/** Joins street and number, and parts postcode from city. A part is `undefined` if the list has no column for it. */
export function addressOf(row: Row): Partial<Address> {
  const text = (field: 'address' | 'postcode' | 'city'): string | undefined => row.update(field, undefined, '');
  let [address, postcode, city] = [text('address'), text('postcode'), text('city')];
  const [type, number, more] = [row.get('streetType'), row.get('houseNumber'), row.get('addressLine2')];
  if (address && type && !address.toLowerCase().includes(type.toLowerCase())) address = `${type} ${address}`;
  if (address && number && !address.split(/[ ,]+/).includes(number)) {
    address = NUMBER_FIRST.test(address) ? `${number} ${address}` : `${address} ${number}`;
  }
  if (more && !address?.includes(`, ${more}`)) address = address ? `${address}, ${more}` : more;
  const [, code, town] = POSTCODE_AND_CITY.exec(city || postcode || '') ?? [];
  if (code && (!city || !postcode || postcode === code)) [postcode, city] = [code, town];
  return { address, postcode, city };
}

/** For a depot, which keeps its address as one text. */
export function addressLine(row: Row): string | undefined {
  const { address, postcode, city } = addressOf(row);
  if ((address ?? postcode ?? city) === undefined) return undefined;
  return [address, [postcode, city].filter(Boolean).join(' ')].filter(Boolean).join(', ');
}
