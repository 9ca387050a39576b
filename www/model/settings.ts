/** The values that attributes and links may hold. Anything else gets an error that lists them. */

export const PANELS = [
  "toolbar",
  "narration",
  "graph",
  "tree",
  "code",
  "classes",
  "counters",
  "controls",
] as const;
export type Panel = (typeof PANELS)[number];

export const VIEWS = ["step", "compare", "experiment", "lessons", "edit"] as const;
export type ViewName = (typeof VIEWS)[number];

export const THEMES = ["auto", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

/** The ways to show the graph. */
export const PICTURES = ["drawing", "matrix", "list"] as const;
export type PictureName = (typeof PICTURES)[number];

export const COMPARE_TABS = ["sides", "trees", "merged"] as const;
export type CompareTab = (typeof COMPARE_TABS)[number];

export const PACES = ["event", "branch", "incumbent"] as const;

/** Which first difference between two runs: in any choice, or in the trees. */
export const PARTINGS = ["choice", "tree"] as const;
export type Parting = (typeof PARTINGS)[number];

export function oneOf<Value extends string>(
  what: string,
  text: string,
  values: readonly Value[],
): Value {
  const value = values.find((known) => known === text.trim().toLowerCase());
  if (value === undefined)
    throw new Error(`There is no ${what} "${text}". Choose from ${values.join(", ")}.`);
  return value;
}

/** Names apart by spaces or commas. None means all. */
export function parsePanels(text: string): ReadonlySet<Panel> {
  const names = text.split(/[\s,]+/).filter(Boolean);
  return new Set(names.length > 0 ? names.map((name) => oneOf("panel", name, PANELS)) : PANELS);
}

export function parseStep(what: string, text: string): number {
  if (/^\s*(end|infinity)\s*$/i.test(text)) return Infinity;
  if (/^\s*\d+\s*$/.test(text)) return Number(text);
  throw new Error(`The ${what} attribute must be a whole number or "end", not "${text}".`);
}
