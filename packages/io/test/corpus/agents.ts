import { type Corpus, type Entry, rows } from "./entry.js";

const ties = rows("source,target", "ann,bob", "bob,cy");
const meaning = (...values: number[]): string => `ann>bob, bob>cy, ann=${values[0]}, bob=${values[1]}, cy=${values[2]}`;

function amounts(header: string, cells: string[], values: number[], asks = false): Entry {
  const delimiter = header.includes(";") ? ";" : ",";
  const lines = ["ann", "bob", "cy"].map((id, at) => `${id}${delimiter}"${cells[at]}"`);
  return { ties, agents: rows(header, ...lines), means: meaning(...values), asks };
}

export const AMOUNTS: Corpus = {
  "a dash for no cents": amounts("id;value", ["€ 18,-", "€ 24,50", "€ 1.200,-"], [18, 24.5, 1200]),
  "Swiss francs": amounts("id;value", ["Fr. 18.–", "Fr. 24.50", "Fr. 1'200.–"], [18, 24.5, 1200]),
  "two dashes": amounts("id;value", ["18,--", "7,--", "1.200,--"], [18, 7, 1200]),
  "Swedish crowns": amounts("id;value", ["18:-", "249 kr", "1 200:-"], [18, 249, 1200]),
  "Norwegian crowns": amounts("id;value", ["kr 18,-", "kr 249,-", "kr 1 200,-"], [18, 249, 1200]),
  "a minus behind": amounts("id;value", ["18,00-", "24,50", "3,00"], [-18, 24.5, 3]),
  "a dash for zero": amounts("id;value", [" -   € ", " 24,50 € ", " 3,00 € "], [0, 24.5, 3]),
  "a bare dash for zero": amounts("id,value", [" - ", "24.50", "(3.00)"], [0, 24.5, -3]),
  "a pound's dash for zero": amounts("id,value", ["£-", "£1,024.50", "-£3.00"], [0, 1024.5, -3]),
  rupees: amounts("id,value", ["Rs. 1,25,000", "Rs. 480", "Rs. 9,000"], [125000, 480, 9000]),
  ringgit: amounts("id,value", ["RM12.50", "RM480.00", "RM9"], [12.5, 480, 9]),
  "a currency's code": amounts("id;value", ["1 250,50 PLN", "480 PLN", "9 PLN"], [1250.5, 480, 9]),
  "a code in small letters": amounts("id;value", ["12,50 sek", "480 sek", "9 sek"], [12.5, 480, 9]),
  "a currency's name": amounts("id,value", ["12.50 dollars", "1 dollar", "9 Dollars"], [12.5, 1, 9]),
  reais: amounts("id;value", ["R$ 1.250,00", "R$ 480,00", "R$ 9,90"], [1250, 480, 9.9]),
  dinars: amounts("id;value", ["1.250,00 дин.", "480,00 дин.", "9,90 дин."], [1250, 480, 9.9]),
  shillings: amounts("id,value", ["TSh 1,250,000", "TSh 480", "TSh 9,000"], [1250000, 480, 9000]),
  "thousands of pesos": amounts("id,value", ["$ 180.000", "$ 95.000", "$ 900"], [180000, 95000, 900], true),
  "thousands of rupiah": amounts("id,value", ["Rp180.000", "Rp95.000", "Rp9.000"], [180000, 95000, 9000], true),
  "thousands of won": amounts("id,value", ["₩180,000", "₩95,000", "₩900"], [180000, 95000, 900], true),
  "thousands of euros": amounts("id;value", ["1,250 €", "2,500 €", "900 €"], [1250, 2500, 900], true),
  "a currency in the header": amounts("id,value (VND)", ["180.000", "95.000", "900"], [180000, 95000, 900], true),
  "a currency in small letters in the header": amounts(
    "id,value_clp",
    ["180.000", "95.000", "900"],
    [180000, 95000, 900],
    true,
  ),
  "three decimals and no currency": amounts("id,value", ["1.125", "2.250", "3"], [1.125, 2.25, 3]),
  "marks for no value": amounts("id,value", ["#N/A", "NULL", "7"], [0, 0, 7]),
  "other marks for no value": amounts("id,value", ["n/a", "\\N", "7"], [0, 0, 7]),
  "a currency in a column of its own": {
    ties,
    agents: rows("id,value,unit", "ann,180.000,VND", "bob,95.000,VND", "cy,900,VND"),
    means: meaning(180000, 95000, 900),
    asks: true,
  },
  "a name that ends like an id": amounts("id,paid", ["12", "7", "30"], [12, 7, 30], true),
  "a name that holds time": amounts("id,estimate", ["12", "7", "30"], [12, 7, 30], true),
  "a name that holds age": amounts("id,mortgage", ["12", "7", "30"], [12, 7, 30], true),
  "an age": amounts("id,age", ["32", "47", "30"], [0, 0, 0]),
};

export const AGENT_ROWS: Corpus = {
  "a survey's questions and settings": {
    ties,
    agents: rows(
      "ExternalReference,Q3",
      "External Data Reference,Your top price",
      '"{""ImportId"":""ref""}","{""ImportId"":""QID3""}"',
      "ann,25",
      "bob,12",
      "cy,18",
    ),
    means: meaning(25, 12, 18),
    asks: true,
  },
  "a survey's question alone": {
    ties,
    agents: rows("Q1,Q3", "Your user name,What is the most you would pay?", "ann,25", "bob,12", "cy,18"),
    options: { valueColumn: "Q3" },
    means: meaning(25, 12, 18),
  },
  "a second row of kinds of answer": {
    ties,
    agents: rows(
      "Respondent ID,User,What would you pay?",
      ",Open-Ended Response,Open-Ended Response",
      "11801,ann,25",
      "11842,bob,12",
      "11883,cy,18",
    ),
    options: { valueColumn: "3" },
    means: meaning(25, 12, 18),
  },
  "customers without an id": {
    ties,
    agents: rows("Name,Login,Value", "Ann Lee,ann,25", "Walk-in,,3", "Bob Ko,bob,12", "Phone order,,8", "Cy Wu,cy,18"),
    means: meaning(25, 12, 18),
  },
  "customers with NULL for an id": {
    ties,
    agents: rows("id,value", "ann,25", "NULL,3", "bob,12", "NULL,8", "cy,18"),
    means: meaning(25, 12, 18),
  },
  "a report's footer": {
    ties,
    agents: rows(
      "id,value",
      "ann,25",
      "bob,12",
      "cy,18",
      "",
      "Customers by value",
      "Confidential - Do Not Distribute",
      "Acme",
    ),
    means: meaning(25, 12, 18),
  },
  "a footer in padded rows": {
    ties,
    agents: rows(
      "id;name;value",
      "ann;Ann;25",
      "bob;Bob;12",
      "cy;Cy;18",
      ";;",
      "Applied filters: none;;",
      "Page 1 of 1;;",
    ),
    means: meaning(25, 12, 18),
  },
  "a footer right below": {
    ties,
    agents: rows("id,value", "ann,25", "bob,12", "cy,18", "3 rows selected."),
    means: meaning(25, 12, 18),
  },
  "a total and a mean": {
    ties,
    agents: rows("id,value", "ann,25", "bob,12", "cy,17", "", "Total,54", "Average,18"),
    means: meaning(25, 12, 17),
  },
  "a last customer with no value and no tie": {
    ties,
    agents: rows("id,value", "ann,25", "bob,12", "cy,18", "Di Ma,"),
    means: `${meaning(25, 12, 18)}, Di Ma=0`,
  },
};

export const IDS: Corpus = {
  "addresses in any case": {
    ties: rows("from,to", "ANN@X.ORG,bob@x.org", "Bob@x.org,cy@x.org"),
    agents: rows("email,value", "Ann@x.org,5", "bob@x.org,6", "CY@x.org,7"),
    means: "Ann@x.org>bob@x.org, bob@x.org>CY@x.org, Ann@x.org=5, bob@x.org=6, CY@x.org=7",
  },
  "addresses that are to stay apart": {
    ties: rows("from,to", "Ann@x.org,bob@x.org", "bob@x.org,ann@x.org"),
    options: { exactIds: true },
    means: "Ann@x.org>bob@x.org, bob@x.org>ann@x.org",
  },
  "names in two cases": { ties: rows("from,to", "Ann,bob", "bob,ann"), means: "Ann>bob, bob>ann" },
  "whole numbers as floats": {
    ties: rows("from,to", "501.0,502.0", "502.0,503.0"),
    agents: rows("id,value", "501,5", "502,6", "503,7"),
    means: "501>502, 502>503, 501=5, 502=6, 503=7",
  },
  "floats in the customers' table": {
    ties: rows("from,to", "501,502"),
    agents: rows("id,value", "501.0,5", "502.0,6"),
    means: "501.0>502.0, 501.0=5, 502.0=6",
  },
  "R's round numbers": {
    ties: rows("from,to", "199999,2e+05", "200000,200001", "1e+05,199999"),
    agents: rows("id,value", "100000,4", "199999,5", "200000,6", "200001,7"),
    means: "199999>200000, 200000>200001, 100000>199999, 100000=4, 199999=5, 200000=6, 200001=7",
  },
  "apostrophes in the ties": {
    ties: rows("from,to", "'0071,'0072", "0072,'0073"),
    agents: rows("id,value", "0071,5", "0072,6", "0073,7"),
    means: "0071>0072, 0072>0073, 0071=5, 0072=6, 0073=7",
  },
  "apostrophes before phone numbers": {
    ties: rows("from,to", "+4711,+4712"),
    agents: rows("Phone,value", "'+4711,5", "'+4712,6"),
    means: "+4711>+4712, +4711=5, +4712=6",
  },
  "leading zeros": { ties: rows("from,to", "007,7", "7,7.5"), means: "007>7, 7>7.5" },
  "versions for ids": { ties: rows("from,to", "1.1,1.10", "1.10,2.0"), means: "1.1>1.10, 1.10>2.0" },
};

const REFERRALS = rows(
  "referrer,referee,status,channel",
  "ann,bob,Completed,mail",
  "ann,cy,Rejected,mail",
  "bob,di, paid ,link",
  "cy,ed,,link",
  'di,flo,"Held, for now",link',
);

export const CHOSEN_ROWS: Corpus = {
  "one value": { ties: REFERRALS, options: { where: "status=Completed" }, means: "ann>bob" },
  "two values in any case": { ties: REFERRALS, options: { where: "Status=completed,Paid" }, means: "ann>bob, bob>di" },
  "all but some": {
    ties: REFERRALS,
    options: { where: 'status!=Rejected,,"Held, for now"' },
    means: "ann>bob, bob>di",
  },
  "two conditions": { ties: REFERRALS, options: { where: ["status!=Rejected", "4=mail"] }, means: "ann>bob" },
  "only those listed": {
    ties: REFERRALS,
    agents: rows("id,value", "ann,1", "bob,2", "di,3", "gus,4"),
    options: { onlyListed: true },
    means: "ann>bob, bob>di, ann=1, bob=2, di=3, gus=4",
  },
  "a value that no row has": {
    ties: REFERRALS,
    options: { where: "status=Done" },
    isNo: /No row is left.*"Done".*"Completed"/,
  },
  "a column that is not there": {
    ties: REFERRALS,
    options: { where: "state=Done" },
    isNo: /no column "state".*"status"/,
  },
  "no condition": { ties: REFERRALS, options: { where: "status" }, isNo: /COLUMN=A,B/ },
  "rows of a matrix": { ties: rows(",a,b", "a,0,1", "b,1,0"), options: { where: "a=1" }, isNo: /is a matrix/ },
  "only those listed, with no list": { ties: REFERRALS, options: { onlyListed: true }, isNo: /there is none/ },
};
