import { currencyOf, labelOf } from "@oos/model";
import { formatNumber } from "@oos/model/text";
import { expect, test } from "vitest";
import { read } from "../test/helpers.js";
import { readPrices, writeNetwork } from "./index.js";

const TIES = "source,target\nann,bob\n";

test.each([
  ["id,value\nann,£5\nbob,£6.50", {}, "£"],
  ['id,value\nann,"5,50 €"\nbob,6 €', {}, "€"],
  ["id,value (EUR)\nann,5\nbob,6", {}, "EUR"],
  ["id,value,Spend\nann,5,£1.50\nbob,6,£2", {}, "£"],
  ["id,value,Spend\nann,$5,£1.50\nbob,$6,£2", {}, "$"],
  ["id,value,Spend\nann,5,£1.50\nbob,6,$2", {}, undefined],
  ["id,value,Room\nann,5,R12\nbob,6,R13", {}, undefined],
  ["id,value\nann,£5\nbob,£6", { currency: "GBP" }, "GBP"],
  ["id,value\nann,£5\nbob,£6", { currency: "none" }, undefined],
])("the currency of %j with %j is %s, also in the instance file", async (agents, options, currency) => {
  const { network } = await read(TIES, { agents, ...options });
  expect(currencyOf(network)).toBe(currency);
  expect(currencyOf((await read([...writeNetwork(network, "json")].join(""))).network)).toBe(currency);
});

test("amounts are written as a currency has them", () => {
  expect(formatNumber(-1234.5, { currency: "£" })).toBe("−£1,234.50");
  expect(formatNumber(2370.866, { currency: "kr", digits: 3 })).toBe("2,371\u00a0kr");
  expect(formatNumber(0.125, { currency: "US$" })).toBe("US$0.125");
});

test.each([
  ["0,9.99, 19.99", [0, 9.99, 19.99]],
  ["-5,1e2", [-5, 100]],
  ["£9.99, £19.99", [9.99, 19.99]],
  ["£10,£1,299", [10, 1299]],
  ["$9.99,19.99", [9.99, 19.99]],
  ["9,99 €, 19,99 €", [9.99, 19.99]],
  ["9,99; 19,99", [9.99, 19.99]],
])("the price list %s", (text, prices) => expect(readPrices(text)).toEqual(prices));

test.each(["", "5,,6", "£5, $6", "£10,20", "£0, 10,20", "1.299 €; 2.499 €", "five"])("%j is no price list", (text) =>
  expect(() => readPrices(text)).toThrow(/no clear list/),
);

test("first and last names make a label, unless the table has one", async () => {
  const labels = async (agents) => {
    const { network, notice } = await read(TIES, { agents });
    return [labelOf(network, 0), labelOf(network, 1), notice];
  };
  expect(await labels("id,Last Name,first_name,value\nann,Lee,Ann,1\nbob,,Bob,2")).toEqual([
    "Ann Lee",
    "Bob",
    undefined,
  ]);
  expect(await labels("id,Name,First Name,Surname,value\nann,A,Ann,Lee,1\nbob,B,Bob,Wu,2")).toContain("A");
});
