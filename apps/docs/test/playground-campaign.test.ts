// A campaign over several visits: what is learned, what is kept, and what the CLI makes of it.
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { inBrowser } from "./browser.js";
import { csvOf, eventually, example, inShell, NO_WEBGL, open, rowsOf } from "./playground-user.js";

const REPEAT = "oos plan --settings campaign.json --out again.csv";
const CUSTOMERS = rowsOf(example("customers.csv"));
const REFERRALS = rowsOf(example("referrals.csv"));
const SMALL = { "ties.csv": "from,to\nann,bob\nbob,cy\n", "people.csv": "id,value\nann,£20\nbob,£20\ncy,£20\n" };

/** Fills in the waves up to `last`. Customers have the values that their export leaves out, and a friend adds 8. */
function answered(csv: string, last: number): string {
  const rows = rowsOf(csv);
  for (const row of rows.filter(({ wave, accepted }) => wave && Number(wave) <= last && !accepted)) {
    const friends = REFERRALS.map(Object.values).filter((cells) => cells.includes(row.agent));
    const owners = rows.filter(
      ({ agent, wave, accepted }) => accepted === "yes" && wave < row.wave && friends.flat().includes(agent),
    );
    const value = Number(CUSTOMERS.find(({ Email }) => Email === row.agent).Value) + 8 * owners.length;
    row.accepted = value >= Number(row.price) ? "yes" : "no";
  }
  return csvOf(rows);
}

inBrowser(
  "a campaign in the playground",
  (visit) => {
    test("goes from two exports through pilot, fit and plan to a second wave, which the CLI repeats", async () => {
      const user = await open(visit);
      const { page, button } = user;
      const listed = CUSTOMERS.slice(0, 380).map(({ Value: _, ...others }) => others);
      const exports = { "referrals.csv": example("referrals.csv"), "customers.csv": csvOf(listed) };
      await user.drop(exports, "Drop other files");
      for (const [column, values] of [
        ["Channel", "shop"],
        ["Date", "2025-01-06, 2025-01-07"],
      ]) {
        await page.getByLabel("Only rows where").selectOption(column);
        await page.getByLabel("Is or is not").selectOption("is not");
        await page.getByLabel("Values, with commas between").fill(values);
        await page.keyboard.press("Enter");
      }
      await page.getByLabel("Only people in the table of customers").check();
      await page.getByText("More reading options").click();
      await page.getByLabel("Currency").fill("£");
      await page.keyboard.press("Enter");
      await eventually(user.status).toMatch(/^Found 380 people/);

      await button("Plan the launch").click();
      await user.set("Cost of one unit", 40);
      expect(await page.locator("[data-figure]").count()).toBe(0);
      await button("Learn it from a pilot").click();
      await user.set("People to ask", 200);
      await page.getByLabel("Price list").fill("£29.99, £39.99, £49.99");
      await page.keyboard.press("Enter");
      await eventually(() => user.figure("pilot")).toMatch(/^Ask 200 people in 3 waves, .* £29.99, £39.99 and £49.99/);
      const pilot = answered(await user.download("Download the pilot"), 3);
      await user.drop({ "pilot.csv": pilot }, "200 answers");
      await page.getByLabel("Segments").selectOption("Segment");
      await page.getByRole("rowheader", { name: "Value: Runners" }).waitFor();
      const curve = await user.figure("curve");
      expect(curve).toMatch(/^One owning friend adds £/);
      await user.settled();

      await page.reload();
      expect(await user.figure("curve")).toBe(curve);
      expect(await user.region("Fit").locator("svg").first().textContent()).toContain("Value added (£)");
      await button("Plan on this fit").click();
      await page.getByText("More settings").click();
      await user.set("Work limit", 5000);
      await user.set("Budget for discounts", 900);
      await user.settled();
      expect(await user.figure("headline")).toMatch(/^Next, send wave 4 of \d to \d+ people, at prices from £/);
      expect(await page.locator(".legend").innerText()).toContain(`Said no: ${pilot.match(/,no,/g).length}`);
      expect(await page.locator(".playground").innerText()).not.toMatch(/valueSd|incumbent|Excluded|\d\.\d{3}/);

      const answers = answered(await user.download("Offers (CSV)"), 4);
      const count = rowsOf(answers).filter(({ accepted }) => accepted).length;
      await user.drop({ "plan.csv": answers }, `${count} answers`);
      expect(await user.figure("headline")).toMatch(/^Next, send wave 5/);
      const offers = await user.download("Download the offers");
      const zip = await user.downloadBytes("Save as a zip");
      const saved = unzipSync(zip);
      for (const [name, text] of Object.entries({ ...exports, "plan.csv": answers }))
        expect(`${Buffer.from(saved[name])}`).toBe(text);
      const repeated = [REPEAT, (await user.figure("command")).replace(/plan\.csv$/, "again.csv")];
      expect(await Promise.all(repeated.map((command) => inShell(command, saved)))).toEqual([offers, offers]);
      await button("Fit").click();
      expect(await user.figure("curve")).not.toBe(curve);

      const colleague = await open(visit);
      await colleague.drop({ "campaign.zip": zip }, "Next, send wave 5");
      expect(await colleague.download("Offers (CSV)")).toBe(offers);
    });

    test("takes three files at once, loses no answers, and lasts until it is cleared", async () => {
      const user = await open(visit);
      const { page, button } = user;
      await user.drop({ "crm results.csv": "who,batch,offer,outcome\nann,1,15,yes\n", ...SMALL }, "Found 3 people");
      await user.set("Cost of one unit", 10);
      await button("Answers").click();
      const columns = { "Customer id": "who", Wave: "batch", Price: "offer", "Yes or no": "outcome" };
      for (const [label, name] of Object.entries(columns)) {
        await page.getByRole("textbox", { name: label, exact: true }).fill(name);
        await page.keyboard.press("Enter");
      }
      expect(await user.figure("so-far")).toBe("£5");
      await user.drop({ "later.csv": "agent,wave,price,accepted\nbob,2,19,no\n" }, "This file lacks 1 answer");
      await button("Remove the answers").click();
      await button("Switch back to crm results.csv").click();
      await user.example("Four friends");

      await page.getByRole("link", { name: "Manual" }).click();
      await page.getByRole("heading", { name: "Getting started" }).waitFor();
      await page.getByRole("link", { name: "Playground", exact: true }).click();
      expect(await user.figure("so-far")).toBe("£5");
      expect(await user.field("Uncertainty in values, in percent").inputValue()).toBe("20");

      const other = await page.context().newPage();
      await other.goto(page.url());
      await other.getByRole("spinbutton", { name: "Waves" }).fill("3");
      await other.keyboard.press("Enter");
      await other.locator("[data-busy=false]").waitFor();
      await user.set("Waves", 4);
      await page.getByText("Another tab has changed the work").waitFor();

      page.once("dialog", (dialog) => dialog.accept());
      await button("Clear your work").click();
      await user.settled();
      await page.reload();
      await page.getByText("A shop's referrals").filter({ visible: true }).first().waitFor();
      expect(await user.region("Your work").count()).toBe(0);
    });

    test("points out hopeless offers, shows what a settings file adds, and works on when storage is full", async () => {
      const user = await open(visit);
      const { page } = user;
      await page.evaluate(() => {
        IDBObjectStore.prototype.put = () => {
          throw new DOMException("Full", "QuotaExceededError");
        };
      });
      const options = { value: 10, cost: 15, valueError: 0.3, seed: 7, workLimit: 1000 };
      const files = {
        "shop.json": JSON.stringify({ format: "oos-settings", version: 1, network: "data/pairs.csv", options }),
        "pairs.csv": `from,to\n${Array.from({ length: 20 }, (_, at) => `a${at},b${at}`).join("\n")}`,
      };
      await user.drop(files, "less than a 5% chance");
      await page.getByText("This browser could not keep your work").waitFor();
      expect(await user.region("From the settings file").innerText()).toContain("seed: 7");
      await user.button("Set the cost of an offer").click();
      await page.locator("#offer-cost input:focus").waitFor();
      await page.keyboard.type("1\n");
      await eventually(() => user.figure("headline")).toMatch(/^Make no offers/);
    });
  },
  NO_WEBGL,
);
