import v8 from "node:v8";
import vm from "node:vm";

v8.setFlagsFromString("--expose-gc");
const collect = vm.runInNewContext("gc");

/** The processor time of the quickest of some runs, and the memory that the result holds on to. */
export async function costOf(work, runs = 3) {
  const costs = [];
  for (let run = 0; run < runs; run++) {
    collect();
    const [heap, start] = [process.memoryUsage().heapUsed, process.cpuUsage()];
    const result = await work();
    const { user, system } = process.cpuUsage(start);
    collect();
    costs.push({ time: user + system, memory: process.memoryUsage().heapUsed - heap, result });
  }
  return { time: Math.min(...costs.map(({ time }) => time)), memory: Math.max(...costs.map(({ memory }) => memory)) };
}

/** Ten times the input may cost this much more: linear with room for noise, and far from the 100 of quadratic growth. */
export const linearBound = 20;
