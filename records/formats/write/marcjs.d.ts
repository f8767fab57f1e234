declare module "marcjs" {
  export class Record {
    mij(): { leader: string; fields: object[] };
  }
  export const Marc: { format(record: Record, type: "Text"): string };
}
