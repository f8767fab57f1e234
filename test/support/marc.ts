/**
 * A MARC record from lines such as `001 a1` and `245 10 $aTitle /$cAuthor`. `#` stands for a blank indicator,
 * and a line `LDR …` sets the leader. These writers are the tests' own, so they can check the product's.
 */
export function marc(...lines) {
  const record = { leader: "00000nam a2200000 a 4500", fields: [] };
  for (const line of lines.flat().filter(Boolean)) {
    const tag = line.slice(0, 3);
    if (tag === "LDR") record.leader = line.slice(4).padEnd(24);
    else if (tag < "010") record.fields.push({ tag, value: line.slice(4) });
    else {
      const [ind1, ind2] = line.slice(4, 6).replaceAll("#", " ");
      const pieces = line.slice(7).split("$").slice(1);
      const subfields = pieces.map((piece) => ({ code: piece[0], value: piece.slice(1) }));
      record.fields.push({ tag, ind1, ind2, subfields });
    }
  }
  return record;
}

export function iso2709(records, encoding = "utf8") {
  const pad = (number, width) => String(number).padStart(width, "0");
  const one = ({ leader, fields }) => {
    const bodies = fields.map(({ value, ind1, ind2, subfields }) => {
      const text = value ?? ind1 + ind2 + subfields.map((each) => `\x1f${each.code}${each.value}`).join("");
      return Buffer.from(`${text}\x1e`, encoding);
    });
    let length = 0;
    let directory = "";
    bodies.forEach((body, index) => {
      directory += fields[index].tag + pad(body.length, 4) + pad(length, 5);
      length += body.length;
    });
    const base = 25 + directory.length;
    const head = pad(base + length + 1, 5) + leader.slice(5, 12) + pad(base, 5) + leader.slice(17);
    return Buffer.concat([Buffer.from(`${head}${directory}\x1e`), ...bodies, Buffer.from("\x1d")]);
  };
  return Buffer.concat(records.map(one));
}

export function marcxml(records) {
  const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  const field = ({ tag, value, ind1, ind2, subfields }) =>
    subfields
      ? `<datafield tag="${tag}" ind1="${ind1}" ind2="${ind2}">${subfields
          .map((each) => `<subfield code="${each.code}">${escaped(each.value)}</subfield>`)
          .join("")}</datafield>`
      : `<controlfield tag="${tag}">${escaped(value)}</controlfield>`;
  const body = records.map(
    ({ leader, fields }) => `<record><leader>${leader}</leader>${fields.map(field).join("")}</record>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n${body.join("\n")}\n</collection>\n`;
}

/** A plain MARC 21 book. `more` are further lines. */
export function book({ id, title, author, year = 2000, language = "eng", publisher, isbn, more = [] }) {
  return marc(
    id && `001 ${id}`,
    `008 200101s${year}    xx            000 0 ${language} d`,
    isbn && `020 ## $a${isbn}`,
    author && `100 1# $a${author}`,
    `245 10 $a${title}`,
    `260 ## ${publisher ? `$b${publisher},` : ""}$c${year}.`,
    more,
  );
}
