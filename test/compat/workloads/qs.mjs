import qs from "qs";

export default async () => [qs.parse("pick=1&page=2"), qs.parse("pick=1", { plainObjects: true })];
