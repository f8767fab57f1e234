import type { Finding } from "../model/record/record.ts";

export const repaired = (code: string, message: string): Finding => ({ level: "repaired", code, message });
export const warning = (code: string, message: string): Finding => ({ level: "warning", code, message });
export const rejected = (code: string, message: string): Finding => ({ level: "rejected", code, message });

/** A report counts a fault once for each record, however many of its fields have it. */
export function noteOnce(findings: Finding[], finding: Finding): void {
  if (!findings.some(({ code }) => code === finding.code)) findings.push(finding);
}

/** The start of some text, safe to put in a message. */
export function excerpt(text: string): string {
  const clean = text
    .slice(0, 200)
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return `"${clean.length > 40 ? `${clean.slice(0, 40)}…` : clean}"`;
}
