/** Which program is open, and the menu of the others. Examples and links never change: editing one starts a draft. */
import { EXAMPLES, firstExample } from "../examples/index.ts";
import { EMPTY_PROGRAM, type Program } from "../program.ts";
import { byId, element } from "./dom.ts";
import { type Draft, Drafts, titleOf } from "./drafts.ts";
import { language, onLanguageChange } from "./language.ts";
import { programIn } from "./links.ts";
import { hideNotice, showNotice } from "./notice.ts";
import { lasting, perTab } from "./storage.ts";
import { TEXTS } from "./texts.ts";

/** The keys of the two programs that are neither an example nor a draft. */
const LINK = "link";
const NEW = "new";

export class Documents {
  private readonly drafts = new Drafts(lasting);
  private readonly menu = byId<HTMLSelectElement>("menu");
  private key = NEW;
  private draft: Draft | undefined;
  private linked: Program | undefined;

  constructor(private readonly show: (program: Program) => void) {
    this.menu.addEventListener("change", () => this.open(this.menu.value));
    byId("new").addEventListener("click", () => this.open(NEW));
    byId("delete").addEventListener("click", () => this.deleteDraft());
    addEventListener("hashchange", () => void this.followLink());
    addEventListener("storage", () => this.fillMenu());
    addEventListener("beforeunload", (event) => this.drafts.hasUnsaved && event.preventDefault());
    onLanguageChange(() => this.fillMenu());
  }

  /** Opens the link in the address, or else what was open last. */
  async start(): Promise<void> {
    if (location.hash) await this.followLink();
    else this.openLast();
  }

  /** Saves at every change, since a page can be closed, or can crash, with no warning. */
  edited(program: Program): void {
    hideNotice(TEXTS.linkOpened, TEXTS.linkCopied, TEXTS.linkToCopy, TEXTS.notSaved);
    if (program.text || program.input || program.args) this.draft = this.drafts.save(program, this.draft);
    else {
      if (this.draft) this.drafts.remove(this.draft);
      this.draft = undefined;
    }
    this.select(this.draft?.key ?? NEW);
    if (this.draft && lasting.isUnsaved(this.draft.key)) showNotice(TEXTS.notSaved, { isFault: true });
  }

  private programFor(key: string): Program | undefined {
    if (key === NEW) return EMPTY_PROGRAM;
    if (key === LINK) return this.linked;
    return (EXAMPLES.find(({ name }) => name === key) ?? this.drafts.find(key))?.program;
  }

  private open(key: string): void {
    const program = this.programFor(key);
    if (!program) return this.openLast();
    hideNotice();
    this.draft = this.drafts.find(key);
    this.select(key);
    this.show(program);
    if (key === LINK) showNotice(TEXTS.linkOpened);
  }

  private openLast(): void {
    const keys = [perTab.get("open"), lasting.get("open"), this.drafts.list()[0]?.key];
    this.open(keys.find((key) => key && this.programFor(key)) ?? firstExample(language).name);
  }

  private async followLink(): Promise<void> {
    const { hash } = location;
    if (!hash) return;
    const unpacked = await programIn(hash);
    if (location.hash !== hash) return;
    if (typeof unpacked === "string") {
      this.openLast();
      return showNotice(unpacked === "damaged" ? TEXTS.linkDamaged : TEXTS.linkTooLarge, { isFault: true });
    }
    this.linked = unpacked;
    this.open(LINK);
  }

  private deleteDraft(): void {
    const draft = this.draft!;
    this.drafts.remove(draft);
    this.openLast();
    showNotice(TEXTS.deleted, { undo: () => this.open(this.drafts.save(draft.program, draft).key) });
    byId("notice-undo").focus();
  }

  private select(key: string): void {
    this.key = key;
    if (key !== LINK) {
      perTab.set("open", key);
      lasting.set("open", key);
      // A reload must not bring the link back over the edits.
      if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
    }
    byId<HTMLButtonElement>("delete").disabled = !this.draft;
    this.fillMenu();
  }

  private fillMenu(): void {
    const option = (value: string, title: string): Node =>
      element("option", { value, selected: value === this.key }, title);
    const group = (label: string, options: Node[]): Node[] =>
      options.length > 0 ? [element("optgroup", { label }, ...options)] : [];
    const time = new Intl.DateTimeFormat(language, {
      day: "numeric",
      month: "short",
      hour: "numeric",
      minute: "2-digit",
    });

    const saved = this.drafts.list();
    // Another tab may have deleted the draft that is open here.
    if (this.draft && !saved.some(({ key }) => key === this.key)) saved.unshift(this.draft);
    const drafts = saved.map(({ key, program, savedAt }) =>
      option(key, `${titleOf(program) ?? TEXTS.untitled[language]} · ${time.format(savedAt)}`),
    );
    const examples = EXAMPLES.map(({ name, title }) => option(name, title[language]));
    this.menu.replaceChildren(
      ...(this.key === NEW ? [option(NEW, TEXTS.new[language])] : []),
      ...(this.linked ? [option(LINK, TEXTS.fromLink[language])] : []),
      ...group(TEXTS.drafts[language], drafts),
      ...group(TEXTS.examples[language], examples),
    );
  }
}
