export const LIMITS = {
  stages: 50,
  offRamps: 20,
  roles: 50,
  guests: 100,
  taskTemplates: 50,
  requiredApprovals: 100,
  holidays: 500,
  /** Of one page. With their records they have to fit in one transaction, and be read in one sitting. */
  parts: 50,
  reason: 4000,
  link: 2000,
  /** A century. Larger offsets soon leave the range of a date. */
  dueInDays: 36_500,
} as const
