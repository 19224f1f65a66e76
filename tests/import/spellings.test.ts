import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { newOrder } from '../../app/model/order.ts';
import { read, shops, workbook } from './lists.ts';

const HEADER = [
  'id',
  'name',
  'address',
  'postcode',
  'city',
  'latitude',
  'longitude',
  'delivery kg',
  'pickup kg',
  'service minutes',
  'from',
  'until',
  'notes',
];
const ROWS = [
  [
    '007',
    'Bäckerei Müller',
    'Hauptstraße 12',
    '01067',
    'Dresden',
    '51.05',
    '13.7375',
    '1234.5',
    '0',
    '10',
    '08:00',
    '12:00',
    'Back door; ring, then "wait"',
  ],
  ['008', 'Café Größe', 'Am Markt 3a', '01069', 'Dresden', '51.04', '13.725', '0', '35', '5', '', '', 'Two\nlines'],
  ['009', 'Total', 'Ringweg 9', '01097', 'Dresden', '51.065', '13.75', '80', '20.25', '15', '13:30', '18:00', ''],
];
const EXPECTED = ROWS.map(
  ([id, name, address, postcode, city, latitude, longitude, delivery, pickup, service, , , notes], row) =>
    newOrder({
      ...{ id, name, address, postcode, city, notes, service: +service * 60 },
      position: { latitude: +latitude, longitude: +longitude },
      delivery: { kg: +delivery * 1e6 },
      pickup: { kg: +pickup * 1e6 },
      windows: [[{ from: 8 * 3600, until: 12 * 3600 }], [], [{ from: 13.5 * 3600, until: 18 * 3600 }]][row],
    }),
);

const csv = (rows: unknown[][], delimiter = ',', newline = '\n') => Papa.unparse(rows, { delimiter, newline });
const ALL = [HEADER, ...ROWS];
const CLEAN = csv(ALL);
const headed = (header: string) => csv([header.split('|'), ...ROWS], ';');
const figures = (row: string[]) => row.map((cell, column) => (column >= 5 && column <= 9 ? +cell : cell));
/** With `count` columns from `start` on replaced. */
const replaced = (start: number, count: number, header: string[], ...cells: unknown[][]) =>
  csv(
    ALL.map((row, index) => (row as unknown[]).toSpliced(start, count, ...(index ? cells[index - 1] : header))),
    ';',
  );

const SAME: Record<string, string | Uint8Array> = {
  clean: CLEAN,
  'single quotes': Papa.unparse(ALL, { quotes: true, quoteChar: "'", escapeChar: "'" }),
  'UTF-8 with a mark': `\ufeff${CLEAN}`,
  ...Object.fromEntries(
    ['utf-16le', 'utf-16be'].flatMap((name) =>
      [true, false].map((addBOM) => [`${name}, mark ${addBOM}`, iconv.encode(CLEAN, name, { addBOM })]),
    ),
  ),
  ...Object.fromEntries(['windows-1252', 'macintosh', 'cp850'].map((name) => [name, iconv.encode(CLEAN, name)])),
  'one legacy letter in UTF-8': Buffer.concat(
    CLEAN.split(/(é)/).map((part) => iconv.encode(part, part === 'é' ? 'latin1' : 'utf-8')),
  ),
  'accents apart': CLEAN.normalize('NFD'),
  ...Object.fromEntries([';', '\t', '|'].map((mark) => [`separator ${JSON.stringify(mark)}`, csv(ALL, mark)])),
  'a sep= line': `sep=;\r\n${csv(ALL, ';', '\r\n')}`,
  'old Mac line ends': csv(ALL, ',', '\r'),
  'titles and details': `Orders for Tuesday\nDate:,2026-12-22\nCustomer,all\n\n${CLEAN}`,
  'empty rows and columns': csv([
    [],
    ...ALL.flatMap((row) => [
      ['', ...row.toSpliced(3, 0, ''), ''],
      ['', ''],
    ]),
  ]),
  totals: csv([...ALL, ['Total', '', '', '', '', '', '', 1314.5, 55.25, 30, '', '', '']]),
  'totals without a word': csv([...ALL, ['', '', '', '', '', '', '', 1314.5, 55.25, '', '', '', '']]),
  'headings, subtotals and repeated headers': csv(
    [
      HEADER,
      ['Tour 1'],
      ROWS[0],
      ['', 'Summe Tour 1', '', '', '', '', '', '1.234,5'],
      [],
      ['Tour 2'],
      HEADER,
      ROWS[1],
      ROWS[2],
    ],
    ';',
  ),
  'a row of units': csv([
    HEADER.map((name) => name.replace(/ kg| minutes/, '')),
    ['', '', '', '', '', '°', '°', 'kg', 'kg', 'min', '', '', ''],
    ...ROWS,
  ]),
  'groups above the header': csv([
    ['', '', '', '', '', '', '', 'Delivery', 'Pickup', 'Service', 'Time window', '', ''],
    HEADER.toSpliced(7, 3, 'kg', 'kg', 'minutes'),
    ...ROWS,
  ]),
  'a Markdown table': [HEADER, HEADER.map(() => '---'), ...ROWS].map((row) => `|${csv([row], '|')}|`).join('\n'),
  'one header twice': csv(ALL.map((row) => [...row, row[1], row[7], row[10]])),
  'reversed columns': csv(ALL.map((row) => row.toReversed())),
  English: headed(
    'Order No.|CUSTOMER NAME|Ship-To Address|Zip Code|Town|Lat|Lng|Delivery (kg)|Pick-up [kg]|ServiceTime|Earliest|Latest|Comments',
  ),
  German: headed(
    'Auftrags-Nr.|Kundenname|Straße|PLZ|Ort|Breitengrad|Laengengrad|Liefermenge (kg)|Abholung kg|Standzeit (Min.)|von|bis|Bemerkung',
  ),
  French: headed(
    'N° de commande|Nom du client|Adresse de livraison|Code postal|Ville|Latitude|Longitude|Livraison (kg)|Enlèvement (kg)|Temps de service|Heure de début|Heure de fin|Remarques',
  ),
  Spanish: headed(
    'Nº pedido|Razón social|Dirección|C.P.|Población|Latitud|Longitud|Entrega kg|Recogida kg|Tiempo de servicio|Desde|Hasta|Observaciones',
  ),
  Italian: headed(
    'Numero ordine|Ragione sociale|Indirizzo|CAP|Città|Latitudine|Longitudine|Consegna (kg)|Ritiro (kg)|Tempo di servizio|Dalle|Alle|Note',
  ),
  Dutch: headed(
    'Ordernummer|Klantnaam|Adres|Postcode|Plaats|Breedtegraad|Lengtegraad|Levering (kg)|Ophalen (kg)|Servicetijd|Van|Tot|Opmerkingen',
  ),
  Portuguese: headed(
    'Nº do pedido|Nome do cliente|Endereço|CEP|Cidade|Latitude|Longitude|Entrega (kg)|Recolha (kg)|Tempo de serviço|Das|Até|Observações',
  ),
  'decimal commas': csv(
    [HEADER, ...ROWS.map((row) => row.map((cell) => cell.replace(/^(\d+)\.(\d+)$/, '$1,$2').replace('1234', '1.234')))],
    ';',
  ),
  'units in the cells': replaced(
    7,
    3,
    ['delivery', 'pickup', 'service'],
    ["1'234.5 kg", '0 kg', '10 min'],
    ['0', '35kg', '0:05'],
    ['80 KG', '20,25 kg', '0.25 h'],
  ),
  'tonnes in a column of kg': replaced(7, 1, ['delivery kg'], ['1.2345 t'], ['0'], ['80']),
  'times as typed': replaced(10, 2, ['from', 'until'], ['8 am', '1200'], ['', '-'], ['13.30', '6 pm']),
  'day fractions': replaced(
    9,
    3,
    HEADER.slice(9, 12),
    [10 / 1440, 1 / 3, 0.5],
    [5 / 1440, '', ''],
    [15 / 1440, 0.5625, 0.75],
  ),
  'a window in one cell': replaced(10, 2, ['time window'], ['08:00-12:00'], [''], ['13.30 – 18.00']),
  'coordinates in one cell': replaced(5, 2, ['GPS'], ['51.05, 13.7375'], ['51,04 13,725'], ['(51.065, 13.75)']),
  'points under an unknown header': replaced(
    5,
    2,
    ['the_geom'],
    ['POINT (13.7375 51.05)'],
    ['POINT(13.725 51.04)'],
    ['POINT(13.75 51.065)'],
  ),
  'X and Y beside metres': replaced(
    5,
    2,
    ['X', 'Y', 'Y_WGS84', 'X_WGS84'],
    [411500, 5656000, 51.05, 13.7375],
    [410600, 5655000, 51.04, 13.725],
    [412400, 5657700, 51.065, 13.75],
  ),
  'street and number apart': replaced(2, 1, ['Street', 'No.'], ['Hauptstraße', 12], ['Am Markt', '3a'], ['Ringweg', 9]),
  'postcode and city together': replaced(3, 2, ['PLZ / Ort'], ['01067 Dresden'], ['01069 Dresden'], ['01097 Dresden']),
  'a billing address beside': replaced(
    2,
    1,
    ['Billing Address', 'Address', 'Delivery Address'],
    ...ROWS.map((row) => ['Box 1', 'Office 2', row[2]]),
  ),
  ...Object.fromEntries(
    (['xlsx', 'xls', 'ods'] as const).map((type) => [
      type,
      workbook({ Notes: [['Read me']], Orders: [HEADER, ...ROWS.map(figures)] }, type),
    ]),
  ),
};

test.each(Object.keys(SAME))('%s reads as the clean list', async (name) => {
  const { orders, said, open } = await read(SAME[name], { kind: 'orders' });
  expect({ orders, said, open }).toEqual({ orders: EXPECTED, said: [], open: [] });
});

test.each([
  ['windows-1250', 'Żabka Łódź', 'Piekarnia Świeża'],
  ['windows-1250', 'Řeznictví Dvořák', 'Pekařství U Věže'],
  ['windows-1251', 'Пекарня Нива', 'ООО Ромашка'],
  ['koi8-r', 'Пекарня Нива', 'Магазин Весна'],
  ['windows-1253', 'Φούρνος Αθήνα', 'Ταβέρνα Νίκος'],
  ['windows-1254', 'Şişli Fırını', 'Doğan Çiçek'],
  ['gbk', '北京商店', '中山面包房'],
  ['euc-kr', '서울 상회', '한강 식당'],
  ['shift_jis', '東京パン屋', 'さくら商店'],
])('the code page %s is recognised from %s', async (page, ...names) => {
  const { orders, questions } = await read(iconv.encode(shops('notes', ...names), page));
  expect(orders.map(({ notes }) => notes)).toEqual(names);
  expect(questions[0].text).toContain('spelled right?');
});

describe('headers of open data and accounting exports', () => {
  test.each([
    [
      'OBJECTID|FACILITY_NAME|CONTACT_NAME|SITE_ADDRESS|CITY|ZIP5|POINT_Y|POINT_X',
      'id name - address city postcode latitude longitude',
    ],
    [
      'osm_id|Business Name|Owner Name|addr:street|addr:city|addr:postcode|@lat|@lon',
      'id name - address city postcode latitude longitude',
    ],
    [
      'URN|EstablishmentName|County (name)|Street|Town|Postcode|Latitude (WGS84)|Longitude (WGS84)',
      '- name - address city postcode latitude longitude',
    ],
    [
      'Kd.-Nr.|Name 1|Ansprechpartner|Straße, Nr.|Ort|PLZ|Geogr. Breite|Geogr. Länge',
      'customerId name - address city postcode latitude longitude',
    ],
    [
      'code_site|nom_etablissement|nom_departement|adresse_1|nom_commune|code_postal|ylat|xlong',
      'id name - address city postcode latitude longitude',
    ],
    [
      'CODIGO|DENOMINACION|PROVINCIA|DOMICILIO|LOCALIDAD|CODIGO-POSTAL|COORDENADA_Y|COORDENADA_X',
      'id name - address city postcode latitude longitude',
    ],
    [
      'stop_id|stop_name|stop_desc|Address1|City/Town|Post Code|stop_lat|stop_lon',
      'id name - address city postcode latitude longitude',
    ],
    [
      'Account No|Company|Salesperson|ShipToStreet|ShipToCity|ShipToZip|gps_lat|gps_lng',
      'customerId name - address city postcode latitude longitude',
    ],
  ])('%s', async (header, fields) => {
    const rows = ROWS.map((row, index) => [
      row[0],
      row[1],
      ['Ann Lee', 'Bo Ek', 'Cy Orr'][index],
      row[2],
      row[4],
      row[3],
      row[5],
      row[6],
    ]);
    const { roles, open } = await read(csv([header.split('|'), ...rows]));
    expect(roles.map((role) => role?.field ?? '-').join(' ')).toBe(fields);
    expect(open).toEqual([]);
  });

  test('columns that only sound like loads, times or dates are left alone', async () => {
    const list = shops(
      'Delivery fee;Amount;Capacity;Opening hours;Order date;Type;Delivery;Start;Email address',
      '4.5;120;40;Mo-Fr 8-18;03/04/2026;Cafe;yes;1998-05-01;a@b.example',
      '3;80;12;on request;04/04/2026;Bar;no;2004-01-01;c@d.example',
    );
    const { roles, said, open } = await read(list, { kind: 'orders' });
    expect({ used: roles.slice(4).filter(Boolean), said, open }).toEqual({ used: [], said: [], open: [] });
  });
});

test('apostrophes stay in single-quoted cells, and do not make a list single-quoted', async () => {
  const names = async (text: string) => (await read(text)).orders.map(({ name }) => name);
  expect(await names("'name','city'\n'O''Neill, Pub','Cork'\n'L\\'Ami','Lyon'\n'Joe's',Bern")).toEqual([
    "O'Neill, Pub",
    "L'Ami",
    "Joe's",
  ]);
  expect(await names("name,city\n't Hoekje,'s-Hertogenbosch\n'Krone','Bern'")).toEqual(["'t Hoekje", "'Krone'"]);
  await expect(read("'name','city'\n'Krone','Bern\nSonne,Thun")).rejects.toThrow('Row 2 has a quotation mark');
});
