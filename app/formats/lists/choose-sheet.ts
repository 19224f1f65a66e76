import { Refusal } from '../../model/refusal.ts';
import type { Book, Sheet } from '../tables/table.ts';
import type { Choices } from './choices.ts';
import type { ListKind } from './fields.ts';
import { quote, type Findings } from './findings.ts';
import { headingOf } from './header-row.ts';
import { isHeader, kindOf } from './headers/recognise.ts';

const FEWEST_KNOWN_HEADERS = 2;

/** The sheet that the user chose, or the only one that looks like the list wanted. Otherwise she is asked. */
export function chooseSheet({ sheets }: Book, choices: Choices, findings: Findings): Sheet {
  const named = (name: string): Sheet | undefined =>
    sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  const chosen = choices.sheet === undefined ? undefined : named(choices.sheet);
  if (sheets.length === 1 && (chosen || choices.sheet === undefined || !sheets[0].name)) return sheets[0];
  if (choices.sheet !== undefined && !chosen) {
    throw new Refusal(
      `There is no sheet ${quote(choices.sheet)}. Choose one of ${sheets.map(({ name }) => quote(name)).join(', ')}.`,
    );
  }
  const lists = sheets.flatMap((sheet): { sheet: Sheet; kind: ListKind | null }[] => {
    const { headers } = headingOf(sheet.rows);
    return headers.filter(isHeader).length >= FEWEST_KNOWN_HEADERS ? [{ sheet, kind: kindOf(headers) }] : [];
  });
  const ofKind = lists.filter(({ kind }) => kind === choices.kind);
  const fitting = ofKind.length > 0 ? ofKind : lists.filter(({ kind }) => !choices.kind || kind === null);
  const answer = chosen ?? (fitting.length === 1 ? fitting[0].sheet : undefined);
  findings.ask(
    'The workbook has several sheets. Which one is to be read?',
    sheets.map(({ name }) => [name, name]),
    (sheet) => ({ sheet }),
    answer?.name,
  );
  return answer ?? fitting[0]?.sheet ?? sheets[0];
}
