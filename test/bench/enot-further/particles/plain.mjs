const sum = (a, b) => ({ x: a.x + b.x, y: a.y + b.y, z: a.z + b.z });
const scaled = (a, k) => ({ x: a.x * k, y: a.y * k, z: a.z * k });
const square = (a) => a.x * a.x + a.y * a.y + a.z * a.z;
const swarm = Array.from({ length: 1000 }, (_, i) => ({
  place: { x: (i % 7) + 0.5, y: (i % 11) + 0.5, z: (i % 13) + 0.5 },
  speed: { x: 0, y: 0, z: 0 },
}));
for (let round = 1; round <= 15000; round++) {
  for (let i = 0; i < swarm.length; i++) {
    const each = swarm[i];
    each.speed = sum(each.speed, scaled(each.place, -0.01 / (1 + square(each.place))));
    each.place = sum(each.place, scaled(each.speed, 0.01));
  }
}
let energy = 0;
for (const each of swarm) energy += square(each.speed);
console.log(Math.trunc(energy));
