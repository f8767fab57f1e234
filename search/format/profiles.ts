export { codesLine as traitsLine, codesOf as traitsOf } from "./attributes.ts";
