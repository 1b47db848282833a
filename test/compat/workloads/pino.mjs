import pino from "pino";

export default async () => {
  const lines = [];
  const log = pino(
    { base: null, timestamp: false, redact: ["user.password"] },
    { write: (line) => lines.push(line) },
  );
  log.info({ user: { name: "Ada", password: "x" } }, "hello %s", "world");
  log
    .child({ job: 1 })
    .error({ err: Object.assign(new Error("failed"), { stack: "stack", code: 7 }) });
  log.debug("hidden");
  pino({ base: null, timestamp: false }, { write: (line) => lines.push(line) }).info({
    pick: 1,
    tap: "a",
  });
  return lines;
};
