/** What tells one library's catalogue from another's, on whichever site it is met. */
export interface LibraryMarks {
  /** Its member id on the site that harvests it directly. */
  id: string;
  name: string;
  isil?: string;
  /** The lowest hashes of its records as it sent them. Two states of one catalogue share most of them. */
  sketch: string[];
}

export interface SiteMarks {
  /** A hash of its title, address, members and sources. */
  id: string;
  title: string;
  url?: string;
}

/** Whose catalogue a set of mirrored records is, and how it came here. */
export interface Origin {
  library: LibraryMarks;
  /** The sites that it passed through, starting with the one that harvests the library. */
  route: SiteMarks[];
}

/** Without ISILs a name is not enough: many towns have a "civica" called "Biblioteca civica". */
export function isSameLibrary(a: LibraryMarks, b: LibraryMarks): boolean {
  if (a.isil && b.isil) return a.isil.toUpperCase() === b.isil.toUpperCase();
  return (a.id === b.id || a.name === b.name) && a.sketch.some((hash) => b.sketch.includes(hash));
}
