import { solve } from "@oos/general";
import { generate } from "@oos/generators";
import { readPlan } from "@oos/io";
import { readNetworkFile } from "@oos/io/node";
import { verifyPlan } from "@oos/model";
import { waveColor } from "@oos/report";
import { expect, test } from "vitest";
import { inBrowser } from "./browser.js";
import { eventually, fromRoot, NO_WEBGL, open } from "./playground-user.js";

/** The centre of what is drawn in the full colour of one of three waves. */
async function spotOf({ page }, wave: number) {
  const picture = (await page.locator(".stage").screenshot()).toString("base64");
  const color = waveColor(wave, 3)
    .match(/\w\w/g)
    .map((hex) => Number.parseInt(hex, 16));
  return page.evaluate(
    async ([base64, wanted]) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      let [x, y, pixels] = [0, 0, 0];
      for (let at = 0; at < data.length / 4; at++) {
        if (wanted.some((value, channel) => Math.abs(data[4 * at + channel] - value) > 4)) continue;
        [x, y, pixels] = [x + (at % image.width), y + Math.floor(at / image.width), pixels + 1];
      }
      return pixels > 20 ? { x: x / pixels, y: y / pixels } : undefined;
    },
    [picture, color],
  );
}

inBrowser("the playground's picture", (visit) => {
  test("it plays by wave, and a click explains a price and lights up the friends, in dark mode too", async () => {
    const user = await open(visit, { colorScheme: "dark" });
    expect(await user.page.locator("html.dark").count()).toBe(1);
    // The best plan for this chain has a wave for each, in order.
    await user.drop({ "chain.csv": "source,target,weight\nann,__proto__,9\n__proto__,cy,8\n" });
    await user.takeAsExact();
    await user.page.getByRole("radio", { name: /^One way/ }).check();
    expect(await user.profit()).toBe("17");
    const lit = async () => [await spotOf(user, 1), await spotOf(user, 2), await spotOf(user, 3)].map(Boolean);
    await user.button("Show wave 1").click();
    await eventually(lit).toEqual([true, false, false]);
    await user.button("Play").click();
    await eventually(() => user.figure("turn")).toBe("wave 3 of 3");
    await eventually(lit).toEqual([true, true, true]);
    await user.page.locator(".stage").click({ position: await spotOf(user, 3) });
    await eventually(user.reasons).toMatch(/cy\s+wave 3.*__proto__ owns it\s+\+8\s+Price\s+8/s);
    await eventually(lit).toEqual([false, true, true]);
  });

  test("a network of 88,000 ties is solved whole and drawn in part", async () => {
    const user = await open(visit);
    await user.button("The paper's optimum").click();
    await user.generate("communities", 10_000);
    await user.settled();
    const network = generate({ kind: "communities", agents: 10_000 });
    expect(network.source.length).toBeGreaterThan(80_000);
    expect(await user.figure("profit")).toBe((await solve(network)).profit.toLocaleString("en"));
    expect(await user.page.locator(".legend").innerText()).toContain("the plan uses all");
  });

  test("every step fits a phone, and the picture answers to touch", async () => {
    const user = await open(visit, { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
    await user.button("Stop").or(user.button("Search longer")).waitFor();
    await user.page.locator("[data-figure=profit]").waitFor();
    for (const name of ["Answers", "Data", "Fit", "Pilot", "Plan"]) {
      await user.button(name).tap();
      for (const fold of await user.page.locator("summary:visible").all()) await fold.tap();
      expect(await user.page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
    }
    await user.example("Four friends");
    await eventually(async () => {
      const position = await spotOf(user, 1);
      if (position) await user.page.locator(".stage").tap({ position });
      return user.reasons();
    }).toMatch(/wave 1.*below cost/s);
  });
});

inBrowser(
  "the playground without WebGL",
  (visit) => {
    test("the slider gives the library's optimum, and the downloads hold each plan", async () => {
      const user = await open(visit);
      await user.example("A club");
      await user.page.getByText("This browser has no WebGL").waitFor();
      expect(await user.download("Report")).toMatch(/^<!doctype html>.*A club.*wave/is);
      const { network } = await readNetworkFile(fromRoot("examples/club/friendships.csv"), {
        agents: fromRoot("examples/club/members.csv"),
      });
      await user.button("The paper's optimum").click();
      const slider = user.page.getByRole("slider", { name: "Cost of one unit" });
      await slider.fill(await slider.getAttribute("max"));
      await eventually(() => user.figure("headline")).toContain("no offer pays");
      for (const cost of [10, 20, 30, 50]) await slider.fill(`${cost}`);
      const best = await solve({ ...network, cost: 50 });
      expect([await user.profit(), await user.status()]).toEqual([`${best.profit}`, "Proven optimal."]);
      const subsidised = best.offers.filter(({ price }) => price < 50).length;
      expect(await user.page.locator(".legend").innerText()).toMatch(
        new RegExp(`Below cost: ${subsidised}\\s.*No offer: ${24 - best.offers.length}$`, "s"),
      );
      for (const name of ["Offers (CSV)", "Plan (JSON)"]) {
        const plan = await readPlan({ data: await user.download(name) });
        expect(verifyPlan({ ...network, cost: 50 }, plan)).toMatchObject({ valid: true, profit: best.profit });
      }
      const report = await user.download("Report");
      for (const part of ["<!doctype html>", "Cash along the way", best.offers[0].agent])
        expect(report).toContain(part);
    });

    test("the optimum plays, steps, finds and reprices by keyboard", async () => {
      const user = await open(visit);
      const { keyboard } = user.page;
      await user.example("Four friends");
      await user.tabTo(user.button("The paper's optimum"));
      await keyboard.press("Enter");
      await user.tabTo(user.button("Previous offer"));
      await keyboard.press("Space");
      await eventually(() => user.figure("cash")).toBe("−1");
      await eventually(user.reasons).toMatch(/bob.*alone\s+4\s+ann owns it\s+\+9\s+Price\s+13/s);
      await keyboard.press("Shift+Tab");
      await keyboard.press("Enter");
      await eventually(() => user.figure("cash")).toBe("7");
      expect(await user.page.locator(".chart .current-offer circle").count()).toBe(1);
      await user.tabTo(user.page.getByRole("searchbox"));
      await keyboard.type("DEE\n");
      await eventually(user.reasons).toMatch(/dee\s+no offer.*in the end\s+7/s);
      await user.tabTo(user.page.getByRole("slider", { name: "Cost of one unit" }));
      await keyboard.press("ArrowRight");
      await eventually(() => user.figure("profit")).toBe("6.70");
    });

    test.each(["Your launch", "The paper's optimum"])("%s shows while it improves, and Stop keeps it", async (goal) => {
      const user = await open(visit);
      await user.button(goal).click();
      await user.generate("tournament", 150);
      await user.page.getByText("150 people,").waitFor();
      // The search may end first. The same button then starts a longer one, to be stopped next.
      const stopOnceShown = () => {
        const words = document.querySelector(".status [role=status]").textContent.trim();
        if (!words.startsWith("Stopped") && !document.querySelector(".result .stale"))
          document.querySelector<HTMLElement>(".status button").click();
        return words;
      };
      await eventually(() => user.page.evaluate(stopOnceShown)).toMatch(/^Stopped early\. It is within [\d.]+%/);
      const plan = JSON.parse(await user.download("Plan (JSON)"));
      expect(plan.upperBound).toBeGreaterThan(plan.profit);
      expect(await user.figure("profit")).toBe(plan.profit.toLocaleString("en"));
      expect(verifyPlan(generate({ kind: "tournament", agents: 150 }), plan).valid).toBe(true);
      expect(await user.region("Download").innerText()).toContain("may find a better plan");
      await user.set("Cost of one unit", 1000);
      expect(await user.profit()).toBe("0");
    });

    test("Cancel ends a slow load, and the last network still works", async () => {
      const user = await open(visit);
      await user.example("Four friends");
      // The new worker never gets its script, so the load lasts until it is cancelled.
      await user.page.context().route(/engine\.worker/, () => {});
      await user.button("Data").click();
      await user.button("Communities").click();
      await eventually(user.status).toBe("Loading Communities…");
      await user.button("Cancel").click();
      await user.set("Cost of one unit", 11);
      expect(await user.profit()).toBe("4");
    });

    test("a proof that has to branch loads HiGHS in the worker", async () => {
      const user = await open(visit);
      await user.button("The paper's optimum").click();
      const loading = user.page.context().waitForEvent("response", (response) => response.url().endsWith(".wasm"));
      await user.generate("tournament", 22, 7);
      await user.page.getByText("22 people,").waitFor();
      await user.set("Cost of one unit", 0);
      await loading;
      await eventually(async () => {
        if ((await user.status()).startsWith("The best plan found")) await user.button("Search longer").click();
        return user.status();
      }).toBe("Proven optimal.");
      expect(await user.figure("profit")).toBe("167");
    });
  },
  NO_WEBGL,
);
