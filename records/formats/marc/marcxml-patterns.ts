/** Nearly every field is written in just this way. Once a pattern has matched, its parts are at known places. */
export interface PlainPatterns {
  subfield: RegExp;
  /** With the end tag of the field before it. */
  datafield: RegExp;
  controlfield: RegExp;
  /** The length of a subfield's end tag. */
  closer: number;
}

const patternsByPrefix = new Map<string, PlainPatterns>();

export function plainPatterns(xml: string): PlainPatterns {
  const prefix = /^<(\w{1,12}:)/.exec(xml)?.[1] ?? "";
  let patterns = patternsByPrefix.get(prefix);
  if (!patterns) {
    const [space, code] = ["[ \\t\\r\\n]*", '"[^"&<>]"'];
    patterns = {
      subfield: new RegExp(`${space}<${prefix}subfield code=${code}>[^<\\r]*</${prefix}subfield>`, "y"),
      datafield: new RegExp(
        `(?:${space}</${prefix}datafield>)?${space}<${prefix}datafield tag="\\w{3}" ind1=${code} ind2=${code}>(?=${space}<)`,
        "y",
      ),
      controlfield: new RegExp(
        `${space}<${prefix}controlfield tag="(00[1-9])">([^<&\\r]*)</${prefix}controlfield>`,
        "y",
      ),
      closer: `</${prefix}subfield>`.length,
    };
    if (patternsByPrefix.size < 100) patternsByPrefix.set(prefix, patterns);
  }
  return patterns;
}
