// What is on show, and what can be downloaded, must always be the answer to the settings on the page.
import { expect, test } from "vitest";
import { inBrowser } from "./browser.js";
import { eventually, NO_WEBGL, open } from "./playground-user.js";

const TIES = "source,target,weight\nann,bob,9\nann,cy,8\nbob,cy,7\n";
const REPEATS = "source,target,weight\na,b,1\nb,a,2\n";

async function expectNoResult({ page, status, button }) {
  await eventually(status).toBe("No network is loaded.");
  await button("Plan").click();
  expect(await page.locator("[data-figure], [aria-label=Download], [aria-label=Offers]").count()).toBe(0);
  await button("Data").click();
}

inBrowser(
  "the playground's settings",
  (visit) => {
    test("they and the selected person outlast new options, a new table, an error and a new file", async () => {
      const user = await open(visit);
      const { page } = user;
      await user.drop({ "ties.csv": TIES });
      await user.takeAsExact();
      expect(await user.profit()).toBe("24");
      expect(await user.region("Assumptions").innerText()).toMatch(/Ties work both ways, an assumption.*costs 0\./s);
      await user.set("Cost of one unit", 2);
      expect(await user.profit()).toBe("18");
      expect(await user.region("Assumptions").innerText()).toContain("A unit costs 2.");
      await user.set("Waves", 2.2);
      expect(await user.profit()).toBe("11");
      await user.button("cy").click();
      await user.button("Data").click();
      await user.set("Value without friends", 1);
      expect(await user.profit()).toBe("14");
      await eventually(user.reasons).toMatch(/cy\s+wave/);

      await user.button("Data").click();
      await page.getByText("More reading options").click();
      await page.getByLabel("Tie strength").fill("strength");
      await page.keyboard.press("Tab");
      await expectNoResult(user);
      await page.getByLabel("Use of weight").selectOption("Tie strength");
      expect(await user.profit()).toBe("14");

      await user.button("Data").click();
      await page.getByRole("radio", { name: /only “target” sways “source”/ }).check();
      expect(await user.profit()).toBe("14");
      expect(await user.figure("command")).toContain("--reverse");
      expect(JSON.parse(await user.download("Plan (JSON)")).offers[2]).toMatchObject({ agent: "ann", price: 18 });
      await user.drop({ "people.csv": "id,value\nann,5\nbob,1\ncy,1\n" });
      expect(await user.profit()).toBe("18");
      await user.drop({ "other.csv": "from,to,influence\nann,bob,9\n" });
      expect(await user.profit()).toBe("11");
      expect(await user.field("Waves").inputValue()).toBe("2");

      await user.example("Four friends");
      await user.set("Waves", 1);
      await user.button("Data").click();
      await user.button("Back to your work").click();
      expect(await user.profit()).toBe("11");
    });

    test("a file's own cost holds until the user sets another", async () => {
      const user = await open(visit);
      const instance = (cost: number) =>
        JSON.stringify({ attributes: { cost }, nodes: [{ key: "ann", attributes: { value: 9 } }], edges: [] });
      await user.drop({ "one.json": instance(3) });
      await user.button("Plan").click();
      await user.set("Uncertainty in values, in percent", 0);
      expect(await user.profit()).toBe("6");
      await user.set("Cost of one unit", 4);
      await user.button("Data").click();
      await user.page.getByRole("radio", { name: /^Both ways/ }).check();
      expect(await user.profit()).toBe("5");
      await user.drop({ "two.json": instance(1) });
      expect(await user.profit()).toBe("8");
      await user.drop({ "thirds.csv": `source,target,weight\nann,bob,${100 / 3}\nbob,cy,${1 / 3}\n` });
      await user.set("Value without friends", 0);
      await user.button("Plan").click();
      await user.button("The paper's optimum").click();
      await eventually(user.status).toMatch(/rounded, which can hide up to \S+ of profit/);
      expect(await user.field("Cost of one unit").inputValue()).toBe("4");
    });

    test("a generated network keeps its cost and size when its influence changes", async () => {
      const user = await open(visit);
      await user.generate("path", 7);
      await user.settled();
      await user.set("Cost of one unit", 12);
      await user.button("Data").click();
      await user.page.selectOption("[name=utilities]", "asymmetric");
      await user.generate("path", 7, 2);
      await user.settled();
      expect(await user.figure("command")).toMatch(/asymmetric --seed 2.*--cost 12 /s);
      await user.button("Data").click();
      await user.page.selectOption("[name=kind]", "star");
      expect(await user.field("People").inputValue()).toBe("7");
      expect(await user.page.inputValue("[name=utilities]")).toBe("asymmetric");
    });

    test("a refusal leaves no result and offers its remedies, and so do rules that contradict each other", async () => {
      const user = await open(visit);
      await user.drop({ "twice.csv": REPEATS });
      await expectNoResult(user);
      expect(await user.region("Who knows whom").getByRole("alert").innerText()).toMatch(/^Line 3: [^`]*$/);
      await user.button("Add them up").click();
      await user.takeAsExact();
      expect(await user.profit()).toBe("3");

      await user.page.getByText("More settings").click();
      await user.set("Lowest price", 5);
      await user.set("Highest price", 2);
      await eventually(user.status).toBe("No plan for these settings.");
      expect(await user.page.getByRole("alert").innerText()).toMatch(/“Lowest price.*“Highest price/);
      expect(await user.page.locator("[data-figure]").count()).toBe(0);
      await user.set("Lowest price", "");
      expect(await user.profit()).toBe("2");
      expect(await user.page.getByRole("alert").count()).toBe(0);

      await user.drop({ "a.csv": TIES, "b.csv": TIES, "c.csv": TIES, "d.csv": TIES }, "That is 4 files.");
      expect(await user.profit()).toBe("2");
    });

    test("while a file is read again the plan is dimmed and not downloaded, and cancelling leaves none", async () => {
      const user = await open(visit);
      await user.drop({ "ties.csv": TIES });
      await user.takeAsExact();
      // The new worker never gets its script, so the reading lasts until it is cancelled.
      await user.page.context().route(/engine\.worker/, () => {});
      await user.page.getByRole("radio", { name: /^One way/ }).check();
      await user.button("Plan the launch").click();
      await eventually(user.status).toBe("Loading ties.csv…");
      expect(await user.page.locator(".stale [data-figure=profit]").count()).toBe(1);
      for (const name of ["Offers (CSV)", "Plan (JSON)", "Report"])
        expect(await user.button(name).isDisabled()).toBe(true);
      await user.button("Cancel").click();
      await expectNoResult(user);
    });
  },
  NO_WEBGL,
);
