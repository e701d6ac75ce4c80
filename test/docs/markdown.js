/** Reads the code blocks, links and headings of a Markdown page. */
import { posix } from "node:path";

const FENCED = /^( *)(`{3,})([^`\n]*)\n([^]*?)^\1\2 *$/gm;
const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;

/** Each block is `{ language, file, text, line, followsBlock }`; the last says that no prose stands before it. */
export function blocksOf(page) {
  let previousEnd;
  return [...page.matchAll(FENCED)].map((match) => {
    const [whole, indent, , info, body] = match;
    const followsBlock = previousEnd !== undefined && page.slice(previousEnd, match.index).trim() === "";
    previousEnd = match.index + whole.length;
    return {
      language: info.trim().split(" ")[0],
      file: /\bfile=(\S+)/.exec(info)?.[1],
      text: body.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: lineAt(page, match.index),
      followsBlock,
    };
  });
}

const proseOf = (page) => page.replace(FENCED, "");

export function relativeLinksOf(page) {
  const prose = proseOf(page).replace(/(`+)[^]+?\1/g, "code");
  const links = prose.matchAll(/\]\(([^)\s]+)[^)]*\)|\b(?:src|srcset|href)="([^"]+)"|^\[[^\]]+\]: +(\S+)/gm);
  return [...links].map((match) => match[1] ?? match[2] ?? match[3]).filter((link) => !/^[a-z]+:/i.test(link));
}

/** The links of a page that lead to none of `files` and to no folder of them. All paths are from one root, with `/`. */
export function linksLeaving(files, name, page) {
  return relativeLinksOf(page).filter((link) => {
    const path = decodeURIComponent(link.split("#")[0]);
    const target = path ? posix.join(posix.dirname(name), path).replace(/\/$/, "") : name;
    return !files.some((file) => file === target || file.startsWith(`${target}/`));
  });
}

/** The anchors of the headings, as GitHub makes them. */
export function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ +(.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}
