export { anyModel, anyUtilisation } from "./arbitraries";
export {
  type GivenModel,
  Precise,
  preciseError,
  preciseLoad,
  preciseLogError,
  preciseRows,
  preciseSpeeds,
} from "./precise-rows";
export { realServers } from "./real-servers";
export { reference } from "./reference";
export { expectClose, relativeError } from "./relative-error";
export { type TwoStageServer, twoStageLog } from "./two-stage-log";
