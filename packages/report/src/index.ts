export { type CampaignReportContents, campaignReportHtml } from "./campaign/report.js";
export { type CashChartOptions, cashChart } from "./charts/cash.js";
export { comparisonChart, STRATEGY_LABELS } from "./charts/comparison.js";
export { type CostChartOptions, costChart } from "./charts/cost.js";
export { type LineChartOptions, type LinePoint, lineChart } from "./charts/lines.js";
export { posteriorChart } from "./charts/posterior.js";
export type { Chart } from "./charts/public-chart.js";
export { ruleCostsChart } from "./charts/rule-costs.js";
export { chartSvg } from "./charts/standalone.js";
export { type StressFigures, stressChart } from "./charts/stress.js";
export { waveColor } from "./colors.js";
export {
  agentRoles,
  type FriendShare,
  type PriceExplanation,
  priceExplainer,
  ROLE_COLORS,
  type Role,
} from "./explain.js";
export { type Layout, layoutNetwork } from "./network/layout.js";
export { type ChartPageOptions, chartPage, type PageTable } from "./page/page.js";
export { type ReportContents, reportHtml } from "./report.js";
