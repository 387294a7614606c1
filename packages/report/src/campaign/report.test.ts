import { reviewCampaign } from "@oos/analysis";
import { planCampaign } from "@oos/campaign";
import { createNetwork } from "@oos/model";
import { expect, test } from "vitest";
import { describeInBrowser, open } from "../../test/browser.js";
import { campaignReportHtml } from "../index.js";

const LIMIT = { workLimit: 2000 };
const address = (name) => `${name}.van-der-berg@customers.example.com`;

/** A hub who is worth subsidising, three friends who then pay 9 each, and a stranger who never pays. */
function star() {
  const network = createNetwork({ cost: 4 });
  network.addNode(address("hub"), { inB: 1, label: "Hub", Segment: "<b>trade</b>" });
  network.addNode(address("stranger"), { Segment: "home" });
  for (const name of ["ann", "bob", "cy"]) {
    network.addNode(address(name), { inB: 3, Segment: "home" });
    network.addDirectedEdge(address("hub"), address(name), { phiBB: 6 });
  }
  return network;
}

async function reportFor(options) {
  const network = star();
  const campaign = await planCampaign(network, { ...LIMIT, ...options });
  const review = await reviewCampaign(network, campaign, LIMIT);
  return campaignReportHtml({ network, campaign, review, assumptions: ["Ties work one way."] });
}

const headings = (page) => [...page.matchAll(/<h2>(.*?)<\/h2>/g)].map(([, text]) => text);
const textOf = (page) => page.replace(/<[^>]+>/g, " ").replace(/\s+/g, " ");

test("it leads with what to do and expect, and then gives the rules' costs and the totals", async () => {
  const page = await reportFor({ waves: 2, maxPrice: 8 });
  expect(headings(page)).toEqual([
    "What to do",
    "What this assumes",
    "What each rule costs",
    "By wave",
    "By segment",
    "The network",
    "The offers",
  ]);
  expect(page).toContain("<h1>Make 4 offers in 2 waves, for a profit of 9 if every number is exact</h1>");
  expect(page).toMatch(/<header>.*10% in values.*these prices earn about.*<\/header>/);
  expect(textOf(page)).toContain("Wave 1 1 offer at 1 (all below cost) Wave 2 3 offers at 8");
  expect(textOf(page)).toContain("No price above 8 no such rule 12 3 At most 2 waves at most 4 waves 9 nothing");
  expect(textOf(page)).toContain("home 4 3 8 12 &lt;b&gt;trade&lt;/b&gt; 1 1 1 −3");
});

test("under error it gives the expected profit and its range, and claims no proof", async () => {
  const page = await reportFor({ waves: 2, valueError: 0.2, influenceError: 0.2 });
  expect(page).toMatch(/<h1>Make 4 offers in 2 waves, and expect a profit of about [\d.]+<\/h1>/);
  expect(page).toMatch(/nine in ten earned between .*20% in values/s);
  expect(page).not.toMatch(/NaN|undefined|earns more/);
});

test("after answers it gives the waves that remain, and the profit so far", async () => {
  const page = await reportFor({ answers: [{ agent: address("hub"), wave: 1, price: 1, accepted: true }] });
  expect(page).toContain(
    "<h1>The whole campaign ends with a profit of 12 if every number is exact. Make 3 more offers in 1 wave",
  );
  expect(textOf(page)).toMatch(/Profit so far −3 from 1 answer.*Wave 2 3 offers at 9.*The answers so far/);
});

test("a campaign that is deep in loss says so first, with its pilot and its overspend", async () => {
  const network = star();
  const answers = [
    { agent: address("stranger"), wave: 1, price: -96, accepted: true },
    { agent: address("hub"), wave: 2, price: 1, accepted: true },
  ];
  const campaign = await planCampaign(network, { ...LIMIT, answers, budget: 80, valueError: 0.1 });
  expect(campaign.lossChance).toBe(0);
  const text = textOf(await campaignReportHtml({ network, campaign, pilotWaves: 1 }));
  expect(text).toMatch(/Expect the whole campaign to end with a loss of about 9\d/);
  expect(text).toContain("lost 103, which is 23 over the budget of 80");
  expect(text).toContain(
    "Chance of a loss 100% over the whole campaign Profit so far −103 from 2 answers Of which the pilot −100 from 1 answer Subsidies 103 of a budget of 80, with 103 spent Expected profit, to come",
  );
});

test("a campaign that sells to nobody still says which rule is in the way", async () => {
  const page = await reportFor({ waves: 1 });
  expect(page).toContain("<h1>Make no offers: none can pay under these rules</h1>");
  expect(textOf(page)).toContain("At most 1 wave at most 2 waves 12 12");
});

describeInBrowser("a campaign's report in Chromium", () => {
  test.each([1280, 390])("keeps addresses whole, drops empty columns and lights neighbours at %i px", async (width) => {
    const { page, faults } = await open("report.html", await reportFor({}), { viewport: { width, height: 800 } });
    const columns = ["#", "Agent", "Price", "Wave", "Own value", "Earlier friends", "Who they are"];
    expect(await page.locator("#offers th").allTextContents()).toEqual(columns);
    expect(await page.locator("#offers td.name").first().textContent()).toBe(`Hub ${address("hub")}`);
    const lines = await page.locator("#offers .name span:not(:has(small)), #offers small").evaluateAll((names) =>
      names.map((name) => {
        const range = document.createRange();
        range.selectNodeContents(name);
        return range.getClientRects().length;
      }),
    );
    expect(lines).toEqual([1, 1, 1, 1]);
    await page.locator('[data-offer="1"]').click();
    expect(await page.locator("figcaption span").textContent()).toMatch(/^Hub \(hub\..*wave 1, at 1\. 3 neighbours/);
    await page.getByRole("searchbox").fill("ann");
    expect(await page.locator("circle.lit").count()).toBe(2);
    expect(faults).toEqual([]);
  });
});

test("amounts carry the currency, a refusal is no exclusion, and no incumbent is made up", async () => {
  const network = star();
  network.setAttribute("currency", "£");
  const answers = [{ agent: address("stranger"), wave: 1, price: 1500.5, accepted: false }];
  const campaign = await planCampaign(network, { ...LIMIT, answers, budget: 1200.5, valueError: 0.1 });
  const page = await campaignReportHtml({ network, campaign });
  const text = textOf(page.replace(/<(script|style).*?<\/\1>/gs, ""));
  expect(text).toMatch(/a profit of about £\d(\.\d\d)?\. .*A unit costs £4\..*budget of £1,200\.50 for.*Said no: 1/);
  expect(text).not.toMatch(/Excluded|incumbent|valueSd/i);
  network.setNodeAttribute(address("cy"), "inA", 0.5);
  expect(await campaignReportHtml({ network, campaign })).toContain("gives up with the incumbent");
});

describeInBrowser("a campaign's report in print", () => {
  test("keeps its colours, drops the controls, and says where the other offers are", async () => {
    const network = star();
    network.setAttribute("currency", "£");
    for (let at = 0; at < 30; at++) network.addNode(`${at}`, { inB: 1204.5 });
    const { page } = await open(
      "report.html",
      await campaignReportHtml({ network, campaign: await planCampaign(network, LIMIT) }),
    );
    const note = page.getByText("one page of the 34 offers");
    expect(await note.isVisible()).toBe(false);
    await page.emulateMedia({ media: "print" });
    expect([
      await note.isVisible(),
      await page.locator("input:visible, select:visible, button:visible").count(),
    ]).toEqual([true, 0]);
    expect(
      await page
        .locator(".legend i")
        .first()
        .evaluate((dot) => getComputedStyle(dot).printColorAdjust),
    ).toBe("exact");
    expect(await page.locator("#offers td.price").last().textContent()).toBe("£1,204.50");
  });
});
