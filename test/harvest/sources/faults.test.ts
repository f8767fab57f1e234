import { describe, test } from "vitest";
import { faultServer, HTTP_FAULTS, PAGE } from "../../support/faults.ts";
import { books, consortium, titlesOf } from "../../support/harvest.ts";

const OLD = books(12);
const NEW = books(14, { title: "Revised" });

/** Only a fault of time is given little of it, so that a busy machine cannot cause another. */
const LIMITS = {
  "a stall": { timeout: 0.3 },
  "a stall in the body": { timeout: 0.3 },
  "an endless trickle": { maxTime: 0.5 },
};

/** The pages of a result set overlap by one record. */
const isSecondPage = ({ offset }) => offset === PAGE || offset === PAGE - 1;

describe.each(["url", "oai", "sru"])("over %s, the result is whole or the last good data, after", (kind) => {
  test.concurrent.for(Object.entries(HTTP_FAULTS))(
    "%s",
    async ([name, [fault, failure, words, isRetried]], { expect }) => {
      const server = await faultServer(OLD);
      const source = { ...server.sources[kind], maxSize: 1, retries: 0, ...(kind === "oai" && { reconcile: 0 }) };
      const made = consortium([source]);
      await made.harvest();

      server.records = NEW;
      server.fault = (exchange) => (isSecondPage(exchange) ? fault(exchange) : undefined);
      made.configure([{ ...source, ...LIMITS[name] }]);
      const { status, failures } = await made.harvest();
      expect(status).toBe("failed");
      expect(failures[0].message).toMatch(new RegExp(words));
      if (failure) expect(failures[0].kind).toBe(failure);
      expect(await made.titles()).toEqual(titlesOf(OLD));

      // Once more, where a retry is allowed and should mend it.
      let left = isRetried ? 1 : 0;
      server.fault = (exchange) => (isSecondPage(exchange) && left-- > 0 ? fault(exchange) : undefined);
      made.configure([{ ...source, retries: 5, ...(isRetried && LIMITS[name]) }]);
      expect((await made.harvest()).status).toBe("updated");
      expect(await made.titles()).toEqual(titlesOf(NEW));
    },
  );
});
