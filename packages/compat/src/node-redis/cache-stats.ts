export type CacheCounts = [
  hitCount: number,
  missCount: number,
  loadSuccessCount: number,
  loadFailureCount: number,
  totalLoadTime: number,
  evictionCount: number,
];

const share = (part: number, whole: number, ofNothing = 0): number =>
  whole === 0 ? ofNothing : part / whole;

/** What a client-side cache has counted, at one moment. */
export class CacheStats {
  private constructor(
    readonly hitCount = 0,
    readonly missCount = 0,
    readonly loadSuccessCount = 0,
    readonly loadFailureCount = 0,
    /** In ms. */
    readonly totalLoadTime = 0,
    readonly evictionCount = 0,
  ) {}

  static of(...counts: Partial<CacheCounts>): CacheStats {
    return new CacheStats(...counts);
  }

  static empty(): CacheStats {
    return new CacheStats();
  }

  requestCount(): number {
    return this.hitCount + this.missCount;
  }

  hitRate(): number {
    return share(this.hitCount, this.requestCount(), 1);
  }

  missRate(): number {
    return share(this.missCount, this.requestCount());
  }

  loadCount(): number {
    return this.loadSuccessCount + this.loadFailureCount;
  }

  loadFailureRate(): number {
    return share(this.loadFailureCount, this.loadCount());
  }

  averageLoadPenalty(): number {
    return share(this.totalLoadTime, this.loadCount());
  }

  plus(other: CacheStats): CacheStats {
    return combine(this, other, (mine, theirs) => mine + theirs);
  }

  /** No count goes below 0. */
  minus(other: CacheStats): CacheStats {
    return combine(this, other, (mine, theirs) => Math.max(0, mine - theirs));
  }
}

function combine(
  one: CacheStats,
  other: CacheStats,
  operate: (a: number, b: number) => number,
): CacheStats {
  const theirs = Object.values(other);
  const counts = Object.values(one).map((count, index) => operate(count, theirs[index]));
  return CacheStats.of(...(counts as CacheCounts));
}
