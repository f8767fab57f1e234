// Loaded before Schedario, to set its clock CLOCK_OFFSET milliseconds ahead.
const offset = Number(process.env.CLOCK_OFFSET);
const Real = Date;
const now = () => Real.now() + offset;

globalThis.Date = new Proxy(Real, {
  construct: (_, values, target) => Reflect.construct(Real, values.length > 0 ? values : [now()], target),
  get: (_, key) => (key === "now" ? now : Real[key]),
});
