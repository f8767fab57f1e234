# A consortium of real exports, read in place from ../shared/data. Its OPAC addresses are never requested.
#   schedario run --config bench/consortium.yaml
site:
  title: Catalogo collettivo di prova
  languages: [en, it, fr]

directory: ../../shared/data/directory/iccu-libraries.csv

members:
  - id: sbn
    name: Servizio bibliotecario nazionale
    collective: true
    coverage: national
    opac: { product: sbn, url: "https://opac.sbn.it" }
    sources:
      - file: ../../shared/data/unimarc/it-sbn-filodrammatici/dump.xml.gz

  - id: periouni
    name: Periodicals in UNIMARC
    categories: [university]
    opac: { product: koha, url: "https://periouni.example.org" }
    sources:
      - file: ../../shared/data/unimarc/fr-periouni/periouni.mrc.gz
        holdings: { field: 955, shelfmark: e, location: d, extent: b }

  - id: gpo
    name: U.S. Government Publishing Office
    opac: { record: "https://gpo.example.org/record/{id}" }
    sources:
      - file: ../../shared/data/marc21/gpo-monthly-new/*.mrc.gz

groups:
  - { id: europe, name: Europe, members: [sbn, periouni] }
