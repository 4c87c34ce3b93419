/** The process warnings that `action` emits before it returns. */
export function warningsOf(action: () => unknown): string[] {
  const { emitWarning } = process;
  const warnings: string[] = [];
  process.emitWarning = (warning) => void warnings.push(String(warning));
  try {
    action();
  } finally {
    process.emitWarning = emitWarning;
  }
  return warnings;
}
