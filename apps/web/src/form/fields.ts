import { traceChoices } from "@firstfit/traces";

/** One control. Its name is that of the library's field, and of the address's. */
export interface Field {
  readonly name: string;
  readonly label: string;
  /** What it means, for someone who has not met the term. */
  readonly hint?: string;
  readonly value?: string;
  readonly placeholder?: string;
  /** The values and the labels of a list. */
  readonly choices?: readonly (readonly [value: string, label: string])[];
  readonly type?: "checkbox" | "range" | "file";
  /** The views that read it, if not all those of its group. */
  readonly views?: readonly string[];
  /** It follows from the others, and is left out of the address. */
  readonly isDerived?: boolean;
}

export interface Group {
  readonly title: string;
  readonly views: readonly string[];
  /** Whether it starts folded. */
  readonly isRare?: boolean;
  readonly fields: readonly Field[];
}

const MODEL_VIEWS = ["overview", "sizing", "waste", "surge", "methods"];
const SLOT_VIEWS = ["overview", "surge", "methods", "trace"];
const AUTOMATIC = [["", "Automatic"]] as const;
export const CHOICE_LABELS: Record<string, string> = {
  ns: "Nanoseconds",
  us: "Microseconds",
  ms: "Milliseconds",
  s: "Seconds",
  min: "Minutes",
  h: "Hours",
  d: "Days",
  excel: "Excel dates",
  point: "Point",
  comma: "Comma",
  dmy: "Day first",
  mdy: "Month first",
  ymd: "Year first",
  skip: "Skip",
  hold: "Hold to the end",
  start: "Start",
  end: "End",
};
const listOf = (name: keyof typeof traceChoices, unset = "Automatic"): Field["choices"] => [
  ["", unset],
  ...traceChoices[name].map((value) => [value, CHOICE_LABELS[value]] as const),
];

/** The ways to give the load, with the fields of each. The first field says how much traffic there is. */
export const LOAD_FORMS = {
  rho: ["rho", "meanService"],
  utilisation: ["utilisation", "meanService"],
  epsilon: ["epsilon", "meanService"],
  times: ["arrivalRate", "meanService"],
  rates: ["arrivalRate", "serviceRate"],
} as const;
export type LoadForm = keyof typeof LOAD_FORMS;

export const BURST_FIELDS = ["burstFactor", "burstShare", "burstLength"];
export const COLUMN_FIELDS = ["arrival", "work", "duration", "departure"];

export const groups: readonly Group[] = [
  {
    title: "The log",
    views: ["trace"],
    fields: [
      {
        name: "file",
        label: "Log file",
        hint: "Or drop it on the page.",
        type: "file",
        isDerived: true,
      },
      { name: "arrival", label: "Arrival column", choices: AUTOMATIC },
      { name: "timeUnit", label: "Time unit", choices: listOf("timeUnit") },
      {
        name: "duration",
        label: "Duration column",
        hint: "How long the slot was held.",
        choices: AUTOMATIC,
      },
      { name: "durationUnit", label: "Duration unit", choices: listOf("durationUnit") },
      {
        name: "stamp",
        label: "Time stamp",
        hint: "In a log with one time and a duration.",
        choices: listOf("stamp"),
      },
      { name: "departure", label: "Or departure column", choices: AUTOMATIC },
      {
        name: "work",
        label: "Or work column",
        hint: "What the processors must share.",
        choices: AUTOMATIC,
      },
      { name: "rate", label: "Work units a second", placeholder: "1" },
      { name: "logProcessors", label: "Processors", hint: "For a log of work.", placeholder: "1" },
    ],
  },
  {
    title: "More about the log",
    views: ["trace"],
    isRare: true,
    fields: [
      { name: "decimal", label: "Decimal mark", choices: listOf("decimal") },
      { name: "dateOrder", label: "Date order", choices: listOf("dateOrder") },
      {
        name: "noHeader",
        label: "No header row",
        choices: [
          ["", "It has one"],
          ["yes", "None: number the columns"],
        ],
      },
      { name: "sheet", label: "Sheet", placeholder: "automatic" },
      { name: "where", label: "Only rows where", placeholder: "a=1; b!=2" },
      {
        name: "pattern",
        label: "Line pattern",
        hint: "For other text logs: a regular expression with the named groups arrival, departure, duration or work.",
        placeholder: "none",
      },
      {
        name: "badRows",
        label: "Unreadable rows",
        choices: [
          ["", "Ask"],
          ["skip", CHOICE_LABELS.skip],
        ],
      },
      { name: "unfinished", label: "Unfinished items", choices: listOf("unfinished", "Ask") },
      {
        name: "spread",
        label: "Spread within ticks",
        choices: [
          ["", "No"],
          ["yes", "Yes"],
        ],
      },
    ],
  },
  {
    title: "The surge",
    views: ["surge"],
    fields: [
      {
        name: "peak",
        label: "Peak",
        hint: "Times the usual arrival rate. A list gives steps.",
        value: "1.5",
      },
      {
        name: "lasting",
        label: "Lasting",
        hint: "In service times or, once those have a length, in seconds or as 2min.",
        value: "100",
      },
      {
        name: "start",
        label: "Start from",
        value: "steady",
        choices: [
          ["steady", "The long run"],
          ["empty", "No items"],
        ],
      },
    ],
  },
  {
    title: "Slots",
    views: ["sizing", ...SLOT_VIEWS],
    fields: [
      {
        name: "maxOverflow",
        label: "Most overflow allowed",
        hint: "The share of arrivals that may find no primary slot free.",
        value: "1%",
        views: ["sizing", "trace"],
      },
      {
        name: "m",
        label: "Primary slots, m",
        hint: "The pool that you pay for: buffers, warm instances, near spaces.",
        value: "3",
        views: SLOT_VIEWS,
      },
      {
        name: "mSlider",
        label: "From few slots to many",
        type: "range",
        views: SLOT_VIEWS,
        isDerived: true,
      },
      { name: "k", label: "Primary slots in use, k", placeholder: "m", views: ["methods"] },
    ],
  },
  {
    title: "Load",
    views: MODEL_VIEWS,
    fields: [
      {
        name: "load",
        label: "Give the load as",
        value: "rho",
        isDerived: true,
        choices: [
          ["rho", "Load ρ"],
          ["utilisation", "Utilisation"],
          ["times", "Rate and time"],
          ["rates", "Rates"],
          ["epsilon", "Spare capacity ε"],
        ],
      },
      {
        name: "rho",
        label: "Load, ρ",
        hint: "The work that arrives. At 1 it fills one processor.",
        value: "0.9",
      },
      {
        name: "utilisation",
        label: "Utilisation",
        hint: "How busy the processors are.",
        value: "90%",
      },
      {
        name: "epsilon",
        label: "Spare capacity, ε",
        hint: "The share of their time that the processors are idle.",
        value: "0.1",
      },
      {
        name: "arrivalRate",
        label: "Arrival rate",
        hint: "A second, or as 3000/min.",
        value: "9",
      },
      { name: "slider", label: "From light to heavy", type: "range", isDerived: true },
      {
        name: "serviceRate",
        label: "Service rate",
        hint: "What one processor finishes, likewise.",
        value: "10",
      },
      {
        name: "meanService",
        label: "Mean service time",
        hint: "What an item needs alone, such as 70ms.",
        placeholder: "optional",
      },
      {
        name: "processors",
        label: "Processors",
        hint: "Shared equally. With inf, no item slows another.",
        value: "1",
      },
    ],
  },
  {
    title: "Bursts and a cap",
    views: MODEL_VIEWS,
    isRare: true,
    fields: [
      { name: "bursts", label: "Arrivals come in bursts", type: "checkbox", isDerived: true },
      {
        name: "burstFactor",
        label: "Burst factor",
        hint: "Times as fast as between bursts.",
        value: "3",
      },
      { name: "burstShare", label: "Burst share", hint: "Of the time.", value: "20%" },
      {
        name: "burstLength",
        label: "Burst length",
        hint: "In service times or, once those have a length, in seconds or as 2min.",
        value: "50",
      },
      {
        name: "secondarySlots",
        label: "Secondary slots",
        hint: "A cap. When those are full too, arrivals are lost.",
        placeholder: "unlimited",
      },
      {
        name: "workloadFile",
        label: "Or a workload file",
        hint: "As saved from a fit to your log.",
        type: "file",
        isDerived: true,
      },
    ],
  },
];
