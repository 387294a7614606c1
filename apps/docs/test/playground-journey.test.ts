// From two exports to a second wave. Each plan on the way must be the very one that the command on show writes.
import { expect, test } from "vitest";
import { inBrowser } from "./browser.js";
import { asFiles, csvOf, eventually, example, inShell, NO_WEBGL, open, rowsOf } from "./playground-user.js";

const MARKUP = "<img src=x onerror=alert(1)>";

/** The same four acts, by either means. */
const HANDS = {
  mouse: ({ page }) => ({
    press: (control) => control.click(),
    check: (control) => control.click(),
    pick: (control, label) => control.selectOption({ label }),
    async type(control, text) {
      await control.fill(text);
      await page.locator("h1").click();
    },
  }),
  keyboard: ({ page: { keyboard }, tabTo }) => ({
    press: (control) => tabTo(control).then(() => keyboard.press("Enter")),
    check: (control) => tabTo(control).then(() => keyboard.press("Space")),
    pick: (control, label) => tabTo(control).then(() => keyboard.type(label[0])),
    type: (control, text) => tabTo(control).then(() => keyboard.type(`${text}\n`)),
  }),
};

inBrowser(
  "the journey",
  (visit) => {
    test.each([
      ["mouse", 20],
      ["keyboard", 0],
    ])("by %s, at %i percent uncertainty", async (means, uncertainty) => {
      const user = await open(visit);
      const { page, button, field } = user;
      const hand = HANDS[means](user);
      const upload = async (name, files) => {
        const [chooser] = await Promise.all([
          page.waitForEvent("filechooser"),
          hand.press(page.locator(`[name=${name}]`)),
        ]);
        await chooser.setFiles(asFiles(files));
      };
      const download = (name) => user.download(name, () => hand.press(button(name)));
      const exported = (name) => example(name).replaceAll("ada.kaya@example.com", MARKUP);
      const files = {
        "shop's customers.csv": exported("customers.csv").replace("Value", "Lifetime spend"),
        "referrals.csv": exported("referrals.csv"),
      };

      await hand.press(button("Use your own files"));
      await upload("files", files);
      const customers = user.region("Customers");
      await eventually(() => customers.getByRole("alert").innerText()).toContain("No column is called value");
      expect(await customers.locator("th.fault div").innerText()).toBe("Lifetime spend");
      expect(await page.getByLabel("Use of Referrer").inputValue()).toBe("source");
      if (means === "mouse") await hand.press(customers.getByRole("button", { name: /Lifetime spend.* is what/ }));
      else await hand.pick(page.getByLabel("Use of Lifetime spend"), "Value");
      await eventually(user.status).toMatch(/^Found 400 people/);
      expect(await customers.locator("td").first().innerText()).toBe(MARKUP);
      await hand.check(page.getByRole("radio", { name: /^Both ways/ }));
      await hand.type(field("What a tie is worth"), "8");
      await hand.type(field("Cost of one unit"), "40");
      await hand.press(button("Plan the launch"));

      await hand.type(field("Waves"), "3");
      await hand.pick(page.getByRole("combobox", { name: "Prices" }), "A few, chosen for me");
      await hand.type(field("Budget for discounts"), "600");
      await hand.type(field("Uncertainty in values, in percent"), `${uncertainty}`);
      await user.settled();
      const command = await user.figure("command");
      expect(command).toMatch(
        /--undirected --influence 8 --cost 40 --waves 3 .*--tiers 3 --budget 600 .*--work-limit \d+/,
      );
      const offers = await download("Offers (CSV)");
      expect(offers).toBe(await inShell(command, files));
      const plan = JSON.parse(await download("Plan (JSON)"));
      const shown = Number((await user.figure("profit")).replace(",", ""));
      expect(shown).toBe(uncertainty ? Math.round(plan.expectedProfit) : plan.profit);
      if (!uncertainty) expect(await user.figure("ceiling")).toBe("4,448");
      expect(Number(await user.figure("baseline"))).toBeCloseTo(plan.baselines.onePrice.expectedProfit, 0);
      const firstWave = rowsOf(offers).filter(({ wave }) => wave === "1");
      expect(await user.figure("headline")).toMatch(`Send wave 1 of 3 to ${firstWave.length} people`);
      expect(firstWave[0].Segment).toMatch(/^[A-Z][a-z]+s$/);

      // Every fourth person of the first wave says no.
      const rows = rowsOf(offers).map((row, at) => ({
        ...row,
        accepted: row.wave !== "1" ? "" : at % 4 ? "yes" : "no",
      }));
      const answers = { "plan.csv": csvOf(rows) };
      await hand.press(button("Sent a wave? Add the answers"));
      await upload("answers", answers);
      await eventually(() => user.figure("headline")).toMatch(/^Next, send wave 2 of 3 to \d+ people/);
      await user.settled();
      const sold = rows.filter(({ accepted }) => accepted === "yes");
      const earned = sold.reduce((sum, { price }) => sum + Number(price) - 40, 0);
      expect(Number((await user.figure("so-far")).replace("−", "-"))).toBeCloseTo(earned, 6);
      const next = await download("Download the offers");
      expect(next).toBe(await inShell(await user.figure("command"), { ...files, ...answers }));
      expect(rowsOf(next).filter(({ accepted }) => accepted)).toHaveLength(firstWave.length);

      await hand.type(page.getByRole("searchbox", { name: "Find a person" }), "<img");
      await page.getByRole("searchbox").press("Enter");
      await eventually(user.reasons).toContain(MARKUP);
      expect(await page.locator(".playground img").count()).toBe(0);
    });

    test("the commands of an example, of a generated network and of the optimum repeat their plans", async () => {
      const user = await open(visit);
      const expectRepeated = async () => {
        await user.settled();
        expect(await user.download("Offers (CSV)")).toBe(await inShell(await user.figure("command")));
      };
      await user.example("A club");
      await user.page.getByRole("combobox", { name: "Prices" }).selectOption("From my own list");
      await user.page.getByLabel("Price list").fill("9,99");
      await user.page.keyboard.press("Enter");
      await user.page.getByText("This list is not in use").waitFor();
      await user.page.getByLabel("Price list").fill("-5, 39.9, 55");
      await user.page.keyboard.press("Enter");
      await expectRepeated();
      expect(await user.figure("command")).toContain("--prices -5,39.9,55");
      await user.generate("tournament", 12, 3);
      await user.button("The paper's optimum").click();
      await expectRepeated();
      expect(await user.figure("command")).toMatch(/^oos generate tournament .*\noos solve /);
    });

    test("made-up answers lead through a whole campaign, and bad ones leave no plan", async () => {
      const user = await open(visit);
      await user.example("Four friends");
      await user.button("Answers").click();
      for (const wave of [1, 2, 3]) {
        await user.button(`Just trying? Make up answers to wave ${wave}`).click();
        await eventually(() => user.page.locator("[aria-label='So far'] tbody tr").count()).toBe(wave);
      }
      expect(await user.figure("headline")).toMatch(/^The campaign is over/);
      expect(await user.figure("so-far")).toBe("7");
      await user.drop({ "wrong.csv": "agent,wave,price,accepted\nzed,1,5,yes\n" });
      expect(await user.region("Result").getByRole("alert").innerText()).toMatch(/wrong\.csv, line 2.*zed/);
      expect(await user.page.locator("[data-figure]").count()).toBe(0);
      await user.button("Remove the answers").click();
      expect(await user.profit()).toBe("7");

      await user.button("Answers").click();
      const rows = (await user.download("Download the offers")).split("\n");
      const [first, second] = rows.slice(1).map((row) => row.split(",")[1]);
      await user.drop({ "buyers.csv": `agent,wave,price,accepted\n${first},1,5,yes\n${second},1,5,\n` });
      const asked = () => user.page.locator("[aria-label='So far'] tbody td").first().innerText();
      expect(await asked()).toBe("1");
      await user.set("Last wave sent", 1);
      await eventually(asked).toBe("2");
    });
  },
  NO_WEBGL,
);
