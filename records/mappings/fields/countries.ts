/** MARC 21's codes for the countries whose ISO 3166 code is not the same two letters. */
const DIFFERENT = `
  aa:AL ae:DZ ag:AR ai:AM aj:AZ am:AI an:AD aq:AG as:AS at:AU au:AT ay:AQ ba:BH bd:BI bf:BS bg:BD bh:BZ bl:BR bn:BA
  bp:SB br:MM bs:BW bu:BG bw:BY bx:BN cb:KH cc:CN cd:TD ce:LK cf:CG cg:CD ch:TW ci:HR cj:KY ck:CO cn:CA co:CW cq:KM
  cw:CK cx:CF dm:BJ dq:DM dr:DO ea:ER eg:GQ em:TL er:EE es:SV fa:FO fg:GF fp:PF ft:DJ gb:KI ge:DE gm:GM go:GA gs:GE
  gv:GN gw:DE gy:GY ho:HN ic:IS ie:IE ii:IN io:ID is:IL iv:CI ja:JP kn:KP ko:KR ku:KW kv:XK lb:LR le:LB lh:LI li:LT
  lo:LS ls:LA mf:MU mj:MS mk:OM mm:MT mo:ME mp:MN mr:MA mu:MR mv:MD ne:NL ng:NE nl:NC nn:VU nq:NI nr:NG nu:NR nw:MP
  pg:GW ph:PH pn:PA po:PT pp:PG rb:RS rh:ZW rm:RO sa:ZA se:SC sf:ST sg:SN si:SG sj:SD sd:SS sp:ES sq:SZ su:SA sw:SE
  sx:NA sz:CH ta:TJ ti:TN tk:TM ts:AE tu:TR ua:EG uk:GB un:UA ur:RU uv:BF vc:VA vm:VN xe:MH xn:MK xo:SK xr:CZ xv:SI
  za:ZM`;
const SAME = `
  af ao bb be bm bo bt cl cm cr cu cv cy dk ec et fi fj fm fr gd gh gi gl gp gr gt gu hk ht hu iq ir it jm jo ke kg kz
  lu lv ly mc mg ml mq mw mx my mz no np nz pe pk pl pr pw py qa re ru rw sl sm so sr sy tg th to tz ug us uy uz ve vi
  ws ye`;

const FROM_MARC = new Map([
  ...DIFFERENT.trim()
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
  ...SAME.trim()
    .split(/\s+/)
    .map((code): [string, string] => [code, code.toUpperCase()]),
]);

/** A code of three letters names a state or province, and its last letter the country. */
const BY_LAST_LETTER: Record<string, string> = { u: "US", c: "CA", k: "GB", a: "AU" };
const WHOLE_COUNTRY: Record<string, string> = { US: "xxu", CA: "xxc", GB: "xxk", DE: "gw", RU: "ru" };

export function countryFromMarc(text: string): string | undefined {
  const code = text.toLowerCase().replace(/[^a-z]/g, "");
  if (code.length !== 3) return FROM_MARC.get(code);
  // The former Soviet republics kept their first two letters.
  return code[2] === "r" ? FROM_MARC.get(code.slice(0, 2)) : BY_LAST_LETTER[code[2]];
}

export function countryToMarc(country: string): string | undefined {
  return WHOLE_COUNTRY[country] ?? [...FROM_MARC].find(([, iso]) => iso === country)?.[0];
}

let byName: Map<string, string> | undefined;

function namedCountries(): Map<string, string> {
  const names = new Map([
    ["usa", "US"],
    ["england", "GB"],
    ["inghilterra", "GB"],
  ]);
  for (const language of ["en", "it", "fr", "de", "es", "pt"]) {
    const naming = new Intl.DisplayNames(language, { type: "region" });
    for (const code of new Set(FROM_MARC.values())) names.set(naming.of(code)?.toLowerCase() ?? code, code);
  }
  return names;
}

/** The ISO 3166 code for such a code in either case, or for a country's name. */
export function countryCode(text: string): string | undefined {
  const code = /^(?:X[A-E]-)?([A-Z]{2})(?:-\w+)?$/.exec(text.toUpperCase())?.[1];
  if (code) return /^(X[^K]|ZZ|UN)$/.test(code) ? undefined : code === "UK" ? "GB" : code;
  byName ??= namedCountries();
  return byName.get(text.toLowerCase());
}
