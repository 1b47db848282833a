import Ajv from "ajv";

export default async () => {
  const validate = new Ajv({ allErrors: true, useDefaults: true }).compile({
    type: "object",
    properties: {
      kind: { enum: ["a", "b"] },
      size: { $ref: "#/$defs/size" },
      note: { default: "" },
    },
    if: { properties: { kind: { const: "a" } } },
    then: { required: ["size"] },
    else: { maxProperties: 2 },
    additionalProperties: false,
    $defs: { size: { type: "integer", minimum: 1 } },
  });
  return [{ kind: "a", size: 2 }, { kind: "a" }, { kind: "b", size: 0, pick: 1 }].map((data) => [
    validate(data),
    validate.errors,
    data,
  ]);
};
