const count = 8;
const bodies = [];
for (let i = 0; i < count; i++) {
  bodies.push({ x: i + 0.5, y: (i % 3) + 0.5, z: (i % 2) + 0.5, vx: 0.1, vy: 0.1 * i + 0.1, vz: 0.1, mass: i + 1.5 });
}
function attract(a, b, step) {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  const dz = a.z - b.z;
  const square = dx * dx + dy * dy + dz * dz + 0.01;
  const force = step / (square * Math.sqrt(square));
  a.vx -= dx * b.mass * force;
  a.vy -= dy * b.mass * force;
  a.vz -= dz * b.mass * force;
  b.vx += dx * a.mass * force;
  b.vy += dy * a.mass * force;
  b.vz += dz * a.mass * force;
}
function advance(step) {
  for (let i = 0; i < count; i++) for (let j = i + 1; j < count; j++) attract(bodies[i], bodies[j], step);
  for (let i = 0; i < count; i++) {
    const body = bodies[i];
    body.x += step * body.vx;
    body.y += step * body.vy;
    body.z += step * body.vz;
  }
}
for (let round = 1; round <= 1500000; round++) advance(0.00001);
let energy = 0;
for (const body of bodies) energy += body.mass * (body.vx * body.vx + body.vy * body.vy);
console.log(Math.trunc(energy * 1000));
