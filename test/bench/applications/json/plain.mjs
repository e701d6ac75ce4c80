function parse(text) {
  let at = 0;

  function skip() {
    while (text[at] === " " || text[at] === "\n") at++;
  }

  function expect(c) {
    if (text[at++] !== c) throw new Error(`expected ${c}`);
    skip();
  }

  function word(spelling, value) {
    if (!text.startsWith(spelling, at)) throw new Error(`expected ${spelling}`);
    at += spelling.length;
    skip();
    return value;
  }

  function digits() {
    let value = 0;
    for (; text[at] >= "0" && text[at] <= "9"; at++) value = value * 10 + text.charCodeAt(at) - 48;
    return value;
  }

  function parseNumber() {
    const sign = text[at] === "-" ? -1 : 1;
    if (sign < 0) at++;
    let value = digits();
    if (text[at] === ".") {
      const start = ++at;
      value += digits() / 10 ** (at - start);
    }
    skip();
    return sign * value;
  }

  function parseString() {
    let read = "";
    for (at++; text[at] !== '"'; at++) {
      if (at >= text.length) throw new Error("a string is not closed");
      if (text[at] !== "\\") read += text[at];
      else read += text[++at] === "n" ? "\n" : text[at];
    }
    expect('"');
    return read;
  }

  function parseArray() {
    const items = [];
    expect("[");
    while (text[at] !== "]") {
      if (items.length > 0) expect(",");
      items.push(parseValue());
    }
    expect("]");
    return items;
  }

  function parseObject() {
    const fields = new Map();
    expect("{");
    while (text[at] !== "}") {
      if (fields.size > 0) expect(",");
      const key = parseString();
      expect(":");
      fields.set(key, parseValue());
    }
    expect("}");
    return fields;
  }

  function parseValue() {
    switch (text[at]) {
      case "{":
        return parseObject();
      case "[":
        return parseArray();
      case '"':
        return parseString();
      case "t":
        return word("true", true);
      case "f":
        return word("false", false);
      case "n":
        return word("null", null);
      default:
        return parseNumber();
    }
  }

  skip();
  const value = parseValue();
  if (at < text.length) throw new Error("text after the value");
  return value;
}

const product = (i) => `{"id": ${i}, "name": "item \\"${i * 7}\\"", "price": ${i % 90}.25,
 "stocked": ${i % 3 === 0}, "maker": null,
 "sizes": [${Array.from({ length: i % 6 }, (_, k) => k * i - 40).join(", ")}],
 "place": {"row": ${i % 17}, "note": "top\\nshelf"}}`;

function weigh(v) {
  if (typeof v === "number") return Math.trunc(v * 4);
  if (typeof v === "string") return v.length;
  if (Array.isArray(v)) return v.reduce((sum, item) => sum + weigh(item), 1);
  if (!(v instanceof Map)) return v === true ? 3 : 0;
  let sum = 2;
  for (const [key, value] of v) sum += key.length + weigh(value);
  return sum;
}

const catalogue = `[${Array.from({ length: 500 }, (_, i) => product(i)).join(",\n")}]`;
let total = 0;
for (let turn = 0; turn < 300; turn++) total += weigh(parse(catalogue));
console.log(String(total));
