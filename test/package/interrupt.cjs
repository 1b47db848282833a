// Preloaded into a command, it strikes at the step numbered STEP among those that change the disk.
// STRIKE is a signal, or the code of an error. Each write has a second step, in its middle.
const fs = require("node:fs");
const { constants } = require("node:os");

const { STEP, STRIKE } = process.env;
let steps = 0;
let isInside = false;

function step(before) {
  if (++steps !== Number(STEP)) return;
  before?.();
  fs.writeSync(2, "struck\n");
  if (STRIKE.startsWith("SIG")) process.kill(process.pid, STRIKE);
  else throw Object.assign(new Error(STRIKE), { code: STRIKE, errno: -constants.errno[STRIKE] });
}

const half = (data) => data.slice(0, data.length >> 1);
const HALVES = {
  writeSync: (write, [descriptor, bytes]) => write(descriptor, half(bytes), 0, undefined, 0),
  writeFileSync: (write, [file, data, options]) => write(file, half(data), options),
  appendFileSync: (write, [file, data]) => write(file, half(data)),
};
const CHANGES = /^(write|append|f?truncate|rename|rm|unlink|mkdir|symlink|f?ch|copy|open).*Sync$/;

for (const name of Object.keys(fs).filter((one) => CHANGES.test(one))) {
  const original = fs[name];
  fs[name] = (...args) => {
    const isReading = name === "openSync" && [undefined, "r", 0].includes(args[1]);
    if (isInside || isReading || args[0] === 1 || args[0] === 2) return original(...args);
    isInside = true;
    try {
      step();
      // A signal that can be handled never cuts a write short.
      if (HALVES[name] && STRIKE !== "SIGINT") step(() => HALVES[name](original, args));
      return original(...args);
    } finally {
      isInside = false;
    }
  };
}
