/** The table of rules that the parser consults. Adding a rule finds its clashes with earlier ones. */
import { keywordsOf, type PatternElement, type Rule, type RuleHome } from "./rule.ts";

export interface Clash {
  readonly kind: "operator" | "keyword" | "patterns";
  readonly keyword: string;
  readonly earlier: Rule;
}

/** Rules by their opening keyword. Those under one keyword are the same up to a place where their keywords differ. */
export type Alternatives = ReadonlyMap<string, readonly Rule[]>;

const NONE: Alternatives = new Map();

/** The rules in force at a point of a file. */
export class Grammar {
  private readonly openers = new Map<string, readonly Rule[]>();
  private readonly continuations = new Map<RuleHome, Map<number, Map<string, readonly Rule[]>>>();
  /** The keywords of blocks, which no infix operator may take. Those of the standard syntax give way instead. */
  private readonly blockKeywords = new Map<string, Rule>();
  private readonly added = new Set<Rule>();
  private readonly inherited: ReadonlySet<Rule>;

  /** `inherited` rules, the standard ones and those of earlier REPL entries, are replaced where others would clash. */
  constructor(inherited: readonly Rule[]) {
    this.inherited = new Set(inherited);
    for (const rule of inherited) this.add(rule);
  }

  /** Every rule added, in order: a grammar made from them is the same. */
  get history(): Rule[] {
    return [...this.added];
  }

  opening(keyword: string): readonly Rule[] | undefined {
    return this.openers.get(keyword);
  }

  continuation(home: RuleHome, number: number): Alternatives {
    return this.continuations.get(home)?.get(number) ?? NONE;
  }

  /** The rules that no later one has replaced. */
  get live(): Rule[] {
    return this.history.filter((rule) => this.tableOf(rule).get(rule.keyword)?.includes(rule));
  }

  /** Every keyword that means something. */
  keywords(applies: (rule: Rule) => boolean = () => true): Set<string> {
    return new Set(this.live.filter(applies).flatMap(keywordsOf));
  }

  /** Adds a rule. If it clashes with an earlier one, leaves it out and gives the clash. */
  add(rule: Rule): Clash | undefined {
    const table = this.tableOf(rule);
    const rivals = table.get(rule.keyword) ?? [];
    // The same rule comes again when its module is imported twice, and that is no clash.
    if (rivals.includes(rule)) return undefined;
    const kept: Rule[] = [];
    for (const earlier of rivals) {
      if (earlier.home.isStandard && !rule.home.isStandard) continue;
      const bothBlocks = isBlock(earlier) && isBlock(rule);
      if (bothBlocks && partAtKeywords(earlier, rule)) kept.push(earlier);
      else if (!this.inherited.has(earlier))
        return { kind: bothBlocks ? "patterns" : "operator", keyword: rule.keyword, earlier };
    }
    const clash = this.inherited.has(rule) ? undefined : this.keywordClash(rule);
    if (clash) return clash;

    table.set(rule.keyword, [...kept, rule]);
    if (isBlock(rule) && !this.inherited.has(rule))
      for (const keyword of keywordsOf(rule)) this.blockKeywords.set(keyword, rule);
    this.added.delete(rule);
    this.added.add(rule);
    return undefined;
  }

  private keywordClash(rule: Rule): Clash | undefined {
    if (rule.kind === "infix") {
      const earlier = this.blockKeywords.get(rule.keyword);
      return earlier && { kind: "keyword", keyword: rule.keyword, earlier };
    }
    for (const keyword of isBlock(rule) ? keywordsOf(rule) : []) {
      const earlier = this.openers.get(keyword)?.[0];
      if (earlier?.kind === "infix" && !this.inherited.has(earlier)) return { kind: "keyword", keyword, earlier };
    }
    return undefined;
  }

  private tableOf(rule: Rule): Map<string, readonly Rule[]> {
    if (rule.kind !== "continuation") return this.openers;
    const tables = this.continuations.get(rule.home) ?? new Map<number, Map<string, readonly Rule[]>>();
    const table = tables.get(rule.number) ?? new Map<string, readonly Rule[]>();
    this.continuations.set(rule.home, tables.set(rule.number, table));
    return table;
  }
}

function isBlock(rule: Rule): boolean {
  return rule.kind === "block" || rule.kind === "continuation";
}

/** Whether the first difference of two patterns is one of keywords, so that the parser never has to guess. */
function partAtKeywords(a: Rule, b: Rule): boolean {
  const same = (x: PatternElement, y: PatternElement): boolean => {
    if (x.kind === "keyword") return y.kind === "keyword" && x.keyword === y.keyword;
    if (x.kind === "continuation") return y.kind === "continuation" && x.number === y.number && a.home === b.home;
    return x.kind === y.kind;
  };
  for (let index = 0; index < Math.min(a.pattern.length, b.pattern.length); index++) {
    const [x, y] = [a.pattern[index], b.pattern[index]];
    if (!same(x, y)) return x.kind === "keyword" && y.kind === "keyword";
  }
  return false;
}
