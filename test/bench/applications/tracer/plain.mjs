const vector = (x, y, z) => ({ x, y, z });
const plus = (a, b) => vector(a.x + b.x, a.y + b.y, a.z + b.z);
const minus = (a, b) => vector(a.x - b.x, a.y - b.y, a.z - b.z);
const times = (a, b) => vector(a.x * b.x, a.y * b.y, a.z * b.z);
const scaled = (a, k) => vector(a.x * k, a.y * k, a.z * k);
const dot = (a, b) => a.x * b.x + a.y * b.y + a.z * b.z;
const unit = (a) => scaled(a, 1 / Math.sqrt(dot(a, a)));

const black = vector(0, 0, 0);
const upward = vector(0, 1, 0);

const sphere = (centre, radius, colour, gloss) => ({
  meet(origin, direction) {
    const offset = minus(centre, origin);
    const along = dot(offset, direction);
    const square = radius * radius - dot(offset, offset) + along * along;
    return along < 0 || square < 0 ? Infinity : along - Math.sqrt(square);
  },
  normal: (point) => unit(minus(point, centre)),
  colour: () => colour,
  gloss,
});

const ground = (light, dark) => ({
  meet: (origin, direction) => (direction.y < 0 ? -origin.y / direction.y : Infinity),
  normal: () => upward,
  colour: (point) => (((Math.floor(point.x) + Math.floor(point.z)) & 1) === 0 ? light : dark),
  gloss: 0.3,
});

const shapes = [
  ground(vector(1, 1, 1), vector(0.1, 0.1, 0.2)),
  sphere(vector(0, 1, 0), 1, vector(0.9, 0.2, 0.2), 0.5),
  sphere(vector(-2.1, 0.7, 1), 0.7, vector(0.2, 0.9, 0.3), 0.2),
  sphere(vector(1.6, 0.5, -1.2), 0.5, vector(0.3, 0.3, 1), 0),
  sphere(vector(2.5, 1.5, 3), 1.5, vector(0.8, 0.8, 0.8), 0.8),
];

const lights = [
  { place: vector(-4, 6, -3), colour: vector(0.7, 0.7, 0.6) },
  { place: vector(5, 4, -2), colour: vector(0.3, 0.3, 0.5) },
];

function nearest(origin, direction) {
  let found = null;
  let least = Infinity;
  for (const shape of shapes) {
    const distance = shape.meet(origin, direction);
    if (distance > 0.0001 && distance < least) {
      found = shape;
      least = distance;
    }
  }
  return { shape: found, distance: least };
}

function lit(point, normal, mirrored, colour, light) {
  const towards = minus(light.place, point);
  const direction = unit(towards);
  const { distance } = nearest(point, direction);
  if (distance * distance < dot(towards, towards)) return black;
  const diffuse = Math.max(dot(direction, normal), 0);
  const shine = Math.max(dot(direction, mirrored), 0);
  const sharp = shine * shine * shine * shine;
  return plus(scaled(times(colour, light.colour), diffuse), scaled(light.colour, sharp * sharp));
}

function trace(origin, direction, depth) {
  const { shape, distance } = nearest(origin, direction);
  if (shape === null) return scaled(vector(0.4, 0.6, 1), Math.max(direction.y, 0));
  const point = plus(origin, scaled(direction, distance));
  const normal = shape.normal(point);
  const mirrored = minus(direction, scaled(normal, 2 * dot(normal, direction)));
  const colour = shape.colour(point);
  let direct = scaled(colour, 0.1);
  for (const light of lights) direct = plus(direct, lit(point, normal, mirrored, colour, light));
  if (depth === 0 || shape.gloss === 0) return direct;
  return plus(direct, scaled(trace(point, mirrored, depth - 1), shape.gloss));
}

const level = (brightness) => Math.floor(Math.min(brightness, 1) * 255);

function render(width, height) {
  const eye = vector(0.3, 1.8, -6);
  let sum = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const direction = unit(vector((column - width / 2 + 0.5) / height, (height / 2 - row - 0.5) / height - 0.1, 1));
      const pixel = trace(eye, direction, 4);
      sum = (sum * 31 + level(pixel.x) + level(pixel.y) + level(pixel.z)) % 1000003;
    }
  }
  return sum;
}

console.log(String(render(800, 600)));
