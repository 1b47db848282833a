// The ways out that docs/compatibility.md gives for optional fields.
import Ajv from "ajv";
import { Command } from "commander";
import Joi from "joi";
import { z } from "zod";

export default async () => [
  z.object({ pick: z.string().optional() }).safeParse(Object.create(null)).success,
  new Ajv().validate(
    { type: "object", properties: { pick: { type: "string" } } },
    Object.create(null),
  ),
  !Joi.object({ pick: Joi.string() }).validate(Object.create(null)).error,
  new Command().option("--pick <name>", "", "none").parse([], { from: "user" }).opts().pick,
];
