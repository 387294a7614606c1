// The peer for reading, in a fresh process: DuckDB reads ties.csv and agents.csv, and joins the ids to row numbers.
import { DuckDBInstance } from "@duckdb/node-api";
import type { ReadingRun } from "./reading-run.js";

const connection = await (await DuckDBInstance.create(":memory:")).connect();
const started = performance.now();
await connection.run("CREATE TABLE agents AS SELECT row_number() OVER () AS number, * FROM 'agents.csv'");
await connection.run(`CREATE TABLE ties AS SELECT one.number AS source, other.number AS target, weight
  FROM 'ties.csv' AS tie JOIN agents AS one ON tie.source = one.id JOIN agents AS other ON tie.target = other.id`);
const seconds = (performance.now() - started) / 1000;
const [rows, weight] = (await connection.runAndReadAll("SELECT count(*), sum(weight) FROM ties"))
  .getRows()[0]
  .map(Number);
console.log(JSON.stringify({ rows, weight, seconds } satisfies ReadingRun));
