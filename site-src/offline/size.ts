import { language } from "../i18n/text.ts";

const UNITS = ["kilobyte", "megabyte", "gigabyte"];

export function formatSize(bytes: number): string {
  const power = bytes < 1e6 ? 1 : bytes < 1e9 ? 2 : 3;
  const amount = bytes / 1000 ** power;
  const maximumFractionDigits = power > 1 && amount < 100 ? 1 : 0;
  const format = new Intl.NumberFormat(language(), { style: "unit", unit: UNITS[power - 1], maximumFractionDigits });
  return format.format(bytes > 0 ? Math.max(amount, 1) : 0);
}
