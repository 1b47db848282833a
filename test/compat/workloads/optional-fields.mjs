import Ajv from "ajv";
import { Command } from "commander";
import Joi from "joi";
import { z } from "zod";

export default async () => ({
  zod: z.object({ pick: z.string().optional() }).safeParse({}).success,
  ajv: new Ajv().validate({ type: "object", properties: { pick: { type: "string" } } }, {}),
  joi: !Joi.object({ pick: Joi.string() }).validate({}).error,
  commander: typeof new Command().option("--pick <name>").parse([], { from: "user" }).opts().pick,
});
