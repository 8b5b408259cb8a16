export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}

/** The median, and the range around it. */
export function spread(values: readonly number[], digits = 0): string {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(digits),
  )
  return `${middle} (${least} to ${most})`
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length
}

/** The mean of the middle half. Like the median it ignores outliers, and it varies less. */
export function midmean(values: readonly number[]): number {
  const quarter = Math.floor(values.length / 4)
  return mean(values.toSorted((a, b) => a - b).slice(quarter, values.length - quarter))
}

/** Student's t for 95%, by degrees of freedom from 1. */
const T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23, 2.2, 2.18, 2.16, 2.14]

/** Half the width of the 95% confidence interval of the mean. */
export function marginOf(values: readonly number[]): number {
  const variance = sum(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1)
  return (T[values.length - 2] ?? 2.13) * Math.sqrt(variance / values.length)
}
