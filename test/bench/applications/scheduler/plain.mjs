const heap = (before) => ({ items: [], before });

function insert({ items, before }, item) {
  let i = items.push(item) - 1;
  for (; i > 0 && before(item, items[(i - 1) >> 1]); i = (i - 1) >> 1) items[i] = items[(i - 1) >> 1];
  items[i] = item;
}

function extract({ items, before }) {
  const top = items[0];
  const item = items.pop();
  const count = items.length;
  if (count === 0) return top;
  for (let i = 0; ;) {
    const left = 2 * i + 1;
    const child = left + 1 < count && before(items[left + 1], items[left]) ? left + 1 : left;
    if (child >= count || !before(items[child], item)) {
      items[i] = item;
      return top;
    }
    items[i] = items[child];
    i = child;
  }
}

function roll(dice, sides) {
  dice.state = (dice.state * 48271) % 2147483647;
  return dice.state % sides;
}

function makeJobs(count, dice) {
  const jobs = [];
  for (let id = 0; id < count; id++) {
    const job = {
      id,
      priority: roll(dice, 10),
      cost: 1 + roll(dice, 50),
      blockers: 0,
      followers: [],
      tries: 0,
      ready: 0,
    };
    for (let k = id > 0 ? roll(dice, 4) : 0; k > 0; k--) {
      jobs[id - 1 - roll(dice, Math.min(id, 400))].followers.push(job);
      job.blockers++;
    }
    jobs.push(job);
  }
  return jobs;
}

const moreUrgent = (a, b) => (a.priority !== b.priority ? a.priority > b.priority : a.id < b.id);
const sooner = (a, b) => (a.time !== b.time ? a.time < b.time : a.serial < b.serial);

function farm(workers, dice) {
  const idle = Array.from({ length: workers }, (_, id) => ({ id, speed: 1 + (id % 3), busy: 0 })).reverse();
  return { clock: 0, serial: 0, idle, waiting: heap(moreUrgent), events: heap(sooner), dice, delay: 0, failures: 0 };
}

function release(f, job) {
  job.ready = f.clock;
  insert(f.waiting, job);
}

function dispatch(f) {
  while (f.idle.length > 0 && f.waiting.items.length > 0) {
    const worker = f.idle.pop();
    const job = extract(f.waiting);
    const duration = Math.ceil(job.cost / worker.speed);
    worker.busy += duration;
    f.delay += f.clock - job.ready;
    const outcome = job.tries < 2 && roll(f.dice, 20) === 0 ? "failed" : "done";
    insert(f.events, { time: f.clock + duration, serial: ++f.serial, outcome, job, worker });
  }
}

function handle(f, { time, worker, job, outcome }) {
  f.clock = time;
  f.idle.push(worker);
  if (outcome === "failed") {
    job.tries++;
    f.failures++;
    release(f, job);
  } else for (const follower of job.followers) if (--follower.blockers === 0) release(f, follower);
}

function simulate(seed) {
  const dice = { state: seed };
  const jobs = makeJobs(5000, dice);
  const f = farm(12, dice);
  for (const job of jobs) if (job.blockers === 0) release(f, job);
  for (dispatch(f); f.events.items.length > 0; dispatch(f)) handle(f, extract(f.events));
  return f.clock + f.delay + f.failures + Math.max(...f.idle.map((worker) => worker.busy));
}

let total = 0;
for (let seed = 1; seed < 200; seed++) total += simulate(seed);
console.log(String(total));
