/** Joins the parts of the page. */
import { loadFrontEnds } from "../../../languages/index.ts";
import type { Program } from "../program.ts";
import { installDivider } from "./divider.ts";
import { Documents } from "./documents.ts";
import { byId } from "./dom.ts";
import { Editors } from "./editor/editors.ts";
import { format, offerFormatting } from "./formatting.ts";
import { installLanguageSwitch } from "./language.ts";
import { hideNotice } from "./notice.ts";
import { Output } from "./output.ts";
import { installPanes, showPane } from "./panes.ts";
import { Runs } from "./runs.ts";
import { share } from "./share.ts";
import { onSourceLanguageChange, showSourceLanguage, sourceLanguage } from "./source-language.ts";
import { TEXTS } from "./texts.ts";
import { installThemeSwitch } from "./theme.ts";

const args = byId<HTMLInputElement>("args");
const input = byId<HTMLTextAreaElement>("input");

const editors = new Editors(edited);
const output = new Output((place) => (showPane("source"), editors.goTo(place)));
const runs = new Runs(output, (failure) => editors.showFailure(failure));
const documents = new Documents(show);

function program(): Program {
  return { text: editors.text, input: input.value, args: args.value, ...sourceLanguage() };
}

function edited(): void {
  documents.edited(program());
}

function show(opened: Program): void {
  showSourceLanguage(opened);
  offerFormatting();
  editors.open(opened.text);
  args.value = opened.args;
  input.value = opened.input;
  byId<HTMLDetailsElement>("inputs").open = opened.args !== "" || opened.input !== "";
  runs.reset();
  showPane("source");
}

function run(): void {
  hideNotice(TEXTS.linkOpened);
  editors.showFailure(undefined);
  showPane("output");
  void runs.start(program());
}

installThemeSwitch();
installLanguageSwitch();
installDivider();
installPanes(() => editors.revealCounterpart());

onSourceLanguageChange(() => (show(program()), edited()));
args.addEventListener("input", edited);
input.addEventListener("input", edited);
byId("new").addEventListener("click", () => editors.focus());
byId("run").addEventListener("click", run);
byId("stop").addEventListener("click", () => runs.stop());
byId("format").addEventListener("click", () => void format(editors));
byId("share").addEventListener("click", () => void share(program()));
addEventListener("keydown", (event) => event.key === "Escape" && !event.defaultPrevented && runs.stop());
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  },
  // Before the editor, which has a use of its own for these keys.
  { capture: true },
);

void loadFrontEnds().then(() => documents.start());
