import { forgetWarnings } from '../ignored';

/** The process warnings that `action` emits before it returns, as if none had come before. */
export function warningsOf(action: () => unknown): string[] {
  forgetWarnings();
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
