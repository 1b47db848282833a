// Preloaded into tools that like to call home. It stops each connection that would leave this machine.
const { Socket } = require("node:net");

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = typeof first === "object" ? first.host : second;
  if (typeof host !== "string" || ["127.0.0.1", "localhost", "::1"].includes(host))
    return connect.apply(this, args);
  console.error(`Stopped a connection to ${host}`);
  process.nextTick(() => this.destroy(new Error(`${host} is not on this machine`)));
  return this;
};
