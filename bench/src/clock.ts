/** The processor time of this process, which other programs on the machine disturb far less than the clock. */
export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export const quantile = (list: number[], at: number): number =>
  list.toSorted((a, b) => a - b)[Math.round((list.length - 1) * at)]!;

export const median = (list: number[]): number => quantile(list, 0.5);
