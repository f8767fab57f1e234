// What shows whole records is loaded as one file, when a reader first opens one.
export { Description } from "./record/description.tsx";
export { RecordPage } from "./record/record-page.tsx";
export { WorkPage } from "./record/work-page.tsx";
export { downloadAll } from "./results/download-all.ts";
export { BasketView } from "./saved/basket-view.tsx";
