// A comma inside a number: `-3,800` is either −3800 or −3.8, and only its table can tell which.

import { isNumber } from "../number.js";

export type Comma = "decimal" | "thousands";

const DECIMAL = /^[-+]?\d+,\d+$/;
const THOUSANDS = /^[-+]?[1-9]\d{0,2}(?:,\d{3}){1,5}(?:\.\d+)?$/;

/** `5.000`, which is five thousand where decimals have a comma. */
const GROUPED_BY_POINTS = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;

function commaReadings(cell: string): Comma[] {
  if (!cell.includes(",")) return [];
  const readings: Comma[] = DECIMAL.test(cell) ? ["decimal"] : [];
  return THOUSANDS.test(cell) ? [...readings, "thousands"] : readings;
}

/** What a comma means in these columns, if all their evidence agrees. */
export function commaIn(columns: string[][]): Comma | undefined {
  const evidence = new Set<Comma | undefined>();
  for (const column of columns) {
    const hasWhole = column.some((cell) => cell !== "" && Number.isInteger(Number(cell)));
    for (const cell of column) {
      const readings = commaReadings(cell);
      // `0,25` and `1,000,000` can be read in one way only.
      if (readings.length === 1) evidence.add(readings[0]);
      // Beside `38.25`, the decimal mark is the point.
      else if (isNumber(cell) && cell.includes(".") && !GROUPED_BY_POINTS.test(cell))
        evidence.add("thousands");
      // Whatever pads −3.8 to `-3,800` would also pad `-300` to three places.
      else if (readings.length > 1 && cell.endsWith("0") && hasWhole) evidence.add("thousands");
    }
  }
  return evidence.size === 1 ? [...evidence][0] : undefined;
}

/** The cell with no comma in its number. Undefined if that would take a guess. */
export function withoutComma(cell: string, comma?: Comma): string | undefined {
  const readings = commaReadings(cell);
  if (readings.length === 0)
    return comma === "decimal" && GROUPED_BY_POINTS.test(cell) ? undefined : cell;
  const reading = readings.length === 1 ? readings[0] : comma;
  return reading && cell.replaceAll(",", reading === "decimal" ? "." : "");
}
