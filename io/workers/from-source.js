import { fromSource } from "../../bin/load.js";

export default (await fromSource("io/workers/worker")).default;
