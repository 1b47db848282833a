// The plugins of "augmented" change the 0 to a 1 as they bundle this file.
export const wasBundledWithPlugin = /* @__PURE__ */ Boolean(0);
