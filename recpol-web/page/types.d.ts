// What the server and the page say to each other. The server's side is in src/session and src/view.

/** Millimetres, with north up. */
type Point = [number, number];
/** Left, bottom, right and top. */
type Box = [number, number, number, number];
type Verdict = "passes" | "incomplete" | "fails";

type Change =
  | { kind: "move"; by: Point }
  | { kind: "turn"; degrees: number }
  | { kind: "remove" }
  | { kind: "add"; class: string; width: string; depth: string }
  | { kind: "hang"; swing: string; hinge: string }
  | { kind: "width" | "threshold" | "rise" | "landing" | "use"; to: string };

type SheetChoices = {
  walls: string[];
  doors: string[];
  unit: string | null;
  region: string | null;
};

type Ask =
  | { do: "start" | "undo" | "redo" | "find_fixes" | "text" | "sheet" | "save" | "reload" }
  | { do: "poll"; revision: number }
  | { do: "sample"; name: string }
  | { do: "standard" | "dwelling" | "apply_fix"; at: number }
  | { do: "reach"; width: string | null }
  | { do: "preview" | "edit"; thing: string; change: Change }
  | { do: "set_text"; text: string; revision: number }
  | { do: "read_sheet"; choices: SheetChoices };

interface Reply {
  said?: string | null;
  refused?: string | null;
  added?: string | null;
  view?: View | null;
  catalogue?: Catalogue | null;
  fixes?: Fix[] | null;
  text?: string | null;
  sheet?: Sheet | null;
}

interface Catalogue {
  standards: string[];
  samples: { name: string; title: string; about: string }[];
  stock: { class: string; title: string; size: [number, number] }[];
  uses: [string, string][];
  extensions: string[];
}

interface View {
  revision: number;
  standard: number;
  reach: number | null;
  file: OpenFile | null;
  plan: Plan | null;
}

interface OpenFile {
  name: string;
  serial: number;
  hasText: boolean;
  hasSheet: boolean;
  isChanged: boolean;
  hasRival: boolean;
  savesInPlace: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

interface Plan {
  isBroken: boolean;
  standIn: string | null;
  undrawn: string | null;
  units: "metric" | "imperial";
  routeWidth: number | null;
  dwellings: { name: string; verdict: Verdict | null; summary: string; standard: string }[];
  dwelling: number;
  storeys: Storey[];
  things: Thing[];
  wanted: Wanted[];
  unchecked: string[];
  findings: Finding[];
  unlisted: number;
}

interface Storey {
  level: number;
  name: string;
  bounds: Box;
  svg: string;
}

type Shape = { id: string; words: string; level: number; room: string; rings: Point[][] };
type Room = Shape & { kind: "room"; use: string | null };
type Wall = Shape & { kind: "wall" };
type Fixture = Shape & {
  kind: "fixture";
  hasLip: boolean;
  climbs: boolean;
  rise: number | null;
  threshold: number | null;
};
type Door = Shape & {
  kind: "door";
  width: number | null;
  isEstimate: boolean;
  threshold: number | null;
  hangings: { swing: string; hinge: string; words: string }[];
  hanging: number | null;
};
type Thing = Room | Wall | Fixture | Door;

interface Wanted {
  what: string;
  thing: string | null;
  question:
    | "use"
    | "width"
    | "threshold"
    | "hanging"
    | "front"
    | "rise"
    | "landing"
    | "fixture"
    | null;
}

interface Finding {
  number: number | null;
  severity: "error" | "warning" | "note";
  code: string;
  message: string;
  more: string[];
  line: number | null;
  level: number | null;
  dwelling: number | null;
  things: string[];
}

interface Fix {
  works: { letter: string; words: string; level: number }[];
  cost: number;
  verdict: Verdict;
  left: string[];
  storeys: Storey[];
}

interface Sheet {
  survey: {
    unit: string;
    header_unit: string | null;
    layers: { name: string; entities: number; role: string; by: string }[];
    plans: { number: number; title: string | null; region: Box; doors: number }[];
  };
  origin: Point;
  scale: number;
  bounds: Box;
  paths: string[];
}

/** What follows a pointer from when it has begun to move until it is lifted. */
interface Drag {
  move(to: Point): void;
  end(at: Point): void;
  cancel(): void;
}
