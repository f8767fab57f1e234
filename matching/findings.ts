export type Aspect =
  | "type"
  | "carrier"
  | "language"
  | "title"
  | "part"
  | "names"
  | "edition"
  | "year"
  | "extent"
  | "scale"
  | "publisher"
  | "place"
  | "series"
  | "isbn"
  | "issn"
  | "numbers"
  | "classification"
  | "links";

/** One thing that comparing two records can show. */
export interface Finding {
  aspect: Aspect;
  /**
   * Points, or an objection. Nothing lifts a `veto`. A shared identifier lifts a `bar`. A `doubt` is also lifted by
   * the same extent or, if it is the only objection, by ample evidence.
   */
  weight: number | keyof typeof OBJECTION;
  says: string;
}

const finding = (aspect: Aspect, weight: Finding["weight"], says: string): Finding => ({ aspect, weight, says });

/** Two records are one edition from this many points, if nothing parts them. */
export const ENOUGH = 6;
export const AMPLE = 7;
/** What an objection costs even when it is lifted. */
export const OBJECTION = { veto: 0, bar: -3, doubt: -2 };

export const FOUND = {
  otherType: finding("type", "veto", "They are different kinds of material"),
  otherCarrier: finding("carrier", "veto", "They are on different carriers"),
  otherMedium: finding("extent", "veto", "They are in different formats"),
  otherLanguage: finding("language", "veto", "They are in different languages"),
  editorsLanguage: finding("language", "doubt", "The language codes differ, but one may be that of the editor's notes"),
  disputedCarrier: finding("carrier", "doubt", "One is coded as a microform, but describes itself as a printed volume"),

  namesOther: finding("numbers", "veto", "One names the other as a separate publication"),

  otherTitle: finding("title", "veto", "The titles differ in a word or a number"),
  otherScript: finding("title", "bar", "The titles are in different scripts, and cannot be compared"),
  romanizedTitle: finding("title", 1, "One title sounds like the other, which is in another script"),
  rewordedTitle: finding("title", "doubt", "The titles are worded differently"),
  rewordedMusic: finding("title", "doubt", "The titles are worded differently, and a word may tell two pieces apart"),
  shortenedTitle: finding("title", -1, "One title lacks the other's subtitle"),
  respeltTitle: finding("title", -1, "A word of the title is spelt differently"),
  genericTitle: finding("title", 0, "The titles agree, but many publications bear such a title"),
  anonymousGenericTitle: finding("names", "bar", "So common a title needs an author in common"),
  oneWordTitle: finding("title", 1, "The titles agree, in one word"),
  shortTitle: finding("title", 2, "The titles agree, in a few words"),
  title: finding("title", 3, "The titles agree"),
  longTitle: finding("title", 4, "The titles agree, in many words"),

  otherPart: finding("part", "veto", "They are different volumes or parts"),
  partAndWhole: finding("part", "veto", "Only one of them is a numbered volume or part"),
  otherParent: finding("part", "bar", "They belong to different sets or hosts"),
  parent: finding("part", 2, "They have the same place in the same set or host"),

  otherAuthor: finding("names", "bar", "The authors differ"),
  otherHeading: finding("names", "doubt", "The authors differ, but one may be a pen name or an earlier name"),
  likeAuthor: finding("names", "doubt", "The authors' names are alike, but not the same"),
  otherInterpreter: finding("names", "bar", "They have different translators or performers"),
  otherIssuer: finding("names", "doubt", "They are the work of different bodies"),
  otherBody: finding("names", -1, "They have no name in common"),
  otherPeople: finding("names", "doubt", "They name different editors or contributors"),
  author: finding("names", 2, "They name the same person"),
  coauthor: finding("names", 1, "They name the same person, but one lacks the other's first author"),
  body: finding("names", 1, "They name the same body"),

  otherEdition: finding("edition", "veto", "They are different editions"),
  specialEdition: finding("edition", "bar", "Only one of them is abridged, or meant for other readers"),
  namedEdition: finding("edition", "bar", "The editions have the same number, but different names"),
  laterEdition: finding("edition", "doubt", "Only one of them is called a later edition"),
  edition: finding("edition", 1, "The edition statements agree"),

  farYear: finding("year", "veto", "The years are far apart"),
  otherYear: finding("year", "bar", "The years differ"),
  nextYear: finding("year", -2, "The years are one apart"),
  reprint: finding("year", -1, "The years differ, but they are printings of one edition"),
  forecastYear: finding("year", 0, "One was catalogued before publication, and expected the year before"),
  openYear: finding("year", 0, "Both are sets that were still appearing, and begin a year apart"),
  nearYear: finding("year", 0, "One year falls within the other, which is uncertain"),
  lastYear: finding("year", 1, "The sets were completed in the same year"),
  yearBeforeIsbn: finding("year", -1, "The years agree, but are too early for the ISBN that one of them has"),
  year: finding("year", 2, "The years agree"),

  farExtent: finding("extent", "veto", "The numbers of pages are far apart"),
  oldExtent: finding("extent", "doubt", "The extents differ a little, as figures copied from old cards may"),
  otherVolume: finding("extent", "veto", "They describe different volumes of a set"),
  otherVolumes: finding("extent", "veto", "The numbers of volumes differ"),
  otherExtent: finding("extent", -3, "The extents differ"),
  otherScale: finding("scale", "veto", "The maps are at different scales"),
  otherHeight: finding("extent", -2, "The sizes differ"),
  looseExtent: finding("extent", 0, "The numbers of pages differ a little"),
  nearExtent: finding("extent", 1, "The extents are alike"),
  unpaged: finding("extent", 1, "Neither has a count of pages, and the sizes agree"),
  volumes: finding("extent", 2, "The numbers of volumes agree"),
  extent: finding("extent", 3, "The numbers of pages agree"),

  rivalPublisher: finding("publisher", "bar", "The publishers differ, and nothing suggests a joint edition"),
  otherPublisher: finding("publisher", "doubt", "The publishers differ"),
  publisher: finding("publisher", 2, "The publishers agree"),
  otherPlace: finding("place", -2, "The places of publication differ"),
  place: finding("place", 1, "The places of publication agree"),

  otherSeriesNumber: finding("series", "bar", "They have different numbers in one series"),
  seriesNumber: finding("series", 1, "They have the same number in one series"),

  otherIssn: finding("issn", "veto", "The ISSNs differ"),
  issn: finding("issn", 7, "They share an ISSN"),
  otherIsbn: finding("isbn", -3, "The ISBNs differ"),
  isbn: finding("isbn", 5, "They share an ISBN"),
  otherNumber: finding("numbers", "doubt", "One agency gives them different control numbers"),
  number: finding("numbers", 8, "They share a control number"),
  otherDocumentNumber: finding("classification", "bar", "Their government document numbers differ"),
  otherFullText: finding("links", -2, "They lead to different online copies"),
  fullText: finding("links", 2, "They lead to the same online copy"),
} satisfies Record<string, Finding>;
