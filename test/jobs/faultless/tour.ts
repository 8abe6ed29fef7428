// Takes one case through every job, with random options, and notes what must never happen.
import * as library from "../../../src/index.js";
import { FORMATS, NOTATIONS, STRATEGIES } from "../../../src/jobs/options.js";
import { witness as search } from "../../../src/jobs/witness.js";
import { ACTIONS, PAGE_STRATEGIES } from "../../../src/playground/protocol.js";
import { serve } from "../../../src/playground/worker/serve.js";
import { SEMANTICS, SEMANTICS_NAMES } from "../../../src/rewrite/semantics.js";
import { DIRECTIONS } from "../../../src/rewrite/square.js";
import * as read from "../../../src/syntax/read.js";
import { CLASSES } from "../../../src/system/classify.js";

const { check, InputError, UnsupportedError, UsageError } = library;

const FLAG = [true, false];
const [notation, certificate, semantics] = [NOTATIONS, ["json", "jsonl"], SEMANTICS_NAMES];
/** Searches are stopped by their work. The clock never gets there. */
const [maxWork, timeout] = [[1, 2000, 8000], [3600]];

/** For each job, the values of each option. */
export const OPTIONS = {
  classify: { notation },
  steps: {
    ...{ notation, semantics, certificate, complete: FLAG, positions: FLAG, count: FLAG },
    ...{ direction: [...DIRECTIONS, "both"], maxMatchers: [1, 3, 40] },
  },
  rewrite: {
    ...{ notation, certificate, semantics: ["hrs"], complete: FLAG, trace: FLAG },
    ...{ strategy: STRATEGIES, direction: DIRECTIONS, maxSteps: [0, 1, 5], seed: [0, 7] },
  },
  audit: { notation, complete: FLAG, terms: [1, 4], seed: [0, 7] },
  certify: {
    ...{ notation, semantics, certificate, normal: FLAG },
    ...{ strategy: STRATEGIES, gap: [1, 3], maxMatchers: [1, 10, 300] },
  },
  prove: { notation, semantics, certificate, maxWork, timeout, loops: FLAG },
  witness: { notation, semantics, maxWork, timeout, property: ["termination", "confluence"] },
  findLoop: { notation, timeout },
  transfer: { notation, maxWork, timeout, from: semantics, prove: FLAG },
  conform: {
    ...{ semantics, timeout, class: CLASSES, long: FLAG },
    ...{ mode: ["steps", "normal-form"], terms: [1, 6], seed: [0, 7] },
  },
  replay: { timeout },
  regress: { notation, update: FLAG, forged: FLAG },
  explain: { format: FORMATS, fragment: FLAG, certificate },
};

const ARROWS = ["→", "→*", "->*", "↠", "→+", "→β", "→β*"];

/** Left out, these would let a job run for long, or be wrong usage. */
const ALWAYS = ["maxWork", "timeout", "maxSteps", "maxMatchers", "terms", "from"];

/** What a refusal must not hide, and what no text for a user may hold. */
const HIDDEN = /REJECTED|too deep/;
const GARBLED = /\bundefined\b|\bNaN\b|\[object |Internal fault|checker says REJECTED|[ (|]#\d\b/;

/** In the definition of a LaTeX macro, #1 is a parameter and no stray index. */
const withoutMacros = (_, value) =>
  typeof value === "string" ? value.replace(/^\\def.*/gm, "") : value;

export class Tour {
  faults = [];
  /** The calls that gave a result, the values that their options had, and the claims they made. */
  met = new Set();

  async take({ text, terms, random }) {
    Object.assign(this, { text, random, certificates: new Set() });
    this.system = library.readSystem(text);
    this.aboutSystem();
    await this.engines();
    for (const term of terms) this.aboutTerm(term);
    for (const made of this.certificates) this.aboutCertificate(made);
  }

  fault(what, call = this.call) {
    this.faults.push(`${what}\nin ${call}\nof ${this.text}`);
  }

  demand(holds, what) {
    if (!holds) this.fault(what);
  }

  optionsFor(job) {
    const { random } = this;
    // A value that has not given a result yet comes first, so that few cases cover all.
    const untried = (name, values) => values.filter((v) => !this.met.has(`${job} ${name} ${v}`));
    const chosen = Object.entries(OPTIONS[job] ?? {})
      .filter(([name]) => ALWAYS.includes(name) || random.chance(0.6))
      .map(([name, values]) => [name, random.pick(untried(name, values)) ?? random.pick(values)]);
    return Object.fromEntries(chosen);
  }

  /** The result of a job, or nothing if it refuses its input. */
  run(job, args, options = this.optionsFor(job)) {
    const shown = args.filter((arg) => arg !== this.system);
    this.call = `${job} ${JSON.stringify([...shown, options]).replace(/"\{.*"(?=,\{)/, "…")}`;
    const done = (result) => this.noted(job, options, result);
    try {
      const result = library[job](...args, options);
      return result instanceof Promise ? result.then(done, (e) => this.refused(e)) : done(result);
    } catch (error) {
      return this.refused(error);
    }
  }

  refused(error) {
    const isRefusal = [InputError, UnsupportedError, UsageError].some((e) => error instanceof e);
    const { message, stack } = error;
    this.demand(isRefusal && !HIDDEN.test(message) && !GARBLED.test(message), stack);
  }

  noted(job, options, result) {
    this.met.add(job);
    for (const [name, value] of Object.entries(options)) this.met.add(`${job} ${name} ${value}`);
    const { certificate, toolCertificate, certificates = [], cases = [] } = result ?? {};
    const all = [certificate, toolCertificate, ...certificates, ...cases.map((c) => c.certificate)];
    for (const made of all.filter(Boolean)) this.checked(made, job !== "explain");
    this.demand(
      !GARBLED.test(JSON.stringify(result ?? "", withoutMacros)),
      "the result is garbled",
    );
    return result;
  }

  checked(made, isNew) {
    const { status, report } = check(made, { system: this.isShrunk ? undefined : this.system.ari });
    if (status !== "CERTIFIED") return this.fault([status, ...report].join("\n"));
    if (isNew) this.certificates.add(made);
    for (const [, kind] of made.matchAll(/"kind": ?"([^"]*)"/g)) this.met.add(`claim ${kind}`);
    const again = library.regress(made);
    this.demand(again.status === "unchanged", `regress says ${JSON.stringify(again)}`);
  }

  aboutSystem() {
    const { system, random } = this;
    const classes = this.run("classify", [system]);
    for (const name of CLASSES) this.met.add(`class ${name} ${classes?.[name]}`);
    if (system.warnings.some((line) => /plain matching/.test(line))) this.met.add("plain matching");
    this.run("transform", [system]);
    const audit = this.run("audit", [system]);
    this.demand(!audit?.mismatches && !audit?.rejected, "the audit fails");
    this.searches(undefined);
    this.run("prove", [system]);
    this.run("transfer", [system, random.pick(["YES", "NO", "MAYBE", "", "TIMEOUT"])]);
    for (const job of ["classify", "verdict", "walk", "transform"]) this.serve(job, "");
  }

  aboutTerm(term) {
    const { system, random } = this;
    const [list] = [1, 2].map(() => {
      const list = this.run("steps", [system, term]);
      this.demand(!list?.mismatches?.length, "the semantics have different steps");
      return list;
    });
    this.run("rewrite", [system, term]);
    const plan = { ...this.optionsFor("rewrite"), semantics: "hrs", trace: true };
    const run = this.run("rewrite", [system, term], plan);
    const reducts = list?.steps.flatMap(({ result }) => result ?? []) ?? [];
    const trace = run?.trace.map((traced) => traced.term) ?? [term];
    for (const sequence of [
      trace,
      trace.filter(() => random.chance(0.6)),
      random.pick([trace.toReversed(), [term, term], [term, ...reducts.slice(0, 2)]]),
      [term, ...reducts.slice(-1)],
    ])
      this.run("certify", [system, sequence]);
    const arrow = () => random.pick(ARROWS);
    const claimed = [term, ...trace.filter(() => random.chance(0.6))];
    this.run("certify", [system, claimed.reduce((text, s) => `${text} ${arrow()} ${s}`)]);
    this.searches(term);
    this.run("transfer", [system, `NO\nIt is non-terminating:\n${term}`]);
    this.serve("walk", term);
    // The page has no bound on work, so it gets only what a bounded run has finished.
    const normal = run?.normal !== false && PAGE_STRATEGIES.includes(plan.strategy ?? "outermost");
    if (normal && (run || !list)) this.serve("normalise", term, { ...plan, steps: [] });
    this.serveSearch(random.pick(["loop", "peak"]), term);
  }

  searches(start) {
    const { system } = this;
    this.run("witness", [system], { ...this.optionsFor("witness"), start });
    const found = this.run("witness", [system], { maxWork: 8000, timeout: 3600, start });
    // findLoop has no bound on work either.
    if (found && !/work/.test(found.reason ?? ""))
      this.run("findLoop", [system], { ...this.optionsFor("findLoop"), start });
  }

  serveSearch(job, term) {
    const semantics = this.random.pick(SEMANTICS);
    const property = job === "loop" ? "termination" : "confluence";
    this.call = `the search behind ${job} ${JSON.stringify([term, semantics])}`;
    try {
      const rules = read.readSystem(this.text);
      const hint = read.readTerm(rules, term);
      const { miss } = search(rules, { property, semantics, hint, maxWork: 4000, timeout: 3600 });
      if (miss?.kind !== "out of work") this.serve(job, term, { semantics });
    } catch (error) {
      this.refused(error);
    }
  }

  serve(job, term, { strategy = "outermost", semantics = "hrs", steps } = {}, more = {}) {
    const { random } = this;
    steps ??= Array.from({ length: random.below(4) }, () => random.below(2));
    const action = ACTIONS.find((name) => name === job);
    const state = { system: this.text, term, steps, strategy, semantics, action };
    this.call = `serve ${job} ${JSON.stringify({ ...state, system: undefined })}`;
    const { html, summary, failed } = serve({ job, state, ...more });
    this.demand(!GARBLED.test(summary + html), `the page says ${summary}`);
    if (!failed) this.met.add(`serve ${job}`);
  }

  /** A correct engine has no fault, and passes the cases of one that takes all for normal forms. */
  async engines() {
    const options = { ...this.optionsFor("conform"), systems: [this.system] };
    const right = engine(options);
    const result = await this.run("conform", [right], options);
    this.demand(!result?.faults, `a correct engine is blamed: ${JSON.stringify(result?.cases)}`);
    if (this.random.chance(0.6)) return;
    const lazy = (_, terms) => terms.map((s) => (options.mode === "normal-form" ? s : ""));
    this.isShrunk = true;
    const { cases = [] } = (await this.run("conform", [lazy], options)) ?? {};
    for (const kept of cases) {
      const replayed = await this.run("replay", [right, kept]);
      this.demand(replayed?.status === "passed", "a correct engine fails a case");
    }
    this.isShrunk = false;
  }

  aboutCertificate(made) {
    const { random } = this;
    const { steps } = check(made);
    // The cases of `conform` have shrunk systems.
    const isAboutSystem = check(made, { system: this.system.ari }).status === "CERTIFIED";
    this.isShrunk = true;
    this.run("regress", [made]);
    for (const format of FORMATS) {
      const { fragment, certificate } = this.optionsFor("explain");
      const options = { format, fragment: fragment && format === "latex" };
      const given = random.pick([undefined, this.system, this.system.ari]);
      const system = isAboutSystem ? given : undefined;
      this.run("explain", [made], { ...options, system });
      if (steps === 0) continue;
      const step = random.pick([1, steps, 1 + random.below(steps)]);
      const shown = this.run("explain", [made], { ...options, step, certificate });
      // A step of a termination proof is no certificate on its own, so Coq cannot take it either.
      const mayRefuse = /"removals":/.test(made) && (certificate || format === "coq");
      this.demand(shown || mayRefuse, "a step that the checker counted is not shown");
    }
    this.isShrunk = false;
    const bytes = new TextEncoder().encode(made);
    this.serve("explain", "", {}, { certificate: { name: "a.json", bytes } });
  }
}

/** hrscert's own engine, behind the protocol of `conform`. */
function engine({ mode = "steps", semantics = "hrs" }) {
  return (text, terms) => {
    const system = library.readSystem(text);
    const reducts = (s) => library.steps(system, s, { semantics }).steps.map((s) => s.result);
    const normalForm = (s, [next] = reducts(s)) => (next ? normalForm(next) : s);
    return terms.map((s) => (mode === "steps" ? reducts(s).join(" ") : normalForm(s)));
  };
}
