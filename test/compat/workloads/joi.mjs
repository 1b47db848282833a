import Joi from "joi";

export default async () => {
  const schema = Joi.object({
    kind: Joi.string().valid("a", "b").required(),
    size: Joi.number().when("kind", { is: "a", then: Joi.required(), otherwise: Joi.forbidden() }),
    tags: Joi.array().items(Joi.string().max(3).truncate()),
  }).with("tags", "kind");
  return [{ kind: "a", size: "2", tags: ["long"] }, { kind: "b", size: 1 }, { pick: 1 }].map(
    (data) => {
      const { value, error } = schema.validate(data, { abortEarly: false });
      return [value, error?.details];
    },
  );
};
