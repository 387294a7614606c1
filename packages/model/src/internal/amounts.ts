// Amounts as people and spreadsheets write them.
export * from "../written-amounts.js";
