import type { Command } from "commander";
import type { OpacField, OpacQuery } from "../model/opac/query.ts";

export type QueryOptions = OpacQuery & { issn?: string; year?: string };

/** Adds a flag for each of MAI's nine indexes. */
export function addQueryOptions(command: Command): Command {
  return command
    .option("--title <words>", "words of the title")
    .option("--author <words>", "words of an author's name")
    .option("--subject <words>", "words of a subject")
    .option("--date <year>", "the year of publication, or a span such as 1990-1995")
    .option("--year <year>", "the same as --date")
    .option("--publisher <words>", "words of the publisher's name")
    .option("--isbn <number>", "an ISBN or ISSN")
    .option("--issn <number>", "the same as --isbn")
    .option("--series <words>", "words of a series")
    .option("--dewey <number>", "a Dewey number")
    .option("--all <words>", "words in any field, the same as words without a flag");
}

/** The fields that were given. */
export function queryOf(words: readonly string[], options: QueryOptions): OpacQuery {
  const { title, author, subject, publisher, series, dewey } = options;
  const fields: Record<OpacField, string | undefined> = {
    ...{ title, author, subject, publisher, series, dewey },
    date: options.date ?? options.year,
    isbn: options.isbn ?? options.issn,
    all: [...words, options.all ?? ""].join(" ").trim(),
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value?.trim()));
}
