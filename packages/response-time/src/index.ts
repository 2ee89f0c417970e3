export {
  type ResponseTimeLaw,
  type ResponseTimeOptions,
  responseTimeLaw,
} from "./response-time-law";
