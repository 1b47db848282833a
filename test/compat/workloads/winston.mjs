import { PassThrough } from "node:stream";
import winston from "winston";

export default async () => {
  const { combine, errors, json, splat } = winston.format;
  const stream = new PassThrough();
  const log = winston.createLogger({
    format: combine(errors(), splat(), json()),
    transports: [new winston.transports.Stream({ stream })],
  });
  log.info("hello %s", "world", { pick: 1 });
  log.child({ job: 1 }).warn({ message: "careful", tap: true });
  log.error(new Error("failed"));
  await new Promise(setImmediate);
  return String(stream.read());
};
