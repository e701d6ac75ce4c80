const SIDE = 120;

function roadMap() {
  const towns = Array.from({ length: SIDE * SIDE }, (_, id) => ({ id, roads: [], distance: 0, leader: null }));
  const roads = [];
  let seed = 7;
  function build(a, b) {
    seed = (Math.imul(seed, 1103515245) + 12345) & 0x7fffffff;
    const road = { from: towns[a], to: towns[b], length: 1 + ((seed >> 16) % 99) };
    road.from.roads.push(road);
    road.to.roads.push(road);
    roads.push(road);
  }
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      if (x + 1 < SIDE) build(y * SIDE + x, y * SIDE + x + 1);
      if (y + 1 < SIDE) build(y * SIDE + x, (y + 1) * SIDE + x);
      if (x + 2 < SIDE && y + 1 < SIDE && (x + y) % 5 === 0) build(y * SIDE + x, (y + 1) * SIDE + x + 2);
    }
  }
  return { towns, roads };
}

const otherEnd = (road, town) => (road.from === town ? road.to : road.from);

function meld(a, b) {
  if (a === null) return b;
  if (b === null) return a;
  if (b.key < a.key) return meld(b, a);
  return { key: a.key, town: a.town, left: meld(a.right, b), right: a.left };
}

const leaf = (key, town) => ({ key, town, left: null, right: null });

function farthest(atlas, start) {
  for (const town of atlas.towns) town.distance = -1;
  start.distance = 0;
  let longest = 0;
  for (let queue = leaf(0, start); queue !== null;) {
    const { key, town, left, right } = queue;
    queue = meld(left, right);
    if (key !== town.distance) continue;
    longest = key;
    for (const road of town.roads) {
      const next = otherEnd(road, town);
      const distance = key + road.length;
      if (next.distance >= 0 && distance >= next.distance) continue;
      next.distance = distance;
      queue = meld(queue, leaf(distance, next));
    }
  }
  return longest;
}

const leaderOf = (town) => (town.leader === null ? town : (town.leader = leaderOf(town.leader)));

function spanningLength(atlas) {
  for (const town of atlas.towns) town.leader = null;
  let total = 0;
  for (const road of atlas.roads.toSorted((a, b) => a.length - b.length)) {
    const a = leaderOf(road.from);
    const b = leaderOf(road.to);
    if (a === b) continue;
    if (a.id < b.id) b.leader = a;
    else a.leader = b;
    total += road.length;
  }
  return total;
}

function hops(atlas, start) {
  const seen = new Array(atlas.towns.length).fill(false);
  seen[start.id] = true;
  let count = 0;
  for (let front = [start]; front.length > 0; count++) {
    const reached = [];
    for (const town of front) {
      for (const road of town.roads) {
        const next = otherEnd(road, town);
        if (!seen[next.id]) reached.push(next);
        seen[next.id] = true;
      }
    }
    front = reached;
  }
  return count;
}

const atlas = roadMap();
let total = 0;
for (let turn = 0; turn < 80; turn++) {
  const start = atlas.towns[turn * 173];
  total += farthest(atlas, start) + hops(atlas, start);
  if (turn % 8 === 0) total += spanningLength(atlas);
}
console.log(String(total));
