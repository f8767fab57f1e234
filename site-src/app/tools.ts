// What goes beyond the box and its results is loaded as one file, when a reader first needs any of it.
export { Browse } from "./browse/browse.tsx";
export { Dictionary } from "./browse/dictionary.tsx";
export { CommandBar } from "./command/command-bar.tsx";
export { CommandView } from "./command/command-view.tsx";
export { GuidedForm } from "./forms/guided-form.tsx";
export { WaysOut } from "./results/ways-out.tsx";
export { HistoryView } from "./saved/history-view.tsx";
