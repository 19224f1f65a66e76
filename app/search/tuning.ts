export const T: Record<string, number> = {
  hot: 3,
  cold: 0.03,
  soft: 0.1,
  round: 1e9,
  power: 1,
  reheat: 3,
  turns: 30,
  repairs: 10,
  regionJobs: 100,
};
