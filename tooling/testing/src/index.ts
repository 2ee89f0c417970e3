export { anyModel, anyUtilisation } from "./arbitraries";
export { reference } from "./reference";
export { expectClose, relativeError } from "./relative-error";
