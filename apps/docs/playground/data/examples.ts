import clubTies from "../../../../examples/club/friendships.csv?raw";
import clubAgents from "../../../../examples/club/members.csv?raw";
import customers from "../../../../examples/customers.csv?raw";
import fourAgents from "../../../../examples/four/agents.csv?raw";
import fourTies from "../../../../examples/four/ties.csv?raw";
import pilot from "../../../../examples/pilot.csv?raw";
import referrals from "../../../../examples/referrals.csv?raw";
import type { Subject } from "../choices.js";

const file = (name: string, text: string): File => new File([text], name);

const SUBJECTS: readonly Omit<Subject, "group">[] = [
  {
    title: "A shop's referrals",
    hint: "Two made-up exports: 400 customers, and who referred whom. Try fewer waves, or a smaller budget.",
    folder: "examples/",
    pilot: file("pilot.csv", pilot),
    origin: {
      ties: file("referrals.csv", referrals),
      agents: file("customers.csv", customers),
      options: { undirected: true, influence: 8, cost: 40 },
    },
    settings: { waves: 4, budget: 1000, priceStep: 1, valueError: 0.1 },
  },
  {
    title: "A club",
    hint: "Raise the cost, and watch whole groups of friends drop out together.",
    folder: "examples/club/",
    origin: { ties: file("friendships.csv", clubTies), agents: file("members.csv", clubAgents), options: { cost: 45 } },
  },
  {
    title: "Four friends",
    hint: "Nobody values the product at its cost, and yet it makes a profit.",
    folder: "examples/four/",
    origin: { ties: file("ties.csv", fourTies), agents: file("agents.csv", fourAgents), options: { cost: 10 } },
  },
  {
    title: "Communities",
    hint: "Press Play to see the product spread from the first, subsidised buyers.",
    origin: {
      generate: {
        kind: "communities",
        agents: 600,
        degree: 10,
        communitySize: 75,
        mixing: 0.05,
        maxValue: 30,
        cost: 69,
      },
    },
  },
  {
    title: "One-way influence",
    hint: "Here the order changes the profit, so a search raises it while a bound closes in.",
    origin: {
      generate: { kind: "clusters", agents: 300, degree: 14, communitySize: 60, mixing: 0.05, utilities: "asymmetric" },
    },
  },
];

export const EXAMPLES: readonly Subject[] = SUBJECTS.map((subject) => ({ ...subject, group: subject.title }));
