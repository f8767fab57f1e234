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
  | "duration"
  | "music"
  | "occasion"
  | "publisherNumber"
  | "publisher"
  | "place"
  | "series"
  | "isbn"
  | "issn"
  | "numbers"
  | "classification"
  | "links";

/** One piece of evidence for or against two records being one edition. */
export interface Evidence {
  aspect: Aspect;
  /**
   * Points, or an objection. Nothing lifts a `veto`. A shared identifier lifts a `bar`. A `doubt` is also lifted by
   * the same extent or, if it is the only objection, by ample evidence.
   */
  weight: number | keyof typeof OBJECTION;
  says: string;
}

const row = (aspect: Aspect, weight: Evidence["weight"], says: string): Evidence => ({ aspect, weight, says });

/** Two records are one edition from this many points, if nothing parts them. */
export const ENOUGH = 6;
export const AMPLE = 7;
/** What an objection costs even when it is lifted. */
export const OBJECTION = { veto: 0, bar: -3, doubt: -2 };

export const FOUND = {
  otherType: row("type", "veto", "They are different kinds of material"),
  otherCarrier: row("carrier", "veto", "They are on different carriers"),
  otherMedium: row("carrier", "veto", "They are different kinds of disc, tape or score"),
  medium: row("carrier", 1, "They are the same kind of disc or tape"),
  unique: row("type", "bar", "One is a manuscript or another unique object"),
  otherLanguage: row("language", "veto", "They are in different languages"),
  otherLanguageCode: row("language", "bar", "The language codes of the music differ"),

  namesOther: row("numbers", "veto", "One names the other as a separate publication"),

  otherTitle: row("title", "veto", "The titles differ in a word or a number"),
  otherScript: row("title", "bar", "The titles are in different scripts, and cannot be compared"),
  romanizedTitle: row("title", 1, "One title sounds like the other, which is in another script"),
  rewordedTitle: row("title", "doubt", "The titles are worded differently"),
  rewordedMusic: row("title", "doubt", "The titles are worded differently, and a word may tell two pieces apart"),
  shortenedTitle: row("title", -1, "One title lacks the other's subtitle"),
  respeltTitle: row("title", -1, "A word of the title is spelt differently"),
  genericTitle: row("title", 0, "The titles agree, but many publications bear such a title"),
  anonymousGenericTitle: row("names", "bar", "So common a title needs an author in common"),
  oneWordTitle: row("title", 1, "The titles agree, in one word"),
  shortTitle: row("title", 2, "The titles agree, in a few words"),
  title: row("title", 3, "The titles agree"),
  longTitle: row("title", 4, "The titles agree, in many words"),

  otherPart: row("part", "veto", "They are different volumes or parts"),
  partAndWhole: row("part", "veto", "Only one of them is a numbered volume or part"),
  otherParent: row("part", "bar", "They belong to different sets or hosts"),
  parent: row("part", 2, "They have the same place in the same set or host"),

  otherAuthor: row("names", "bar", "The authors differ"),
  director: row("names", 1, "They have the same director"),
  otherDirector: row("names", "bar", "They have different directors"),
  likeAuthor: row("names", "doubt", "The authors' names are alike, but not the same"),
  otherInterpreter: row("names", "bar", "They have different translators or performers"),
  otherIssuer: row("names", "doubt", "They are the work of different bodies"),
  otherBody: row("names", -1, "They have no name in common"),
  otherPeople: row("names", "doubt", "They name different editors or contributors"),
  author: row("names", 2, "They name the same person"),
  coauthor: row("names", 1, "They name the same person, but one lacks the other's first author"),
  body: row("names", 1, "They name the same body"),

  otherEdition: row("edition", "veto", "They are different editions"),
  specialEdition: row("edition", "bar", "Only one of them is abridged, or meant for other readers"),
  namedEdition: row("edition", "bar", "The editions have the same number, but different names"),
  laterEdition: row("edition", "doubt", "Only one of them is called a later edition"),
  edition: row("edition", 1, "The edition statements agree"),

  farYear: row("year", "veto", "The years are far apart"),
  otherYear: row("year", "bar", "The years differ"),
  nextYear: row("year", -2, "The years are one apart"),
  forecastYear: row("year", 0, "One was catalogued before publication, and expected the year before"),
  copyrightYear: row("year", 0, "One year is the other record's year of copyright"),
  setYear: row("year", 0, "Both are sets, and begin a year apart"),
  nearYear: row("year", 0, "One year falls within the other, which is uncertain"),
  otherOccasion: row("occasion", "bar", "They have different dates of sale, recording or issue"),
  yearBeforeIsbn: row("year", -1, "The years agree, but are too early for the ISBN that one of them has"),
  year: row("year", 2, "The years agree"),

  farExtent: row("extent", "veto", "The numbers of pages are far apart"),
  otherVolume: row("extent", "veto", "They describe different volumes of a set"),
  otherVolumes: row("extent", "veto", "The numbers of volumes differ"),
  otherExtent: row("extent", -3, "The extents differ"),
  otherHeight: row("extent", -2, "The sizes differ"),
  looseExtent: row("extent", 0, "The numbers of pages differ a little"),
  nearExtent: row("extent", 1, "The extents are alike"),
  volumes: row("extent", 2, "The numbers of volumes agree"),
  extent: row("extent", 3, "The numbers of pages agree"),

  farTime: row("duration", "veto", "The running times are far apart"),
  otherTime: row("duration", "bar", "The running times differ"),
  nearTime: row("duration", 1, "The running times are alike"),
  runningTime: row("duration", 3, "The running times agree"),
  otherDiscs: row("extent", -3, "The numbers of discs differ"),
  discs: row("extent", 2, "The numbers of discs agree"),
  otherOpus: row("music", "veto", "The opus or catalogue numbers differ"),
  otherKey: row("music", "veto", "They are in different keys"),
  otherScale: row("scale", "veto", "The maps are at different scales"),
  scale: row("scale", 2, "The maps are at the same scale"),
  otherSheet: row("title", "veto", "They are different sheets of a map"),
  sheet: row("title", 2, "They have the same sheet number"),
  otherPublisherNumber: row("publisherNumber", "bar", "The publisher's or plate numbers differ"),
  publisherNumber: row("publisherNumber", 5, "They share a publisher's or plate number"),

  rivalPublisher: row("publisher", "bar", "The publishers differ, and nothing suggests a joint edition"),
  otherPublisher: row("publisher", "doubt", "The publishers differ"),
  publisher: row("publisher", 2, "The publishers agree"),
  otherPlace: row("place", -2, "The places of publication differ"),
  place: row("place", 1, "The places of publication agree"),

  otherSeriesNumber: row("series", "bar", "They have different numbers in one series"),
  seriesNumber: row("series", 1, "They have the same number in one series"),

  otherIssn: row("issn", "veto", "The ISSNs differ"),
  issn: row("issn", 7, "They share an ISSN"),
  otherIsbn: row("isbn", -3, "The ISBNs differ"),
  isbn: row("isbn", 5, "They share an ISBN"),
  otherNumber: row("numbers", "doubt", "One agency gives them different control numbers"),
  otherOclcNumber: row("numbers", "doubt", "WorldCat has a record for each, as it often has for one edition"),
  number: row("numbers", 8, "They share a control number"),
  otherDocumentNumber: row("classification", "bar", "Their government document numbers differ"),
  otherFullText: row("links", -2, "They lead to different online copies"),
  fullText: row("links", 2, "They lead to the same online copy"),
} satisfies Record<string, Evidence>;
