import type { RoadProfile, TimedBreak } from '../../../model/fleet.ts';
import type { Placement } from '../../../model/order.ts';
import { MINUTE } from '../../../model/units.ts';
import { readDuration } from '../../values/times.ts';
import { readWindows } from '../../values/windows.ts';
import { DELIVERY, PICKUP } from '../headers/load-header.ts';
import { any, exactly, fold, withoutUmlauts } from '../headers/words.ts';

/** Reads a word that stands for a value, whatever its case, accents and punctuation. */
function keywords<const Value>(...entries: [Value, string][]): (text: string) => Value | null {
  const spellings = entries.map(([value, words]) => ({ value, spelling: exactly(any(words)) }));
  return (text) => {
    const key = withoutUmlauts(fold(text).replace(/[^a-z\d]/g, ''));
    return spellings.find(({ spelling }) => spelling.test(key))?.value ?? null;
  };
}

const YES = 'yes y x true ja oui si sim';
const NO = 'no n false nein non nee nao';

export const readYesNo = keywords([true, YES], [false, NO]);
export const readDirection = keywords(['delivery', `${DELIVERY} d del l`], ['pickup', `${PICKUP} p pu`]);
export const readPriorityWord = keywords(
  [100, `${YES} urgente? highest critical dringend eilig spoed`],
  [75, 'h high hoch haute elevee alta hoog'],
  [50, 'm medium normale? mittel moyenne media normaal standard'],
  [0, `${NO} l low niedrig tief basse baja bassa laag baixa`],
);
export const readPlacement = keywords<Placement>(
  ...(['given', 'moved', 'house', 'street', 'town'] as const).map((word): [Placement, string] => [word, word]),
);
export const readProfile = keywords<RoadProfile['kind']>(
  [
    'van',
    `van car auto pkw lieferwagen transporter sprinter camionnette fourgon(?:nette)? voiture furgoneta furgone bestel(?:wagen|bus) carrinha`,
  ],
  ['truck', 'truck lorry hgv lkw last(?:kraft)?wagen camion poidslourd autocarro vrachtwagen camiao caminhao'],
  ['bike', '(?:cargo|e)?bike bicycle (?:fahr|lasten)rad velo(?:cargo)? bici(?:cleta|cletta)? (?:bak)?fiets'],
);
export const readRouteEnd = keywords(
  ['start', 'start depot (?:same|own|start)depot same return roundtrip'],
  [
    'last-stop',
    'last(?:stop|customer)? open(?:end)? none letzter(?:stopp|halt|kunde) offen dernierarret ultima(?:parada|fermata|paragem) laatstestop',
  ],
  ['home', '(?:drivers?)?home (?:zu)?hause wohnort domicile domicilio casa t?huis'],
);

const readWeekday = keywords(
  [1, '1 mo mon(?:days?|tags?)? lu lun(?:di|es|edi)? ma maandag seg(?:unda)?'],
  [2, '2 tu(?:e|es|esdays?)? di die(?:nstags?)? dinsdag mar(?:di|tes|tedi)? ter(?:ca)?'],
  [3, '3 we(?:d|dnesdays?)? mi mit(?:twochs?)? mie(?:rcoles)? me mer(?:credi|coledi)? wo(?:ensdag)? qua(?:rta)?'],
  [4, '4 th(?:u|urs?|ursdays?)? do don(?:nerstags?|derdag)? je(?:u|udi)? ju(?:e|eves)? gio(?:vedi)? qui(?:nta)?'],
  [5, '5 fr(?:i|idays?|eitags?)? ve ven(?:dredi|erdi)? vi(?:e|ernes)? vr(?:ijdag)? sex(?:ta)?'],
  [6, '6 sa sat(?:urdays?)? sam(?:stags?|edi)? sab(?:ado|ato)? za(?:terdag)?'],
  [7, '7 su(?:n|ndays?)? so(?:nntags?)? dim(?:anche)? dom(?:ingo|enica)? zo(?:ndag)?'],
);
const readEveryDay = keywords([true, 'daily everyday taglich touslesjours diario']);

/** `Mon, Wed`, `Mo-Fr` or `1 3 5`. */
export function readWeekdays(text: string): number[] | null {
  const range = readEveryDay(text) ? '1-7' : text.replace(/ ?[-–] ?/g, '-');
  const days = new Set<number>();
  for (const part of range.split(/[\s,;/|+&]+/).filter(Boolean)) {
    const [first, last = first, ...more] = part.split('-').map(readWeekday);
    if (!first || !last || more.length > 0) return null;
    for (let step = 0; step <= (last - first + 7) % 7; step++) days.add(((first + step - 1) % 7) + 1);
  }
  return [...days].sort();
}

/** `30 min 11:30-13:00; 15 min 15:00-16:00`: a length and when it may start. `12:00-12:30` alone is a fixed break. */
export function readBreaks(text: string): TimedBreak[] | null {
  const breaks = text.split(/[;\n]|, /).map((part): TimedBreak | null => {
    const [, lasting, when = part] =
      /^\s*([\d.,]+ ?(?:min|h)\p{L}*\.?) (?:between |at |zwischen )?(\d.*)$/iu.exec(part) ?? [];
    const [window, ...more] = readWindows(when) ?? [];
    if (!window || more.length > 0 || window.from === null || window.until === null) return null;
    if (lasting === undefined) return { length: window.until - window.from, from: window.from, until: window.from };
    const length = readDuration(lasting, MINUTE, '.');
    return length === null ? null : { length, from: window.from, until: window.until };
  });
  return breaks.every((pause) => pause !== null) ? breaks : null;
}
