const body = (x, y, z, mass) => [x, y, z, 0, 0, 0, mass];
function pull(a, b, dt) {
  const dx = a[0] - b[0];
  const dy = a[1] - b[1];
  const dz = a[2] - b[2];
  const d2 = dx * dx + dy * dy + dz * dz + 0.01;
  const force = dt / (d2 * Math.sqrt(d2));
  a[3] -= dx * b[6] * force;
  a[4] -= dy * b[6] * force;
  a[5] -= dz * b[6] * force;
  b[3] += dx * a[6] * force;
  b[4] += dy * a[6] * force;
  b[5] += dz * a[6] * force;
}
function advance(bodies, dt) {
  for (let i = 0; i < 5; i++) for (let j = i + 1; j < 5; j++) pull(bodies[i], bodies[j], dt);
  for (const b of bodies) for (let k = 0; k < 3; k++) b[k] += dt * b[k + 3];
}
const bodies = [0, 1, 2, 3, 4].map((i) => body(i, (i * i) % 3, 0.5 * i, 1 + i));
for (let turn = 0; turn < 2000000; turn++) advance(bodies, 0.001);
console.log(String(Math.round(1000 * bodies[0][0])));
