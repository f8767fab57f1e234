import { load } from "./load.js";

export const { build, harvest, openCatalogue, SchedarioError, UsageError } = await load("index");
