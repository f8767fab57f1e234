/** What `init` writes beside the workflows: a configuration that runs as it stands, and an export for it to read. */
export const SAMPLE_EXPORT = "exports/example.csv";

export const SAMPLE_RECORDS = `id,title,author,publisher,year,language,isbn,shelfmark
1,Il nome della rosa,"Eco, Umberto",Bompiani,1980,ita,9788845207051,N ECO 1
2,Le città invisibili,"Calvino, Italo",Einaudi,1972,ita,,N CAL 4
3,To the lighthouse,"Woolf, Virginia",Hogarth Press,1927,eng,,N WOO 2
4,L'étranger,"Camus, Albert",Gallimard,1942,fre,,N CAM 1
`;

export const SCHEMA_FILE = "schedario.schema.json";

export const IGNORED = `dist/
store-cache/
node_modules/

# These hold records as the members sent them, with staff notes, prices and barcodes, and git never forgets.
# A scheduled job can fetch an export from a "url:" source. In a private repository, "git add --force" overrides this.
store/
store-reports/
backups/
*.tar.gz
*.tar.gz.age
exports/*
!${SAMPLE_EXPORT}
`;

export const STARTER_CONFIG = `# yaml-language-server: $schema=${SCHEMA_FILE}
#
# "schedario run" harvests these members and writes the site to dist/; "schedario serve" shows it.
# Paths are relative to this file. Write a secret as \${NAME}, and set NAME in the environment.

site:
  title: Union catalogue
  # url: https://catalogue.example.org/   # where it will be published: needed for the sitemap and OpenSearch
  languages: [en, it]                     # of en, it and fr; the first is the default

# harvest:
#   contact: you@example.org              # tells the members’ servers whom to write to

# backup:                                 # "schedario nightly" backs up the store, and recovers it when it is lost
#   to: github-release                    # or a folder, sftp://USER@HOST/FOLDER, s3://BUCKET/FOLDER
#   passphrase: \${BACKUP_PASSPHRASE}      # keep a copy of it away from the job
#   keep: 14

# directory: libraries.csv                # more members, from a spreadsheet

members:
  # Replace this one with your own. Only id and name are required. Keep an id once it is chosen.
  - id: example
    name: Example library
    # isil: IT-PI0000
    # region: Toscana
    # province: Pisa
    # city: Pisa
    # categories: [public]
    # opac: { product: koha, url: "https://opac.example.org" }   # each record then links to its OPAC
    # mirror: true                        # publish its records for download, less the private fields
    sources:                              # with none, it is listed in the directory and searched by link
      # Format, MARC flavour and encoding are detected. Set format, flavour or encoding where they cannot be.
      - file: ${SAMPLE_EXPORT}
      # - file: exports/example/*.mrc
      # - url: https://example.org/export.mrc.gz
      # - oai: https://example.org/oai
      #   prefix: marc21
      # - sru: https://example.org/sru
      #   query: cql.allRecords=1
      # - z3950: z.example.org:210/books
      #   query: '@attr 1=_ALLRECORDS @attr 2=103 ""'
      # - site: https://other.example.org/

# groups:                                 # logical databases; a group may hold groups
#   - { id: city, name: City libraries, members: [example] }
`;
