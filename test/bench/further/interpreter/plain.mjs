function lookUp(name, scope) {
  while (scope.name !== name) scope = scope.outer;
  return scope.value;
}
function value(node, scope) {
  if (typeof node === "number") return node;
  switch (node[0]) {
    case "name":
      return lookUp(node[1], scope);
    case "add":
      return value(node[1], scope) + value(node[2], scope);
    case "times":
      return (value(node[1], scope) * value(node[2], scope)) % 10007;
    case "let":
      return value(node[3], { name: node[1], value: value(node[2], scope), outer: scope });
    case "if odd":
      return value((value(node[1], scope) & 1) === 1 ? node[2] : node[3], scope);
  }
}
function tree(depth) {
  if (depth === 0) return ["add", ["name", "x"], ["times", ["name", "y"], 3]];
  const below = tree(depth - 1);
  return ["let", "y", below, ["if odd", ["name", "y"], ["times", below, 7], ["add", 1, below]]];
}
const sample = tree(8);
let total = 0;
for (let x = 0; x < 6000; x++)
  total += value(sample, { name: "x", value: x, outer: { name: "y", value: 1, outer: null } });
console.log(String(total));
