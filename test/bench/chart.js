/** The times as an SVG dot chart: a row for each program, and each peer's time as a multiple of ours. */
import { GROUPS } from "./groups.js";

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [760, 170, 24, 84, 16];

// A shape for each peer, so that colour is not the only difference.
const MARKS = {
  plain: "M-5,0a5,5 0 1,0 10,0a5,5 0 1,0 -10,0",
  gambit: "M-4.5,-4.5h9v9h-9z",
  effekt: "M0,-6l6,10.5h-12z",
  chez: "M0,-6l6,6l-6,6l-6,-6z",
};
const LEGEND = { plain: "plain JavaScript", gambit: "Gambit (JS)", effekt: "Effekt (JS)", chez: "Chez (native)" };

// The chart brings its own background, because a page's theme need not be the system's.
const STYLE = `
  svg { --paper: #ffffff; --ink: #1f2328; --faint: #59636e; --grid: #e1e5ea; font: 13px system-ui, sans-serif }
  .plain { fill: #0969da } .gambit { fill: #d1600a } .effekt { fill: #8250df } .chez { fill: #6e7781 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --faint: #9198a1; --grid: #262c36 }
    .plain { fill: #58a6ff } .gambit { fill: #f0883e } .effekt { fill: #bc8cff } .chez { fill: #9198a1 }
  }
  rect { fill: var(--paper) } text { fill: var(--ink) } .faint { fill: var(--faint) }
  line { stroke: var(--grid) } .ours { stroke: var(--ink); stroke-width: 1.5 } path { stroke: var(--paper) }
`;

const round = (x) => Number(x.toFixed(1));
const text = (x, y, content, attributes = "") => `<text x="${round(x)}" y="${y}" ${attributes}>${content}</text>`;
const mark = (peer, x, y) => `<path class="${peer}" transform="translate(${round(x)} ${y})" d="${MARKS[peer]}"/>`;
const line = (x1, y1, x2, y2, attributes = "") =>
  `<line x1="${round(x1)}" y1="${y1}" x2="${round(x2)}" y2="${y2}" ${attributes}/>`;

/** `results` are `{ name, group, best }`. */
export function drawChart(results) {
  const peersOf = ({ best }) => Object.keys(MARKS).filter((peer) => best[peer]);
  const octave = ({ best }, peer) => Math.log2(best[peer] / best.prostets);
  const octaves = results.flatMap((result) => peersOf(result).map((peer) => octave(result, peer)));
  const [low, high] = [Math.floor(Math.min(-1, ...octaves)), Math.ceil(Math.max(1, ...octaves))];
  const xOf = (value) => LEFT + ((value - low) / (high - low)) * (WIDTH - LEFT - RIGHT);
  const groups = GROUPS.filter(({ name }) => results.some(({ group }) => group === name));
  // Each group has a row for its heading.
  const yOf = (index) => TOP + ROW * (index + 1.5 + groups.findIndex(({ name }) => name === results[index].group));
  const headings = groups.map(({ name, title }) =>
    text(12, yOf(results.findIndex(({ group }) => group === name)) - ROW + 4, title, 'font-weight="600"'),
  );
  const bottom = yOf(results.length - 1) + ROW / 2;

  const legend = Object.keys(MARKS)
    .filter((peer) => results.some(({ best }) => best[peer]))
    .flatMap((peer, i) => [mark(peer, LEFT + 6 + 140 * i, 48), text(LEFT + 18 + 140 * i, 52, LEGEND[peer])]);
  const grid = Array.from({ length: high - low + 1 }, (_, i) => low + i).flatMap((value) => [
    line(xOf(value), TOP, xOf(value), bottom, value === 0 ? 'class="ours"' : ""),
    text(
      xOf(value),
      bottom + 18,
      value < 0 ? `1/${2 ** -value}` : `${2 ** value}×`,
      'class="faint" text-anchor="middle"',
    ),
  ]);
  const guides = results.map((_, i) => line(LEFT, yOf(i), WIDTH - RIGHT, yOf(i), 'stroke-dasharray="2 3"'));
  const rows = results.flatMap((result, i) => [
    text(LEFT - 14, yOf(i) + 4, result.name, 'text-anchor="end"'),
    ...peersOf(result)
      .reverse()
      .map((peer) => mark(peer, xOf(octave(result, peer)), yOf(i))),
  ]);

  const title = "Each peer's running time, as a multiple of that of prostets";
  const height = bottom + 32;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect width="${WIDTH}" height="${height}" rx="6"/>`,
    text(LEFT, 26, title, 'font-size="15" font-weight="600"'),
    ...legend,
    text(xOf(0) - 8, TOP - 6, "← peer is faster", 'class="faint" text-anchor="end"'),
    text(xOf(0) + 8, TOP - 6, "prostets is faster →", 'class="faint"'),
    ...guides,
    ...grid,
    ...headings,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
